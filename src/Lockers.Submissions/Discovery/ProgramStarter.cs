using Lockers.Checking;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Discovery;

/// <summary>
/// Runs a built program, each time on fresh files. IDEs differ in the folder from which they start a program. We use
/// the folder of its main file, unless the program misses a file there and finds it when it is started in another way.
/// </summary>
internal sealed class ProgramStarter
{
    private readonly BuildContext context;
    private readonly EntryPoint entryPoint;
    private List<UserProgram> ways;

    public ProgramStarter(BuildContext context, EntryPoint entryPoint)
    {
        this.context = context;
        this.entryPoint = entryPoint;
        context.Announce(CommandPurpose.Run, entryPoint.Command);

        var inEachFolder = context.Copy.FoldersAbove(entryPoint.File)
            .Select(folder => entryPoint.Command with { Folder = folder });
        ways =
        [
            .. inEachFolder.Append(entryPoint.Alternative).OfType<Command>().Select(command =>
                new UserProgram(command with { HasAMemoryLimit = true }, context.Settings, ErrorReader.SignsIn)),
        ];
    }

    public static bool MissesAFile(ProgramRun run) =>
        run.Signs.HasFlag(ErrorSigns.MissingFile) || run.Signs.HasFlag(ErrorSigns.StartedOutsideItsPackage);

    public ProgramRun Run(string input, bool mayCutShort)
    {
        var run = RunIn(ways[0]);
        if (ways.Count == 1 || !MissesAFile(run))
            return run;

        ways = [ways.Skip(1).FirstOrDefault(way => !MissesAFile(RunIn(way)), ways[0])];
        return RunIn(ways[0]);

        ProgramRun RunIn(UserProgram way)
        {
            context.Copy.Reset();
            entryPoint.BeforeEachRun?.Invoke();
            var result = way.Run(input, mayCutShort);
            return result with { Errors = context.Copy.WithOriginalNames(result.Errors) };
        }
    }
}
