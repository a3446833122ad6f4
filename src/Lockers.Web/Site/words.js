// The words of the site around the results. They are JavaScript since the site speaks before the library has loaded.
import { countInDutch, countInEnglish, text } from "./language.js";

export const say = {
  // By the id of their element.
  texts: {
    "to-program": () => text({ english: "Program", dutch: "Programma" }),
    "to-boxes": () => text({ english: "Input and output", dutch: "Invoer en uitvoer" }),
    "to-room": () => text({ english: "The room", dutch: "De ruimte" }),
    "to-statement": () => text({ english: "Statement", dutch: "Opgave" }),
    choose: () => text({ english: "Choose a file", dutch: "Kies een bestand" }),
    "source-label": () => text({ english: "Program", dutch: "Programma" }),
    new: () => text({ english: "New", dutch: "Nieuw" }),
    "try-example": () => text({ english: "Example", dutch: "Voorbeeld" }),
    "choose-folder": () => text({ english: "Folder", dutch: "Map" }),
    save: () => text({ english: "Download", dutch: "Download" }),
    again: () => text({ english: "Test", dutch: "Test" }),
    "main-label": () => text({ english: "Starts in", dutch: "Begint in" }),
    keys: () =>
      text({
        english: "Ctrl+Enter tests. Esc and then Tab leaves the editor.",
        dutch: "Met Ctrl+Enter test je. Met Esc en dan Tab verlaat je de editor.",
      }),
    "follow-title": () => text({ english: "Your run", dutch: "Je programma, stap voor stap" }),
    "step-back": () => text({ english: "← Back", dutch: "← Terug" }),
    "step-forward": () => text({ english: "Step →", dutch: "Stap →" }),
    "previous-change": () => text({ english: "Previous change", dutch: "Vorige wijziging" }),
    "next-change": () => text({ english: "Next change", dutch: "Volgende wijziging" }),
    "stop-following": () => text({ english: "Close", dutch: "Sluit" }),
    "boxes-title": () =>
      text({ english: "Check an output against an input", dutch: "Kijk een uitvoer na bij een invoer" }),
    "input-label": () => text({ english: "Input", dutch: "Invoer" }),
    "output-label": () => text({ english: "Output", dutch: "Uitvoer" }),
    "example-input": () => text({ english: "Example", dutch: "Voorbeeld" }),
    "empty-output": () => text({ english: "Empty", dutch: "Maak leeg" }),
    "steps-title": () =>
      text({
        english: "Java, C, C++ or another language? Three steps",
        dutch: "Java, C, C++ of een andere taal? Drie stappen",
      }),
    "step-download": () =>
      text({
        english: "Download our test input, and put it in the folder in which your program runs.",
        dutch: "Download onze testinvoer, en zet die in de map waarin je programma draait.",
      }),
    download: () => text({ english: "Download rules.in", dutch: "Download rules.in" }),
    "step-run": () =>
      text({
        english:
          "Run your program so that it reads rules.in and writes rules.out. If it cannot find rules.in, write " +
          "the full path.",
        dutch:
          "Voer je programma zo uit dat het rules.in leest en rules.out schrijft. Vindt het rules.in niet, " +
          "schrijf dan het volledige pad.",
      }),
    "for-java": () =>
      text({
        english: "Java: put this at the very top of the class that has main, above its fields.",
        dutch: "Java: zet dit helemaal bovenaan in de klasse met main, boven de velden.",
      }),
    "for-c": () =>
      text({
        english: "C and C++: put this at the very start of main.",
        dutch: "C en C++: zet dit helemaal vooraan in main.",
      }),
    "step-drop": () =>
      text({
        english: "Drop the new file rules.out on this page. Remove what you added before you hand in your program.",
        dutch: "Sleep het nieuwe bestand rules.out naar deze pagina. Haal wat je toevoegde weer weg voor je indient.",
      }),
    "room-title": () => text({ english: "The locker room", dutch: "De ruimte met de lockers" }),
    "case-label": () => text({ english: "Case", dutch: "Geval" }),
    "play-example": () =>
      text({ english: "Play the statement's example", dutch: "Speel het voorbeeld uit de opgave af" }),
    "play-statement": () =>
      text({ english: "Play this example in the room", dutch: "Speel dit voorbeeld af in de ruimte" }),
    back: () => text({ english: "Back to the result", dutch: "Terug naar het resultaat" }),
    "too-big": () =>
      text({
        english: "This case is too big to draw. On the command line, lockers explain tells it as text.",
        dutch: "Dit geval is te groot om te tekenen. In een terminal toont lockers explain het als tekst.",
      }),
    "statement-title": () => text({ english: "The statement", dutch: "De opgave" }),
    "not-kept": () =>
      text({
        english:
          "Your browser does not let us keep your work. Download or copy it before you close or reload the page.",
        dutch: "Je browser laat ons je werk niet bewaren. Download of kopieer het voor je de pagina sluit of herlaadt.",
      }),
    stop: () => text({ english: "Stop", dutch: "Stop" }),
    "as-program": () => text({ english: "A program", dutch: "Een programma" }),
    "as-input": () => text({ english: "An input", dutch: "Een invoer" }),
    "as-output": () => text({ english: "An output", dutch: "Een uitvoer" }),
    "as-nothing": () => text({ english: "Cancel", dutch: "Annuleer" }),
    privacy: () =>
      text({
        english: "Nothing leaves your browser, and your work is kept in it. Is this a shared computer?",
        dutch: "Alles blijft in je browser, en je werk wordt daar bewaard. Is dit een gedeelde computer?",
      }),
    clear: () => text({ english: "Clear all my work", dutch: "Wis al mijn werk" }),
    credit: () =>
      text({
        english: "Based on Lockers, a problem of the Vlaamse Programmeerwedstrijd 2013.",
        dutch: "Naar Lockers, een opgave van de Vlaamse Programmeerwedstrijd 2013.",
      }),
    licences: () => text({ english: "Licences", dutch: "Licenties" }),
  },
  names: {
    language: () => text({ english: "Language", dutch: "Taal" }),
    top: () => text({ english: "About this site", dutch: "Over deze site" }),
    places: () => text({ english: "On this page", dutch: "Op deze pagina" }),
    main: () => text({ english: "Test your solution", dutch: "Test je oplossing" }),
    "program-language": () => text({ english: "Programming language", dutch: "Programmeertaal" }),
    tabs: () => text({ english: "Files", dutch: "Bestanden" }),
    "add-file": () => text({ english: "Add a file", dutch: "Voeg een bestand toe" }),
    "remove-file": () => text({ english: "Remove this file", dutch: "Verwijder dit bestand" }),
    "earlier-program": () => text({ english: "Earlier programs", dutch: "Eerdere programma's" }),
    "earlier-input": () => text({ english: "Earlier inputs", dutch: "Eerdere invoer" }),
    "earlier-output": () => text({ english: "Earlier outputs", dutch: "Eerdere uitvoer" }),
    result: () => text({ english: "Result", dutch: "Resultaat" }),
    checked: () => text({ english: "Result of the check", dutch: "Resultaat van de controle" }),
    step: () => text({ english: "Step", dutch: "Stap" }),
    watched: () => text({ english: "Variable or line to watch", dutch: "Variabele of regel om te volgen" }),
    followed: () => text({ english: "Your program with its values", dutch: "Je programma met zijn waarden" }),
    variables: () => text({ english: "All variables", dutch: "Alle variabelen" }),
    "right-steps": () => text({ english: "The right steps", dutch: "De juiste stappen" }),
  },
  /** @type {Record<string, (name: string) => string>} */
  notices: {
    replaced: () =>
      text({ english: "What was here is kept under Earlier.", dutch: "Wat hier stond, vind je bij Eerder." }),
    severalPrograms: (name) =>
      text({
        english: `There are several programs: ${name}. Choose yours under Starts in, and press Test.`,
        dutch: `Er zijn meerdere programma's: ${name}. Kies het jouwe bij Begint in, en druk op Test.`,
      }),
    otherLanguage: (name) =>
      text({
        english: `This page cannot run ${name}. Run it yourself with the three steps, and we will check its output.`,
        dutch: `Deze pagina kan ${name} niet uitvoeren. Doe het zelf met de drie stappen, dan kijken we de uitvoer na.`,
      }),
    tooLarge: (name) =>
      text({
        english: `${name} is over 5 MB. In a terminal, lockers solve and lockers check have no such limit.`,
        dutch: `${name} is groter dan 5 MB. In een terminal hebben lockers solve en lockers check die limiet niet.`,
      }),
    tooMany: (name) =>
      text({
        english: `${name} holds too much. Choose only the source files of your program.`,
        dutch: `In ${name} zit te veel. Kies alleen de bronbestanden van je programma.`,
      }),
    noSources: (name) =>
      text({
        english: `We found no source file in ${name}, and skip folders such as obj and bin. Choose the file itself.`,
        dutch: `We vonden geen bronbestand in ${name}, en slaan mappen als obj en bin over. Kies het bestand zelf.`,
      }),
    onlyAProject: (name) =>
      text({
        english: `${name} only lists your files. Choose its whole folder with the button Folder, or drop that here.`,
        dutch: `${name} somt je bestanden alleen op. Kies de hele map met de knop Map, of sleep ze naar hier.`,
      }),
    several: (name) =>
      text({
        english: `There is room for one input and one output, so leave out ${name}.`,
        dutch: `Er is plaats voor één invoer en één uitvoer, dus laat ${name} weg.`,
      }),
    notText: (name) => text({ english: `${name} is not a text file.`, dutch: `${name} is geen tekstbestand.` }),
    notANotebook: (name) =>
      text({
        english: `${name} cannot be read as a notebook. Save it again in Jupyter.`,
        dutch: `We kunnen ${name} niet als notebook lezen. Sla het opnieuw op in Jupyter.`,
      }),
    notAZip: (name) =>
      text({
        english: `We cannot unpack ${name}. Unpack it yourself, and choose its folder.`,
        dutch: `We kunnen ${name} niet uitpakken. Doe het zelf, en kies dan de map.`,
      }),
    unreadable: (name) =>
      text({
        english: `We cannot read ${name}. If it is a folder, drop it on the editor.`,
        dutch: `We kunnen ${name} niet lezen. Is het een map, sleep ze dan naar de editor.`,
      }),
    cannotOpen: () =>
      text({
        english: "We could not open that. Reload the page and try again.",
        dutch: "We konden dat niet openen. Herlaad de pagina en probeer opnieuw.",
      }),
    othersStay: () =>
      text({
        english: "We replaced what has the same name, and kept your other files.",
        dutch: "We vervingen wat dezelfde naam heeft, en hielden je andere bestanden.",
      }),
    notKept: (name) =>
      text({
        english: `${name} was too large to keep in this browser. Choose it again.`,
        dutch: `${name} was te groot om in deze browser te bewaren. Kies het opnieuw.`,
      }),
    cannotFollow: () =>
      text({ english: "We cannot follow this program.", dutch: "We kunnen dit programma niet volgen." }),
  },
  // Why there is no result, and what to do then.
  failures: {
    stopped: () => text({ english: "Stopped.", dutch: "Gestopt." }),
    stuck: () =>
      text({
        english: "Time-out: your program got stuck, and we stopped it.",
        dutch: "Time-out: je programma liep vast, en we hebben het gestopt.",
      }),
    slow: () =>
      text({ english: "This computer was too slow to tell.", dutch: "Deze computer was te traag om te testen." }),
    lacks: () =>
      text({
        english: "Your program needs something that this page does not have.",
        dutch: "Je programma heeft iets nodig dat deze pagina niet heeft.",
      }),
    unclear: () =>
      text({
        english: "We cannot tell which of your files are meant.",
        dutch: "We weten niet welke van je bestanden je bedoelt.",
      }),
    download: () =>
      text({
        english: "A part of this site could not be downloaded.",
        dutch: "We konden een deel van deze site niet downloaden.",
      }),
    stack: () =>
      text({
        english: "Your program nests more calls than this page can take.",
        dutch: "Je functies roepen elkaar dieper op dan deze pagina aankan.",
      }),
    memory: () =>
      text({
        english: "Crash: your program used up the memory or the stack of this page.",
        dutch: "Crash: je programma heeft het geheugen of de stack van deze pagina opgebruikt.",
      }),
    broken: () => text({ english: "This page could not finish.", dutch: "Deze pagina kon het werk niet afmaken." }),
  },
  afterFailures: {
    stopped: () =>
      text({ english: "You can start again whenever you like.", dutch: "Je kan opnieuw beginnen wanneer je wil." }),
    stuck: () =>
      text({
        english: "Look for a wait, a loop or a calculation that never ends, and test again.",
        dutch: "Zoek naar iets dat blijft wachten, of naar een lus of berekening die nooit stopt, en test opnieuw.",
      }),
    slow: () =>
      text({
        english: "Your program ran out of time once, but not with the same input again. Test again.",
        dutch: "Je programma was één keer te traag, maar daarna niet meer, met dezelfde invoer. Test opnieuw.",
      }),
    lacks: () =>
      text({
        english:
          "We could not test it. Do without what is named below, or test it on your computer with lockers stress.",
        dutch:
          "We konden het niet testen. Gebruik niet wat hieronder staat, of test het op je computer met " +
          "lockers stress.",
      }),
    unclear: () =>
      text({
        english: "Your files do not build together, so we did not test them. Remove what is old, or fix it.",
        dutch: "Je bestanden compileren niet samen, dus we hebben niets getest. Verwijder wat oud is, of verbeter het.",
      }),
    download: () =>
      text({
        english: "Check your connection and try again. If the site has just been renewed, reload the page.",
        dutch: "Kijk je verbinding na en probeer opnieuw. Is de site net vernieuwd, herlaad dan de pagina.",
      }),
    stack: () =>
      text({
        english:
          "We could not test it. Look for something that calls itself without end. If it only goes deep, it may " +
          "be right: test it on your computer with lockers stress.",
        dutch:
          "We konden het niet testen. Zoek naar iets dat zichzelf eindeloos oproept. Is de recursie alleen diep, dan " +
          "kan het juist zijn: test het op je computer met lockers stress.",
      }),
    memory: () =>
      text({
        english: "Look for a loop that keeps filling a list or a text, or for something that calls itself without end.",
        dutch: "Zoek naar een lus die een lijst of tekst blijft vullen, of naar iets dat zichzelf eindeloos oproept.",
      }),
    broken: () =>
      text({
        english: "The fault is ours. Try again, or use lockers on your computer.",
        dutch: "De fout ligt bij ons. Probeer opnieuw, of gebruik lockers op je computer.",
      }),
  },
  // The places.
  programHint: () =>
    text({
      english: "Type or paste your program here, or drop its file, folder or zip.",
      dutch: "Typ of plak hier je programma, of sleep het bestand, de map of de zip naar hier.",
    }),
  inputHint: () =>
    text({ english: "Type, paste or drop an input here.", dutch: "Typ, plak of sleep hier een invoer." }),
  outputHint: () =>
    text({
      english: "Paste or drop here what your program printed for that input.",
      dutch: "Plak of sleep hier wat je programma bij die invoer printte.",
    }),
  nameOfFile: () => text({ english: "The name of the new file:", dutch: "De naam van het nieuwe bestand:" }),
  /** @type {(name: string) => string} */
  whatIsIt: (name) => text({ english: `What is ${name}?`, dutch: `Wat is ${name}?` }),
  earlier: () => text({ english: "Earlier…", dutch: "Eerder…" }),
  typed: () => text({ english: "typed here", dutch: "hier getypt" }),
  /** @type {(count: number) => string} */
  lines: (count) =>
    text({ english: `${countInEnglish(count, "line")}`, dutch: `${countInDutch(count, "regel", "regels")}` }),
  undo: () => text({ english: "Bring it back", dutch: "Haal terug" }),
  join: () => text({ english: "Add the new files to it", dutch: "Voeg de nieuwe bestanden eraan toe" }),
  alone: () => text({ english: "Leave those out", dutch: "Laat die weg" }),
  close: () => text({ english: "Close", dutch: "Sluit" }),
  sureToClear: () =>
    text({
      english:
        "Remove all programs, inputs and outputs from this browser, also the earlier ones? This cannot be undone.",
      dutch:
        "Alle programma's, invoer en uitvoer uit deze browser wissen, ook de eerdere? Dat kan je niet " +
        "ongedaan maken.",
    }),
  // A test.
  purpose: () =>
    text({ english: "Find out what is wrong with your solution", dutch: "Ontdek wat er fout is aan je oplossing" }),
  welcome: () =>
    text({
      english:
        "Put your program in the editor and press Test. We try it on thousands of cases, and show a small " +
        "input on which it goes wrong, for Python and C# with the values in your own variables. Python, C# and " +
        "JavaScript run on this page.",
      dutch:
        "Zet je programma in de editor en druk op Test. We proberen het op duizenden gevallen, en tonen een " +
        "kleine invoer waarbij het fout gaat, voor Python en C# met de waarden in je eigen variabelen. " +
        "Python, C# en JavaScript draaien op deze pagina.",
    }),
  welcomeOthers: () =>
    text({
      english: "For Java, C or C++, run the program yourself and check its output, further down this page.",
      dutch:
        "Voor Java, C of C++ voer je het programma zelf uit, en laat je de uitvoer nakijken, verderop op " +
        "deze pagina.",
    }),
  tryAnExample: () => text({ english: "Try a program with a mistake", dutch: "Probeer een programma met een fout" }),
  loading: () => text({ english: "Loading…", dutch: "Bezig met laden…" }),
  /** @type {(name: string) => string} */
  loadingLanguage: (name) =>
    text({
      english: `Loading ${name}, which takes a moment the first time…`,
      dutch: `We laden ${name}; de eerste keer duurt dat even…`,
    }),
  starting: () => text({ english: "Starting your program…", dutch: "We starten je programma…" }),
  working: () => text({ english: "Working…", dutch: "Bezig…" }),
  passed: () =>
    text({ english: "Your program passed all our tests.", dutch: "Je programma is geslaagd voor al onze testen." }),
  handIn: () =>
    text({
      english: "Next: download your program, and hand it in.",
      dutch: "Download nu je programma, en dien het in.",
    }),
  fixNoteFirst: () =>
    text({
      english: "Next: deal with the note above, since a judge may reject that. Then download and hand in.",
      dutch:
        "Pak eerst de opmerking hierboven aan, want een judge (zoals Dodona) kan je programma afkeuren. " +
        "Download daarna, en dien in.",
    }),
  fixProgram: () =>
    text({
      english: "Next: fix your program in the editor, and test again.",
      dutch: "Verbeter nu je programma in de editor, en test opnieuw.",
    }),
  /** @type {(name: string) => string} */
  testedAs: (name) =>
    text({
      english: `We tested it as ${name}. If it is not, choose its language above the editor, or open "Three steps".`,
      dutch: `We testten het als ${name}. Is het een andere taal, kies die dan boven de editor, of open "Drie stappen".`,
    }),
  programChanged: () =>
    text({
      english: "This result is for an earlier text of your program. Test again.",
      dutch: "Dit resultaat hoort bij een eerdere versie van je programma. Test opnieuw.",
    }),
  /** @type {(line: number, file: string) => string} */
  goToLine: (line, file) =>
    text({ english: `Go to line ${line} of ${file}`, dutch: `Ga naar regel ${line} van ${file}` }),
  /** @type {(file: string) => string} */
  startedIn: (file) =>
    text({
      english: `We started it in ${file}. If your program is another, choose its file above the editor.`,
      dutch: `We begonnen in ${file}. Begint je programma in een ander bestand, kies dat dan boven de editor.`,
    }),
  lacking: () => text({ english: "Not available here", dutch: "Hier niet beschikbaar" }),
  // A finding.
  followIt: () => text({ english: "Follow my program", dutch: "Volg mijn programma" }),
  playIt: () => text({ english: "Show it in the room", dutch: "Toon het in de ruimte" }),
  input: () => text({ english: "Input", dutch: "Invoer" }),
  output: () => text({ english: "Output", dutch: "Uitvoer" }),
  expected: () => text({ english: "Expected", dutch: "Verwacht" }),
  printed: () => text({ english: "Printed", dutch: "Geprint" }),
  nothing: () => text({ english: "(nothing)", dutch: "(niets)" }),
  errorMessage: () => text({ english: "Error message", dutch: "Foutmelding" }),
  warning: () => text({ english: "Warning", dutch: "Waarschuwing" }),
  worksOn: () => text({ english: "An input that works", dutch: "Een invoer die wel werkt" }),
  cause: () => text({ english: "About the cause", dutch: "Over de oorzaak" }),
  /** @type {(number: number) => string} */
  traveller: (number) => text({ english: `Traveller ${number}`, dutch: `Reiziger ${number}` }),
  /** @type {(word: string) => string} */
  yourWord: (word) => text({ english: `Your program: ${word}`, dutch: `Jouw programma: ${word}` }),
  /** @type {(word: string) => string} */
  rightWord: (word) => text({ english: `Right: ${word}`, dutch: `Juist: ${word}` }),
  copyInput: () => text({ english: "Copy the input", dutch: "Kopieer de invoer" }),
  copied: () => text({ english: "Copied", dutch: "Gekopieerd" }),
  cannotCopy: () => text({ english: "Select the text to copy it", dutch: "Selecteer de tekst om te kopiëren" }),
  // Following a run.
  howToFollow: () =>
    text({
      english:
        "Beside each line are the values that it gave, turn by turn. Find the first that differs from the right steps. " +
        "The arrow keys step, and a click on a line goes to its next turn.",
      dutch:
        "Naast elke regel staan de waarden die hij gaf, beurt na beurt. Zoek de eerste die afwijkt van de juiste " +
        "stappen. Stap met de pijltjestoetsen, of klik op een regel voor zijn volgende beurt.",
    }),
  /** @type {(error: string) => string} */
  crashed: (error) =>
    text({
      english: `The run ended with a crash: ${error}`,
      dutch: `Je programma crashte: ${error}`,
    }),
  gaps: () =>
    text({
      english: "Long stretches in which the same lines repeat are left out.",
      dutch: "Lange stukken waarin dezelfde regels zich herhalen, zijn weggelaten.",
    }),
  leftOut: () => text({ english: "after steps that are left out", dutch: "na weggelaten stappen" }),
  stoppedFollowing: () =>
    text({
      english: "We stopped your program before it ended. The lines with ↻ were still repeating.",
      dutch: "We stopten je programma voor het klaar was. De regels met ↻ herhaalden zich nog.",
    }),
  /** @type {(step: number, steps: number, place: string) => string} */
  stepOf: (step, steps, place) =>
    text({ english: `${step} of ${steps}, ${place}`, dutch: `${step} van ${steps}, ${place}` }),
  /** @type {(number: number) => string} */
  line: (number) => text({ english: `Line ${number}`, dutch: `Regel ${number}` }),
  pickOne: () => text({ english: "Variable or line…", dutch: "Variabele of regel…" }),
  variables: () => text({ english: "Variables", dutch: "Variabelen" }),
  /** @type {(name: string) => string} */
  variablesIn: (name) => text({ english: `Variables in ${name}`, dutch: `Variabelen in ${name}` }),
  rightSteps: () => text({ english: "The right steps", dutch: "De juiste stappen" }),
  // A check.
  noInput: () =>
    text({
      english: "Put an input in the first box, and we will solve it.",
      dutch: "Zet een invoer in het eerste vak, dan lossen we die op.",
    }),
  /** @type {(cases: number) => string} */
  solved: (cases) =>
    text({
      english: `Solved ${countInEnglish(cases, "case")}.`,
      dutch: `${countInDutch(cases, "geval", "gevallen")} opgelost.`,
    }),
  answers: () => text({ english: "The right output", dutch: "De juiste uitvoer" }),
  copyAnswers: () => text({ english: "Copy the output", dutch: "Kopieer de uitvoer" }),
  badInput: () => text({ english: "We cannot read this as an input.", dutch: "We kunnen dit niet als invoer lezen." }),
  checkedFor: () =>
    text({
      english: "We checked the output against the input in view.",
      dutch: "We keken de uitvoer na bij de invoer die je ziet.",
    }),
  whichInput: () => text({ english: "Which input is this output for?", dutch: "Bij welke invoer hoort deze uitvoer?" }),
  giveItsInput: () =>
    text({
      english: "It may not be for the one in view. Put the input that your program got in the first box.",
      dutch: "Misschien niet bij de invoer die je ziet. Zet de invoer die je programma kreeg in het eerste vak.",
    }),
  forThisInput: () => text({ english: "It is for the input in view", dutch: "Ze hoort bij de invoer die ik zie" }),
  boxesChanged: () =>
    text({
      english: "The input or the output has changed. We are checking again…",
      dutch: "De invoer of de uitvoer is gewijzigd. We kijken opnieuw na…",
    }),
  fixOutput: () =>
    text({
      english: "Next: fix your program, run it on this input again, and put its new output here.",
      dutch: "Verbeter nu je programma, voer het opnieuw uit met deze invoer, en zet de nieuwe uitvoer hier.",
    }),
  outputPassed: () =>
    text({
      english: "Your program passed the test of every rule. Next: undo the changes of the three steps, and hand it in.",
      dutch:
        "Je programma is geslaagd voor de test van elke spelregel. Haal nu weg wat je voor de drie stappen " +
        "toevoegde, en dien het in.",
    }),
  tryRules: () =>
    text({
      english: "This output is right. Next: run your program on rules.in, which tests every rule.",
      dutch: "Deze uitvoer is juist. Voer je programma nu uit met rules.in, want dat test elke spelregel.",
    }),
  // The room.
  playsExample: () =>
    text({ english: "It plays the statement's example.", dutch: "Je ziet het voorbeeld uit de opgave." }),
  playsTheBox: () =>
    text({ english: "It plays the input in the box above.", dutch: "Je ziet de invoer uit het vak hierboven." }),
  playsNothing: () =>
    text({
      english: "It plays the input in the box above, once that has a whole case.",
      dutch: "Je ziet hier de invoer uit het vak hierboven, zodra die een heel geval heeft.",
    }),
};
