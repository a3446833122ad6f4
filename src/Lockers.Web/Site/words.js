// The words of the site around the results. They are JavaScript since the site speaks before the library has loaded.
import { countInDutch, countInEnglish, text } from "./language.js";

export const say = {
  // By the id of their element.
  texts: {
    purpose: () =>
      text({
        english: "Find out what is wrong with your solution.",
        dutch: "Ontdek wat er fout is aan je oplossing.",
      }),
    drop: () =>
      text({
        english: "Drop your program here",
        dutch: "Sleep je programma naar hier",
      }),
    kinds: () =>
      text({
        english:
          "We test it in Python, C# or JavaScript, and show what goes wrong. You can also drop an input or an output.",
        dutch: "We testen het in Python, C# of JavaScript, en tonen wat er fout gaat. Een invoer of uitvoer mag ook.",
      }),
    "try-example": () =>
      text({
        english: "Try an example",
        dutch: "Probeer een voorbeeld",
      }),
    "my-program": () =>
      text({
        english: "Back to your program",
        dutch: "Terug naar je programma",
      }),
    choose: () => text({ english: "Choose a file", dutch: "Kies een bestand" }),
    "or-paste": () => text({ english: "or paste text:", dutch: "of plak tekst:" }),
    start: () => text({ english: "Start", dutch: "Start" }),
    privacy: () =>
      text({
        english: "Nothing leaves your browser. A file can be up to 5 MB.",
        dutch: "Alles blijft in je browser. Een bestand mag tot 5 MB groot zijn.",
      }),
    stop: () => text({ english: "Stop", dutch: "Stop" }),
    "source-label": () => text({ english: "Your program", dutch: "Je programma" }),
    "not-kept": () =>
      text({
        english: "Your browser does not let us keep this program. Copy it before you close or reload the page.",
        dutch: "Je browser laat ons dit programma niet bewaren. Kopieer het voor je de pagina sluit of herlaadt.",
      }),
    again: () =>
      text({
        english: "Test again",
        dutch: "Test opnieuw",
      }),
    save: () =>
      text({
        english: "Download",
        dutch: "Download",
      }),
    keys: () =>
      text({
        english: "Ctrl+Enter tests again. Esc and then Tab leaves the editor.",
        dutch: "Ctrl+Enter test opnieuw. Met Esc en dan Tab verlaat je de editor.",
      }),
    back: () =>
      text({
        english: "Back to the result",
        dutch: "Terug naar het resultaat",
      }),
    "steps-title": () =>
      text({
        english: "Java, C or C++? Three steps",
        dutch: "Java, C of C++? Drie stappen",
      }),
    "step-run-other": () =>
      text({
        english: "Run your program with rules.in as its input, and save what it prints as rules.out.",
        dutch: "Voer je programma uit met rules.in als invoer, en bewaar wat het print als rules.out.",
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
          "Add these two lines at the very start of main, before you make a reader or a writer, and run your program. " +
          "If it cannot find rules.in, write the full path.",
        dutch:
          "Zet deze twee regels helemaal vooraan in main, voor je een reader of writer maakt, en voer je programma uit. " +
          "Vindt het rules.in niet, schrijf dan het volledige pad.",
      }),
    "java-throws": () =>
      text({
        english: "Add throws Exception to main.",
        dutch: "Voeg throws Exception toe aan main.",
      }),
    "step-drop": () =>
      text({
        english: "Drop the new file rules.out on this page. Undo any change again before you hand in your program.",
        dutch: "Sleep het nieuwe bestand rules.out naar deze pagina. Haal wat je toevoegde weer weg voor je indient.",
      }),
    "statement-title": () => text({ english: "Read the problem statement", dutch: "Lees de opgave" }),
    "room-title": () => text({ english: "The locker room", dutch: "De ruimte met de lockers" }),
    "case-label": () => text({ english: "Case", dutch: "Geval" }),
    "too-big": () =>
      text({
        english: "This case is too big to draw. On the command line, lockers explain tells it as text.",
        dutch: "Dit geval is te groot om te tekenen. In een terminal vertelt lockers explain het als tekst.",
      }),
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
    main: () => text({ english: "Test your solution", dutch: "Test je oplossing" }),
    result: () =>
      text({
        english: "Result",
        dutch: "Resultaat",
      }),
    "source-file": () =>
      text({
        english: "File",
        dutch: "Bestand",
      }),
  },
  loading: () => text({ english: "Loading…", dutch: "Bezig met laden…" }),
  /** @type {(name: string) => string} */
  loadingLanguage: (name) =>
    text({
      english: `Loading ${name}, which takes a moment the first time…`,
      dutch: `We laden ${name}; de eerste keer duurt dat even…`,
    }),
  starting: () =>
    text({
      english: "Starting your program…",
      dutch: "We starten je programma…",
    }),
  working: () => text({ english: "Working…", dutch: "Bezig…" }),
  pasted: () => text({ english: "pasted text", dutch: "geplakte tekst" }),
  /** @type {Record<string, () => string>} */
  topics: {
    reset: () => text({ english: "Starting a new case", dutch: "Een nieuw geval beginnen" }),
    lockers: () =>
      text({
        english: "Which lockers are taken",
        dutch: "Welke lockers bezet zijn",
      }),
    queue: () => text({ english: "Who enters, and when", dutch: "Wie binnengaat, en wanneer" }),
    walk: () => text({ english: "Walking past the lockers", dutch: "De lockers aflopen" }),
    tries: () => text({ english: "Trying the bags", dutch: "De tassen proberen" }),
    costs: () => text({ english: "Counting the minutes", dutch: "De minuten tellen" }),
    fit: () => text({ english: "Whether a bag fits", dutch: "Of een tas past" }),
    verdict: () =>
      text({
        english: "The penalty and the deadline",
        dutch: "De straftijd en de deadline",
      }),
    clock: () => text({ english: "Hours and minutes", dutch: "Uren en minuten" }),
    "answer-order": () =>
      text({
        english: "The order of the verdicts",
        dutch: "De volgorde van de antwoorden",
      }),
  },
  playIt: () => text({ english: "Show it in the room", dutch: "Toon het in de ruimte" }),
  input: () => text({ english: "Input", dutch: "Invoer" }),
  expected: () => text({ english: "Expected", dutch: "Verwacht" }),
  printed: () => text({ english: "Printed", dutch: "Geprint" }),
  nothing: () => text({ english: "(nothing)", dutch: "(niets)" }),
  errorMessage: () => text({ english: "Error message", dutch: "Foutmelding" }),
  warning: () => text({ english: "Warning", dutch: "Waarschuwing" }),
  fixProgram: () =>
    text({
      english: "Next: fix your program in the editor, and test again.",
      dutch: "Verbeter nu je programma in de editor, en test opnieuw.",
    }),
  smallStack: () =>
    text({
      english:
        "On this page JavaScript can nest only a few hundred calls, and Node can nest thousands. If your recursion " +
        "does end, test your program on your computer with lockers stress.",
      dutch:
        "Op deze pagina kan JavaScript maar enkele honderden oproepen nesten, en Node duizenden. Stopt je recursie " +
        "wel, test je programma dan op je computer met lockers stress.",
    }),
  worksOn: () =>
    text({
      english: "An input that works",
      dutch: "Een invoer die wel werkt",
    }),
  /** @type {(number: number) => string} */
  traveller: (number) =>
    text({
      english: `Traveller ${number}`,
      dutch: `Reiziger ${number}`,
    }),
  /** @type {(word: string) => string} */
  yourWord: (word) =>
    text({
      english: `Your program: ${word}`,
      dutch: `Jouw programma: ${word}`,
    }),
  /** @type {(word: string) => string} */
  rightWord: (word) =>
    text({
      english: `Right: ${word}`,
      dutch: `Juist: ${word}`,
    }),
  /** @type {(input: string) => string} */
  checkedFor: (input) =>
    text({
      english: `We checked this as the output for ${input}.`,
      dutch: `We hebben dit nagekeken als de uitvoer voor ${input}.`,
    }),
  whichInput: () =>
    text({
      english: "Which input is this output for?",
      dutch: "Bij welke invoer hoort deze uitvoer?",
    }),
  dropTheInput: () =>
    text({
      english: "It fits no input that we have. Drop its input here, and we will check it.",
      dutch: "Ze past bij geen enkele invoer die we hebben. Sleep de invoer naar hier, dan kijken we ze na.",
    }),
  /** @type {(input: string) => string} */
  fixOutput: (input) =>
    text({
      english: `Next: fix your program, run it on ${input} again, and drop the new output here.`,
      dutch: `Verbeter nu je programma, voer het opnieuw uit met ${input}, en sleep de nieuwe uitvoer naar hier.`,
    }),
  /** @type {(cases: number) => string} */
  solved: (cases) =>
    text({
      english: `Solved ${countInEnglish(cases, "case")}.`,
      dutch: `${countInDutch(cases, "geval", "gevallen")} opgelost.`,
    }),
  answers: () => text({ english: "The right output", dutch: "De juiste uitvoer" }),
  badInput: () =>
    text({
      english: "We cannot read this as an input.",
      dutch: "We kunnen dit niet als invoer lezen.",
    }),
  copyAnswers: () => text({ english: "Copy the output", dutch: "Kopieer de uitvoer" }),
  copyInput: () => text({ english: "Copy the input", dutch: "Kopieer de invoer" }),
  copied: () => text({ english: "Copied", dutch: "Gekopieerd" }),
  cannotCopy: () =>
    text({
      english: "Select the text to copy it",
      dutch: "Selecteer de tekst om te kopiëren",
    }),
  doesNotRunHere: () =>
    text({
      english: "This page can run only Python, C# and JavaScript.",
      dutch: "Deze pagina kan alleen Python, C# en JavaScript uitvoeren.",
    }),
  several: () =>
    text({
      english: "These are several files.",
      dutch: "Dit zijn meerdere bestanden.",
    }),
  dropOne: () =>
    text({
      english: "Drop one program, or one input with its output. Only a C# program can have several files here.",
      dutch:
        "Sleep één programma naar hier, of één invoer met de uitvoer. Alleen C# mag hier meerdere bestanden hebben.",
    }),
  notASource: () =>
    text({
      english: "This page cannot open that file.",
      dutch: "Deze pagina kan dat bestand niet openen.",
    }),
  dropTheSources: () =>
    text({
      english: "Drop the source files themselves, such as all the .cs files of your project.",
      dutch: "Sleep de bronbestanden zelf naar hier, bijvoorbeeld alle .cs-bestanden van je project.",
    }),
  lacks: () =>
    text({
      english: "Your program needs something that this page does not have.",
      dutch: "Je programma heeft iets nodig dat deze pagina niet heeft.",
    }),
  lacking: () => text({ english: "Not available here", dutch: "Hier niet beschikbaar" }),
  lacksAdvice: () =>
    text({
      english: "We could not test it. Do without what is named below, or test it on your computer with lockers stress.",
      dutch:
        "We konden het niet testen. Doe het zonder wat hieronder staat, of test het op je computer met lockers stress.",
    }),
  followSteps: () =>
    text({
      english: "Run your program yourself with the three steps below, and we will find the same mistakes.",
      dutch: "Voer je programma zelf uit met de drie stappen hieronder, dan vinden we dezelfde fouten.",
    }),
  /** @type {(megabytes: number) => string} */
  tooLarge: (megabytes) =>
    text({
      english: `This file is larger than ${megabytes} MB.`,
      dutch: `Dit bestand is groter dan ${megabytes} MB.`,
    }),
  useCommandLine: () =>
    text({
      english: "Use the lockers program on the command line, which has no such limit: lockers solve FILE.",
      dutch: "Gebruik het programma lockers in een terminal, want dat heeft die limiet niet: lockers solve BESTAND.",
    }),
  stopped: () => text({ english: "Stopped.", dutch: "Gestopt." }),
  stoppedAdvice: () =>
    text({
      english: "You can start again whenever you like.",
      dutch: "Je kan opnieuw beginnen wanneer je wil.",
    }),
  stuck: () =>
    text({
      english: "Time-out: your program got stuck, and we stopped it.",
      dutch: "Time-out: je programma liep vast, en we hebben het gestopt.",
    }),
  stuckAdvice: () =>
    text({
      english: "Look for a wait, a loop or a calculation that never ends, and test again.",
      dutch: "Zoek naar iets dat blijft wachten, of naar een lus of berekening die nooit stopt, en test opnieuw.",
    }),
  broken: () =>
    text({
      english: "This page could not finish.",
      dutch: "Deze pagina kon het werk niet afmaken.",
    }),
  brokenAdvice: () =>
    text({
      english: "Check your connection and try again. If you were testing a program, it may have used too much memory.",
      dutch:
        "Kijk je verbinding na en probeer opnieuw. Was je een programma aan het testen, dan gebruikte het misschien te " +
        "veel geheugen.",
    }),
};
