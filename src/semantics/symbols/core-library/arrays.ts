/** Arrays, spans, indexes and ranges. */
export const ARRAYS: string = `
namespace System
{
    public abstract class Array : IList, ICloneable
    {
        public int Length { get; }
        public long LongLength { get; }
        public int Rank { get; }
        public static void Clear(Array array);
        public static void Clear(Array array, int index, int length);
        public object Clone();
        public static void Copy(Array sourceArray, Array destinationArray, int length);
        public static void Copy(Array sourceArray, Array destinationArray, long length);
        public static void Copy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length);
        public static void Copy(Array sourceArray, long sourceIndex, Array destinationArray, long destinationIndex, long length);
        public void CopyTo(Array array, int index);
        public void CopyTo(Array array, long index);
        public static T[] Empty<T>();
        public IEnumerator GetEnumerator();
        public int GetLength(int dimension);
        public static int IndexOf(Array array, object? value);
        public static int IndexOf(Array array, object? value, int startIndex);
        public static int IndexOf(Array array, object? value, int startIndex, int count);
        public static int IndexOf<T>(T[] array, T value);
        public static int IndexOf<T>(T[] array, T value, int startIndex);
        public static int IndexOf<T>(T[] array, T value, int startIndex, int count);
        public static void Resize<T>([NotNull] ref T[]? array, int newSize);
        public static void Reverse(Array array);
        public static void Reverse(Array array, int index, int length);
        public static void Reverse<T>(T[] array);
        public static void Reverse<T>(T[] array, int index, int length);
    }

    public readonly ref struct Span<T>
    {
        public unsafe Span(void* pointer, int length);
        public Span(ref T reference);
        public Span(T[]? array);
        public Span(T[]? array, int start, int length);
        public static Span<T> Empty { get; }
        public bool IsEmpty { get; }
        public ref T this[int index] { get; }
        public int Length { get; }
        public void CopyTo(Span<T> destination);
        public override bool Equals(object? obj);
        public Span<T>.Enumerator GetEnumerator();
        public override int GetHashCode();
        public Span<T> Slice(int start);
        public Span<T> Slice(int start, int length);
        public T[] ToArray();
        public override string ToString();
        public static bool operator ==(Span<T> left, Span<T> right);
        public static implicit operator Span<T>(ArraySegment<T> segment);
        public static implicit operator ReadOnlySpan<T>(Span<T> span);
        public static implicit operator Span<T>(T[]? array);
        public static bool operator !=(Span<T> left, Span<T> right);

        public ref struct Enumerator : IEnumerator<T>
        {
            public ref T Current { get; }
            public bool MoveNext();
        }
    }

    public readonly ref struct ReadOnlySpan<T>
    {
        public unsafe ReadOnlySpan(void* pointer, int length);
        public ReadOnlySpan(ref readonly T reference);
        public ReadOnlySpan(T[]? array);
        public ReadOnlySpan(T[]? array, int start, int length);
        public static ReadOnlySpan<T> Empty { get; }
        public bool IsEmpty { get; }
        public ref readonly T this[int index] { get; }
        public int Length { get; }
        public void CopyTo(Span<T> destination);
        public override bool Equals(object? obj);
        public ReadOnlySpan<T>.Enumerator GetEnumerator();
        public override int GetHashCode();
        public ReadOnlySpan<T> Slice(int start);
        public ReadOnlySpan<T> Slice(int start, int length);
        public T[] ToArray();
        public override string ToString();
        public static bool operator ==(ReadOnlySpan<T> left, ReadOnlySpan<T> right);
        public static implicit operator ReadOnlySpan<T>(ArraySegment<T> segment);
        public static implicit operator ReadOnlySpan<T>(T[]? array);
        public static bool operator !=(ReadOnlySpan<T> left, ReadOnlySpan<T> right);

        public ref struct Enumerator : IEnumerator<T>
        {
            public ref readonly T Current { get; }
            public bool MoveNext();
        }
    }

    public readonly struct Index : IEquatable<Index>
    {
        public Index(int value, bool fromEnd = false);
        public bool IsFromEnd { get; }
        public int Value { get; }
        public bool Equals(Index other);
        public override bool Equals([NotNullWhen(true)] object? value);
        public override int GetHashCode();
        public int GetOffset(int length);
        public override string ToString();
        public static implicit operator Index(int value);
    }

    public readonly struct Range : IEquatable<Range>
    {
        public Range(Index start, Index end);
        public static Range All { get; }
        public Index End { get; }
        public Index Start { get; }
        public override bool Equals([NotNullWhen(true)] object? value);
        public bool Equals(Range other);
        public override int GetHashCode();
        public override string ToString();
    }
}
`;
