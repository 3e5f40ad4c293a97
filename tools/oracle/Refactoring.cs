using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Oracle;

/// <summary>A renaming or a new signature, made from the compiler's symbols with no check. Mirrors judge.ts.</summary>
record Refactoring(string Path, int Offset, string? NewName, int[]? Order, string? Parameter, string? Value)
{
    /// <summary>Stands for the new parameter in <see cref="Order"/>.</summary>
    const int Added = -1;

    /// <summary>The new texts, by path. A file is edited as the first compilation that has a use in it reads it.</summary>
    public Dictionary<string, string> Apply(Target[] targets, Func<Target, SyntaxTree, SemanticModel> modelOf)
    {
        var files = targets.SelectMany(target => target.Files.Select(file => modelOf(target, file))).ToList();
        var symbol = files.Where(model => model.SyntaxTree.FilePath == Path)
            .Select(model => model.GetDeclaredSymbol(model.SyntaxTree.GetRoot().FindToken(Offset).Parent!))
            .FirstOrDefault(found => found is not null) ?? throw new JsonException($"{Path} declares nothing at offset {Offset}");
        // The name of an explicit implementation starts with that of its interface.
        var name = symbol.Name.Split('.')[^1];
        var family = Families.Of(symbol, name, targets.Select(target => target.Compilation));
        bool IsMeant(ISymbol? other) => family.Contains(Families.PlaceOf(other));
        Dictionary<string, string> texts = [];
        foreach (var model in files)
        {
            var root = NewName is null ? Rearranged(model, IsMeant) : Renamed(model, name, NewName, IsMeant);
            if (root != model.SyntaxTree.GetRoot()) texts.TryAdd(model.SyntaxTree.FilePath, root.ToFullString());
        }
        return texts.Count > 0 ? texts : throw new JsonException($"the refactoring of {name} in {Path} changes nothing");
    }

    static SyntaxNode Renamed(SemanticModel model, string oldName, string newName, Func<ISymbol?, bool> isMeant)
    {
        ISymbol? SymbolOf(SyntaxNode node)
        {
            var info = model.GetSymbolInfo(node);
            var symbol = node is SimpleNameSyntax ? info.Symbol ?? info.CandidateSymbols.FirstOrDefault() : model.GetDeclaredSymbol(node);
            return symbol is IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.Destructor } ? symbol.ContainingType : symbol;
        }
        var root = model.SyntaxTree.GetRoot();
        return root.ReplaceTokens(
            root.DescendantTokens(descendIntoTrivia: true)
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == oldName && isMeant(SymbolOf(token.Parent!))),
            (_, token) => Identifier(newName).WithTriviaFrom(token));
    }

    SyntaxNode Rearranged(SemanticModel model, Func<ISymbol?, bool> isMeant)
    {
        var order = Order ?? throw new JsonException("a refactoring needs a new name or an order");
        var root = model.SyntaxTree.GetRoot();
        var lists = root.DescendantNodes(descendIntoTrivia: true).Where(node => node switch
        {
            ParameterListSyntax => isMeant(model.GetDeclaredSymbol(node.Parent!)),
            ArgumentListSyntax or CrefParameterListSyntax => isMeant(model.GetSymbolInfo(node.Parent!).Symbol),
            _ => false,
        });
        return root.ReplaceNodes(lists, (original, current) => current switch
        {
            ParameterListSyntax list => list.WithParameters(SeparatedList(order.Select(
                index => index == Added ? NewParameter() : list.Parameters[index]))),
            CrefParameterListSyntax list => list.WithParameters(SeparatedList(order.Select(
                index => index == Added ? CrefParameter(NewParameter().Type!) : list.Parameters[index]))),
            ArgumentListSyntax list => list.WithArguments(SeparatedList(Arguments(model, (ArgumentListSyntax)original, list, order))),
            _ => current,
        });
    }

    ParameterSyntax NewParameter() => ParseParameterList($"({Parameter})").Parameters[0];

    /// <summary>Once one argument is named, so are all that follow.</summary>
    IEnumerable<ArgumentSyntax> Arguments(SemanticModel model, ArgumentListSyntax original, ArgumentListSyntax current, int[] order)
    {
        var parameters = original.Arguments.Select(argument => Bindings.ParameterOf(model, argument)).ToList();
        var isNamed = false;
        foreach (var index in order)
        {
            IEnumerable<(ArgumentSyntax, string)> arguments = index != Added
                ? current.Arguments.Zip(parameters).Where(pair => pair.Second?.Ordinal == index).Select(pair => (pair.First, pair.Second!.Name))
                : Value is null ? [] : [(Argument(ParseExpression(Value)), NewParameter().Identifier.Text)];
            foreach (var (argument, name) in arguments)
            {
                isNamed |= argument.NameColon is not null;
                yield return isNamed ? argument.WithNameColon(NameColon($"@{name}")) : argument;
            }
        }
    }
}
