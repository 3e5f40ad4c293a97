using System.Text.Json;
using Oracle;

const string Usage = """
    The C# compiler's own answers, as lines of JSON. client.ts has the shapes of requests and answers.

      tokens ASSEMBLY        the metadata token of every definition
      describe REQUEST.json  the signature of every type and member that a compilation sees
      bind REQUEST.json      the type and symbol of every expression
      emit REQUEST.json      errors, warnings and a hash of each method's IL
      judge                  reads a request and then edits, a line each, and says what each edit breaks
      settings REQUEST.json  the .editorconfig and .globalconfig settings of each file
      parse-speed FOLDER     the seconds that each of several rounds of parsing takes
      bind-speed REQUEST.json ROUNDS
                             the same for parsing and GetDiagnostics
    """;

try
{
    IEnumerable<object>? answers = args switch
    {
        ["tokens", var path] => TokensCommand.Run(path),
        ["describe", var path] => Request.Load(path).Build().SelectMany(DescribeCommand.Run),
        ["bind", var path] => Request.Load(path).Build().SelectMany(BindCommand.Run),
        ["emit", var path] => Request.Load(path).Build().Select(EmitCommand.Run),
        ["judge"] => JudgeCommand.Run(Console.In),
        ["settings", var path] => SettingsCommand.Run(path),
        ["parse-speed", var path] => ParseSpeedCommand.Run(path),
        ["bind-speed", var path, var count] when int.TryParse(count, out var rounds) => BindSpeedCommand.Run(path, rounds),
        _ => null,
    };
    if (answers is null)
    {
        Console.Error.WriteLine(Usage);
        return 1;
    }

    using var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = args is ["judge"] };
    foreach (var answer in answers) output.WriteLine(JsonSerializer.Serialize(answer, JsonSerializerOptions.Web));
    return 0;
}
catch (Exception error)
    when (error is IOException or UnauthorizedAccessException or JsonException or BadImageFormatException)
{
    Console.Error.WriteLine($"{args[^1]}: {error.Message}");
    return 1;
}
