using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Oracle;

/// <summary>Every definition in an assembly, with the token that System.Reflection.Metadata gives it.</summary>
static class TokensCommand
{
    record Definition(string Kind, string Name, int Token, int Owner);

    public static IEnumerable<object> Run(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        if (!image.HasMetadata) throw new BadImageFormatException("it has no .NET metadata");
        var reader = image.GetMetadataReader();
        var definitions = new List<Definition>();

        void Add(string kind, StringHandle name, EntityHandle handle, EntityHandle owner) =>
            definitions.Add(new Definition(
            kind, reader.GetString(name), MetadataTokens.GetToken(handle),
            owner.IsNil ? 0 : MetadataTokens.GetToken(owner)));

        void AddTypeParameters(GenericParameterHandleCollection parameters, EntityHandle owner)
        {
            foreach (var each in parameters) Add("type-parameter", reader.GetGenericParameter(each).Name, each, owner);
        }

        // The first row is the module's holder of global members.
        foreach (var handle in reader.TypeDefinitions.Skip(1))
        {
            var type = reader.GetTypeDefinition(handle);
            Add("type", type.Name, handle, type.GetDeclaringType());
            AddTypeParameters(type.GetGenericParameters(), handle);
            foreach (var each in type.GetFields()) Add("field", reader.GetFieldDefinition(each).Name, each, handle);
            foreach (var each in type.GetProperties())
            {
                Add("property", reader.GetPropertyDefinition(each).Name, each, handle);
            }
            foreach (var each in type.GetEvents()) Add("event", reader.GetEventDefinition(each).Name, each, handle);
            foreach (var methodHandle in type.GetMethods())
            {
                var method = reader.GetMethodDefinition(methodHandle);
                Add("method", method.Name, methodHandle, handle);
                AddTypeParameters(method.GetGenericParameters(), methodHandle);
                foreach (var each in method.GetParameters())
                {
                    Add("parameter", reader.GetParameter(each).Name, each, methodHandle);
                }
            }
        }
        return definitions;
    }
}
