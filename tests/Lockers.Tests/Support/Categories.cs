using Xunit.v3;

namespace Lockers.Tests;

/// <summary>
/// The test starts the real program, with real tools. Plain dotnet test leaves it out, and CI runs it.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class RealProgramAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Category", "RealProgram")];
}

/// <summary>One of the few tests that start the real program in plain dotnet test too.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class SmokeTestAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Category", "Smoke")];
}
