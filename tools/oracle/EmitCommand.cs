using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;

namespace Oracle;

/// <summary>What a compilation builds to, in a form that an edit which keeps its meaning leaves equal.</summary>
static class EmitCommand
{
    record Message(string Id, string Path, int Line, string Text);

    public static object Run(Target target)
    {
        using var stream = new MemoryStream();
        var result = target.Compilation.Emit(stream);
        List<Message> Messages(DiagnosticSeverity severity) =>
            [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == severity).Select(MessageOf)];
        return new
        {
            Compilation = target.Name,
            Errors = Messages(DiagnosticSeverity.Error),
            Warnings = Messages(DiagnosticSeverity.Warning),
            Methods = result.Success ? HashMethods(stream.ToArray()) : [],
        };
    }

    static Message MessageOf(Diagnostic diagnostic)
    {
        var place = diagnostic.Location.GetLineSpan();
        return new Message(diagnostic.Id, place.Path ?? "", place.StartLinePosition.Line + 1, diagnostic.GetMessage());
    }

    static SortedDictionary<string, string> HashMethods(byte[] assembly)
    {
        using var image = new PEReader([.. assembly]);
        var reader = image.GetMetadataReader();
        var names = new MetadataNames(reader);
        var hashes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var handle in reader.MethodDefinitions)
        {
            var address = reader.GetMethodDefinition(handle).RelativeVirtualAddress;
            if (address == 0) continue;
            var listing = string.Join('\n', Disassembler.Lines(image.GetMethodBody(address), names));
            hashes[names.Of(handle)] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(listing)), 0, 8);
        }
        return hashes;
    }
}
