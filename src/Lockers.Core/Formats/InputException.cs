
namespace Lockers;

/// <summary>The input cannot be read as cases. The message shows the place, the line and the cause.</summary>
public sealed class InputException : FormatException
{
    internal InputException(Diagnostic diagnostic)
        : base(diagnostic.RenderError(Language.English)) => Diagnostic = diagnostic;

    /// <summary>Where the input is wrong, and how.</summary>
    public Diagnostic Diagnostic { get; }
}
