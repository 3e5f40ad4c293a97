using Microsoft.CodeAnalysis;

namespace Oracle;

/// <summary>The members that override or implement each other.</summary>
static class Families
{
    /// <summary>For a member, the one that it overrides. For a type, what implements each member of its interfaces.</summary>
    public static IEnumerable<(ISymbol Member, ISymbol By)> TiesOf(ISymbol? symbol) => symbol switch
    {
        IMethodSymbol { OverriddenMethod: { } method } => [(method, symbol)],
        IPropertySymbol { OverriddenProperty: { } property } => [(property, symbol)],
        IEventSymbol { OverriddenEvent: { } overridden } => [(overridden, symbol)],
        INamedTypeSymbol type =>
            from member in type.AllInterfaces.SelectMany(each => each.GetMembers())
            where member is not IMethodSymbol { AssociatedSymbol: not null }
            let implementation = type.FindImplementationForInterfaceMember(member)
            where implementation is not null
            select (member, implementation),
        _ => [],
    };

    /// <summary>Where the name of a symbol is first declared, which is the same in every compilation. Null for metadata.</summary>
    public static (string Path, int Offset)? PlaceOf(ISymbol? symbol) =>
        symbol is not null && Bindings.DefinitionOf(symbol).Locations is [{ SourceTree: { } tree } location, ..]
            ? (tree.FilePath, location.SourceSpan.Start)
            : null;

    /// <summary>The places of a symbol and of all members in the source that are tied to it.</summary>
    public static HashSet<(string, int)?> Of(ISymbol symbol, string name, IEnumerable<Compilation> compilations)
    {
        HashSet<(string, int)?> family = [PlaceOf(symbol)];
        var ties = compilations.SelectMany(compilation => compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type))
            .OfType<INamedTypeSymbol>().SelectMany(type => type.GetMembers(name).Append(type)).SelectMany(TiesOf)
            .Where(tie => tie.Member.Name == name)
            .Select(tie => new[] { PlaceOf(tie.Member), PlaceOf(tie.By) }.Where(place => place is not null).ToArray())
            .ToList();
        while (ties.Find(tie => family.Overlaps(tie) && !family.IsSupersetOf(tie)) is { } tie) family.UnionWith(tie);
        return family;
    }
}
