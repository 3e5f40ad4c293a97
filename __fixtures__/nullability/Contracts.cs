using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using static Probe;

class Contracts
{
    string? cache;
    string name;
    string filled = "";
    string? given = "";

    Contracts()
    {
        Use((name, filled, Auto));
        name = Auto = "a";
        Use(name);
    }

    string Auto { get; }
    [AllowNull] string Lenient { get => filled; set { Use(value); filled = value ?? ""; } }
    [MemberNotNullWhen(true, nameof(cache))] bool IsReady => cache != null;

    [MemberNotNull(nameof(cache), nameof(filled))]
    void Prepare() { Use(filled); cache = filled = ""; }

    [return: NotNullIfNotNull(nameof(text))] static string? Echo(string? text) => text;
    [return: MaybeNull] static T Find<T>(T seed) => default;
    [DoesNotReturn] static void Fail() => throw new Exception();
    static void Require([NotNull] object? value) => ArgumentNullException.ThrowIfNull(value);
    static void Stop([DoesNotReturnIf(true)] bool failed) { }
    static bool TryRead([NotNullWhen(true)] out string? text) => (text = Maybe()) != null;
    static void Fill([NotNull] ref string? text) => text = "";
    static void Clear(ref string? text) => text = null;

    void Attributes(string? a, string? b, string? c, string? d, string? e, [AllowNull] string f, [DisallowNull] string? g)
    {
        Use((Echo("a"), Echo(a), Find("a"), f, g));
        if (!string.IsNullOrEmpty(a)) Use(a);
        if (a == null) Fail();
        Require(b);
        Debug.Assert(c != null);
        Stop(d is null);
        Use((a, b, c, d));
        if (TryRead(out var read)) Use(read); else Use(read);
        Fill(ref e);
        Use(e);
        Clear(ref e);
        Use(e);
        if ("a".Equals(e)) Use(e);
        if (EqualityComparer<string?>.Default.Equals(e, "a")) Use(e);
        Interlocked.CompareExchange(ref e, "a", null);
        Use(e);
    }

    void Members(Contracts other)
    {
        if (IsReady) Use(cache); else Use(cache);
        other.Prepare();
        Use(other.cache);
        Lenient = null;
        Use(Lenient);
    }
}

class Wrapper
{
    public static explicit operator string?(Wrapper? wrapper) => null;
    public static implicit operator Wrapper(string? text) => new();
    public static Wrapper? operator +(Wrapper left, Wrapper right) => null;

    void Conversions(string? text, object sure, object? any, Action? first, Action second)
    {
        Wrapper made = text;
        Use((made, (string?)made, made + made, (string)sure, (string?)sure, sure as string, made as object));
        Use((first + second, second - first, text + any, $"{text}", (IComparable?)text));
    }
}
