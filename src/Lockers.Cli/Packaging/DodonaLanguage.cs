namespace Lockers.Cli.Packaging;

/// <summary>The programming languages for an exercise on Dodona, by the names that it has for them.</summary>
internal enum DodonaLanguage { Python, Java, CSharp, C, Cpp, JavaScript }
