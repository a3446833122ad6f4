using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Reports.Grading;
using Lockers.Submissions.Grading;

namespace Lockers.Cli.Grading;

/// <summary>How every submission of a class is tested and described.</summary>
/// <param name="Test">What each program is tested with.</param>
/// <param name="LanguageOption">What <c>--lang</c> must be to get the same report again, if anything.</param>
internal sealed record GradeSettings(TestSettings Test, string? LanguageOption)
{
    public ResultWriter Writer(CommandHost host) =>
        new(host.Locale.Language, (program, seed) => CommandToRepeat(host.Shell, program, seed));

    /// <summary>For a student who has the files unpacked, in the folder that holds the program.</summary>
    private string CommandToRepeat(Shell shell, string program, ulong? seed)
    {
        double? seconds = Test.Seconds == StressTest.UsualSeconds ? null : Test.Seconds;
        var file = Path.GetFileName(program);
        var argument = file.StartsWith('-') ? $"./{file}" : file;
        return RepeatCommand.For(shell, CurrentExecutable.Name, [argument], seed ?? Test.Seed, seconds, LanguageOption);
    }
}
