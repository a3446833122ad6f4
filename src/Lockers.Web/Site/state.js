// All that the page shows, as one plain value. It is replaced and never changed, so a changed part is a new object.
/** @import { Answers, ByLanguage, Failure, Judgement, Place, Program, Run, TextFile, Trace } from "./types.js" */

/** @typedef {{program: Program, judged?: ByLanguage<Judgement>, failure?: Failure}} Test */

/**
 * @typedef {object} Check
 * @property {TextFile} input
 * @property {TextFile} output
 * @property {ByLanguage<Answers>} [solved]
 * @property {ByLanguage<Judgement>} [judged]
 * @property {Failure} [failure]
 */

/**
 * @typedef {object} Room
 * @property {string} page empty if the case is too big
 * @property {number} case
 * @property {number} cases
 * @property {TextFile} [input] unless it plays a finding
 * @property {{of: "test"|"check", judged: ByLanguage<Judgement>, index: number}} [finding] if it plays one
 * @property {boolean} [startsAtOnce]
 */

/**
 * @typedef {object} Following
 * @property {Program} program
 * @property {ByLanguage<Judgement>} judged
 * @property {number} index of the finding whose input it got
 * @property {Run} run
 * @property {Trace} trace
 */

/**
 * @typedef {object} Notice
 * @property {string} about the name of its message
 * @property {string} [name] of a file
 * @property {{place: Place, draft: string}} [undo] what was there before
 * @property {{label: "join"|"alone", program: Program}} [instead] what else may have been meant
 */

/**
 * @typedef {object} State
 * @property {string} language
 * @property {Program} program
 * @property {TextFile} input
 * @property {TextFile} output
 * @property {Record<Place, string>} drafts the name under which each of those three is kept
 * @property {boolean} isKept whether the browser has stored them
 * @property {string} tab the name of the file in the editor
 * @property {{progress?: ByLanguage<{text: string}>, loaded?: number, isLoading?: boolean}} [working]
 * @property {Test} [test]
 * @property {Check} [check]
 * @property {TextFile} [meantInput] the one that the user has said the output is for
 * @property {Room} [room]
 * @property {number} case the one of the input that was last chosen for the room
 * @property {Following} [following]
 * @property {number} step the one of that run which is shown
 * @property {string} watched a variable's name, or a line as "3 a.py"
 * @property {Notice} [notice]
 * @property {TextFile[]} unplaced files of which we must ask what they are
 */

/** @type {State} */
export let state = {
  language: "",
  program: { language: "Python", files: [] },
  input: { name: "", text: "" },
  output: { name: "", text: "" },
  drafts: { program: "", input: "", output: "" },
  isKept: true,
  tab: "",
  case: 1,
  step: 0,
  watched: "",
  unplaced: [],
};

/** @type {{parts: (keyof State)[], draw: () => void}[]} */
const drawers = [];

/**
 * @param {(keyof State)[]} parts
 * @param {() => void} draw is called when one of those changes, or the language does
 */
export function drawFrom(parts, draw) {
  drawers.push({ parts: [...parts, "language"], draw });
}

/** @param {Partial<State>} change */
export function update(change) {
  const before = state;
  state = { ...state, ...change };
  for (const { parts, draw } of drawers) {
    if (parts.some((part) => state[part] !== before[part])) draw();
  }
}
