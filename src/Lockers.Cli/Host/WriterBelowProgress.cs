using System.Text;

namespace Lockers.Cli.Host;

/// <summary>Standard output, for results that come while progress is shown.</summary>
internal sealed class WriterBelowProgress(CommandHost host) : TextWriter
{
    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value) => host.Progress.WriteBelow(value ?? "");
}
