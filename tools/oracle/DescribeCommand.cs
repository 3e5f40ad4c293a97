using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Oracle;

/// <summary>
/// Every public or protected type and member that a compilation sees, with all that binding depends on.
/// test/support/describe-symbols.ts writes the same text from our own symbols.
/// </summary>
static class DescribeCommand
{
    record Member(string Name, string Signature);

    record Description(string Name, string Signature, string? BaseType, List<string> Interfaces, List<Member> Members);

    public static IEnumerable<object> Run(Target target)
    {
        // Without this, a property would seem to lack its internal setter.
        var options = target.Compilation.Options.WithMetadataImportOptions(MetadataImportOptions.All);
        return TypesIn(target.Compilation.WithOptions(options).GlobalNamespace).Select(Describe);
    }

    static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(member => member switch
        {
            INamespaceSymbol space => TypesIn(space),
            INamedTypeSymbol { IsExtension: false } type when IsVisible(type) => TypesIn(type).Prepend(type),
            _ => [],
        });

    static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility
            is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    static Description Describe(INamedTypeSymbol type) => new(
        FullName(type),
        Words(Modifiers(type), When(type.IsSealed, "sealed"), When(type.IsRefLikeType, "ref"),
            type.TypeKind.ToString().ToLower(),
            TypeParameters(type.TypeParameters), Text(type.EnumUnderlyingType)),
        Text(type.BaseType?.WithNullableAnnotation(NullableAnnotation.NotAnnotated)),
        [.. type.AllInterfaces.Where(IsVisible).Select(FullName).Distinct().Order(StringComparer.Ordinal)],
        [.. type.GetMembers().Where(IsVisible).Select(Describe).OfType<Member>()]);

    static Member? Describe(ISymbol symbol) => symbol switch
    {
        IMethodSymbol { AssociatedSymbol: null, MethodKind: not MethodKind.Destructor }
            method => new(method.Name, Words(
            Modifiers(method), Text(method.RefKind, "ref readonly"), Text(method.ReturnType),
            TypeParameters(method.TypeParameters),
            When(method.IsExtensionMethod, "this"), Parameters(method.Parameters))),
        IPropertySymbol property => new(property.Name, Words(
            Modifiers(property), Text(property.RefKind, "ref readonly"), Text(property.Type),
            Parameters(property.Parameters),
            When(property.GetMethod is not null, "get"), When(property.SetMethod is not null, "set"))),
        IFieldSymbol field => new(field.Name, Words(
            Modifiers(field), field.IsConst ? "const" : When(field.IsReadOnly, "readonly"),
            Text(field.RefKind, "ref readonly"), Text(field.Type))),
        IEventSymbol raised => new(raised.Name, Words(Modifiers(raised), "event", Text(raised.Type))),
        _ => null,
    };

    static string Modifiers(ISymbol symbol) => Words(
        SyntaxFacts.GetText(symbol.DeclaredAccessibility), When(symbol.IsStatic, "static"),
        When(symbol.IsAbstract, "abstract"),
        When(symbol.IsVirtual, "virtual"), When(symbol.IsOverride, "override"));

    static string Parameters(IEnumerable<IParameterSymbol> parameters) =>
        List("(", ")", parameters.Select(parameter => Words(
        When(parameter.IsParams, "params"), Text(parameter.RefKind, "in"), Text(parameter.Type), parameter.Name,
        When(parameter.IsOptional, "optional"))));

    static string TypeParameters(IEnumerable<ITypeParameterSymbol> parameters) =>
        List("<", ">", parameters.Select(parameter => Words(
        When(parameter.Variance != VarianceKind.None, parameter.Variance.ToString().ToLower()), parameter.Name,
        PrimaryConstraint(parameter), List("[", "]", parameter.ConstraintTypes.Select(Text)),
        When(parameter.HasConstructorConstraint, "new()"), When(parameter.AllowsRefLikeType, "allows ref struct"))));

    static string? PrimaryConstraint(ITypeParameterSymbol parameter) => parameter switch
    {
        { HasUnmanagedTypeConstraint: true } => "unmanaged",
        { HasValueTypeConstraint: true } => "struct",
        { ReferenceTypeConstraintNullableAnnotation: NullableAnnotation.Annotated } => "class?",
        { HasReferenceTypeConstraint: true } => "class",
        _ => When(parameter.HasNotNullConstraint, "notnull"),
    };

    /// <summary>With <c>?</c> where it may be null, and <c>~</c> where annotations are off.</summary>
    static string? Text(ITypeSymbol? type) => type switch
    {
        null => null,
        { IsValueType: true } or IPointerTypeSymbol or IFunctionPointerTypeSymbol
            or { SpecialType: SpecialType.System_Void } => Bare(type),
        { NullableAnnotation: NullableAnnotation.Annotated } => $"{Bare(type)}?",
        { NullableAnnotation: NullableAnnotation.None } => $"{Bare(type)}~",
        _ => Bare(type),
    };

    static string Bare(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => $"{Text(array.ElementType)}[{array.Rank}]",
        IPointerTypeSymbol pointer => $"{Text(pointer.PointedAtType)}*",
        IFunctionPointerTypeSymbol { Signature: var method } => List("delegate*<", ">",
        [
            .. method.Parameters.Select(parameter => Words(Text(parameter.RefKind, "in"), Text(parameter.Type))),
            Words(Text(method.RefKind, "ref readonly"), Text(method.ReturnType)),
        ]),
        INamedTypeSymbol named =>
            FullName(named) + List("<", ">", TypeArguments(named).Select(Text)) + TupleNames(named),
        _ => type.Name,
    };

    static string TupleNames(INamedTypeSymbol type) =>
        type.IsTupleType && type.TupleElements.Any(element => element.IsExplicitlyNamedTupleElement)
            ? List("(", ")", type.TupleElements.Select(element =>
                element.IsExplicitlyNamedTupleElement ? element.Name : "_"))
            : "";

    static IEnumerable<ITypeSymbol> TypeArguments(INamedTypeSymbol? type) =>
        type is null ? [] : [.. TypeArguments(type.ContainingType), .. type.TypeArguments];

    static string FullName(INamedTypeSymbol type) => type switch
    {
        { ContainingType: { } outer } => $"{FullName(outer)}+{type.MetadataName}",
        { ContainingNamespace.IsGlobalNamespace: false } => $"{type.ContainingNamespace}.{type.MetadataName}",
        _ => type.MetadataName,
    };

    /// <summary>The compiler has one value for <c>in</c> on a parameter and <c>ref readonly</c> on a result.</summary>
    static string? Text(RefKind kind, string readOnly) => kind switch
    {
        RefKind.Ref => "ref",
        RefKind.Out => "out",
        RefKind.In => readOnly,
        RefKind.RefReadOnlyParameter => "ref readonly",
        _ => null,
    };

    static string? When(bool condition, string word) => condition ? word : null;

    static string Words(params string?[] words) => string.Join(' ', words.Where(word => !string.IsNullOrEmpty(word)));

    static string List(string open, string close, IEnumerable<string?> items) =>
        string.Join(", ", items) is { Length: > 0 } text ? open + text + close : "";
}
