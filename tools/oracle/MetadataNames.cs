using System.Collections.Immutable;
using System.Reflection.Metadata;

namespace Oracle;

/// <summary>Names for the handles and signatures of an assembly that do not depend on the order of its rows.</summary>
sealed class MetadataNames(MetadataReader metadata) : ISignatureTypeProvider<string, object?>
{
    public string Of(Handle handle) => handle.IsNil ? "" : handle.Kind switch
    {
        HandleKind.UserString => metadata.GetUserString((UserStringHandle)handle),
        HandleKind.TypeDefinition => Of(metadata.GetTypeDefinition((TypeDefinitionHandle)handle)),
        HandleKind.TypeReference => Of(metadata.GetTypeReference((TypeReferenceHandle)handle)),
        HandleKind.TypeSpecification =>
            metadata.GetTypeSpecification((TypeSpecificationHandle)handle).DecodeSignature(this, null),
        HandleKind.FieldDefinition => Of(metadata.GetFieldDefinition((FieldDefinitionHandle)handle)),
        HandleKind.MethodDefinition => Of(metadata.GetMethodDefinition((MethodDefinitionHandle)handle)),
        HandleKind.MemberReference => Of(metadata.GetMemberReference((MemberReferenceHandle)handle)),
        HandleKind.MethodSpecification => Of(metadata.GetMethodSpecification((MethodSpecificationHandle)handle)),
        HandleKind.StandaloneSignature => Of(metadata.GetStandaloneSignature((StandaloneSignatureHandle)handle)),
        _ => throw new BadImageFormatException($"IL cannot refer to a {handle.Kind}"),
    };

    string Of(TypeDefinition type) => TypeName(type.GetDeclaringType(), type.Namespace, type.Name);

    string Of(TypeReference type) =>
        TypeName(type.ResolutionScope.Kind == HandleKind.TypeReference ? type.ResolutionScope : default,
            type.Namespace, type.Name);

    string Of(FieldDefinition field) =>
        MemberName(field.GetDeclaringType(), field.Name, $": {field.DecodeSignature(this, null)}");

    string Of(MethodDefinition method) =>
        MemberName(method.GetDeclaringType(), method.Name, Of(method.DecodeSignature(this, null)));

    string Of(MemberReference member) => MemberName(member.Parent, member.Name,
        member.GetKind() == MemberReferenceKind.Field
        ? $": {member.DecodeFieldSignature(this, null)}"
        : Of(member.DecodeMethodSignature(this, null)));

    string Of(MethodSpecification method) =>
        GetGenericInstantiation(Of(method.Method), method.DecodeSignature(this, null));

    string Of(StandaloneSignature signature) => signature.GetKind() == StandaloneSignatureKind.Method
        ? Of(signature.DecodeMethodSignature(this, null))
        : string.Join(", ", signature.DecodeLocalSignature(this, null));

    static string Of(MethodSignature<string> method) =>
        (method.GenericParameterCount > 0 ? $"``{method.GenericParameterCount}" : "")
        + $"({string.Join(", ", method.ParameterTypes)}): {method.ReturnType}";

    string TypeName(EntityHandle enclosing, StringHandle space, StringHandle name) => enclosing.IsNil
        ? $"{metadata.GetString(space)}.{metadata.GetString(name)}".TrimStart('.')
        : $"{Of(enclosing)}+{metadata.GetString(name)}";

    string MemberName(EntityHandle owner, StringHandle name, string signature) =>
        $"{Of(owner)}::{metadata.GetString(name)}{signature}";

    public string GetArrayType(string element, ArrayShape shape) => $"{element}[{new string(',', shape.Rank - 1)}]";
    public string GetByReferenceType(string element) => $"{element}&";
    public string GetFunctionPointerType(MethodSignature<string> signature) => $"*{Of(signature)}";
    public string GetGenericInstantiation(string generic, ImmutableArray<string> arguments) =>
        $"{generic}<{string.Join(", ", arguments)}>";
    public string GetGenericMethodParameter(object? context, int index) => $"!!{index}";
    public string GetGenericTypeParameter(object? context, int index) => $"!{index}";
    public string GetModifiedType(string modifier, string type, bool isRequired) => $"{type} mod({modifier})";
    public string GetPinnedType(string element) => $"{element} pinned";
    public string GetPointerType(string element) => $"{element}*";
    public string GetPrimitiveType(PrimitiveTypeCode code) => code.ToString();
    public string GetSZArrayType(string element) => $"{element}[]";
    public string GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte kind) => Of(handle);
    public string GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte kind) => Of(handle);
    public string GetTypeFromSpecification(
        MetadataReader reader, object? context, TypeSpecificationHandle handle, byte kind) =>
        Of(handle);
}
