using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace Oracle;

/// <summary>A method body as text, with names in place of tokens, which shift when anything is added.</summary>
static class Disassembler
{
    const byte TwoBytePrefix = 0xfe;

    static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes).GetFields()
        .Select(field => field.GetValue(null))
        .OfType<OpCode>()
        .ToDictionary(code => code.Value);

    public static IEnumerable<string> Lines(MethodBodyBlock body, MetadataNames names)
    {
        yield return names.Of(body.LocalSignature);
        var reader = body.GetILReader();
        while (reader.RemainingBytes > 0)
        {
            var first = reader.ReadByte();
            var code = OpCodesByValue[(short)(first == TwoBytePrefix ? first << 8 | reader.ReadByte() : first)];
            yield return $"{code.Name} {Operand(code.OperandType, ref reader, names)}";
        }
        foreach (var region in body.ExceptionRegions)
        {
            yield return string.Join(' ', region.Kind, region.TryOffset, region.TryLength, region.HandlerOffset,
                region.HandlerLength, region.FilterOffset, names.Of(region.CatchType));
        }
    }

    static string Operand(OperandType type, ref BlobReader reader, MetadataNames names)
    {
        if (type is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineSig
            or OperandType.InlineString or OperandType.InlineTok or OperandType.InlineType)
        {
            return names.Of(MetadataTokens.Handle(reader.ReadInt32()));
        }
        var size = type switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 * reader.ReadInt32(),
            _ => 4,
        };
        return Convert.ToHexString(reader.ReadBytes(size));
    }
}
