using Lockers.Languages;

namespace Lockers.Cli.Packaging;

/// <summary>Why a file cannot be the checker on Dodona.</summary>
internal static class CheckerMessages
{
    private const string Publish = "dotnet publish src/Lockers.Cli -r linux-x64 -p:Handout=true -o artifacts/linux";

    public static Text CannotRun(string path, Text reason) => new(
        english: $"\"{path}\" cannot be the checker on Dodona: {reason.English}. Build one that can, in a clone of "
            + $"Lockers: {Publish}",
        dutch: $"\"{path}\" kan niet de checker op Dodona zijn: {reason.Dutch}. Bouw er een die dat wel kan, in een "
            + $"kloon van Lockers: {Publish}");

    public static Text NotForLinux => new(
        english: "it is not a program for Linux on x86-64",
        dutch: "het is geen programma voor Linux op x86-64");

    public static Text TooLarge(int megabytes) => new(
        english: $"it is larger than {megabytes} MB",
        dutch: $"het is groter dan {megabytes} MB");

    public static Text NotWhole => new(
        english: "it is not all of lockers and .NET in one file",
        dutch: "het bevat niet lockers en .NET samen in één bestand");

    public static Text NeedsMusl => new(
        english: "it needs musl, and Dodona has glibc",
        dutch: "het heeft musl nodig, en Dodona heeft glibc");

    public static Text NeedsNewerGlibc(int needed, int present) => new(
        english: $"it needs glibc 2.{needed}, and Dodona has 2.{present}",
        dutch: $"het heeft glibc 2.{needed} nodig, en Dodona heeft 2.{present}");
}
