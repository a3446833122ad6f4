// What goes between the page, the worker and the library.

/** @typedef {{ending: "exited"|"timed-out"|"too-much-output", exitCode: number, output: string, errors: string}} Run */

/** @typedef {{kind: "Python"|"OtherSource"|"Output"|"Input", text: string}} Upload */

/** @typedef {{answers: string, cases: number, error?: string, warnings: string[]}} Answers */

/** @typedef {{input: string, expected: string, output: string, case: number, traveller: number}} Example */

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
 */

/**
 * @typedef {object} Notice a message from the worker
 * @property {number} [id] of the call that has ended
 * @property {string} [result]
 * @property {string} [error]
 * @property {Record<string, {text: string}>} [progress] by language
 * @property {number} [running] the seconds that a run of the program may take, or 0 when it has ended
 */

/**
 * @typedef {object} Exports the methods of Engine.cs
 * @property {() => string} RulesInput
 * @property {(bytes: Uint8Array, name: string) => string} Identify
 * @property {(bytes: Uint8Array, name: string) => string} Solve
 * @property {(bytes: Uint8Array, name: string) => string} Check
 * @property {() => string} Stress
 * @property {(bytes: Uint8Array, number: number, traveller: number, language: string) => string} Animate
 */

export {};
