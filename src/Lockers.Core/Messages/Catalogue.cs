using Lockers.Messages.Dutch;
using Lockers.Messages.English;

namespace Lockers.Messages;

/// <summary>A message with its parameters filled in, and its language still open.</summary>
internal delegate string Wording(Catalogue say);

/// <summary>
/// Every sentence for a user, in one language. Each part is an interface with a member for each whole message, so a
/// language that lacks one does not compile.
/// </summary>
internal sealed class Catalogue
{
    public static Catalogue English { get; } = new()
    {
        Code = "en",
        Input = new EnglishInput(),
        Output = new EnglishOutput(),
        Story = new EnglishStory(),
        Experiments = new EnglishExperiments(),
        Findings = new EnglishFindings(),
        Stress = new EnglishStress(),
    };

    public static Catalogue Dutch { get; } = new()
    {
        Code = "nl",
        Input = new DutchInput(),
        Output = new DutchOutput(),
        Story = new DutchStory(),
        Experiments = new DutchExperiments(),
        Findings = new DutchFindings(),
        Stress = new DutchStress(),
    };

    public static IReadOnlyList<Catalogue> All => [English, Dutch];

    /// <summary>As in ISO 639-1.</summary>
    public required string Code { get; init; }

    public required IInputMessages Input { get; init; }
    public required IOutputMessages Output { get; init; }
    public required IStoryMessages Story { get; init; }
    public required IExperimentsMessages Experiments { get; init; }
    public required IFindingsMessages Findings { get; init; }
    public required IStressMessages Stress { get; init; }

    public static implicit operator Catalogue(Language language) => Of(language);

    public static Catalogue Of(Language language) => language switch
    {
        Language.English => English,
        Language.Dutch => Dutch,
        _ => throw new ArgumentOutOfRangeException(nameof(language), language, "There is no such language."),
    };
}
