// The words of the site around the results. They are JavaScript since the site speaks before the library has loaded.

export const english = {
  name: "English",

  // By the id of their element.
  texts: {
    purpose: "Find out what is wrong with your solution.",
    drop: "Drop a file here",
    kinds: "We test a Python program, check an output for rules.in, or solve an input.",
    choose: "Choose a file",
    "or-paste": "or paste text:",
    start: "Start",
    privacy: "Nothing leaves your browser. A file can be up to 5 MB.",
    stop: "Stop",
    "source-label": "Your program",
    "not-kept": "Your browser does not let us keep this program. Copy it before you close or reload the page.",
    again: "Test again",
    "steps-title": "Java, C#, C or C++? Three steps",
    "step-download": "Download our test input, and put it in the folder in which your program runs.",
    download: "Download rules.in",
    "step-run":
      "Add these two lines at the very start of main, before you make a reader or a writer, and run your program. " +
      "If it cannot find rules.in, write the full path.",
    "java-throws": "Add throws Exception to main.",
    "step-drop":
      "Drop the new file rules.out on this page. Remove the two lines again before you hand in your program.",
    "statement-title": "Read the problem statement",
    "room-title": "The locker room",
    "case-label": "Case",
    "too-big": "This case is too big to draw. On the command line, lockers explain tells it as text.",
    credit: "Based on Lockers, a problem of the Vlaamse Programmeerwedstrijd 2013.",
    licences: "Licences",
  },
  names: { language: "Language", top: "About this site", main: "Test your solution", result: "Result" },

  loading: "Loading…",
  loadingPython: "Loading Python, which takes a moment the first time…",
  working: "Working…",
  pasted: "pasted text",

  /** @type {Record<string, string>} */
  topics: {
    reset: "Starting a new case",
    lockers: "Which lockers are taken",
    queue: "Who enters, and when",
    walk: "Walking past the lockers",
    tries: "Trying the bags",
    costs: "Counting the minutes",
    fit: "Whether a bag fits",
    verdict: "The penalty and the deadline",
    clock: "Hours and minutes",
    "answer-order": "The order of the verdicts",
  },
  playIt: "Show it in the room",
  input: "Input",
  expected: "Expected",
  printed: "Printed",
  nothing: "(nothing)",
  errorMessage: "Error message",
  warning: "Warning",
  fixProgram: "Next: fix your program below, and test again.",
  checkedForRules: "We checked this as the output for rules.in.",
  fixOutput: "Next: fix your program, run it on rules.in again, and drop the new output here.",

  /** @type {(cases: number) => string} */
  solved: (cases) => (cases === 1 ? "Solved 1 case." : `Solved ${cases.toLocaleString("en")} cases.`),
  answers: "The right output",
  badInput: "We cannot read this as an input.",
  copyAnswers: "Copy the output",
  copyInput: "Copy the input",
  copied: "Copied",
  cannotCopy: "Select the text to copy it",

  onlyPython: "This page can run only Python.",
  followSteps: "Run your program yourself with the three steps below, and we will find the same mistakes.",
  /** @type {(megabytes: number) => string} */
  tooLarge: (megabytes) => `This file is larger than ${megabytes} MB.`,
  useCommandLine: "Use the lockers program on the command line, which has no such limit: lockers solve FILE.",
  stopped: "Stopped.",
  stoppedAdvice: "You can start again whenever you like.",
  stuck: "Time-out: your program got stuck, and we stopped it.",
  stuckAdvice: "Look for a wait, a loop or a calculation that never ends, and test again.",
  broken: "This page could not finish.",
  brokenAdvice: "Check your connection and try again. If you were testing a program, it may have used too much memory.",
};
