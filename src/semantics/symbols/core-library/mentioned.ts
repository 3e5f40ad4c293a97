/** Types that are here only because the other modules' signatures mention them. */
export const MENTIONED: string = `
namespace System
{
    public interface IFormatProvider { }

    public class SystemException : Exception
    {
        public SystemException();
        public SystemException(string? message);
        public SystemException(string? message, Exception? innerException);
    }

    public class ArithmeticException : SystemException
    {
        public ArithmeticException();
        public ArithmeticException(string? message);
        public ArithmeticException(string? message, Exception? innerException);
    }

    public readonly struct ReadOnlyMemory<T> : IEquatable<ReadOnlyMemory<T>>
    {
        public ReadOnlyMemory(T[]? array);
        public ReadOnlyMemory(T[]? array, int start, int length);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public bool Equals(ReadOnlyMemory<T> other);
        public override int GetHashCode();
        public override string ToString();
        public static implicit operator ReadOnlyMemory<T>(ArraySegment<T> segment);
        public static implicit operator ReadOnlyMemory<T>(T[]? array);
    }

    public readonly struct ArraySegment<T> : IList<T>, IReadOnlyList<T>
    {
        public ArraySegment(T[] array);
        public ArraySegment(T[] array, int offset, int count);
        public int Count { get; }
        public static ArraySegment<T> Empty { get; }
        public bool Equals(ArraySegment<T> obj);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public T[] ToArray();
        public static bool operator ==(ArraySegment<T> a, ArraySegment<T> b);
        public static implicit operator ArraySegment<T>(T[] array);
        public static bool operator !=(ArraySegment<T> a, ArraySegment<T> b);
    }
}

namespace System.Reflection
{
    public sealed class AssemblyName : ICloneable
    {
        public AssemblyName();
        public AssemblyName(string assemblyName);
        public override string ToString();
    }

    public abstract class Assembly
    {
        protected Assembly();
        public override bool Equals(object? o);
        public override int GetHashCode();
        public virtual Type? GetType(string name);
        public virtual Type? GetType(string name, bool throwOnError);
        public virtual Type? GetType(string name, bool throwOnError, bool ignoreCase);
        public override string ToString();
        public static bool operator ==(Assembly? left, Assembly? right);
        public static bool operator !=(Assembly? left, Assembly? right);
    }
}

namespace System.Runtime.CompilerServices
{
    public abstract class DebugInfoGenerator
    {
        protected DebugInfoGenerator();
    }
}

namespace System.Linq.Expressions
{
    public abstract class Expression
    {
        protected Expression();
        protected Expression(ExpressionType nodeType, Type type);
        public override string ToString();
    }
}

namespace System.Text
{
    public abstract class Encoding : ICloneable
    {
        protected Encoding();
        protected Encoding(int codePage);
        protected Encoding(int codePage, EncoderFallback? encoderFallback, DecoderFallback? decoderFallback);
        public override bool Equals([NotNullWhen(true)] object? value);
        public override int GetHashCode();
    }

    public sealed class CompositeFormat { }

    public abstract class EncoderFallback
    {
        protected EncoderFallback();
    }

    public abstract class DecoderFallback
    {
        protected DecoderFallback();
    }
}
`;
