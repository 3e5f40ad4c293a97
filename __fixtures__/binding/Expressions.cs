using System.Numerics;
using System.Runtime.CompilerServices;

namespace Expressions;

[Flags] enum Mode { None = 0, Read = 1, Write = 2 }
record Point(int X, long Y) { public double Size => X + Y; }
record Point3(int X, long Y, string Label) : Point(X, Y);
record struct Cell<T>(T Value);
readonly struct Money
{
    public static Money operator +(Money a, Money b) => a;
    public static decimal operator /(Money a, Money b) => 1;
    public static Money operator *(Money a, int b) => a;
    public static Money operator -(Money a) => a;
    public static Answer operator ==(Money a, Money b) => new();
    public static Answer operator !=(Money a, Money b) => new();
    public override bool Equals(object o) => false;
    public override int GetHashCode() => 0;
}
class Answer
{
    public static Answer operator &(Answer a, Answer b) => a;
    public static bool operator true(Answer a) => true;
    public static bool operator false(Answer a) => false;
}
class Shelf
{
    public int Count => 0;
    public string this[int at] => "";
    public long this[string key, int depth = 0] { get => 0; set { _ = value; } }
    public Shelf Slice(int start, int count) => this;
    public Walker GetEnumerator() => default;
    public struct Walker { public short Current => 0; public bool MoveNext() => false; }
    public void Deconstruct(out int a, out string b) { a = 0; b = ""; }
    public event Action<int> Changed;
    public Shelf Next { get; set; }
    public List<int> Sizes { get; } = [];
    public int Area { get => field + 1; set => field = value; }
    void Raise() { Changed?.Invoke(1); Changed += n => { _ = n; }; Changed(2); }
}
[InlineArray(4)] struct Four { long first; }
class Counter(int start, string name)
{
    readonly int start = start + 1;
    public string Show() => name + start;
}

static class Uses
{
    const int Limit = 1 << 4;
    const string Word = "a" + nameof(Limit);

    static void Operators(byte b, int i, uint u, long l, ulong ul, char c, float f, decimal m, int? maybe, Mode mode, Mode? maybeMode, Money money, Money? maybeMoney, string s, Action act, nint native, DateTime when, object o)
    {
        _ = (b + b, i + u, u + 1, u + -1, ul + 1, c + 1, f * l, m * i, -u, ~b, +c, i << 2, l >> 1, u >>> 1, b & 1, -2147483648, 4294967296, 1e3, 1f, 0xFFFFFFFF, 1UL);
        _ = (maybe + 1, maybe * 1.5, -maybe, maybe > 1, maybe == null, maybe ?? 1, maybe ?? 1L, maybe ?? maybe, s ?? o, s ?? throw new Exception(), null ?? s);
        _ = (mode | Mode.Read, mode & 0, ~mode, mode - Mode.Read, mode + 1, mode - 1, mode == 0, maybeMode | mode, mode < Mode.Write);
        _ = (money + money, money / money, money * 2, -money, maybeMoney + money, maybeMoney / money, money == money, (money == money) && (money != money));
        _ = (s + 1, 1 + s, s + null, c + s, s == "", o == s, act + act, native + 1, native * l, when - when, when + TimeSpan.Zero, when > when, (1, 2) == (1, 2));
        _ = (b += 1, i++, --l, s += 1, maybe ??= 1, s ??= "", (long)i, o as string, o is int, checked(i + 1), sizeof(long), typeof(List<>), default(Mode), "u"u8.Length);
        _ = (i > 0 ? 1 : 2L, i > 0 ? b : 1, i > 0 ? null : s, i > 0 ? maybe : 1, i > 0 ? 1 : throw new Exception(), i switch { 0 => 1, 1 => 2L, _ => throw new Exception() });
        long? target = i > 0 ? 1 : null;
        BigInteger big = 1;
        _ = (big + 1, 2 * big, big > l, Limit * 2, Word.Length);
    }

    static void Members(Shelf shelf, int[] cells, int[,] grid, string text, Span<byte> bytes, Four four, Point point, Point3 far, Dictionary<string, (int Id, List<Point> Points)> map)
    {
        _ = (shelf[0], shelf[""], shelf[^1], shelf[1..], cells[^1], cells[..2], grid[0, 1], text[0], text[1..^1], bytes[1..][0], four[0], cells.Length, grid.GetLength(0));
        _ = (shelf?.Count, shelf?.Next?.Next.Count, shelf?[0], shelf?[0].Length, cells?[0], shelf?.Sizes.FirstOrDefault(), map[""].Points[0].X, map[""].Item1);
        _ = (point with { X = 1 }, far.X, far.Label, point == far, point.Equals(far), point.ToString(), new Cell<int>(1).Value, new Counter(1, "").Show());
        _ = new Shelf { Next = new() { Sizes = { 1, 2 } }, ["a"] = 1 };
        _ = new Dictionary<string, List<Point>> { { "a", new() { new(1, 2) } }, };
        _ = (new[] { 1, 2L }, new[] { new[] { "" } }, new[,] { { 1 }, { 2 } }, new int[2][], new int[1][,], new { point.X, text, Sum = 1 + 1L }.Sum);
        var (x, y) = point;
        (var a, string b) = shelf;
        var ((p, q), r) = ((1, ""), 2.0);
        (x, y) = (1, 2);
        var named = (x, point.Y, Other: 1, text.Length);
        var wide = (1, 2, 3, 4, 5, 6, 7, Eight: "8", 9L);
        _ = (a, b, p, q, r, named.Y, named.Other, named.Length, wide.Eight.Length);
        foreach (var item in shelf) _ = item;
        foreach (var letter in text) _ = letter;
        foreach (var cell in grid) _ = cell;
        foreach (ref var one in bytes) _ = one;
        foreach (var (key, (id, points)) in map) _ = (key, id, points);
        foreach (var any in (System.Collections.IEnumerable)cells) _ = any;
        foreach (var match in System.Text.RegularExpressions.Regex.Matches("", "")) _ = match;
        List<long> all = [1, .. cells];
        Span<int> scratch = stackalloc int[2];
        shelf?.Next = null;
    }

    static void Patterns(object o, Point point, int[] cells, int? maybe, (int, string) pair, Mode mode, string text)
    {
        if (o is string s && s.Length > 0) _ = s;
        if (o is Shelf { Count: > 1 and var count, Next.Next: { } deep } whole) _ = (count, deep, whole);
        if (point is (var x, > 1) { Size: var size }) _ = (x, size);
        if (cells is [var head, .. var tail]) _ = (head, tail);
        if (text is [var letter, .. var rest]) _ = (letter, rest);
        if (maybe is { } sure) _ = sure;
        if (maybe is var same) _ = same;
        if (o is int and var narrowed) _ = narrowed;
        if (o is (string or Shelf) and var either) _ = either;
        if (pair is var (number, word)) _ = (number, word);
        _ = (mode is Mode.Read, mode is Mode.Read or Mode.Write, o is not Shelf, o is Shelf.Walker, o is null);
        switch (o)
        {
            case int found when found > 0: _ = found; break;
            case string found: var shared = found; break;
            case Mode.Read: shared = ""; break;
        }
    }

    static T Sum<T>(T[] values) where T : INumber<T> => values.Aggregate(T.Zero, (total, one) => total + one * T.One);

    static async Task Waits(Task<int> task, ValueTask<string> value, IAsyncEnumerable<Point> points, Stream stream)
    {
        _ = (await task, await value, await task.ConfigureAwait(false));
        await foreach (var point in points.ConfigureAwait(false)) _ = point;
        await using var copy = stream;
        try { await Task.Yield(); } catch (IOException failure) when (failure.Message is var message) { _ = message; }
    }

    static unsafe void Pointers(int* p, Point[] points, delegate*<int, long> call, string text)
    {
        var scratch = stackalloc byte[4];
        fixed (char* letters = text) _ = letters[1];
        _ = (*p, p[1], *(p + 1), p - p, p == null, call(1), scratch->ToString());
        var address = &p;
    }

    static void Queries(List<Point> points, string[] words, System.Collections.ArrayList loose, IQueryable<Point> table)
    {
        var plain = from p in points where p.X > 0 orderby p.Y descending, p.X select p;
        var joined = from p in points join w in words on p.X equals w.Length let size = w.Length * p.Y select new { p, size };
        var grouped = from w in words group w.Length by w[0] into g where g.Any() select (g.Key, g.Sum());
        var crossed = from p in points from w in words from c in w select c;
        var outer = from p in points join w in words on p.X equals w.Length into found from f in found.DefaultIfEmpty() select f;
        var cast = from string s in loose select s.Length;
        var remote = from p in table group p by p.X;
    }
}
