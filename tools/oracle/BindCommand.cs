using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Oracle;

/// <summary>The type and symbol of every expression, a file to a line.</summary>
static partial class BindCommand
{
    static readonly SymbolDisplayFormat Plain = SymbolDisplayFormat.FullyQualifiedFormat
        .WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted)
        .WithMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    static readonly SymbolDisplayFormat Annotated =
        Plain.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static IEnumerable<object> Run(Target target) =>
        target.Files.AsParallel().AsOrdered().Select(file => BindFile(target, file));

    static object BindFile(Target target, SyntaxTree file)
    {
        var model = target.Compilation.GetSemanticModel(file);
        TextSpan[] errors =
        [
            .. model.GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Select(diagnostic => diagnostic.Location.SourceSpan),
        ];
        var nodes = file.GetRoot().DescendantNodes().OfType<ExpressionSyntax>()
            .Select(node => Bind(model, node, errors));
        return new { Compilation = target.Name, Path = file.FilePath, Nodes = nodes.ToList() };
    }

    static object?[] Bind(SemanticModel model, ExpressionSyntax node, TextSpan[] errors)
    {
        var type = model.GetTypeInfo(node).Type;
        if (type is IErrorTypeSymbol && IsOnlySyntax(node)) type = null;
        var info = HasSymbol(node) ? model.GetSymbolInfo(node) : default;
        var typeArguments = info.Symbol is IMethodSymbol method ? Unreduced(method).TypeArguments : [];
        var hasErrors = errors.Any(node.Span.Contains)
            || (type is not null && type.ToDisplayParts(Plain).Any(part => part.Symbol is IErrorTypeSymbol))
            || info.CandidateReason is not
                (CandidateReason.None or CandidateReason.MemberGroup or CandidateReason.LateBound);
        return
        [
            node.Kind().ToString(),
            node.SpanStart,
            node.Span.End,
            TextOf(type, Plain),
            TextOf(type, Annotated),
            IdOf(info.Symbol),
            typeArguments.Select(argument => TextOf(argument, Plain)).ToList(),
            hasErrors,
        ];
    }

    /// <summary>Parsed as expressions, but with nothing to bind: in valid code too, their type is an error.</summary>
    static bool IsOnlySyntax(ExpressionSyntax node) =>
        node is OmittedArraySizeExpressionSyntax or OmittedTypeArgumentSyntax
            or IdentifierNameSyntax { Identifier.Text: "nameof" or "notnull" or "unmanaged" };

    static bool HasSymbol(ExpressionSyntax node) =>
        node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or SimpleNameSyntax
            or ElementAccessExpressionSyntax or ElementBindingExpressionSyntax or ImplicitElementAccessSyntax
            or MemberAccessExpressionSyntax or MemberBindingExpressionSyntax;

    static IMethodSymbol Unreduced(IMethodSymbol method) => method.GetConstructedReducedFrom() ?? method;

    static string? IdOf(ISymbol? symbol) => symbol switch
    {
        null or IArrayTypeSymbol or IPointerTypeSymbol or IFunctionPointerTypeSymbol or IDynamicTypeSymbol => null,
        ITypeSymbol { IsAnonymousType: true }
            or IMethodSymbol { MethodKind: MethodKind.FunctionPointerSignature } => null,
        ILocalSymbol => $"local:{symbol.Name}",
        IParameterSymbol => $"parameter:{symbol.Name}",
        IRangeVariableSymbol => $"range:{symbol.Name}",
        ITypeParameterSymbol => $"type-parameter:{symbol.Name}",
        ILabelSymbol => $"label:{symbol.Name}",
        IDiscardSymbol => "discard:_",
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } => $"function:{symbol.Name}",
        { ContainingType.IsAnonymousType: true } => $"anonymous:{symbol.Name}",
        IMethodSymbol method => DocumentationIdOf(Unreduced(method)),
        IFieldSymbol field => DocumentationIdOf(field.CorrespondingTupleField ?? field),
        _ => DocumentationIdOf(symbol),
    };

    /// <summary>The compiler names an extension block by a hash, which we write as <c>extension</c>.</summary>
    static string? DocumentationIdOf(ISymbol symbol) =>
        symbol.OriginalDefinition.GetDocumentationCommentId() is { } id
            ? ExtensionBlockName().Replace(id, "extension")
            : null;

    static string? TextOf(ITypeSymbol? type, SymbolDisplayFormat format) =>
        type is null ? null : string.Concat(type.ToDisplayParts(format).Select(part => TextOf(part, format)));

    static string TextOf(SymbolDisplayPart part, SymbolDisplayFormat format)
    {
        if (part.Symbol is not ITypeSymbol { IsAnonymousType: true, TypeKind: TypeKind.Class } type)
        {
            return part.ToString();
        }
        var members = type.GetMembers().OfType<IPropertySymbol>()
            .Select(member => $" {TextOf(member.Type, format)} {member.Name}");
        return $"{{{string.Join(",", members)} }}";
    }

    [GeneratedRegex(@"(<G>|&lt;G&gt;)\$[0-9A-F]+")]
    private static partial Regex ExtensionBlockName();
}
