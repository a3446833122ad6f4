using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Building;

/// <summary>Why a program cannot be tested.</summary>
/// <param name="Fact">What its author is told too.</param>
/// <param name="Remedy">For whoever is testing it.</param>
internal sealed record Obstacle(Text Fact, Text Remedy)
{
    public Text InFull() => Text.Join("; ", Fact, Remedy);
}

internal class ObstacleException(Obstacle obstacle) : CommandException(obstacle.InFull())
{
    public Obstacle Obstacle => obstacle;
}

/// <summary>Nothing among the files is a program.</summary>
internal sealed class NoProgramException(Obstacle obstacle) : ObstacleException(obstacle);

/// <summary>This computer cannot read, build or run a program, which is not the fault of its author.</summary>
internal sealed class LackException(Obstacle obstacle) : ObstacleException(obstacle);
