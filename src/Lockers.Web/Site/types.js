// What goes between the page, the worker, the languages and the library.

/** @typedef {"Python"|"CSharp"|"JavaScript"} LanguageName */

/** @typedef {{name: string, text: string}} TextFile The name of an input or an output is empty if it was typed. */

/** @typedef {{language: LanguageName, files: TextFile[]}} Program It starts in the first of its files. */

/** @typedef {"program"|"input"|"output"} Place */

/** @typedef {{line: number, column?: number}} Mark */

/**
 * @template Value
 * @typedef {Record<string, Value>} ByLanguage
 */

/**
 * @typedef {object} Run
 * @property {"exited"|"timed-out"|"too-much-output"} ending
 * @property {number} exitCode
 * @property {string} output
 * @property {string} errors
 * @property {string|null} [lacks] what the program needs and the page does not have
 * @property {string} [trace] as JSON, if it was asked for
 */

/**
 * A line that has run, in one call of a function, and the variables of that call which got another value. One that is
 * gone has null. A gap stands for steps that were left out, and has what all of those changed.
 * @typedef {[file: string, line: number, call: number, changes: Record<string, string|null>, isAGap?: boolean]} Step
 */

/**
 * @typedef {object} Trace
 * @property {Step[]} steps
 * @property {string[]} calls the name of the function of each
 * @property {string[]} neverRun the statements that were not reached, as in "12 lockers.py"
 * @property {boolean} isCutShort whether the run was stopped for its number of steps
 */

/** @typedef {(input: string, seconds: number, mostBytes: number) => Run} Runner Every run starts fresh. */

/**
 * A program that does not build gives runs with its errors. With a number of steps, each run has a trace.
 * @typedef {(files: TextFile[], mostSteps: number) => Runner & BuildNotes} Builder
 */

/**
 * @typedef {object} BuildNotes
 * @property {string[]} [leftOut] the files without which the program was built
 * @property {string} [filesInDoubt] the files of which we cannot tell which are meant, so that nothing may be run
 */

/**
 * @typedef {object} Language a module in the folder languages
 * @property {(showProgress: (loaded: number, all: number) => void) => Promise<Builder>} load
 */

/** @typedef {{answers: string, cases: number, error?: string, mark?: Mark, warnings: string[]}} Answers */

/**
 * @typedef {object} Example
 * @property {string} input
 * @property {string} expected
 * @property {string} output
 * @property {number} case
 * @property {number} traveller
 * @property {string} [printedWord] for that traveller
 * @property {string} [rightWord]
 * @property {string} [tooLongToShow] what to say instead of an input that nobody can read
 * @property {string} steps the right ones of every visit
 * @property {boolean} needsItsSteps false if the failure has nothing to do with what is in the input
 * @property {number} firstMinute of the input
 * @property {number} lastMinute
 */

/** @typedef {Example & {title: string, id?: string, evidence: string, message: string}} Finding */

/**
 * @typedef {object} Judgement
 * @property {boolean} isRight
 * @property {string} headline
 * @property {string[]} notes
 * @property {Finding[]} findings
 * @property {string} [otherTopics]
 * @property {string} [leftOut] of a test: a sentence that names the files without which the program was built
 * @property {string} [errors] a traceback or a diagnostic
 * @property {Example} [example] of a test without a finding: an input that fails
 * @property {string} [worksOn] the nearest input to that one which works
 * @property {boolean} [wasOnlySlow] of a test: it ran out of time once, and not again
 * @property {boolean} [hangs] of a test: whether the run on the input that is shown had to be stopped
 * @property {boolean} [passesEveryRule] of a check: whether it is the right output for a rules input
 * @property {boolean} [seemsForAnotherInput] of a check
 * @property {Mark} [mark] of a check: the first fault in the output
 * @property {{case: number, traveller: number}} [wrongAt] of a check without a finding: the first wrong verdict
 * @property {string} [possibilities] the misreadings that may be its cause
 */

/**
 * Why there is no result.
 * @typedef {"stopped"|"stuck"|"slow"|"lacks"|"unclear"|"download"|"stack"|"memory"|"broken"} Reason
 * @typedef {{reason: Reason, detail?: string}} Failure
 */

/**
 * @typedef {object} Notice a message from the worker
 * @property {number} [id] of the call that has ended
 * @property {unknown} [result]
 * @property {Failure} [failure]
 * @property {ByLanguage<{text: string}>} [progress]
 * @property {number} [loaded] how much of a language, from 0 to 1
 * @property {number} [running] the seconds that a run of the program may take, or 0 when it has ended
 */

/**
 * @typedef {object} Exports the methods of Engine.cs
 * @property {(output: string) => string|null} RulesInput
 * @property {(bytes: Uint8Array) => string} Decode
 * @property {(text: string) => string|null} CodeOfNotebook
 * @property {(input: string, name: string) => string} Solve
 * @property {(output: string, name: string, input: string) => string} Check
 * @property {() => string} KindsOfFiles
 * @property {(paths: string[]) => string[]} OwnFilesAmong
 * @property {(name: string) => boolean} HasAToolsName
 * @property {(filesLeftOut: string[]) => string} Stress
 * @property {(input: string, number: number, traveller: number, language: string) => string} Animate
 */

export {};
