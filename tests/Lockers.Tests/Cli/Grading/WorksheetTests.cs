using System.Text;
using static Lockers.Tests.ImitatedComputer;

namespace Lockers.Tests;

/// <summary>Filling in Moodle's grading worksheet.</summary>
public class WorksheetTests : Workspace
{
    private const string Headers = "Identifier,\"Full name\",Status,Grade,\"Maximum grade\",\"Feedback comments\"\n";

    public WorksheetTests()
    {
        // Two students share a name, so only their ids tell them apart.
        SaveImitation("class/An Peeters_11_assignsubmission_file/a.py");
        SaveImitation("class/An Peeters_12_assignsubmission_file/a.py", "taken-lockers-free");
        SaveImitation("class/Zoë Claes_13_assignsubmission_file/a.py", SyntaxError);
    }

    [Theory]
    [InlineData("utf-8", ',', "20.00", "20.00", "16.00")]
    [InlineData("utf-8", ',', "\"15,00\"", "\"15,00\"", "\"12,00\"")]
    [InlineData("utf-8", ';', "7", "7", "5,6")]
    [InlineData("latin1", ';', "100", "100", "80")]
    [InlineData("latin1", '\t', "7", "7", "5.6")]
    public async Task Only_the_empty_grades_change_in_the_notation_of_the_file(
        string encoding, char separator, string maximum, string right, string oneMistake)
    {
        File.WriteAllBytes(PathOf("grades.csv"), Sheet("", ""));
        var (exit, _, said) = await Fill();
        Assert.Equal(0, exit);
        Assert.Equal(Sheet(oneMistake, right), File.ReadAllBytes(PathOf("grades.csv")));
        Assert.Contains("stay empty:\n  Zoë Claes: for you to review\n  Bo Maes: not in the download", said);

        byte[] Sheet(string first, string second) => Encoding.GetEncoding(encoding).GetBytes($"""
            Identificatie|Volledige naam|Status|Cijfer|Maximumcijfer|Feedback
            Deelnemer 12|An Peeters|Ingestuurd|{first}|{maximum}|"Twee
            regels, met ""tekens"" erin"
            Deelnemer 11|An Peeters|Ingestuurd|{second}|{maximum}|
            Deelnemer 13|Zoë Claes|Ingestuurd||{maximum}|
            Deelnemer 14|Bo Maes|Niets||{maximum}|
            """.Replace('|', separator).ReplaceLineEndings("\r\n"));
    }

    [Fact]
    public async Task A_second_run_keeps_the_teachers_marks_and_adds_a_late_student()
    {
        Save("grades.csv", Rows("", "", "", ""));
        await Fill();
        Save("grades.csv", Rows("10.00", "6.5", "3", ""));
        SaveImitation("class/Bo Maes_14_assignsubmission_file/a.py");

        var (_, _, said) = await Fill();
        Assert.Equal(Rows("10.00", "6.5", "3", "10.00"), Load("grades.csv"));
        Assert.EndsWith("although we propose another:\n  An Peeters: 6.5 (we propose 8.00)\n", said);

        static string Rows(params string[] grades) => Headers + $"""
            "Participant 11","An Peeters",Submitted,{grades[0]},10.00,
            "Participant 12","An Peeters",Submitted,{grades[1]},10.00,
            "Participant 13","Zoë Claes",Submitted,{grades[2]},10.00,
            "Participant 14","Bo Maes",Submitted,{grades[3]},10.00,
            """;
    }

    [Theory]
    [InlineData("not a CSV file", "PK\u0003\u0004")]
    [InlineData("not a CSV file", Headers)]
    [InlineData("which column", "Identifier,Full name,Status\nParticipant 11,An Peeters,Submitted")]
    [InlineData("which column", "Id,Naam,A,B,C,D\nParticipant 11,An Peeters,,10,,20")]
    [InlineData("a scale", "Identifier,Full name,Grade,Scale\nParticipant 11,An Peeters,,\"Fail\nPass\"")]
    [InlineData("no id in the download", Headers + "Participant 99,An Peeters,Submitted,,10.00,")]
    [InlineData("by groups", Headers + "Participant 11,Dirk Smet,Submitted,,10.00,")]
    public async Task A_worksheet_that_we_cannot_trust_is_refused_before_any_work(string reason, string text)
    {
        Save("grades.csv", text);
        var (exit, _, error) = await Fill();
        Assert.Equal((3, text), (exit, Load("grades.csv")));
        Assert.Contains(reason, error);
        Assert.DoesNotContain("sandbox", error);
    }

    [Fact]
    public async Task A_group_whose_id_is_that_of_a_participant_is_refused()
    {
        SaveImitation("class/Groep A_14_assignsubmission_file/a.py");
        Save("grades.csv", """
            Identifier,Full name,Group,Grade,Maximum grade
            Participant 11,An Peeters,Groep A,,10.00
            Participant 14,Bo Maes,Groep B,,10.00
            """);
        Assert.Contains("by groups", (await Fill()).Error);
    }

    private Task<(int Exit, string Out, string Error)> Fill() =>
        Run("grade", "class", "--runs", "1", "--worksheet", "grades.csv");
}
