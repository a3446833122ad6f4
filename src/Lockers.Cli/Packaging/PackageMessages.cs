using Lockers.Languages;

namespace Lockers.Cli.Packaging;

/// <summary>What a package tells students beside the statement. These are Markdown.</summary>
internal static class PackageMessages
{
    public static Text HandingIn => new(english: "Handing in", dutch: "Indienen");

    public static Text Needs(DodonaLanguage language) => language switch
    {
        DodonaLanguage.Python => new(
            english: "Write a Python program that reads with `input()` and prints with `print()`.",
            dutch: "Schrijf een Python-programma dat leest met `input()` en print met `print()`."),
        DodonaLanguage.Java => new(
            english: "Write a Java program in one file, without a `package` line. **The class with `main` must be "
                + "called `Submission`**, not `Main`. Read from `System.in` and print to `System.out`.",
            dutch: "Schrijf een Java-programma in één bestand, zonder `package`-regel. **De klasse met `main` moet "
                + "`Submission` heten**, niet `Main`. Lees van `System.in` en print naar `System.out`."),
        DodonaLanguage.CSharp => new(
            english: "Write a C# program in one file, without a `namespace`. **It must have a class `Submission` with "
                + "`public static void Main(string[] args)`.** Read and print with `Console`.",
            dutch: "Schrijf een C#-programma in één bestand, zonder `namespace`. **Het moet een klasse `Submission` "
                + "hebben met `public static void Main(string[] args)`.** Lees en print met `Console`."),
        DodonaLanguage.C => new(
            english: "Write a C program in one file, with `int main()` that ends with `return 0;`. **Do not write "
                + "`main(void)`.** Read with `scanf` and print with `printf`.",
            dutch: "Schrijf een C-programma in één bestand, met een `int main()` die eindigt met `return 0;`. "
                + "**Schrijf niet `main(void)`.** Lees met `scanf` en print met `printf`."),
        DodonaLanguage.Cpp => new(
            english: "Write a C++ program in one file, with `int main()` that ends with `return 0;`. **Do not write "
                + "`main(void)`.** Read from `std::cin` and print to `std::cout`.",
            dutch: "Schrijf een C++-programma in één bestand, met een `int main()` die eindigt met `return 0;`. "
                + "**Schrijf niet `main(void)`.** Lees van `std::cin` en print naar `std::cout`."),
        DodonaLanguage.JavaScript => new(
            english: "Write a JavaScript program for Node.js. Read the whole input with "
                + "`require(\"fs\").readFileSync(0, \"utf8\")` and print with `console.log`. "
                + "**Declare every variable with `let` or `const`**, since the program runs in strict mode.",
            dutch: "Schrijf een JavaScript-programma voor Node.js. Lees de hele invoer met "
                + "`require(\"fs\").readFileSync(0, \"utf8\")` en print met `console.log`. "
                + "**Declareer elke variabele met `let` of `const`**, want het programma draait in strict mode."),
    };

    public static Text ForPractice(int seconds) => new(
        english: "This exercise is for practice: you can see every test. They go from simple to hard, so start with "
            + $"the first one that fails, and read its hint. All tests together may take {seconds} seconds.",
        dutch: "Dit is een oefening: je kan elke test zien. Ze gaan van eenvoudig naar moeilijk, dus begin bij de "
            + $"eerste die faalt, en lees de tip erbij. Alle testen samen mogen {seconds} seconden duren.");

    public static Text SeeTheExplanation => new(
        english: "**If a verdict is wrong, open the tab What goes wrong?** It names your mistake.",
        dutch: "**Is een antwoord fout, open dan het tabblad Wat gaat er fout?** Daar lees je wat je fout is.");

    public static Text ExplanationTab => new(english: "What goes wrong?", dutch: "Wat gaat er fout?");

    public static Text AllRules => new(
        english: "This test tries every rule, and explains what goes wrong with a small input. If your program crashes "
            + "or does not end, go to the first test that fails in the other tab, which shows its input.",
        dutch: "Deze test probeert elke spelregel, en legt met een kleine invoer uit wat er fout gaat. Crasht je "
            + "programma of stopt het niet, ga dan naar de eerste test die faalt in het andere tabblad, want die toont "
            + "haar invoer.");

    public static Text LayoutHint => new(
        english: "This test looks only at the layout, not at the verdicts. Print one line for each case, with one word "
            + "for each of its travellers: JA or NEEN, in capitals. Put one space between the words and none after "
            + "the last, end every line with a newline, and print nothing else.",
        dutch: "Deze test kijkt alleen naar de opmaak, niet of de antwoorden kloppen. Print één regel per geval, met "
            + "één woord voor elke reiziger van dat geval: JA of NEEN, in hoofdletters. Zet één spatie tussen de "
            + "woorden en geen na het laatste, sluit elke regel af met een regeleinde, en print niets anders.");

    public static Text SampleHint => new(
        english: "The statement explains this example step by step.",
        dutch: "De opgave legt dit voorbeeld stap voor stap uit.");
}
