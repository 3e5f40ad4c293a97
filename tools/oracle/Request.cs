using System.Globalization;
using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Oracle;

record AssemblyReference(string Path, string[]? Aliases);

record ProjectReference(string Name, string[]? Aliases);

/// <summary>Mirrors <c>Configuration</c> in src/workspace/model.ts.</summary>
record CompilationRequest
{
    public required string Name { get; init; }
    public string? AssemblyName { get; init; }
    public string[] Files { get; init; } = [];
    public Dictionary<string, string> Texts { get; init; } = [];
    public string[] Symbols { get; init; } = [];
    public decimal? LanguageVersion { get; init; }
    public string Nullable { get; init; } = "disable";
    public int WarningLevel { get; init; } = 4;
    public string GlobalUsings { get; init; } = "";
    public string[] InternalsVisibleTo { get; init; } = [];
    public AssemblyReference[] Assemblies { get; init; } = [];
    public ProjectReference[] Projects { get; init; } = [];
}

/// <summary>A compilation that was asked about, and the trees of its own files.</summary>
record Target(string Name, CSharpCompilation Compilation, SyntaxTree[] Files);

record Request(CompilationRequest[] Compilations, string[]? Targets)
{
    readonly Dictionary<string, Target> built = [];
    readonly Dictionary<string, PortableExecutableReference> assemblies = [];

    static Request() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Request Load(string path) => Parse(File.ReadAllText(path));

    public static Request Parse(string json) =>
        JsonSerializer.Deserialize<Request>(json, JsonSerializerOptions.Web)
            is { Compilations: not null } request
            ? request
            : throw new JsonException("the request has no compilations");

    public IEnumerable<Target> Build() => (Targets ?? Compilations.Select(each => each.Name)).Select(Build);

    Target Build(string name)
    {
        if (built.TryGetValue(name, out var known)) return known;
        var request = Compilations.FirstOrDefault(each => each.Name == name)
            ?? throw new JsonException($"no compilation is called {name}");
        var parseOptions = new CSharpParseOptions(VersionOf(request), preprocessorSymbols: request.Symbols);
        SyntaxTree[] files =
        [
            .. request.Files.Union(request.Texts.Keys)
                .Select(path => CSharpSyntaxTree.ParseText(TextOf(request, path), parseOptions, path)),
        ];
        var compilation = CSharpCompilation.Create(
            request.AssemblyName ?? name,
            [.. files, CSharpSyntaxTree.ParseText(SdkGeneratedText(request), parseOptions, "Sdk.g.cs")],
            ReferencesOf(request),
            OptionsOf(request, files));
        return built[name] = new Target(name, compilation, files);
    }

    IEnumerable<MetadataReference> ReferencesOf(CompilationRequest request)
    {
        foreach (var (path, aliases) in request.Assemblies)
        {
            if (!assemblies.ContainsKey(path)) assemblies[path] = MetadataReference.CreateFromFile(path);
            yield return aliases is [_, ..] ? assemblies[path].WithAliases(aliases) : assemblies[path];
        }
        foreach (var (name, aliases) in request.Projects)
        {
            yield return Build(name).Compilation.ToMetadataReference([.. aliases ?? []]);
        }
    }

    static CSharpCompilationOptions OptionsOf(CompilationRequest request, SyntaxTree[] files)
    {
        var hasTopLevelStatements = files.Any(
            file => file.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        if (!Enum.TryParse(request.Nullable, ignoreCase: true, out NullableContextOptions nullable))
        {
            throw new JsonException($"{request.Nullable} is no nullable context");
        }
        return new CSharpCompilationOptions(
            hasTopLevelStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            warningLevel: request.WarningLevel,
            allowUnsafe: true,
            deterministic: true,
            nullableContextOptions: nullable,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default);
    }

    static LanguageVersion VersionOf(CompilationRequest request)
    {
        if (request.LanguageVersion > 14) return LanguageVersion.Preview;
        var text = request.LanguageVersion?.ToString(CultureInfo.InvariantCulture) ?? "latest";
        return LanguageVersionFacts.TryParse(text, out var version)
            ? version
            : throw new JsonException($"this compiler does not know C# {text}");
    }

    static SourceText TextOf(CompilationRequest request, string path)
    {
        if (request.Texts.TryGetValue(path, out var text)) return SourceText.From(text, Encoding.UTF8);
        using var stream = File.OpenRead(path);
        return SourceText.From(stream);
    }

    static string SdkGeneratedText(CompilationRequest request) =>
        request.GlobalUsings + string.Concat(request.InternalsVisibleTo
            .Select(friend => SymbolDisplay.FormatLiteral(friend, quote: true))
            .Select(literal => $"\n[assembly: System.Runtime.CompilerServices.InternalsVisibleTo({literal})]"));
}
