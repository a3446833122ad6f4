using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports.PlainText;
using Lockers.Submissions.Files;
using Lockers.Validating;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Commands;

internal static class ValidateCommand
{
    public static LockersCommand Create()
    {
        var file = Options.InputFile();
        var kattis = new Option<bool>("--kattis") { Description = Say(HelpMessages.ValidateKattis) };
        var command = new LockersCommand(
            "validate",
            HelpMessages.Validate,
            "validate contest.in",
            "validate --kattis contest.in") { file, Options.More("MORE", Text.Verbatim(""), most: 0), kattis };
        command.SetAction(result => Run(result.GetValue(file) ?? "-", result.GetValue(kattis)));
        return command;
    }

    private static int Run(string path, bool kattis)
    {
        // Kattis gives the input on standard input, and arguments such as case_sensitive, foo=1 or 1.5.
        var isFile = File.Exists(path) || path.StartsWith('/') || Paths.Extension(path) is ".in" or ".invoer" or ".txt";
        using var input = new InputFile(kattis && !isFile ? "-" : path);
        input.ShowProgress(() => CommandMessages.Validating);
        var validation = Validation.Of(input.Stream, input.Name, Terminal.Warn);
        var exitCode = (kattis, validation.IsValid) switch
        {
            (true, true) => ExitCode.KattisAccepted,
            (true, false) => ExitCode.KattisRejected,
            (false, true) => ExitCode.Fine,
            (false, false) => ExitCode.Failed,
        };
        return Terminal.Conclude(
            exitCode, writer => ValidationText.Write(writer, validation, input.Name, Locale.Language));
    }
}
