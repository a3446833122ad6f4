using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;

namespace Lockers.CSharp;

/// <summary>One run of a program. Its assembly is loaded anew, so that its static fields start fresh.</summary>
internal sealed class Run : IDisposable
{
    private const int MostErrorBytes = 100_000;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Output output;
    private readonly Output errors;
    private readonly double seconds;
    private string crash = "";

    private Run(double seconds, int mostBytes)
    {
        this.seconds = seconds;
        output = new Output(mostBytes, () => End("too-much-output", 0));
        errors = new Output(MostErrorBytes, StopIfItMust);
    }

    /// <summary>As types.js names it. Null for as long as the program runs.</summary>
    public string? Ending { get; private set; }

    public int ExitCode { get; private set; }

    public string Printed => Encoding.UTF8.GetString(output.ToArray());

    public string Errors => Encoding.UTF8.GetString(errors.ToArray()) + crash;

    /// <summary>What the program needs and a browser does not have.</summary>
    public string? Lacks { get; private set; }

    /// <summary>Null unless steps were asked for.</summary>
    public Recorder? Recorder { get; private set; }

    public static Run Of(Build build, string input, double seconds, int mostBytes, int mostSteps)
    {
        var context = new AssemblyLoadContext(name: null);
        var assembly = context.LoadFromStream(new MemoryStream(build.Assembly));
        var run = new Run(seconds, mostBytes);
        run.Connect(assembly, new MemoryStream(Encoding.UTF8.GetBytes(input)));
        if (mostSteps > 0)
            run.Record(assembly, mostSteps);

        try
        {
            run.End("exited", Start(assembly.EntryPoint!));
        }
        catch (Exception exception)
        {
            // After the end, an exception is ours, or follows from ours.
            if (run.Ending is null)
                run.Crash(exception, new CrashText(assembly, build.Symbols));
        }

        return run;
    }

    public void Dispose()
    {
        output.Dispose();
        errors.Dispose();
    }

    private static int Start(MethodInfo main)
    {
        object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
        Environment.ExitCode = 0;
        var result = main.Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        return result as int? ?? Environment.ExitCode;
    }

    private void Connect(Assembly assembly, Stream input)
    {
#pragma warning disable CA1416 // The console of a browser has no input of its own, but does take one.
        Console.SetIn(new StreamReader(input));
#pragma warning restore CA1416
        Console.SetOut(new StreamWriter(output) { AutoFlush = true });
        Console.SetError(new StreamWriter(errors) { AutoFlush = true });

        Stream[] streams = [input, output, errors];
        Action<int> exit = code => End("exited", code);
        CallGuard(assembly, nameof(Guard.Connect), streams, (Action)StopIfItMust, exit, (Action<string>)Overflow);
    }

    private void Record(Assembly assembly, int mostSteps)
    {
        Recorder = new Recorder(new Values(assembly), mostSteps, stop: () => End("timed-out", 0));
        Func<string, object> newCall = Recorder.NewCall;
        Action<object, string, int, string, object?[]?> record = Recorder.Record;
        CallGuard(assembly, nameof(Guard.RecordWith), newCall, record);
    }

    /// <summary>Each program has a guard of its own.</summary>
    private static void CallGuard(Assembly assembly, string method, params object[] arguments) =>
        assembly.GetType(typeof(Guard).FullName!)!.GetMethod(method)!.Invoke(null, arguments);

    private void Overflow(string place)
    {
        if (Ending is null)
            crash = $"Stack overflow.\n{place}\n";

        End("exited", 1);
    }

    private void StopIfItMust()
    {
        if (Ending is not null || clock.Elapsed.TotalSeconds > seconds)
            End("timed-out", 0);
    }

    /// <summary>The first end counts, and nothing that is printed after it.</summary>
    private void End(string ending, int exitCode)
    {
        if (Ending is null)
        {
            Ending = ending;
            ExitCode = exitCode;
            output.IsClosed = true;
            errors.IsClosed = true;
        }

        throw new OperationCanceledException();
    }

    private void Crash(Exception exception, CrashText crashText)
    {
        Ending = "exited";
        ExitCode = 1;
        crash = crashText.Of(exception);
        if (crashText.Innermost is var (file, line))
            Recorder?.EndAt(file, line);

        Lacks = exception.GetBaseException() switch
        {
            FileNotFoundException { FileName: { } name } when name.Contains("Version=") => name.Split(',')[0],
            PlatformNotSupportedException or TypeLoadException or MissingMemberException or BadImageFormatException =>
                crash,
            _ => null,
        };
    }
}
