using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Lockers.Submissions.Running;

/// <summary>The system calls about processes for which .NET has no equivalent.</summary>
internal static partial class ProcessCalls
{
    public const int MayExecute = 1;
    public const uint SnapshotOfProcesses = 2;

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Access(string path, int mode);

    [LibraryImport("libc", EntryPoint = "kill")]
    public static partial int Kill(int process, int signal);

    [LibraryImport("libc", EntryPoint = "waitpid")]
    public static partial int WaitFor(int process, nint status, int options);

    [LibraryImport("libc", EntryPoint = "prctl")]
    public static partial int ControlProcess(int option, nint a, nint b, nint c, nint d);

    [LibraryImport("kernel32")]
    public static partial SafeFileHandle CreateToolhelp32Snapshot(uint kind, uint process);

    [LibraryImport("kernel32")]
    public static partial int Process32FirstW(SafeFileHandle snapshot, ref ProcessEntry entry);

    [LibraryImport("kernel32")]
    public static partial int Process32NextW(SafeFileHandle snapshot, ref ProcessEntry entry);

    /// <summary>PROCESSENTRY32W of Windows.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public unsafe struct ProcessEntry()
    {
        public int Size = sizeof(ProcessEntry);
        public int Usage;
        public int ProcessId;
        public nint HeapId;
        public int ModuleId;
        public int Threads;
        public int ParentId;
        public int Priority;
        public int Flags;
        public fixed ushort FileName[260];
    }
}
