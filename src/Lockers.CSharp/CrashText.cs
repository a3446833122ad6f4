using System.Diagnostics;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace Lockers.CSharp;

/// <summary>An exception as .NET prints it. The browser's runtime does not look up the lines by itself.</summary>
internal sealed class CrashText(Assembly program, byte[] symbols)
{
    private const int MostFrames = 5;

    /// <summary>The line of the program at which the last exception that was described began.</summary>
    public (string File, int Line)? Innermost { get; private set; }

    public string Of(Exception exception)
    {
        // A static field that cannot be made throws inside an exception about its type.
        var cause = exception is TypeInitializationException ? exception.GetBaseException() : exception;
        return $"Unhandled exception. {cause.GetType().FullName}: {cause.Message}\n{Of(new StackTrace(cause))}";
    }

    /// <summary>The first few calls that lie in the program itself.</summary>
    private string Of(StackTrace trace)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(symbols));
        var reader = provider.GetMetadataReader();
        var places = trace.GetFrames().Select(frame => PlaceOf(frame, reader)).OfType<string>();
        return string.Concat(places.Take(MostFrames).Select(place => $"{place}\n"));
    }

    private string? PlaceOf(StackFrame frame, MetadataReader reader)
    {
        if (frame.GetMethod() is not { DeclaringType: { } type } method || type.Assembly != program)
            return null;
        if (type.FullName == typeof(Guard).FullName)
            return null;

        var name = $"   at {type.Name}.{method.Name}";
        var points = reader.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method.MetadataToken))
            .GetSequencePoints()
            .Where(point => !point.IsHidden && point.Offset <= frame.GetILOffset())
            .ToList();
        if (points is not [.., var last])
            return name;

        var file = reader.GetString(reader.GetDocument(last.Document).Name);
        Innermost ??= (file, last.StartLine);
        return $"{name} in {file}:line {last.StartLine}";
    }
}
