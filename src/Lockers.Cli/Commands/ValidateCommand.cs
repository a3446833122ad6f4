using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Cli.Views;
using Lockers.Validating;

namespace Lockers.Cli.Commands;

internal static class ValidateCommand
{
    public static LockersCommand Create()
    {
        var file = CommonOptions.InputFile();
        var kattis = new Option<bool>("--kattis") { Description = "Exit 42 or 43, as a Kattis input validator" };
        var command = new LockersCommand(
            "validate",
            "Hold an input to the statement's format, to the byte",
            "validate contest.in",
            "validate --kattis contest.in") { file, CommonOptions.More("MORE", "Ignored", most: 0), kattis };
        command.SetAction(result => Run(result.GetValue(file) ?? "-", result.GetValue(kattis)));
        return command;
    }

    private static int Run(string path, bool kattis)
    {
        // Kattis gives the input on standard input, and arguments such as case_sensitive, foo=1 or 1.5.
        var isFile = File.Exists(path) || path.StartsWith('/') || FileKind.Ending(path) is "in" or "invoer" or "txt";
        using var input = new InputFile(kattis && !isFile ? "-" : path);
        input.ShowProgress("validating");
        var validation = Validation.Of(input.Stream, input.Name, Terminal.Warn);
        var (valid, invalid) = kattis
            ? (ExitCode.KattisAccepted, ExitCode.KattisRejected)
            : (ExitCode.Fine, ExitCode.Failed);
        return Terminal.Conclude(ValidationView.Render(validation, input.Name), validation.IsValid ? valid : invalid);
    }
}
