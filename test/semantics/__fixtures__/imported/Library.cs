#nullable enable
using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

[assembly: InternalsVisibleTo("Friend")]
[assembly: TypeForwardedTo(typeof(Uri))]

namespace Library;

public enum Color : byte { Red = 1, Blue = 200 }

public delegate TResult Map<in T, out TResult>(T value);

public ref struct Cursor
{
    public ref int Position;
    public ref readonly int Limit;
}

public readonly struct Point(int x)
{
    public readonly int X = x;
}

public class Constants
{
    public const bool Yes = true;
    public const char Letter = 'a';
    public const long Least = long.MinValue;
    public const ulong Most = ulong.MaxValue;
    public const double Half = 0.5;
    public const string Greeting = "grüß";
    public const string? Nothing = null;
    public const decimal Price = -12.75m;
    public static readonly decimal Rate = 1m;
    public volatile int Größe;
}

public unsafe class Shapes
{
    public Dictionary<string, List<string?>?> Nested = [];
    public string?[,]?[] Arrays = [];
    public KeyValuePair<int?, string?> InStruct;
    public Dictionary<string?[], int>.Enumerator Inner;
    public (int Id, (string? First, string Last) Name, int) Tuple;
    public (int A, int B, int C, int D, int E, int F, int G, string? H, (int X, int Y) I) Long;
    public Dictionary<object, dynamic?[]> Dynamic = [];
    public (nint, nuint) Native;
    public int** Pointer;
    public delegate*<ref int, string?, void> Function;
    public delegate* unmanaged[Cdecl]<in int, out int, ref readonly int> Plain;
    public delegate* unmanaged[Cdecl, SuppressGCTransition]<dynamic, (int A, int B)> Modified;
    public Func<List<string?>, object, string?> Partly = null!;
#nullable disable
    public List<string> Oblivious;
#nullable enable
}

public class Parameters
{
    public void Modes(ref int a, out int b, in int c, ref readonly int d) => b = 0;
    public virtual ref readonly dynamic Pick(in dynamic a, object b) => ref a;
    public void Array(params string?[] items) { }
    public void Collection(params ReadOnlySpan<int> items) { }
    public void Defaults(int a, [Optional] object b, string? c = null, decimal d = 1m) { }
    public void Check(bool condition, [CallerArgumentExpression(nameof(condition))] string text = "") { }
    [return: NotNullIfNotNull(nameof(text))]
    public string? Echo([NotNullWhen(true)] string? text) => text;
}

public interface IShape<TSelf> where TSelf : IShape<TSelf>
{
    static abstract TSelf Zero { get; }
    static virtual int Sides() => 0;
    double Area();
    string Name() => "";
}

public abstract class Base : IDisposable
{
    static Base() { }
    protected Base() { }
    ~Base() { }
    public abstract string Title { get; protected set; }
    [AllowNull] public string Label { get; set; } = "";
    public required int Id { get; init; }
    protected internal virtual event EventHandler? Changed { add { } remove { } }
    [IndexerName("Cell")]
    public string? this[int row, params string?[] columns] { set { } }
    public virtual Base Clone() => this;
    private protected void Hidden() { }
    public void Dispose() { }
    public static Base operator +(Base left, int right) => left;
    public static implicit operator int(Base value) => 0;
}

public sealed class Derived : Base, IComparable<string?>
{
    public sealed override string Title { get => ""; protected set { } }
    public override Derived Clone() => this;
    int IComparable<string?>.CompareTo(string? other) => 0;
}

public class Names : List<(string? First, dynamic Last)>;

public class Outer<T> where T : class?
{
    public class Inner<U> where U : notnull, IComparable<T?>, new()
    {
        public Inner<U>? Next(T outer, U? inner) => null;
    }

    public void Constrained<A, B, C, D, E>() where A : class where B : struct where C : unmanaged where D : allows ref struct { }
}

[AttributeUsage(AttributeTargets.All)]
public sealed class MarkAttribute(Color color, AttributeTargets targets, Type type, object boxed, params string[] rest) : Attribute
{
    public object[] All = [color, targets, type, boxed, rest];
    public int Level { get; set; }
}

[Mark(Color.Blue, AttributeTargets.Method, typeof(string), 7L, "a", "b", Level = 3)]
public static class Extensions
{
    public static int Twice(this int value) => value * 2;
    public static string Convert(this char value) => "";

    extension<TItem>(IEnumerable<TItem?> source) where TItem : class
    {
        public bool IsEmpty => false;
        public TOther Convert<TOther>(Func<TItem, TOther> map) => default!;
        public static IEnumerable<TItem> None() => [];
    }

    extension<TOtherName>(IEnumerable<TOtherName> items) where TOtherName : class
    {
        public TOtherName? Head => null;
    }

    extension(ref int number)
    {
        public void Bump() => number++;
    }

    extension(string)
    {
        public static string operator -(string text) => text;
    }
}
