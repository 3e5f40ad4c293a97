/** `bool`, `Math` and `TimeSpan`. */
export const ARITHMETIC: string = `
namespace System
{
    public readonly struct Boolean : IComparable, IComparable<bool>, IEquatable<bool>
    {
        public int CompareTo(bool value);
        public int CompareTo(object? obj);
        public bool Equals(bool obj);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public static bool Parse(ReadOnlySpan<char> value);
        public static bool Parse(string value);
        public override string ToString();
        public string ToString(IFormatProvider? provider);
        public static bool TryParse(ReadOnlySpan<char> value, out bool result);
        public static bool TryParse([NotNullWhen(true)] string? value, out bool result);
    }

    public static class Math
    {
        public const double E = 2.718281828459045;
        public const double PI = 3.141592653589793;
        public static decimal Abs(decimal value);
        public static double Abs(double value);
        public static short Abs(short value);
        public static int Abs(int value);
        public static long Abs(long value);
        public static IntPtr Abs(IntPtr value);
        public static sbyte Abs(sbyte value);
        public static float Abs(float value);
        public static decimal Ceiling(decimal d);
        public static double Ceiling(double a);
        public static double Cos(double d);
        public static decimal Floor(decimal d);
        public static double Floor(double d);
        public static double Log(double d);
        public static double Log(double a, double newBase);
        public static byte Max(byte val1, byte val2);
        public static decimal Max(decimal val1, decimal val2);
        public static double Max(double val1, double val2);
        public static short Max(short val1, short val2);
        public static int Max(int val1, int val2);
        public static long Max(long val1, long val2);
        public static IntPtr Max(IntPtr val1, IntPtr val2);
        public static sbyte Max(sbyte val1, sbyte val2);
        public static float Max(float val1, float val2);
        public static ushort Max(ushort val1, ushort val2);
        public static uint Max(uint val1, uint val2);
        public static ulong Max(ulong val1, ulong val2);
        public static UIntPtr Max(UIntPtr val1, UIntPtr val2);
        public static byte Min(byte val1, byte val2);
        public static decimal Min(decimal val1, decimal val2);
        public static double Min(double val1, double val2);
        public static short Min(short val1, short val2);
        public static int Min(int val1, int val2);
        public static long Min(long val1, long val2);
        public static IntPtr Min(IntPtr val1, IntPtr val2);
        public static sbyte Min(sbyte val1, sbyte val2);
        public static float Min(float val1, float val2);
        public static ushort Min(ushort val1, ushort val2);
        public static uint Min(uint val1, uint val2);
        public static ulong Min(ulong val1, ulong val2);
        public static UIntPtr Min(UIntPtr val1, UIntPtr val2);
        public static double Pow(double x, double y);
        public static decimal Round(decimal d);
        public static decimal Round(decimal d, int decimals);
        public static decimal Round(decimal d, int decimals, MidpointRounding mode);
        public static decimal Round(decimal d, MidpointRounding mode);
        public static double Round(double a);
        public static double Round(double value, int digits);
        public static double Round(double value, int digits, MidpointRounding mode);
        public static double Round(double value, MidpointRounding mode);
        public static double Sin(double a);
        public static double Sqrt(double d);
    }

    public readonly struct TimeSpan : IComparable, IComparable<TimeSpan>, IEquatable<TimeSpan>, IFormattable
    {
        public TimeSpan(int hours, int minutes, int seconds);
        public TimeSpan(int days, int hours, int minutes, int seconds);
        public TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds);
        public TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds, int microseconds);
        public TimeSpan(long ticks);
        public double TotalMilliseconds { get; }
        public double TotalSeconds { get; }
        public static readonly TimeSpan Zero;
        public override bool Equals([NotNullWhen(true)] object? value);
        public bool Equals(TimeSpan obj);
        public static bool Equals(TimeSpan t1, TimeSpan t2);
        public static TimeSpan FromMilliseconds(double value);
        public static TimeSpan FromMilliseconds(long milliseconds);
        public static TimeSpan FromMilliseconds(long milliseconds, long microseconds);
        public static TimeSpan FromSeconds(double value);
        public static TimeSpan FromSeconds(long seconds);
        public static TimeSpan FromSeconds(long seconds, long milliseconds = 0, long microseconds = 0);
        public override int GetHashCode();
        public override string ToString();
        public string ToString(string? format);
        public string ToString(string? format, IFormatProvider? formatProvider);
        public static TimeSpan operator +(TimeSpan t1, TimeSpan t2);
        public static TimeSpan operator /(TimeSpan timeSpan, double divisor);
        public static double operator /(TimeSpan t1, TimeSpan t2);
        public static bool operator ==(TimeSpan t1, TimeSpan t2);
        public static bool operator >(TimeSpan t1, TimeSpan t2);
        public static bool operator >=(TimeSpan t1, TimeSpan t2);
        public static bool operator !=(TimeSpan t1, TimeSpan t2);
        public static bool operator <(TimeSpan t1, TimeSpan t2);
        public static bool operator <=(TimeSpan t1, TimeSpan t2);
        public static TimeSpan operator *(double factor, TimeSpan timeSpan);
        public static TimeSpan operator *(TimeSpan timeSpan, double factor);
        public static TimeSpan operator -(TimeSpan t1, TimeSpan t2);
        public static TimeSpan operator -(TimeSpan t);
        public static TimeSpan operator +(TimeSpan t);
    }
}
`;
