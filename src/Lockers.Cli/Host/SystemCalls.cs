using System.Runtime.InteropServices;

namespace Lockers.Cli.Host;

/// <summary>The few system calls about our own streams and process for which .NET has no equivalent.</summary>
internal static partial class SystemCalls
{
    public const int Interrupted = 4;
    public const int DiskFull = 28;
    public const int BrokenPipe = 32;

    public static ReadOnlySpan<int> ClosedWindowsPipe => [109, 232, 233];

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "lseek")]
    public static partial nint Seek(int descriptor, nint offset, int origin);

    [LibraryImport("libc", EntryPoint = "isatty")]
    public static partial int IsTerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "setsid")]
    public static partial int StartSession();

    [LibraryImport("libc", EntryPoint = "getppid")]
    public static partial int GetParentProcessId();

    [LibraryImport("kernel32")]
    public static partial ushort GetUserDefaultUILanguage();

    [LibraryImport("kernel32")]
    public static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32", SetLastError = true)]
    public static partial int WriteFile(nint file, ReadOnlySpan<byte> buffer, int count, out int written, nint async);
}
