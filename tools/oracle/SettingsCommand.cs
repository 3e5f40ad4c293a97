using System.Collections.Immutable;
using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace Oracle;

/// <summary>What a compilation's .editorconfig and .globalconfig files say about each of its source files.</summary>
static class SettingsCommand
{
    record Input(string[] Configs, string[] Files);

    public static IEnumerable<object> Run(string path) =>
        JsonSerializer.Deserialize<Input[]>(File.ReadAllText(path), JsonSerializerOptions.Web)!.Select(SettingsOf);

    static Dictionary<string, Dictionary<string, string>> SettingsOf(Input input)
    {
        var configs = input.Configs.Select(config => AnalyzerConfig.Parse(File.ReadAllText(config), config));
        var set = AnalyzerConfigSet.Create(configs.ToImmutableArray());
        return input.Files.Distinct().ToDictionary(file => file, file =>
        {
            var settings = new Dictionary<string, string>();
            foreach (var options in new[] { set.GlobalConfigOptions, set.GetOptionsForSourcePath(file) })
            {
                foreach (var (key, value) in options.AnalyzerOptions) settings[key] = value;
                foreach (var (id, report) in options.TreeOptions)
                {
                    settings[$"dotnet_diagnostic.{id.ToLowerInvariant()}.severity"] = NameOf(report);
                }
            }
            return settings;
        });
    }

    static string NameOf(ReportDiagnostic report) => report switch
    {
        ReportDiagnostic.Warn => "warning",
        ReportDiagnostic.Info => "suggestion",
        ReportDiagnostic.Hidden => "silent",
        ReportDiagnostic.Suppress => "none",
        _ => report.ToString().ToLowerInvariant(),
    };
}
