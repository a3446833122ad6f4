using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports.Grading;
using Lockers.Stressing;
using Lockers.Submissions.Grading;

namespace Lockers.Cli.Grading;

/// <summary>How every submission of a class is tested and described.</summary>
/// <param name="Test">What each program is tested with.</param>
/// <param name="LanguageOption">What <c>--lang</c> must be to get the same report again, if anything.</param>
internal sealed record GradeSettings(TestSettings Test, string? LanguageOption)
{
    public ResultWriter Writer() => new(Locale.Language, CommandToRepeat);

    /// <summary>For a student who has the files unpacked, in the folder that holds the program.</summary>
    private string CommandToRepeat(string program, ulong? seed)
    {
        double? seconds = Test.Seconds == StressTest.UsualSeconds ? null : Test.Seconds;
        var file = Path.GetFileName(program);
        var argument = file.StartsWith('-') ? $"./{file}" : file;
        return RepeatCommand.For(Ourselves.Name, [argument], seed ?? Test.Seed, seconds, LanguageOption);
    }
}
