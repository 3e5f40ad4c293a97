using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Oracle;

/// <summary>
/// Compares what a file refers to before and after a refactoring. A symbol of the source is known by the rank of its
/// declaration in its file, which a renaming keeps. A new signature moves parameters and arguments, so there variables
/// are known by name, the order of uses does not count, and each argument is noted with its parameter.
/// </summary>
/// <param name="ignoredParameter">The parameter that comes or goes. It and its arguments are left out.</param>
sealed class Bindings(bool isSignatureChange, string? ignoredParameter)
{
    record Use(string Key, SyntaxNode Node);

    readonly Dictionary<SyntaxTree, Dictionary<SyntaxNode, int>> ranks = [];

    /// <summary>The first difference, if there is one.</summary>
    public IEnumerable<string> Differences(SemanticModel before, SemanticModel after)
    {
        var (old, now) = (UsesIn(before), UsesIn(after));
        return Enumerable.Range(0, Math.Max(old.Count, now.Count))
            .Select(index => (Old: old.ElementAtOrDefault(index), Now: now.ElementAtOrDefault(index)))
            .Where(pair => pair.Old?.Key != pair.Now?.Key)
            .Select(pair => $"{Describe(pair.Old)} became {Describe(pair.Now)}")
            .Take(1);
    }

    /// <summary>The parameter that an argument is for, also where it is one of several for <c>params</c>.</summary>
    public static IParameterSymbol? ParameterOf(SemanticModel model, ArgumentSyntax argument)
    {
        if (argument.Parent is not BaseArgumentListSyntax { Parent: { } call } list) return null;
        var parameters = ParametersOf(model.GetSymbolInfo(call).Symbol);
        var parameter = argument.NameColon is { Name.Identifier.ValueText: var name }
            ? parameters.FirstOrDefault(each => each.Name == name)
            : parameters.ElementAtOrDefault(Math.Min(list.Arguments.IndexOf(argument), parameters.Length - 1));
        return parameter?.ContainingSymbol is IMethodSymbol { ReducedFrom: { } method }
            ? method.Parameters[parameter.Ordinal + 1]
            : parameter;
    }

    public static IParameterSymbol[] ParametersOf(ISymbol? symbol) => symbol switch
    {
        IMethodSymbol method => [.. method.Parameters],
        IPropertySymbol property => [.. property.Parameters],
        _ => [],
    };

    public static ISymbol DefinitionOf(ISymbol symbol) => symbol switch
    {
        IMethodSymbol { ReducedFrom: { } method } => method.OriginalDefinition,
        IParameterSymbol { ContainingSymbol: IMethodSymbol { ReducedFrom: { } method } } parameter =>
            method.OriginalDefinition.Parameters[parameter.Ordinal + 1],
        _ => symbol.OriginalDefinition,
    };

    static string Describe(Use? use) =>
        use is null ? "nothing" : $"{use.Key} on line {use.Node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    List<Use> UsesIn(SemanticModel model)
    {
        var uses = NodesIn(model, model.SyntaxTree.GetRoot()).SelectMany(node => KeysOf(model, node).Select(key => new Use(key, node)));
        return [.. isSignatureChange ? uses.OrderBy(use => use.Key, StringComparer.Ordinal) : uses];
    }

    IEnumerable<SyntaxNode> NodesIn(SemanticModel model, SyntaxNode root)
    {
        bool Counts(SyntaxNode node) => node switch
        {
            // A renaming may write out a name that was inferred.
            NameEqualsSyntax { Parent: AnonymousObjectMemberDeclaratorSyntax } => false,
            NameColonSyntax { Parent.Parent: TupleExpressionSyntax } => false,
            DirectiveTriviaSyntax => false,
            _ when !isSignatureChange => true,
            NameColonSyntax or BaseCrefParameterListSyntax or XmlNameAttributeSyntax => false,
            ParameterSyntax parameter => parameter.Identifier.ValueText != ignoredParameter,
            ArgumentSyntax argument => ignoredParameter is null || ParameterOf(model, argument)?.Name != ignoredParameter,
            _ => true,
        };
        return root.DescendantNodesAndSelf(Counts, descendIntoTrivia: true).Where(Counts);
    }

    IEnumerable<string> KeysOf(SemanticModel model, SyntaxNode node)
    {
        switch (node)
        {
            case SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ConstructorInitializerSyntax or ElementAccessExpressionSyntax:
                var info = model.GetSymbolInfo(node);
                yield return KeyOf(info.Symbol ?? info.CandidateSymbols.FirstOrDefault());
                break;
            case CommonForEachStatementSyntax loop:
                yield return KeyOf(model.GetForEachStatementInfo(loop).GetEnumeratorMethod);
                break;
            case ArgumentSyntax argument when isSignatureChange && ParameterOf(model, argument) is { } parameter:
                var words = NodesIn(model, argument.Expression).Where(part => part is SimpleNameSyntax or LiteralExpressionSyntax)
                    .Select(part => part.GetFirstToken().Text).Order(StringComparer.Ordinal);
                yield return $"{KeyOf(parameter.ContainingSymbol)}({parameter.Name}: {string.Join(' ', words)})";
                break;
            case MethodDeclarationSyntax or BasePropertyDeclarationSyntax or TypeDeclarationSyntax:
                foreach (var (member, by) in Families.TiesOf(model.GetDeclaredSymbol(node)))
                {
                    yield return $"{KeyOf(by)} for {KeyOf(member)}";
                }
                break;
        }
    }

    string KeyOf(ISymbol? given)
    {
        if (given is null) return "no symbol";
        var symbol = DefinitionOf(given);
        if (symbol is INamespaceSymbol) return symbol.ToDisplayString();
        if (symbol is IFieldSymbol { CorrespondingTupleField: { } field }) return field.Name;
        if (isSignatureChange && symbol is IParameterSymbol or ILocalSymbol or IRangeVariableSymbol) return $"{symbol.Kind} {symbol.Name}";
        if (symbol.DeclaringSyntaxReferences is [var first, ..]) return $"{symbol.Kind} {RankOf(first.GetSyntax())} of {Path.GetFileName(first.SyntaxTree.FilePath)}";
        if (symbol.ContainingSymbol is null or INamespaceSymbol || symbol.Locations.Any(location => location.IsInMetadata))
        {
            return symbol.GetDocumentationCommentId() ?? $"{symbol.Kind} {symbol.Name}";
        }
        return $"{symbol.Name} in {KeyOf(symbol.ContainingSymbol)}";
    }

    int RankOf(SyntaxNode declaration)
    {
        bool IsRanked(SyntaxNode node) => node switch
        {
            MemberDeclarationSyntax or LocalFunctionStatementSyntax or TypeParameterSyntax
                or VariableDeclaratorSyntax { Parent.Parent: BaseFieldDeclarationSyntax } => true,
            ParameterSyntax or VariableDeclaratorSyntax or VariableDesignationSyntax or ForEachStatementSyntax or CatchDeclarationSyntax
                or QueryClauseSyntax or QueryContinuationSyntax or AnonymousObjectMemberDeclaratorSyntax => !isSignatureChange,
            _ => false,
        };
        var tree = declaration.SyntaxTree;
        if (!ranks.ContainsKey(tree))
        {
            ranks[tree] = tree.GetRoot().DescendantNodes().Where(IsRanked).Index().ToDictionary(each => each.Item, each => each.Index);
        }
        return ranks[tree].GetValueOrDefault(declaration, -1);
    }
}
