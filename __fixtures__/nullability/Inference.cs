using static Probe;

record Pair(string Key, string? Value);

class Inference
{
    static T Pick<T>(T first, T second) => first;
    static List<T> ListOf<T>(params T[] items) => [.. items];
    static T? OrDefault<T>(T? value) => value;
    static void Copy<T>(T source, out T target) => target = source;

    async Task Calls(string? text, List<string> sure, List<string?> unsure, Dictionary<string, string?> map)
    {
        Use((Pick("a", text), Pick("a", null), Pick("a", default), ListOf("a"), ListOf("a", text), OrDefault("a")));
        Use((sure.FirstOrDefault(), unsure.First(), sure.Concat(unsure), unsure.OfType<string>(), sure.Append(text)));
        Use(sure.Select(one => one.Length > 0 ? one : null).ToList());
        Use(unsure.Select(one => one ?? "").ToArray());
        Use(unsure.Where(one => one != null).Select(one => one!));
        Use(unsure.Select(one => { if (one is null) return "none"; return one; }));
        Use(sure.Select(Path.GetDirectoryName));
        Use(sure.ToDictionary(one => one, one => text));
        Use(sure.GroupBy(one => one[0]).Select(group => (group.Key, group.FirstOrDefault())));
        Use(sure.Select(one => new { one, text }).Select(row => row.text));
        Use(await Task.Run(() => text));
        Use(await Task.Run(async () => await Task.FromResult(text)).ConfigureAwait(false));
        foreach (var (key, value) in map) Use((key, value));
        foreach (var entry in map) Use(entry.Value);
        Copy(text, out var copy);
        Use(copy);
        if (text == null) return;
        var list = ListOf(text);
        Use((list, list[0], Task.FromResult(text), Tuple.Create(text, Maybe())));
        Use(ListOf([text, null]));
    }

    void Shapes(string? text, Pair pair, IEnumerable<string> sure, IEnumerable<string?>? unsure)
    {
        Use((new[] { "a", text }, new[] { "a" }, new[] { "a", null }, new[] { sure, unsure }, new string[1][]));
        Use((Flip() ? "a" : text, Flip() ? "a" : null, true ? "a" : text, Flip() ? sure : unsure));
        Use((unsure ?? sure, sure ?? unsure, unsure ?? []));
        (string? First, string? Second) both = ("a", text);
        Use((both, both.First, both.Second));
        if (Flip()) both = (Maybe(), "b");
        Use(both.First);
        var (left, right) = ("a", text);
        (left, right) = (right, left);
        Use((left, right));
        var (key, value) = pair;
        Use((key, value, (pair with { Value = "a" }).Value));
        var blank = default((string, int));
        Use(blank.Item1);
        Use(default(KeyValuePair<string, string>).Key);
        dynamic late = 1;
        Use(late.Anything());
    }

    void Queries(List<string> sure, List<string?> unsure, List<Pair> pairs)
    {
        Use((from one in sure select one.Trim()).ToList());
        Use((from one in unsure where one != null select one).ToList());
        Use((from one in unsure select one).FirstOrDefault());
        Use((from pair in pairs select pair.Value).ToList());
        Use((from pair in pairs select new { pair.Value }).First().Value);
        Use((from pair in pairs select (pair.Key, pair.Value)).First());
    }

    void Functions(string? text)
    {
        var sure = () => "a";
        var unsure = () => text;
        var taking = (string? given) => given?.Length;
        var block = (string given) => { return given; };
        var group = Maybe;
        Use((sure, unsure, taking, block, group));
    }

    void Parameters<TAny, TClass, TOpen, TSure>(TAny any, TClass item, TOpen open, TSure sure, TAny? maybe, object thing)
        where TClass : class
        where TOpen : class?
        where TSure : notnull
    {
        Use((ListOf(any), ListOf(item), ListOf(open), ListOf(sure), ListOf(maybe), ListOf(default(TAny))));
        Use(((object?)any, (TAny)thing, (TAny)(object?)any, new[] { any }, thing as TClass));
        if (any == null) Use(ListOf(any));
        if (sure == null) Use(ListOf(sure));
        if (maybe != null) Use(ListOf(maybe));
    }
}

#nullable disable
static class Legacy
{
    public static List<string> Names() => null;
    public static T Same<T>(T value) => value;
}
#nullable restore

class Oblivious
{
    void Reads(string? text)
    {
        var names = Legacy.Names();
        Use((names, names[0], names.FirstOrDefault(), Legacy.Same(text), names.Append(text)));
    }
}
