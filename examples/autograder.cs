#:project ../src/Lockers.Core
using Lockers;
using Lockers.Checking;

// Prints the verdict of each output, and the ids of what it gets wrong. A rules input tells the most.
if (args is not [var input, _, ..])
{
    Console.Error.WriteLine("usage: dotnet run autograder.cs -- INPUT OUTPUT...");
    return 3;
}
var exitCode = 0;
foreach (var output in args[1..])
{
    try
    {
        using FileStream cases = File.OpenRead(input), answers = File.OpenRead(output);
        Report report = Checker.Check(cases, answers, input, output);
        var ids = report is { Findings: [], Diagnosis.Explanations: [_, ..] }
            ? [$"perhaps {report.Diagnosis}"]
            : report.Findings.Select(finding => finding.Misreading?.Id ?? finding.Topic);
        Console.WriteLine($"{Diagnostic.Escape(output)}: {string.Join(' ', ids.Prepend($"{report.Verdict}"))}");
    }
    catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine(fault.Message);
        exitCode = 3;
    }
}
return exitCode;
