// The words of the site around the results.
/** @import { english } from "../English/EnglishSite.js" */

/** @type {typeof english} */
export const dutch = {
  name: "Nederlands",

  texts: {
    purpose: "Ontdek wat er fout is aan je oplossing.",
    drop: "Sleep een bestand naar hier",
    kinds: "We testen een Python-programma, controleren een uitvoer voor rules.in, of lossen een invoer op.",
    choose: "Kies een bestand",
    "or-paste": "of plak tekst:",
    start: "Start",
    privacy: "Alles blijft in je browser. Een bestand mag tot 5 MB groot zijn.",
    stop: "Stop",
    "source-label": "Je programma",
    "not-kept": "Je browser laat ons dit programma niet bewaren. Kopieer het voor je de pagina sluit of herlaadt.",
    again: "Test opnieuw",
    "steps-title": "Java, C#, C of C++? Drie stappen",
    "step-download": "Download onze testinvoer, en zet die in de map waarin je programma draait.",
    download: "Download rules.in",
    "step-run":
      "Zet deze twee regels helemaal vooraan in main, voor je een reader of writer maakt, en voer je programma uit. " +
      "Vindt het rules.in niet, schrijf dan het volledige pad.",
    "java-throws": "Voeg throws Exception toe aan main.",
    "step-drop": "Sleep het nieuwe bestand rules.out naar deze pagina. Haal de twee regels weer weg voor je indient.",
    "statement-title": "Lees de opgave",
    "room-title": "De ruimte met de lockers",
    "case-label": "Geval",
    "too-big": "Dit geval is te groot om te tekenen. In een terminal vertelt lockers explain het als tekst.",
    credit: "Naar Lockers, een opgave van de Vlaamse Programmeerwedstrijd 2013.",
    licences: "Licenties",
  },
  names: { language: "Taal", top: "Over deze site", main: "Test je oplossing", result: "Resultaat" },

  loading: "Bezig met laden…",
  loadingPython: "We laden Python; de eerste keer duurt dat even…",
  working: "Bezig…",
  pasted: "geplakte tekst",

  topics: {
    reset: "Een nieuw geval beginnen",
    lockers: "Welke lockers bezet zijn",
    queue: "Wie binnengaat, en wanneer",
    walk: "De lockers aflopen",
    tries: "De tassen proberen",
    costs: "De minuten tellen",
    fit: "Of een tas past",
    verdict: "De straftijd en de deadline",
    clock: "Uren en minuten",
    "answer-order": "De volgorde van de antwoorden",
  },
  playIt: "Toon het in de ruimte",
  input: "Invoer",
  expected: "Verwacht",
  printed: "Geprint",
  nothing: "(niets)",
  errorMessage: "Foutmelding",
  warning: "Waarschuwing",
  fixProgram: "Verbeter nu je programma hieronder, en test opnieuw.",
  checkedForRules: "We hebben dit nagekeken als de uitvoer voor rules.in.",
  fixOutput: "Verbeter nu je programma, voer het opnieuw uit met rules.in, en sleep de nieuwe uitvoer naar hier.",

  solved: (cases) => (cases === 1 ? "1 geval opgelost." : `${cases.toLocaleString("nl-BE")} gevallen opgelost.`),
  answers: "De juiste uitvoer",
  badInput: "We kunnen dit niet als invoer lezen.",
  copyAnswers: "Kopieer de uitvoer",
  copyInput: "Kopieer de invoer",
  copied: "Gekopieerd",
  cannotCopy: "Selecteer de tekst om te kopiëren",

  onlyPython: "Deze pagina kan alleen Python uitvoeren.",
  followSteps: "Voer je programma zelf uit met de drie stappen hieronder, dan vinden we dezelfde fouten.",
  tooLarge: (megabytes) => `Dit bestand is groter dan ${megabytes} MB.`,
  useCommandLine:
    "Gebruik het programma lockers in een terminal, want dat heeft die limiet niet: lockers solve BESTAND.",
  stopped: "Gestopt.",
  stoppedAdvice: "Je kan opnieuw beginnen wanneer je wil.",
  stuck: "Time-out: je programma liep vast, en we hebben het gestopt.",
  stuckAdvice: "Zoek naar iets dat blijft wachten, of naar een lus of berekening die nooit stopt, en test opnieuw.",
  broken: "Deze pagina kon het werk niet afmaken.",
  brokenAdvice:
    "Kijk je verbinding na en probeer opnieuw. Was je een programma aan het testen, dan gebruikte het misschien te " +
    "veel geheugen.",
};
