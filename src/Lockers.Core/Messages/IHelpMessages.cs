namespace Lockers.Messages;

/// <summary>What the help and the usage errors call a value that the user fills in.</summary>
internal enum Placeholder { File, Folder, Seconds, Program, Input, Output, Answer, Report, Judge, Package }

/// <summary>What <c>--help</c> says about the commands and their options.</summary>
internal interface IHelpMessages
{
    string UsageHeading { get; }
    string ArgumentsHeading { get; }
    string OptionsHeading { get; }
    string CommandsHeading { get; }
    string ExamplesHeading { get; }
    string AnyOptions { get; }
    string AnyCommand { get; }
    string WithDefault(string description, string value);
    string Name(Placeholder placeholder);

    string Program { get; }
    string HelpOption { get; }
    string VersionOption { get; }
    string LanguageOption { get; }
    string InputFile { get; }
    string OutputOption { get; }
    string OrderOption { get; }
    string FormatOption { get; }
    string SeedOption { get; }
    string SaveOption { get; }

    string Solve { get; }

    string Validate { get; }
    string ValidateKattis { get; }

    string Explain { get; }
    string ExplainCase { get; }
    string ExplainTraveller { get; }
    string ExplainSteps { get; }
    string ExplainHtml { get; }

    string Check { get; }
    string CheckInput { get; }
    string CheckOutput { get; }
    string CheckAnswer { get; }
    string CheckReport { get; }
    string CheckAppes { get; }
    string CheckKattis { get; }

    string Generate { get; }
    string GenerateCases { get; }
    string GenerateShape { get; }
    string GenerateTies { get; }

    string Stress { get; }
    string StressProgram { get; }
    string StressRuns { get; }
    string StressTimeout { get; }

    string Grade { get; }
    string GradeFolder { get; }
    string GradeReports { get; }

    string Package { get; }
    string PackageJudge { get; }
    string PackageOutput { get; }
    string PackageSpec { get; }
    string PackageLanguage { get; }
}
