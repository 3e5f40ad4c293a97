/** Strings, characters and the console. */
export const TEXT: string = `
namespace System
{
    public sealed class String : IEnumerable<char>, ICloneable, IComparable, IComparable<string?>, IEquatable<string?>
    {
        public unsafe String(char* value);
        public unsafe String(char* value, int startIndex, int length);
        public String(char c, int count);
        public String(char[]? value);
        public String(char[] value, int startIndex, int length);
        public String(ReadOnlySpan<char> value);
        public unsafe String(sbyte* value);
        public unsafe String(sbyte* value, int startIndex, int length);
        public unsafe String(sbyte* value, int startIndex, int length, Encoding enc);
        [IndexerName("Chars")] public char this[int index] { get; }
        public int Length { get; }
        public static readonly string Empty;
        public static int Compare(string? strA, int indexA, string? strB, int indexB, int length);
        public static int Compare(string? strA, int indexA, string? strB, int indexB, int length, bool ignoreCase);
        public static int Compare(string? strA, int indexA, string? strB, int indexB, int length, bool ignoreCase, CultureInfo? culture);
        public static int Compare(string? strA, int indexA, string? strB, int indexB, int length, CultureInfo? culture, CompareOptions options);
        public static int Compare(string? strA, int indexA, string? strB, int indexB, int length, StringComparison comparisonType);
        public static int Compare(string? strA, string? strB);
        public static int Compare(string? strA, string? strB, bool ignoreCase);
        public static int Compare(string? strA, string? strB, bool ignoreCase, CultureInfo? culture);
        public static int Compare(string? strA, string? strB, CultureInfo? culture, CompareOptions options);
        public static int Compare(string? strA, string? strB, StringComparison comparisonType);
        public int CompareTo(object? value);
        public int CompareTo(string? strB);
        public static string Concat(IEnumerable<string?> values);
        public static string Concat(object? arg0);
        public static string Concat(object? arg0, object? arg1);
        public static string Concat(object? arg0, object? arg1, object? arg2);
        public static string Concat(params object?[] args);
        public static string Concat(params ReadOnlySpan<object?> args);
        public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1);
        public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1, ReadOnlySpan<char> str2);
        public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1, ReadOnlySpan<char> str2, ReadOnlySpan<char> str3);
        public static string Concat(string? str0, string? str1);
        public static string Concat(string? str0, string? str1, string? str2);
        public static string Concat(string? str0, string? str1, string? str2, string? str3);
        public static string Concat(params string?[] values);
        public static string Concat(params ReadOnlySpan<string?> values);
        public static string Concat<T>(IEnumerable<T> values);
        public bool Contains(char value);
        public bool Contains(char value, StringComparison comparisonType);
        public bool Contains(string value);
        public bool Contains(string value, StringComparison comparisonType);
        public bool EndsWith(char value);
        public bool EndsWith(string value);
        public bool EndsWith(string value, bool ignoreCase, CultureInfo? culture);
        public bool EndsWith(string value, StringComparison comparisonType);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public bool Equals([NotNullWhen(true)] string? value);
        public static bool Equals(string? a, string? b);
        public static bool Equals(string? a, string? b, StringComparison comparisonType);
        public bool Equals([NotNullWhen(true)] string? value, StringComparison comparisonType);
        public static string Format(IFormatProvider? provider, string format, object? arg0);
        public static string Format(IFormatProvider? provider, string format, object? arg0, object? arg1);
        public static string Format(IFormatProvider? provider, string format, object? arg0, object? arg1, object? arg2);
        public static string Format(IFormatProvider? provider, string format, params object?[] args);
        public static string Format(IFormatProvider? provider, string format, params ReadOnlySpan<object?> args);
        public static string Format(IFormatProvider? provider, CompositeFormat format, params object?[] args);
        public static string Format(IFormatProvider? provider, CompositeFormat format, params ReadOnlySpan<object?> args);
        public static string Format(string format, object? arg0);
        public static string Format(string format, object? arg0, object? arg1);
        public static string Format(string format, object? arg0, object? arg1, object? arg2);
        public static string Format(string format, params object?[] args);
        public static string Format(string format, params ReadOnlySpan<object?> args);
        public static string Format<TArg0>(IFormatProvider? provider, CompositeFormat format, TArg0 arg0);
        public static string Format<TArg0, TArg1>(IFormatProvider? provider, CompositeFormat format, TArg0 arg0, TArg1 arg1);
        public static string Format<TArg0, TArg1, TArg2>(IFormatProvider? provider, CompositeFormat format, TArg0 arg0, TArg1 arg1, TArg2 arg2);
        public CharEnumerator GetEnumerator();
        public override int GetHashCode();
        public static int GetHashCode(ReadOnlySpan<char> value);
        public static int GetHashCode(ReadOnlySpan<char> value, StringComparison comparisonType);
        public int GetHashCode(StringComparison comparisonType);
        public int IndexOf(char value);
        public int IndexOf(char value, int startIndex);
        public int IndexOf(char value, int startIndex, int count);
        public int IndexOf(char value, StringComparison comparisonType);
        public int IndexOf(string value);
        public int IndexOf(string value, int startIndex);
        public int IndexOf(string value, int startIndex, int count);
        public int IndexOf(string value, int startIndex, int count, StringComparison comparisonType);
        public int IndexOf(string value, int startIndex, StringComparison comparisonType);
        public int IndexOf(string value, StringComparison comparisonType);
        public static bool IsNullOrEmpty([NotNullWhen(false)] string? value);
        public static bool IsNullOrWhiteSpace([NotNullWhen(false)] string? value);
        public static string Join(char separator, params object?[] values);
        public static string Join(char separator, params ReadOnlySpan<object?> values);
        public static string Join(char separator, params string?[] value);
        public static string Join(char separator, params ReadOnlySpan<string?> value);
        public static string Join(char separator, string?[] value, int startIndex, int count);
        public static string Join(string? separator, IEnumerable<string?> values);
        public static string Join(string? separator, params object?[] values);
        public static string Join(string? separator, params ReadOnlySpan<object?> values);
        public static string Join(string? separator, params string?[] value);
        public static string Join(string? separator, params ReadOnlySpan<string?> value);
        public static string Join(string? separator, string?[] value, int startIndex, int count);
        public static string Join<T>(char separator, IEnumerable<T> values);
        public static string Join<T>(string? separator, IEnumerable<T> values);
        public int LastIndexOf(char value);
        public int LastIndexOf(char value, int startIndex);
        public int LastIndexOf(char value, int startIndex, int count);
        public int LastIndexOf(string value);
        public int LastIndexOf(string value, int startIndex);
        public int LastIndexOf(string value, int startIndex, int count);
        public int LastIndexOf(string value, int startIndex, int count, StringComparison comparisonType);
        public int LastIndexOf(string value, int startIndex, StringComparison comparisonType);
        public int LastIndexOf(string value, StringComparison comparisonType);
        public string PadLeft(int totalWidth);
        public string PadLeft(int totalWidth, char paddingChar);
        public string PadRight(int totalWidth);
        public string PadRight(int totalWidth, char paddingChar);
        public string Replace(char oldChar, char newChar);
        public string Replace(string oldValue, string? newValue);
        public string Replace(string oldValue, string? newValue, bool ignoreCase, CultureInfo? culture);
        public string Replace(string oldValue, string? newValue, StringComparison comparisonType);
        public string[] Split(char separator, int count, StringSplitOptions options = StringSplitOptions.None);
        public string[] Split(char separator, StringSplitOptions options = StringSplitOptions.None);
        public string[] Split(params char[]? separator);
        public string[] Split(params ReadOnlySpan<char> separator);
        public string[] Split(char[]? separator, int count);
        public string[] Split(char[]? separator, int count, StringSplitOptions options);
        public string[] Split(char[]? separator, StringSplitOptions options);
        public string[] Split(string? separator, int count, StringSplitOptions options = StringSplitOptions.None);
        public string[] Split(string? separator, StringSplitOptions options = StringSplitOptions.None);
        public string[] Split(string[]? separator, int count, StringSplitOptions options);
        public string[] Split(string[]? separator, StringSplitOptions options);
        public bool StartsWith(char value);
        public bool StartsWith(string value);
        public bool StartsWith(string value, bool ignoreCase, CultureInfo? culture);
        public bool StartsWith(string value, StringComparison comparisonType);
        public string Substring(int startIndex);
        public string Substring(int startIndex, int length);
        public char[] ToCharArray();
        public char[] ToCharArray(int startIndex, int length);
        public string ToLower();
        public string ToLower(CultureInfo? culture);
        public string ToLowerInvariant();
        public override string ToString();
        public string ToString(IFormatProvider? provider);
        public string ToUpper();
        public string ToUpper(CultureInfo? culture);
        public string ToUpperInvariant();
        public string Trim();
        public string Trim(char trimChar);
        public string Trim(params char[]? trimChars);
        public string TrimEnd();
        public string TrimEnd(char trimChar);
        public string TrimEnd(params char[]? trimChars);
        public string TrimStart();
        public string TrimStart(char trimChar);
        public string TrimStart(params char[]? trimChars);
        public static bool operator ==(string? a, string? b);
        public static implicit operator ReadOnlySpan<char>(string? value);
        public static bool operator !=(string? a, string? b);
    }

    public sealed class CharEnumerator : IEnumerator<char>, ICloneable
    {
        public char Current { get; }
        public bool MoveNext();
    }

    public readonly struct Char : IComparable, IComparable<char>, IEquatable<char>, IFormattable
    {
        public const char MaxValue = (char)65535;
        public const char MinValue = (char)0;
        public int CompareTo(char value);
        public int CompareTo(object? value);
        public bool Equals(char obj);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public static bool IsDigit(char c);
        public static bool IsDigit(string s, int index);
        public static bool IsLetter(char c);
        public static bool IsLetter(string s, int index);
        public static bool IsLetterOrDigit(char c);
        public static bool IsLetterOrDigit(string s, int index);
        public static bool IsLower(char c);
        public static bool IsLower(string s, int index);
        public static bool IsUpper(char c);
        public static bool IsUpper(string s, int index);
        public static bool IsWhiteSpace(char c);
        public static bool IsWhiteSpace(string s, int index);
        public static char ToLowerInvariant(char c);
        public override string ToString();
        public static string ToString(char c);
        public string ToString(IFormatProvider? provider);
        public static char ToUpperInvariant(char c);
    }

    public abstract class StringComparer : IComparer<string?>, IEqualityComparer<string?>
    {
        protected StringComparer();
        public static StringComparer Ordinal { get; }
        public static StringComparer OrdinalIgnoreCase { get; }
        public bool Equals(object? x, object? y);
        public abstract bool Equals(string? x, string? y);
        public int GetHashCode(object obj);
        public abstract int GetHashCode(string obj);
    }

    public static class Console
    {
        public static string? ReadLine();
        public static void Write(bool value);
        public static void Write(char value);
        public static void Write(char[]? buffer);
        public static void Write(char[] buffer, int index, int count);
        public static void Write(decimal value);
        public static void Write(double value);
        public static void Write(int value);
        public static void Write(long value);
        public static void Write(object? value);
        public static void Write(float value);
        public static void Write(string? value);
        public static void Write(ReadOnlySpan<char> value);
        public static void Write(string format, object? arg0);
        public static void Write(string format, object? arg0, object? arg1);
        public static void Write(string format, object? arg0, object? arg1, object? arg2);
        public static void Write(string format, params object?[]? arg);
        public static void Write(string format, params ReadOnlySpan<object?> arg);
        public static void Write(uint value);
        public static void Write(ulong value);
        public static void WriteLine();
        public static void WriteLine(bool value);
        public static void WriteLine(char value);
        public static void WriteLine(char[]? buffer);
        public static void WriteLine(char[] buffer, int index, int count);
        public static void WriteLine(decimal value);
        public static void WriteLine(double value);
        public static void WriteLine(int value);
        public static void WriteLine(long value);
        public static void WriteLine(object? value);
        public static void WriteLine(float value);
        public static void WriteLine(string? value);
        public static void WriteLine(ReadOnlySpan<char> value);
        public static void WriteLine(string format, object? arg0);
        public static void WriteLine(string format, object? arg0, object? arg1);
        public static void WriteLine(string format, object? arg0, object? arg1, object? arg2);
        public static void WriteLine(string format, params object?[]? arg);
        public static void WriteLine(string format, params ReadOnlySpan<object?> arg);
        public static void WriteLine(uint value);
        public static void WriteLine(ulong value);
    }
}

namespace System.Text
{
    public sealed class StringBuilder
    {
        public StringBuilder();
        public StringBuilder(int capacity);
        public StringBuilder(int capacity, int maxCapacity);
        public StringBuilder(string? value);
        public StringBuilder(string? value, int capacity);
        public StringBuilder(string? value, int startIndex, int length, int capacity);
        [IndexerName("Chars")] public char this[int index] { get; set; }
        public int Length { get; set; }
        public StringBuilder Append(bool value);
        public StringBuilder Append(byte value);
        public StringBuilder Append(char value);
        public unsafe StringBuilder Append(char* value, int valueCount);
        public StringBuilder Append(char value, int repeatCount);
        public StringBuilder Append(char[]? value);
        public StringBuilder Append(char[]? value, int startIndex, int charCount);
        public StringBuilder Append(decimal value);
        public StringBuilder Append(double value);
        public StringBuilder Append(IFormatProvider? provider, [InterpolatedStringHandlerArgument("", "provider")] ref StringBuilder.AppendInterpolatedStringHandler handler);
        public StringBuilder Append(short value);
        public StringBuilder Append(int value);
        public StringBuilder Append(long value);
        public StringBuilder Append(object? value);
        public StringBuilder Append(ReadOnlyMemory<char> value);
        public StringBuilder Append(ReadOnlySpan<char> value);
        public StringBuilder Append(sbyte value);
        public StringBuilder Append(float value);
        public StringBuilder Append(string? value);
        public StringBuilder Append(string? value, int startIndex, int count);
        public StringBuilder Append(StringBuilder? value);
        public StringBuilder Append(StringBuilder? value, int startIndex, int count);
        public StringBuilder Append([InterpolatedStringHandlerArgument("")] ref StringBuilder.AppendInterpolatedStringHandler handler);
        public StringBuilder Append(ushort value);
        public StringBuilder Append(uint value);
        public StringBuilder Append(ulong value);
        public StringBuilder AppendLine();
        public StringBuilder AppendLine(IFormatProvider? provider, [InterpolatedStringHandlerArgument("", "provider")] ref StringBuilder.AppendInterpolatedStringHandler handler);
        public StringBuilder AppendLine(string? value);
        public StringBuilder AppendLine([InterpolatedStringHandlerArgument("")] ref StringBuilder.AppendInterpolatedStringHandler handler);
        public StringBuilder Clear();
        public bool Equals(ReadOnlySpan<char> span);
        public bool Equals([NotNullWhen(true)] StringBuilder? sb);
        public StringBuilder Remove(int startIndex, int length);
        public StringBuilder Replace(char oldChar, char newChar);
        public StringBuilder Replace(char oldChar, char newChar, int startIndex, int count);
        public StringBuilder Replace(ReadOnlySpan<char> oldValue, ReadOnlySpan<char> newValue);
        public StringBuilder Replace(ReadOnlySpan<char> oldValue, ReadOnlySpan<char> newValue, int startIndex, int count);
        public StringBuilder Replace(string oldValue, string? newValue);
        public StringBuilder Replace(string oldValue, string? newValue, int startIndex, int count);
        public override string ToString();
        public string ToString(int startIndex, int length);

        [InterpolatedStringHandler] public struct AppendInterpolatedStringHandler
        {
            public AppendInterpolatedStringHandler(int literalLength, int formattedCount, StringBuilder stringBuilder);
            public AppendInterpolatedStringHandler(int literalLength, int formattedCount, StringBuilder stringBuilder, IFormatProvider? provider);
        }
    }
}

namespace System.Globalization
{
    public class CultureInfo : ICloneable, IFormatProvider
    {
        public CultureInfo(int culture);
        public CultureInfo(int culture, bool useUserOverride);
        public CultureInfo(string name);
        public CultureInfo(string name, bool useUserOverride);
        public static CultureInfo CurrentCulture { get; set; }
        public static CultureInfo InvariantCulture { get; }
        public override bool Equals([NotNullWhen(true)] object? value);
        public override int GetHashCode();
        public override string ToString();
    }
}
`;
