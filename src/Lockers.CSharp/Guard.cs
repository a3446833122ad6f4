using System.Runtime.CompilerServices;

namespace Lockers.CSharp;

// The parameters must match those of the methods that this class replaces.
#pragma warning disable IDE0060

/// <summary>
/// This file is compiled into every student's program, and the GuardRewriter sends its calls here. A browser
/// has no process that could be ended, so the program must end itself.
/// </summary>
internal static class Guard
{
    private const int RoundsBetweenLooks = 1024;

    // The browser's runtime has a stack of 1 MB, as Windows does, and does not survive its overflow.
    private const int MostStackBytes = 900_000;

    private static int rounds;
    private static long startOfStack;
    private static Stream[] streams = [];
    private static Action stopIfItMust = () => { };
    private static Action<int> exit = _ => { };
    private static Action<string> overflow = _ => { };
    private static Func<string, object> newCall = function => function;
    private static Action<object, string, int, string, object?[]?> record = (_, _, _, _, _) => { };

    public static bool IsInputRedirected => true;
    public static bool IsOutputRedirected => true;
    public static bool IsErrorRedirected => true;

    // Settings of a window, which mean nothing without one.
    public static ConsoleColor ForegroundColor { get; set; }
    public static ConsoleColor BackgroundColor { get; set; }
    public static string Title { get; set; } = "";
    public static bool CursorVisible { get; set; }
    public static System.Text.Encoding InputEncoding { get; set; } = System.Text.Encoding.UTF8;
    public static System.Text.Encoding OutputEncoding { get; set; } = System.Text.Encoding.UTF8;

    public static void Connect(
        Stream[] standardStreams, Action stopRunIfItMust, Action<int> exitRun, Action<string> overflowRun)
    {
        startOfStack = TopOfStack();
        streams = standardStreams;
        stopIfItMust = stopRunIfItMust;
        exit = exitRun;
        overflow = overflowRun;
    }

    public static void RecordWith(
        Func<string, object> startCall, Action<object, string, int, string, object?[]?> recordStep)
    {
        newCall = startCall;
        record = recordStep;
    }

    // The TraceRewriter calls these four.
    public static object NewCall(string function) => newCall(function);

    public static void Before(object call, string file, int line) => record(call, file, line, "", null);

    public static void Step(object call, string file, int line, string assigned, object[] namesAndValues) =>
        record(call, file, line, assigned, namesAndValues);

    public static T Returns<T>(object call, string file, int line, string name, T value)
    {
        record(call, file, line, "return", [name, value]);
        return value;
    }

    /// <summary>Called in every round of a loop. Once it has thrown it keeps throwing, whatever is caught.</summary>
    public static void Look()
    {
        rounds++;
        if (rounds < RoundsBetweenLooks)
            return;

        stopIfItMust();
        rounds = 0;
    }

    /// <summary>Called at the start of every method.</summary>
    public static void Enter(
        [CallerMemberName] string method = "", [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        if (Math.Abs(TopOfStack() - startOfStack) > MostStackBytes)
            overflow($"   at {method} in {file}:line {line}");

        Look();
    }

    public static void Exit(int exitCode) => exit(exitCode);

    public static ConsoleKeyInfo ReadKey(bool intercept = false) =>
        throw new InvalidOperationException("Cannot read keys when console input has been redirected.");

    public static Stream OpenStandardInput(int bufferSize = 0) => streams[0];

    public static Stream OpenStandardOutput(int bufferSize = 0) => streams[1];

    public static Stream OpenStandardError(int bufferSize = 0) => streams[2];

    public static void Clear()
    {
    }

    public static void ResetColor()
    {
    }

    public static void Beep()
    {
    }

    private static unsafe long TopOfStack()
    {
        var local = 0;
        return (long)&local;
    }
}
