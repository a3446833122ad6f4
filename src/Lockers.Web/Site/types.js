// What goes between the page, the worker, the languages and the library.

/** @typedef {"Python"|"CSharp"|"JavaScript"} LanguageName */

/** @typedef {{name: string, text: string}} SourceFile */

/** @typedef {{language: LanguageName, files: SourceFile[]}} Program */

/**
 * @typedef {object} Run
 * @property {"exited"|"timed-out"|"too-much-output"} ending
 * @property {number} exitCode
 * @property {string} output
 * @property {string} errors
 * @property {string|null} [lacks] what the program needs and the page does not have
 */

/** @typedef {(input: string, seconds: number, mostBytes: number) => Run} Runner Every run starts fresh. */

/** @typedef {(files: SourceFile[]) => Runner} Builder A program that does not build gives runs with its errors. */

/**
 * @typedef {object} Language a module in the folder languages
 * @property {(showProgress: (loaded: number, all: number) => void) => Promise<Builder>} load
 */

/** @typedef {{kind: LanguageName|"Java"|"C"|"OtherSource"|"Project"|"Output"|"Input", text: string}} Upload */

/** @typedef {Upload & {name: string, bytes: Uint8Array}} Dropped The name is empty if it was pasted. */

/** @typedef {{answers: string, cases: number, error?: string, warnings: string[]}} Answers */

/**
 * @typedef {object} Example
 * @property {string} input
 * @property {string[]} labels what each line of the input is
 * @property {string} expected
 * @property {string} output
 * @property {number} case
 * @property {number} traveller
 * @property {string} [printedWord] for that traveller
 * @property {string} [rightWord]
 */

/** @typedef {Example & {topic: string, id?: string, evidence: string, message: string}} Finding */

/**
 * @typedef {object} Judgement
 * @property {boolean} isRight
 * @property {string} headline
 * @property {string[]} notes
 * @property {Finding[]} findings
 * @property {string} [otherTopics]
 * @property {string} [errors] a traceback or a diagnostic
 * @property {Example} [example] an input that fails, when there is no finding
 * @property {string} [worksOn] the nearest input to that one which works
 */

/**
 * @typedef {object} Notice a message from the worker
 * @property {number} [id] of the call that has ended
 * @property {string} [result]
 * @property {string} [error]
 * @property {string} [lacks] why a test was given up
 * @property {Record<string, {text: string}>} [progress] by language
 * @property {number} [loaded] how much of a language, from 0 to 1
 * @property {number} [running] the seconds that a run of the program may take, or 0 when it has ended
 */

/**
 * @typedef {object} Exports the methods of Engine.cs
 * @property {() => string} RulesInput
 * @property {() => string} EarlierRulesInput
 * @property {(bytes: Uint8Array, name: string) => string} Identify
 * @property {(bytes: Uint8Array, name: string) => string} Solve
 * @property {(output: Uint8Array, name: string, input: Uint8Array, mustFit: boolean) => string|null} Check
 * @property {() => string} Stress
 * @property {(bytes: Uint8Array, number: number, traveller: number, language: string) => string} Animate
 */

export {};
