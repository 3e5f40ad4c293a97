global using Numbers = System.Collections.Generic.List<int>;
using Pair = (int Left, string Right);
using static System.Math;
using Io = System.IO;

namespace Names.Inner
{
    using System.Text;
    using Timer = System.Timers.Timer;

    class Color { public static Color Red => null; public Color Darker() => this; public static int Mix(int n) => n; public long Mix(string s) => 0; }
    class Outer<T>
    {
        public class Nested<U> { public T First; public U Second; public class Deep { public (T, U) Both; } }
        protected static int Shared;
        protected class Secret { }
    }
    class Derived : Outer<string>, IComparable<Derived.Own>
    {
        public class Own { }
        Nested<int>.Deep deep;
        Secret secret;
        Color Color { get; set; }
        int IComparable<Own>.CompareTo(Own other) => Shared;

        void Use(Numbers numbers, Pair pair, Timer timer)
        {
            _ = (deep.Both, secret, Color.Red, Color.Darker(), Color.Mix(1), Color.Mix(""), numbers[0], pair.Right, Max(1, 2L), PI, timer.Interval);
            _ = (Io.Path.GetTempPath(), global::System.String.Empty, new StringBuilder(), Sibling.Value, Names.Sibling.Value, nameof(Color.Darker), nameof(Outer<>.Nested<>));
            int Local<V>(V item) where V : IList<string> => item[0].Length + item.Count;
            _ = Local(new List<string>());
            Func<int, int, int> both = (_, _) => 1;
            Func<int, int> one = _ => _ + 1;
        }
    }
    class Limits { protected const int Size = 1; }
    class Header(int size = Header.Own) : Limits { public const int Own = 2; int Twice => size * Size; }
    record Shape(Shape.Kind Sort, int Sides = Shape.Usual) { public enum Kind { Flat } const int Usual = 3; }

    abstract class Visitor { public abstract R Visit<R, N>(N node, R? fallback) where R : struct where N : Color; }
    class Printer : Visitor { public override R Visit<R, N>(N node, R? fallback) => node.Darker() is null ? fallback.Value : default; }

    partial class Halves { public partial int Count(string text); public partial long Size { get; } }
    partial class Halves { public partial int Count(string text) => text.Length; public partial long Size => Count(""); }
    file class Hidden { public int Value; int Read() => new Hidden().Value; }

    [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
    class MarkAttribute(string text, int rank = 0) : Attribute { public bool Loud { get; set; } }
    [Mark(Text, rank: 1, Loud = true), Names.Inner.MarkAttribute("")]
    class Marked { const string Text = ""; [Mark(nameof(size))] void Run(int size) { } }
}

namespace Names
{
    static class Sibling { public static short Value; }

    static class Extensions
    {
        public static int Twice(this int n) => n;
        public static long Twice(this IComparable n) => 0;
        public static T Second<T>(this IReadOnlyList<T> items) => items[1];
        public static void Bump(ref this int n) { }
        public static IEnumerator<int> GetEnumerator(this Range range) => null;

        extension<T>(IEnumerable<T> items)
        {
            public bool IsEmpty => !items.Any();
            public R Head<R>(Func<T, R> map) => map(items.First());
            public static IEnumerable<T> Nothing => [];
        }

        extension(string)
        {
            public static long Size(string text) => text.Length;
        }

        extension(int[])
        {
            public static long operator +(int[] left, int[] right) => 0;
        }

        static void Use(int n, string[] words, int[] cells)
        {
            _ = (n.Twice(), "".Twice(), words.Second(), Twice(n), words.IsEmpty, words.Head(w => w.Length), string.Size(""), IEnumerable<int>.Nothing, cells + cells);
            n.Bump();
            Func<string> second = words.Second;
            foreach (var at in 1..2) _ = at;
        }
    }
}
