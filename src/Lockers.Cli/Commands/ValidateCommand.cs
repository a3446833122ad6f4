using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports.PlainText;
using Lockers.Submissions.Files;
using Lockers.Validating;

namespace Lockers.Cli.Commands;

internal sealed class ValidateCommand(CommandHost host)
{
    public LockersCommand Create()
    {
        var options = new Options(host);
        var file = options.InputFile();
        var kattis = new Option<bool>("--kattis") { Description = host.Say(HelpMessages.ValidateKattis) };
        var command = new LockersCommand(
            "validate",
            host.Say(HelpMessages.Validate),
            "validate contest.in",
            "validate --kattis contest.in") { file, options.More("MORE", Text.Verbatim(""), most: 0), kattis };
        command.SetAction(result => Run(result.GetValue(file) ?? "-", result.GetValue(kattis)));
        return command;
    }

    private int Run(string path, bool kattis)
    {
        // Kattis gives the input on standard input, and arguments such as case_sensitive, foo=1 or 1.5.
        var isFile = File.Exists(path) || path.StartsWith('/') || Paths.Extension(path) is ".in" or ".invoer" or ".txt";
        using var input = new InputFile(kattis && !isFile ? "-" : path, host);
        input.ShowProgress(() => CommandMessages.Validating);
        var validation = Validation.Of(input.Stream, input.Name, host.Terminal.Warn);
        var exitCode = (kattis, validation.IsValid) switch
        {
            (true, true) => ExitCode.KattisAccepted,
            (true, false) => ExitCode.KattisRejected,
            (false, true) => ExitCode.Fine,
            (false, false) => ExitCode.Failed,
        };
        return host.Terminal.Conclude(
            exitCode, writer => ValidationText.Write(writer, validation, input.Name, host.Locale.Language));
    }
}
