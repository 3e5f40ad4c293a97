/** The roots of the type system, and the interfaces and delegates that most code meets. */
export const RUNTIME: string = `
namespace System
{
    public class Object
    {
        public Object();
        public virtual bool Equals(object? obj);
        public static bool Equals(object? objA, object? objB);
        public virtual int GetHashCode();
        public Type GetType();
        protected object MemberwiseClone();
        public static bool ReferenceEquals(object? objA, object? objB);
        public virtual string? ToString();
    }

    public abstract class ValueType
    {
        protected ValueType();
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public override string? ToString();
    }

    public struct Void { }

    public abstract class Enum : ValueType, IComparable, IFormattable
    {
        protected Enum();
        public int CompareTo(object? target);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public static string[] GetNames(Type enumType);
        public static string[] GetNames<TEnum>() where TEnum : struct, Enum;
        public static Array GetValues(Type enumType);
        public static TEnum[] GetValues<TEnum>() where TEnum : struct, Enum;
        public bool HasFlag(Enum flag);
        public static bool IsDefined(Type enumType, object value);
        public static bool IsDefined<TEnum>(TEnum value) where TEnum : struct, Enum;
        public static object Parse(Type enumType, ReadOnlySpan<char> value);
        public static object Parse(Type enumType, ReadOnlySpan<char> value, bool ignoreCase);
        public static object Parse(Type enumType, string value);
        public static object Parse(Type enumType, string value, bool ignoreCase);
        public static TEnum Parse<TEnum>(ReadOnlySpan<char> value) where TEnum : struct;
        public static TEnum Parse<TEnum>(ReadOnlySpan<char> value, bool ignoreCase) where TEnum : struct;
        public static TEnum Parse<TEnum>(string value) where TEnum : struct;
        public static TEnum Parse<TEnum>(string value, bool ignoreCase) where TEnum : struct;
        public override string ToString();
        public string ToString(IFormatProvider? provider);
        public string ToString(string? format);
        public string ToString(string? format, IFormatProvider? provider);
        public static bool TryParse(Type enumType, ReadOnlySpan<char> value, bool ignoreCase, [NotNullWhen(true)] out object? result);
        public static bool TryParse(Type enumType, ReadOnlySpan<char> value, [NotNullWhen(true)] out object? result);
        public static bool TryParse(Type enumType, string? value, bool ignoreCase, [NotNullWhen(true)] out object? result);
        public static bool TryParse(Type enumType, string? value, [NotNullWhen(true)] out object? result);
        public static bool TryParse<TEnum>(ReadOnlySpan<char> value, bool ignoreCase, out TEnum result) where TEnum : struct;
        public static bool TryParse<TEnum>(ReadOnlySpan<char> value, out TEnum result) where TEnum : struct;
        public static bool TryParse<TEnum>([NotNullWhen(true)] string? value, bool ignoreCase, out TEnum result) where TEnum : struct;
        public static bool TryParse<TEnum>([NotNullWhen(true)] string? value, out TEnum result) where TEnum : struct;
    }

    public abstract class Delegate : ICloneable
    {
        protected Delegate(object target, string method);
        protected Delegate(Type target, string method);
        public object? Target { get; }
        [return: NotNullIfNotNull("a")] [return: NotNullIfNotNull("b")] public static Delegate? Combine(Delegate? a, Delegate? b);
        public static Delegate? Combine(params Delegate?[]? delegates);
        public static Delegate? Combine(params ReadOnlySpan<Delegate?> delegates);
        public object? DynamicInvoke(params object?[]? args);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public virtual Delegate[] GetInvocationList();
        public static Delegate? Remove(Delegate? source, Delegate? value);
        public static bool operator ==(Delegate? d1, Delegate? d2);
        public static bool operator !=(Delegate? d1, Delegate? d2);
    }

    public abstract class MulticastDelegate : Delegate
    {
        protected MulticastDelegate(object target, string method);
        protected MulticastDelegate(Type target, string method);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public override Delegate[] GetInvocationList();
        public static bool operator ==(MulticastDelegate? d1, MulticastDelegate? d2);
        public static bool operator !=(MulticastDelegate? d1, MulticastDelegate? d2);
    }

    public struct Nullable<T> where T : struct
    {
        public Nullable(T value);
        public bool HasValue { get; }
        public T Value { get; }
        public override bool Equals(object? other);
        public override int GetHashCode();
        public T GetValueOrDefault();
        public T GetValueOrDefault(T defaultValue);
        public override string? ToString();
        public static explicit operator T(T? value);
        public static implicit operator T?(T value);
    }

    public abstract class Attribute
    {
        protected Attribute();
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
    }

    public sealed class AttributeUsageAttribute : Attribute
    {
        public AttributeUsageAttribute(AttributeTargets validOn);
        public bool AllowMultiple { get; set; }
        public bool Inherited { get; set; }
        public AttributeTargets ValidOn { get; }
    }

    public class FlagsAttribute : Attribute { }

    public sealed class ObsoleteAttribute : Attribute
    {
        public ObsoleteAttribute();
        public ObsoleteAttribute(string? message);
        public ObsoleteAttribute(string? message, bool error);
        public string? DiagnosticId { get; set; }
        public bool IsError { get; }
        public string? Message { get; }
        public string? UrlFormat { get; set; }
    }

    public sealed class ParamArrayAttribute : Attribute { }

    public interface IDisposable
    {
        void Dispose();
    }

    public interface IAsyncDisposable
    {
        ValueTask DisposeAsync();
    }

    public interface IComparable
    {
        int CompareTo(object? obj);
    }

    public interface IComparable<in T> where T : allows ref struct
    {
        int CompareTo(T? other);
    }

    public interface IEquatable<T> where T : allows ref struct
    {
        bool Equals(T? other);
    }

    public interface IFormattable
    {
        string ToString(string? format, IFormatProvider? formatProvider);
    }

    public interface ICloneable
    {
        object Clone();
    }

    public delegate bool Predicate<in T>(T obj) where T : allows ref struct;

    public delegate int Comparison<in T>(T x, T y) where T : allows ref struct;

    public delegate TOutput Converter<in TInput, out TOutput>(TInput input) where TInput : allows ref struct where TOutput : allows ref struct;

    public delegate void EventHandler(object? sender, EventArgs e);

    public delegate void EventHandler<in TEventArgs>(object? sender, TEventArgs e) where TEventArgs : allows ref struct;

    public class EventArgs
    {
        public EventArgs();
        public static readonly EventArgs Empty;
    }

    public abstract class Type : MemberInfo
    {
        protected Type();
        public abstract Type? BaseType { get; }
        public abstract string? FullName { get; }
        public virtual bool IsEnum { get; }
        public virtual bool IsGenericType { get; }
        public bool IsValueType { get; }
        public abstract string? Namespace { get; }
        public override bool Equals(object? o);
        public virtual bool Equals(Type? o);
        public override int GetHashCode();
        public Type GetType();
        public static Type? GetType(string typeName);
        public static Type? GetType(string typeName, bool throwOnError);
        public static Type? GetType(string typeName, bool throwOnError, bool ignoreCase);
        public static Type? GetType(string typeName, Func<AssemblyName, Assembly?>? assemblyResolver, Func<Assembly?, string, bool, Type?>? typeResolver);
        public static Type? GetType(string typeName, Func<AssemblyName, Assembly?>? assemblyResolver, Func<Assembly?, string, bool, Type?>? typeResolver, bool throwOnError);
        public static Type? GetType(string typeName, Func<AssemblyName, Assembly?>? assemblyResolver, Func<Assembly?, string, bool, Type?>? typeResolver, bool throwOnError, bool ignoreCase);
        public virtual bool IsAssignableFrom([NotNullWhen(true)] Type? c);
        public override string ToString();
        public static bool operator ==(Type? left, Type? right);
        public static bool operator !=(Type? left, Type? right);
    }

    public abstract class FormattableString : IFormattable
    {
        protected FormattableString();
        public override string ToString();
        public abstract string ToString(IFormatProvider? formatProvider);
    }

    public class Lazy<T>
    {
        public Lazy();
        public Lazy(bool isThreadSafe);
        public Lazy(Func<T> valueFactory);
        public Lazy(Func<T> valueFactory, bool isThreadSafe);
        public Lazy(Func<T> valueFactory, LazyThreadSafetyMode mode);
        public Lazy(LazyThreadSafetyMode mode);
        public Lazy(T value);
        public bool IsValueCreated { get; }
        public T Value { get; }
        public override string? ToString();
    }
}

namespace System.Reflection
{
    public abstract class MemberInfo
    {
        protected MemberInfo();
        public abstract string Name { get; }
        public override bool Equals(object? obj);
        public override int GetHashCode();
        public static bool operator ==(MemberInfo? left, MemberInfo? right);
        public static bool operator !=(MemberInfo? left, MemberInfo? right);
    }
}

namespace System.Linq.Expressions
{
    public sealed class Expression<TDelegate> : LambdaExpression
    {
        public TDelegate Compile();
        public TDelegate Compile(bool preferInterpretation);
        public TDelegate Compile(DebugInfoGenerator debugInfoGenerator);
    }

    public abstract class LambdaExpression : Expression
    {
        public Expression Body { get; }
        public Delegate Compile();
        public Delegate Compile(bool preferInterpretation);
        public Delegate Compile(DebugInfoGenerator debugInfoGenerator);
    }
}
`;
