using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Oracle;

/// <summary>Trees and compilations with other texts for some paths. They share all the rest with the originals.</summary>
sealed class EditedCompilations(Dictionary<string, string> texts)
{
    readonly Dictionary<SyntaxTree, SyntaxTree> trees = [];
    readonly Dictionary<Compilation, Compilation> compilations = [];

    public SyntaxTree Of(SyntaxTree tree) =>
        texts.TryGetValue(tree.FilePath, out var text)
            ? trees.GetValueOrDefault(tree) ?? (trees[tree] = tree.WithChangedText(SourceText.From(text, Encoding.UTF8)))
            : tree;

    public Compilation Of(Compilation original)
    {
        if (compilations.TryGetValue(original, out var known)) return known;
        var edited = original;
        foreach (var tree in original.SyntaxTrees.Where(tree => Of(tree) != tree))
        {
            edited = edited.ReplaceSyntaxTree(tree, Of(tree));
        }
        foreach (var reference in original.References.OfType<CompilationReference>())
        {
            var other = Of(reference.Compilation);
            if (other == reference.Compilation) continue;
            edited = edited.ReplaceReference(reference, other.ToMetadataReference(reference.Properties.Aliases));
        }
        return compilations[original] = edited;
    }
}
