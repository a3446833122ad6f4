namespace Lockers.Messages.English;

internal sealed class EnglishPackage : IPackageMessages
{
    public string NeedsAName => "a package cannot go to standard output; give it a name";
    public string OnlyFor(string option, string judge) => $"{option} is only for {judge}";
    public string KattisFolderName => "Kattis wants a folder name of lowercase letters and digits only";
    public string Wrote(string path, ulong seed) => $"Wrote {path} (seed {seed}).";
    public string NextOnKattis(string command) => $"Next, check it with: {command}";

    public string WhichSpec(string spec) =>
        $"Its format is {spec}. Kattis itself needs --spec legacy and BAPCtools needs --spec 2025-09; problemtools "
        + "takes legacy and 2023-07-draft.";

    public string NextOnDomjudge =>
        "Next, upload it in the jury interface, under Import / export. To import the solutions too, choose a contest "
        + "there, and give your user a team first.";

    public string NextOnDodona(string language) =>
        $"It is for {language}; --programming-language chooses another. Dodona shows students every test, so use it "
        + "for practice, and lockers grade for marks. Next, push the folder to your Dodona repository.";

    public string HandingIn => "Handing in";

    public string Needs(DodonaLanguage language) => language switch
    {
        DodonaLanguage.Python => "Write a Python program that reads with `input()` and prints with `print()`.",
        DodonaLanguage.Java =>
            "Write a Java program in one file, without a `package` line. **The class with `main` must be called "
            + "`Submission`**, not `Main`. Read from `System.in` and print to `System.out`.",
        DodonaLanguage.CSharp =>
            "Write a C# program in one file, without a `namespace`. **It must have a class `Submission` with "
            + "`public static void Main(string[] args)`.** Read and print with `Console`.",
        DodonaLanguage.C =>
            "Write a C program in one file, with `int main()` that ends with `return 0;`. **Do not write "
            + "`main(void)`.** Read with `scanf` and print with `printf`.",
        DodonaLanguage.Cpp =>
            "Write a C++ program in one file, with `int main()` that ends with `return 0;`. **Do not write "
            + "`main(void)`.** Read from `std::cin` and print to `std::cout`.",
        DodonaLanguage.JavaScript =>
            "Write a JavaScript program for Node.js. Read the whole input with "
            + "`require(\"fs\").readFileSync(0, \"utf8\")` and print with `console.log`.",
    };

    public string ForPractice(int seconds) =>
        "This exercise is for practice: you can see every test. They go from simple to hard, so start with the first "
        + $"one that fails, and read its hint. All tests together may take {seconds} seconds.";
}
