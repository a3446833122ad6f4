namespace Lockers.Messages.Dutch;

internal sealed class DutchPackage : IPackageMessages
{
    public string NeedsAName => "een pakket kan niet naar de standaarduitvoer; geef het een naam";
    public string OnlyFor(string option, string judge) => $"{option} geldt alleen voor {judge}";
    public string KattisFolderName => "Kattis wil een mapnaam met alleen kleine letters en cijfers";
    public string Wrote(string path, ulong seed) => $"{path} is aangemaakt (seed {seed}).";
    public string NextOnKattis(string command) => $"Controleer het nu met: {command}";

    public string WhichSpec(string spec) =>
        $"Het formaat is {spec}. Kattis zelf heeft --spec legacy nodig en BAPCtools --spec 2025-09; problemtools "
        + "aanvaardt legacy en 2023-07-draft.";

    public string NextOnDomjudge =>
        "Upload het nu in de jury-interface, onder Import / export. Wil je ook de oplossingen importeren, kies daar "
        + "dan een wedstrijd, en koppel je gebruiker eerst aan een team.";

    public string NextOnDodona(string language) =>
        $"De oefening is voor {language}; met --programming-language kies je een andere taal. Dodona toont "
        + "studenten elke test, dus gebruik dit om te oefenen, en lockers grade voor punten. "
        + "Push de map nu naar je Dodona-repository.";

    public string HandingIn => "Indienen";

    public string Needs(DodonaLanguage language) => language switch
    {
        DodonaLanguage.Python => "Schrijf een Python-programma dat leest met `input()` en print met `print()`.",
        DodonaLanguage.Java =>
            "Schrijf een Java-programma in één bestand, zonder `package`-regel. **De klasse met `main` moet "
            + "`Submission` heten**, niet `Main`. Lees van `System.in` en print naar `System.out`.",
        DodonaLanguage.CSharp =>
            "Schrijf een C#-programma in één bestand, zonder `namespace`. **Het moet een klasse `Submission` hebben "
            + "met `public static void Main(string[] args)`.** Lees en print met `Console`.",
        DodonaLanguage.C =>
            "Schrijf een C-programma in één bestand, met een `int main()` die eindigt met `return 0;`. **Schrijf "
            + "niet `main(void)`.** Lees met `scanf` en print met `printf`.",
        DodonaLanguage.Cpp =>
            "Schrijf een C++-programma in één bestand, met een `int main()` die eindigt met `return 0;`. **Schrijf "
            + "niet `main(void)`.** Lees van `std::cin` en print naar `std::cout`.",
        DodonaLanguage.JavaScript =>
            "Schrijf een JavaScript-programma voor Node.js. Lees de hele invoer met "
            + "`require(\"fs\").readFileSync(0, \"utf8\")` en print met `console.log`.",
    };

    public string ForPractice(int seconds) =>
        "Dit is een oefening: je kan elke test zien. Ze gaan van eenvoudig naar moeilijk, dus begin bij de eerste die "
        + $"faalt, en lees de tip erbij. Alle testen samen mogen {seconds} seconden duren.";
}
