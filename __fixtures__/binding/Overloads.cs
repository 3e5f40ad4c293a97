using System.Collections.Immutable;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Text;

namespace Overloads;

class Animal { public virtual int Feed(int amount) => 0; public virtual string Name(string a) => a; public int Legs; public void Hide(int n) { } }
class Dog : Animal
{
    public override int Feed(int grams) => 1;
    public string Feed(object anything) => "";
    public override string Name(string b) => b;
    public new long Legs;
    public void Hide(long n) { }
}
interface IReader { int Read(int n); int Size { get; } }
interface IFancyReader : IReader { string Read(long n); new string Size { get; } }
struct Meters { public static implicit operator Meters(int n) => default; public static implicit operator double(Meters m) => 0; }
enum Level : byte { Low, High = Low + 1, Both = Low | High, Not = ~High & 3 }

static class Calls
{
    static byte Pick(byte n) => n;
    static long Pick(long n) => n;
    static uint Pick(uint n) => n;
    static string Pick(string s) => s;
    static object Pick(object o) => o;
    static Level Zero(Level l) => l;
    static object Zero(object o) => o;
    static int Spread(params int[] all) => 0;
    static long Spread(int first, params int[] rest) => 0;
    static short Spread(int first, int second) => 0;
    static int Span(params int[] all) => 0;
    static long Span(params ReadOnlySpan<int> all) => 0;
    static short Span(params IEnumerable<int> all) => 0;
    static int Optional(int a) => 0;
    static long Optional(int a, int b = 0) => 0;
    static short Optional(string a, int b = 0) => 0;
    static byte Optional(string a, params int[] b) => 0;
    static int Generic<T>(T value) => 0;
    static long Generic<T>(List<T> value) => 0;
    static short Generic(List<int> value) => 0;
    static byte Generic<T>(T[] value) => 0;
    static int Constrained<T>(T value) where T : struct => 0;
    static long Constrained<T>(T value, int _ = 0) where T : class => 0;
    static int ByRef(int n) => 0;
    static long ByRef(in int n) => 0;
    static short Out(out int n) { n = 0; return 0; }
    static int Run(Action work) => 0;
    static long Run(Func<int> work) => 0;
    static short Run(Func<Task> work) => 0;
    static byte Run(Func<Task<string>> work) => 0;
    static int Body(Func<string, int> read) => 0;
    static long Body(Func<List<int>, int> read) => 0;
    static int Tree(Expression<Func<int, int>> tree) => 0;
    static long Tree(Delegate any) => 0;
    static int List(List<int> items) => 0;
    static long List(IEnumerable<int> items) => 0;
    static short Slice(ReadOnlySpan<int> items) => 0;
    static int Slice(int[] items) => 0;
    static long Slice(Span<long> items) => 0;
    static int View(ReadOnlySpan<object> items) => 0;
    static long View(IEnumerable<object> items) => 0;
    static int Text(string text) => 0;
    static long Text(FormattableString text) => 0;
    [OverloadResolutionPriority(1)] static int Favoured(object o) => 0;
    static long Favoured(string s) => 0;
    static int Length(Meters m) => 0;
    static long Length(string s) => 0;
    static int Pair((long, string) pair) => 0;
    static long Pair((int, object) pair, int more = 0) => 0;
    static T First<T>(T a, T b) => a;
    static R Map<T, R>(T value, Func<T, R> map) => map(value);
    static C Chain<A, B, C>(Func<B, C> last, Func<A, B> first, A seed) => last(first(seed));
    static T Sink<T>(Action<T> sink, T value) => value;
    static T Lifted<T>(T? value) where T : struct => default;
    static int Parse(string s) => 0;
    static long Parse(int n) => 0;

    static async Task Use(Dog dog, IFancyReader reader, int n, short small, List<string> words, int[] cells, string[] texts, dynamic late, StringBuilder builder)
    {
        _ = (dog.Feed(1), dog.Name(b: ""), dog.Legs, reader.Read(1), reader.Size, reader.ToString());
        dog.Hide(1);
        _ = (Pick(1), Pick(300), Pick(-1), Pick(n), Pick('a'), Pick(null), Pick(1.5), Pick(small), Pick(1 + 2), Pick((byte)n), Zero(0), Zero(1), Zero(1 - 1));
        _ = (Spread(), Spread(1), Spread(1, 2), Spread(1, 2, 3), Spread(cells), Span(1, 2), Span(cells), Span(), Span(cells.Select(c => c)));
        _ = (Optional(1), Optional(1, 2), Optional(b: 1, a: 2), Optional(""), Optional("", 1, 2));
        _ = (Generic(1), Generic(words), Generic(new List<int>()), Generic(cells), Generic<long>(1), Constrained(1), Constrained(""));
        _ = (ByRef(n), ByRef(in n), Out(out var made), made, Out(out _), Out(out int _));
        _ = (Run(() => { }), Run(() => 1), Run(() => Parse("")), Run(async () => await Task.Delay(1)), Run(async () => { await Task.Yield(); return ""; }));
        _ = (Body(s => s.Length), Body(s => s.Count), Body((string s) => 1), Tree(x => x), Tree((string s) => s));
        _ = (List([1, 2]), Slice([1, 2]), Slice(cells), Slice(cells.AsSpan()), View(texts), Text($"{n}"), Text($"a"), Favoured(""), Length(1));
        _ = (Pair((1L, null)), Pair((1, 2)), First(1, 2L), First(dog, new Animal()), First(null, ""), First(1, (int?)null), First((a: 1, b: 2), (a: 3, c: 4)));
        _ = (Map(1, x => x.ToString()), Map("", Parse), Map(1, Parse), Map(1, x => new { x, Twice = x * 2 }).Twice, Chain(b => b.Length, a => a.ToString(), 1));
        _ = (Sink((object o) => { }, ""), Lifted((int?)1), await Map(1, async x => { await Task.Yield(); return x * 1.5; }));
        _ = (words.Sum(w => w.Length), words.Sum(w => w.Length * 1.5m), words.Max(w => w), words.Average(w => (int?)w.Length), words.Min(w => (short)1));
        _ = (words.SelectMany(w => w), words.GroupBy(w => w[0], (k, g) => g.Count()), words.ToDictionary(w => w, w => w.Length), words.Aggregate(0L, (t, w) => t + w.Length));
        _ = (words.AsQueryable().Where(w => w != "").Select((w, i) => i), words.Zip(cells), words.Select(int.Parse), texts.Contains(""), cells.Reverse(), words.Concat([""]));
        _ = (await Task.Run(() => 1), await Task.Run(async () => { await Task.Yield(); return ""; }), await Task.WhenAll(Task.FromResult(1), Task.FromResult(2)));
        _ = (string.Join(",", words), string.Join(',', texts), string.Join(",", 1, 2), string.Format("{0}", 1), string.Concat("a", "b", "c", "d", "e"), "a,b".Split(',', ';'));
        _ = (builder.Append($"{n}"), builder.Append('c').Append(small).AppendLine($"a"), Math.Max(n, 1L), Math.Max(small, small), Math.Round(1.5m), ImmutableArray.Create(1, 2));
        var bound = (Pick(late), late.Anything(1).Other, late[1], late + 1, new Dog().Feed(late));
        var natural = (int x) => x * 2.0;
        var group = dog.Name;
        var nothing = () => { };
        Func<string, int> converted = Parse;
        var created = new Func<int, long>(Parse);
        _ = (natural(1), group(""), converted.Invoke(""), created(1));
    }
}
