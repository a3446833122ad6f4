using Lockers.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Host;

/// <summary>
/// Everything outside that a command uses, apart from files: the streams, the language, the environment and the clock.
/// The program gives its commands a <see cref="SystemHost"/>, and tests give them a host of their own.
/// </summary>
/// <remarks>Each part is made when it is first used, so that solve starts as fast as it can.</remarks>
internal abstract class CommandHost
{
    public Terminal Terminal => field ??= new(this);
    public Progress Progress => field ??= new(this);
    public Locale Locale => field ??= new(this);
    public OutputFiles OutputFiles => field ??= new(this);
    public CurrentExecutable Executable => field ??= new(this);
    public Shell Shell => field ??= new(IsInPowerShell);

    /// <summary>The environment and the clock, and the programs that can be run.</summary>
    public abstract Computer Computer { get; }

    /// <summary>The command that starts this program once more.</summary>
    public abstract string[] OwnCommand { get; }

    protected abstract bool IsInPowerShell { get; }

    public string Say(Text text) => text.In(Locale.Language);

    public abstract Stream OpenInput();

    /// <summary>Opens standard output for 1, and standard error for 2.</summary>
    public abstract Stream OpenOutput(int descriptor);

    public abstract bool IsTerminal(int descriptor);

    /// <summary>
    /// Until the result is disposed, Ctrl-C and the like cancel its token and do not end the program.
    /// </summary>
    public abstract Interruption CatchInterruption();

    /// <summary>From now on we can find and end what the programs that we start leave running.</summary>
    /// <param name="leavesTheGroup">Whether a program that kills its process group must not reach our parent.</param>
    public abstract void AdoptOrphans(bool leavesTheGroup = false);
}
