using Lockers.Submissions.Files;

namespace Lockers.Submissions.Languages;

/// <summary>The list of programming languages, and what the name of a file says about it.</summary>
internal static class FileKinds
{
    public static readonly string[] ExtensionsOfOtherLanguages =
        (".csx .fs .fsx .vb .kt .scala .groovy .clj .jsx .ts .tsx .go .rs .rb .php .pl .lua .hs .lhs .ml .pas .pp "
        + ".adb .f .f90 .dart .swift .m .r .jl .nim .zig .ex .exs .erl .lisp .scm .rkt .asm")
        .Split(' ');

    private static readonly string[] ExtensionsOfScriptsAndBuilds =
        ".kts .d .s .sh .bash .ps1 .bat .cmd .awk .sql .class .jar .dll .exe".Split(' ');

    // Archives other than zips, and the pages in which Moodle and Canvas keep text that was typed online.
    private static readonly string[] EndsOfContainers = [".rar", ".7z", ".tar", "gz", "onlinetext.html", "_text.html"];

    public static IReadOnlyList<ProgrammingLanguage> Languages { get; } =
        [new Python(), new Java(), new CSharp(), new C(), new Cpp(), new JavaScript()];

    public static ProgrammingLanguage? LanguageOf(string path) =>
        Languages.FirstOrDefault(language => language.Owns(path));

    public static bool IsSourceOrHeader(string path) => LanguageOf(path) is not null || C.IsAHeader(path);

    public static bool IsSourceOrProject(string path) => LanguageOf(path) is not null || ProjectFiles.IsOne(path);

    public static bool IsInAnotherLanguage(string path) => ExtensionsOfOtherLanguages.Contains(Paths.Extension(path));

    /// <summary>Whether a file is a source in any language, or builds or starts a program.</summary>
    public static bool IsCode(string path) => IsSourceOrHeader(path)
        || ProjectFiles.IsOne(path)
        || IsInAnotherLanguage(path)
        || ExtensionsOfScriptsAndBuilds.Contains(Paths.Extension(path));

    /// <summary>Whether a file may well hold the program, although we cannot run it.</summary>
    public static bool MayHideAProgram(string path)
    {
        // Notepad adds .txt to a name, and Windows then hides that.
        var isASourceSavedAsText =
            Paths.Extension(path) == ".txt" && LanguageOf(Path.GetFileNameWithoutExtension(path)) is not null;
        return isASourceSavedAsText
            || IsInAnotherLanguage(path)
            || EndsOfContainers.Any(end => path.EndsWith(end, StringComparison.OrdinalIgnoreCase));
    }
}
