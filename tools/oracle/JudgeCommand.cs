using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace Oracle;

/// <summary>Mirrors <c>Question</c> in judge.ts.</summary>
record Question
{
    public Dictionary<string, string> Texts { get; init; } = [];
    public Refactoring? Refactoring { get; init; }
    public string[]? Names { get; init; }
    public string? Bindings { get; init; }
    public string? IgnoredParameter { get; init; }
}

/// <summary>Says what is wrong with one edit after another, each against the code as it was at first.</summary>
sealed class JudgeCommand(Target[] targets)
{
    record Fault(string Id, string Path, string Text);

    readonly Dictionary<(Target, SyntaxTree?), Diagnostic[]> diagnosticsBefore = [];
    readonly Dictionary<(Target, SyntaxTree), SemanticModel> modelsBefore = [];

    /// <summary>The first line is a request, and its answer has the errors that the code has already. The rest are questions.</summary>
    public static IEnumerable<object> Run(TextReader input) =>
        new JudgeCommand([.. Request.Parse(input.ReadLine() ?? "").Build()]).Answers(input);

    IEnumerable<object> Answers(TextReader input)
    {
        yield return targets.SelectMany(target => DiagnosticsBefore(target, null))
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(FaultOf).ToList();
        while (input.ReadLine() is { } line)
        {
            yield return Judge(JsonSerializer.Deserialize<Question>(line, JsonSerializerOptions.Web)
                ?? throw new JsonException("the question is null"));
        }
    }

    List<Fault> Judge(Question question)
    {
        var texts = question.Refactoring?.Apply(targets, ModelBefore) ?? question.Texts;
        var edited = new EditedCompilations(texts);
        foreach (var target in targets)
        {
            var after = edited.Of(target.Compilation);
            if (after == target.Compilation) continue;
            var files = target.Files
                .Where(file => texts.ContainsKey(file.FilePath) || (question.Names?.Any(file.ToString().Contains) ?? true))
                .Select(file => (Before: file, After: after.GetSemanticModel(edited.Of(file))))
                .ToList();
            List<Fault> faults = question.Names is null
                ? [.. NewIn(after.GetDiagnostics(), DiagnosticsBefore(target, null))]
                : [.. files.SelectMany(file => NewIn(file.After.GetDiagnostics(), DiagnosticsBefore(target, file.Before)))];
            if (faults.Count == 0 && question.Bindings is not null)
            {
                var bindings = new Bindings(question.Bindings == "signature", question.IgnoredParameter);
                faults.AddRange(files.SelectMany(file => bindings
                    .Differences(ModelBefore(target, file.Before), file.After)
                    .Select(text => new Fault("binds-differently", file.Before.FilePath, text))));
            }
            if (faults.Count > 0) return faults;
        }
        return [];
    }

    /// <summary>Messages quote names and places move, so diagnostics are counted by file and id.</summary>
    static IEnumerable<Fault> NewIn(IEnumerable<Diagnostic> after, Diagnostic[] before)
    {
        static (string?, string) KeyOf(Diagnostic diagnostic) => (diagnostic.Location.SourceTree?.FilePath, diagnostic.Id);
        var known = before.ToLookup(KeyOf);
        return after.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .GroupBy(KeyOf).SelectMany(group => group.Skip(known[group.Key].Count())).Select(FaultOf);
    }

    static Fault FaultOf(Diagnostic diagnostic)
    {
        var place = diagnostic.Location.GetLineSpan();
        return new Fault(diagnostic.Id, place.Path ?? "", $"line {place.StartLinePosition.Line + 1}: {diagnostic.GetMessage()}");
    }

    Diagnostic[] DiagnosticsBefore(Target target, SyntaxTree? file) =>
        diagnosticsBefore.GetValueOrDefault((target, file)) ?? (diagnosticsBefore[(target, file)] =
            [.. file is null ? target.Compilation.GetDiagnostics() : ModelBefore(target, file).GetDiagnostics()]);

    SemanticModel ModelBefore(Target target, SyntaxTree file) =>
        modelsBefore.GetValueOrDefault((target, file))
            ?? (modelsBefore[(target, file)] = target.Compilation.GetSemanticModel(file));
}
