using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace Lockers.CSharp;

/// <summary>What csharp.js can ask.</summary>
internal static partial class Exports
{
    private static Build? build;

    /// <summary>Builds a program, and fills in a CSharpBuild as csharp.js describes it.</summary>
    [JSExport]
    public static void Compile(string[] names, string[] sources, bool isToBeFollowed, JSObject result)
    {
        build = new ProgramChoice(names, sources).Build();
        result.SetProperty("leftOut", string.Join('\n', build.LeftOut));
        result.SetProperty("filesInDoubt", string.Join('\n', build.FilesInDoubt));
        if (isToBeFollowed && build.Program is { } program)
            build = Compiler.CompileToFollow(program);
        result.SetProperty("errors", build.Errors);
    }

    /// <summary>Runs the last program that was compiled, and fills in a Run as types.js describes it.</summary>
    [JSExport]
    public static void Start(string input, double seconds, int mostBytes, int mostSteps, JSObject result)
    {
        using var run = Run.Of(build!, input, seconds, mostBytes, mostSteps);
        result.SetProperty("ending", run.Ending);
        result.SetProperty("exitCode", run.ExitCode);
        result.SetProperty("output", run.Printed);
        result.SetProperty("errors", run.Errors);
        result.SetProperty("lacks", run.Lacks);
        result.SetProperty("trace", run.Recorder?.AsJson(build!.Lines));
    }

    // The runtime wants an entry point, but the worker calls the exports.
    private static void Main()
    {
    }
}
