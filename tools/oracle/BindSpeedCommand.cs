using System.Diagnostics;

namespace Oracle;

/// <summary>The seconds that parsing and <c>GetDiagnostics</c> take on one thread, round after round.</summary>
static class BindSpeedCommand
{
    public static IEnumerable<object> Run(string path, int rounds)
    {
        for (var round = 0; round < rounds; round++)
        {
            // A request keeps what it has built, so each round has its own.
            var request = Request.Load(path);
            var clock = Stopwatch.StartNew();
            foreach (var (_, compilation, _) in request.Build())
            {
                compilation.WithOptions(compilation.Options.WithConcurrentBuild(false)).GetDiagnostics();
            }
            yield return clock.Elapsed.TotalSeconds;
        }
    }
}
