using System.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Oracle;

/// <summary>The seconds that the compiler's parser takes over a folder, on one thread, round after round.</summary>
static class ParseSpeedCommand
{
    const int Rounds = 6;

    public static IEnumerable<object> Run(string folder)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview);
        var texts = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => SourceText.From(File.ReadAllText(path)))
            .ToList();
        for (var round = 0; round < Rounds; round++)
        {
            var clock = Stopwatch.StartNew();
            foreach (var text in texts) CSharpSyntaxTree.ParseText(text, options);
            yield return clock.Elapsed.TotalSeconds;
        }
    }
}
