namespace Lockers.Messages;

/// <summary>What is wrong with a program's output.</summary>
internal interface IOutputMessages
{
    // Diagnostics, without a capital or a full stop.
    string InCase(int @case, string message);
    string NotAVerdict(string word);
    string EndlessBlanks { get; }
    string LineTooLong(int mostBytes);
    string NotInCapitals(string word);
}
