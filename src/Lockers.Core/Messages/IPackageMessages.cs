namespace Lockers.Messages;

/// <summary>The programming languages for an exercise on Dodona, by the names that it has for them.</summary>
internal enum DodonaLanguage { Python, Java, CSharp, C, Cpp, JavaScript }

/// <summary>Writing a problem for a judge, and what its students are told beside the statement.</summary>
internal interface IPackageMessages
{
    string NeedsAName { get; }
    string OnlyFor(string option, string judge);
    string KattisFolderName { get; }
    string Wrote(string path, ulong seed);
    string NextOnKattis(string command);
    string WhichSpec(string spec);
    string NextOnDomjudge { get; }
    string NextOnDodona(string language);

    // Markdown.
    string HandingIn { get; }
    string Needs(DodonaLanguage language);
    string ForPractice(int seconds);
}
