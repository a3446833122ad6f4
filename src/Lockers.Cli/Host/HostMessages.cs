using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>What any command may have to say about its files, its streams and its progress.</summary>
internal static class HostMessages
{
    public static Text Error(Text message) => new(
        english: $"lockers: error: {message.English}",
        dutch: $"lockers: fout: {message.Dutch}");

    public static Text Warning(Text message) => new(
        english: $"lockers: warning: {message.English}",
        dutch: $"lockers: waarschuwing: {message.Dutch}");

    public static Text OutOfMemory => new(
        english: "out of memory; allow more (see ulimit -v), or use smaller cases",
        dutch: "het geheugen is op; sta meer geheugen toe (zie ulimit -v), of gebruik kleinere gevallen");

    public static Text Saved(string path) => new(
        english: $"Saved the input as {path}",
        dutch: $"De invoer is bewaard als {path}");

    public static Text MegabytesRead(Text status, long megabytes) => new(
        english: $"{status.English}, {English.Number(megabytes)} MB read",
        dutch: $"{status.Dutch}, {Dutch.Number(megabytes)} MB gelezen");

    public static Text Elapsed(Text status, long seconds) => new(
        english: $"{status.English}, {English.Number(seconds)} s",
        dutch: $"{status.Dutch}, {Dutch.Number(seconds)} s");

    public static Text CannotRead(string path, Text cause) => new(
        english: $"cannot read \"{path}\": {cause.English}",
        dutch: $"kan \"{path}\" niet lezen: {cause.Dutch}");

    public static Text CannotWrite(string path, Text cause) => new(
        english: $"cannot write \"{path}\": {cause.English}",
        dutch: $"kan \"{path}\" niet schrijven: {cause.Dutch}");

    public static Text WillNotWrite(string path, Text cause) => new(
        english: $"will not write \"{path}\": {cause.English}; choose another name",
        dutch: $"we schrijven niet naar \"{path}\": {cause.Dutch}; kies een andere naam");

    public static Text CannotReadStandardInput(Text cause) => new(
        english: $"cannot read standard input: {cause.English}",
        dutch: $"kan de standaardinvoer niet lezen: {cause.Dutch}");

    public static Text CannotWriteOutput(Text cause) => new(
        english: $"cannot write the output: {cause.English}",
        dutch: $"kan de uitvoer niet schrijven: {cause.Dutch}");
}
