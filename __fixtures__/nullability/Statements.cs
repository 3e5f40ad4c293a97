// Each `Use` reads a state. Some of this code has nullable warnings, since what follows one is a state too.
using static Probe;

static class Probe
{
    public static void Use(object? value) { }
    public static string? Maybe() => null;
    public static bool Flip() => false;
}

class Link
{
    public Link? Next;
    public string? Name { get; set; }
    public string Id = "";
    public static string? Shared;
}

class Derived : Link
{
    public Link? Owner => null;
}

class Statements
{
    void Branches(string? text, string sure, object? any, int? count)
    {
        if (text != null) Use(text); else Use(text);
        if (sure == null) Use(sure);
        Use(sure);
        if (text is { Length: > 0 } && any is not null) Use((text, any));
        if (text == "x") Use(text);
        if (text != "x") Use(text);
        if (any is string or int) Use(any);
        if (count > 0) Use((object?)count);
        if (count.HasValue) Use((object)count);
        if (!(text is null || any is null)) Use((text, any));
        if ((text != null) == true) Use(text);
        if (text is null is false) Use(text);
        if (Flip() ? text != null : false) Use(text);
        if (text != null & Flip()) Use(text);
        if (any as string != null) Use(any);
        if (ReferenceEquals(text, null)) return;
        Use(text);
    }

    void Chains(Link? link, Dictionary<string, string>? map)
    {
        if (link?.Next?.Name != null) Use((link, link.Next, link.Next.Name));
        if (link?.Name?.Length > 0) Use(link.Name);
        if (link?.Name?.StartsWith("a") == true) Use(link.Name);
        if (link?.Name?.StartsWith("a") != false) Use(link);
        if (link?.Name?.StartsWith("a") ?? false) Use(link.Name);
        if (link?.Name is "a") Use(link.Name);
        if (link?.Name is null) Use(link); else Use(link.Name);
        if (map?.TryGetValue("a", out var found) == true) Use(found);
        if (map?.TryGetValue("a", out var other) is true) Use(other);
        Use(link?.Name ?? link?.Id ?? "none");
        Use(link!.Name);
        Use(link);
        link.Name ??= "a";
        Use(link.Name);
        var copy = link;
        Use(copy.Name);
        copy = link.Next!;
        Use(copy.Name);
        Link.Shared = "a";
        Use(Link.Shared);
        var built = new Link { Name = "a", Next = new() { Name = "b" } };
        Use((built.Name, built.Next.Name, built.Next.Next));
    }

    void AfterWarnings(string? first, string? second, string? third, string? fourth, object? fifth)
    {
        Path.GetFullPath(first);
        Use(first);
        Path.GetFullPath(second!);
        Use(second);
        string sure = third;
        Use((sure, third));
        _ = fourth!;
        Use(fourth);
        Use((int)fifth);
        Use(fifth);
    }

    void Loops(Link start, string?[] names)
    {
        var text = "a";
        while (Flip()) { Use(text); text = Maybe(); }
        Use(text);
        text = "a";
        do { if (Flip()) continue; text = Maybe(); if (text == null) break; } while (Flip());
        Use(text);
        for (var link = start; link != null; link = link.Next) Use(link);
        foreach (var name in names) { if (name is null) continue; Use(name); }
        for (text = null; ; ) { text = Maybe(); if (text != null) break; }
        Use(text);
    again:
        Use(text);
        text = Maybe();
        if (Flip()) goto again;
    }

    void Switches(string? text, object? any, Link? link, Link other)
    {
        switch (text) { case null: Use(text); break; case "a": goto default; default: Use(text); break; }
        switch (any) { case string { Length: 0 } empty: Use((any, empty)); break; case var rest: Use(rest); break; }
        Use(link switch { null => "none", { Name: { } name } => name, { Next.Name: var next } => next, _ => link.Id });
        Use((text, any) switch { (null, _) => "a", (_, null) => text, _ => text + any });
        Use(text switch { null => throw new Exception(), _ => text });
        if (any is Link { Name: not null } named) Use(named.Name);
        if (any is Link { Next.Name: not null } deep) Use((deep.Next, deep.Next.Name));
        if (any is Link { Next: { Name: not null } } nested) Use((nested.Next, nested.Next.Name));
        if (other is { Next.Name: not null } same) Use((same.Next, other.Next));
        if (other.Next is { Name: not null } inner) Use((inner.Name, other.Next.Name));
        if (other is { Name: not null }) Use(other.Name);
        if (other is not { Name: null }) Use(other.Name);
        if (other.Id is not { } id) Use(other.Id); else Use(id);
    }

    void Designations(object? any, Link? link, Derived holder)
    {
        if (any is Derived { Name: not null } inherited) Use(inherited.Name);
        if (any is Derived { Next.Name: not null } deep) Use((deep.Next, deep.Next.Name));
        if (link is Derived { Next.Name: not null } cast) Use((cast.Next, link.Next));
        if (link is Derived { Owner: not null } own) Use(own.Owner);
        if (holder.Owner is Derived { Next.Name: not null } read) Use(read.Next);
        if (holder.Owner is Derived { Owner.Name: not null } other) Use(other.Owner);
        if (holder.Name != null && holder is Link known) Use((known.Name, ((Link)holder).Name, (holder as Link).Name));
        if (link?.Name != null && link is Derived lower) Use((lower.Name, ((Derived)link).Name));
        if (holder.Name != null && holder is var same) Use(same.Name);
        Link upper = holder;
        if (holder.Name != null) { upper = holder; Use(upper.Name); }
    }

    void Lists(string?[]? names, List<string> sure)
    {
        if (names is [var first, .. var rest]) Use((names, first, rest));
        if (names is [{ } known]) Use(known);
        if (sure is []) return;
        Use((sure, sure[0], sure[^1], names?[1..]));
    }

    void Exceptions()
    {
        var text = "a";
        try { text = Maybe(); text = "b"; } catch (Exception error) when (Flip()) { Use((text, error)); text = "c"; }
        Use(text);
        try { text = null; text = "d"; } finally { Use(text); }
        Use(text);
        try { Use(text); } finally { if (Flip()) text = null; }
        Use(text);
        try { Use(text); } finally { text = "e"; }
        Use(text);
    }

    void Functions(string? text)
    {
        var word = "a";
        string? none = null;
        Action early = () => Use(text);
        if (text == null) return;
        Action late = () => { Use(text); word = null; };
        Use(word);
        Called();
        Twice();
        text = Maybe();
        Twice();
        Use(word);

        void Called() { Use(text); Inner(); }
        void Inner() => Use(text);
        void Twice() => Use(text);
        void Unused(string? own) => Use((word, text, own, none, Link.Shared));
    }
}
