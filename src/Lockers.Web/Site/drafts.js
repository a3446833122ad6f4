// What is in each place is kept as a draft. Whatever replaces it becomes another, so that there is always a way back.
import { state, update } from "./state.js";
import * as storage from "./storage.js";
/** @import { State } from "./state.js" */
/** @import { Place, Program, TextFile } from "./types.js" */

/** @typedef {{key: string, time: number, value: Program|TextFile, isTyped: boolean}} Draft */

// A browser stores some five million. A longer file that was not changed here is still on someone's disk.
const MOST_CHARACTERS_OF_A_FILE = 200_000;

/** @type {(value: Program|TextFile) => TextFile[]} */
export const filesOf = (value) => ("files" in value ? value.files : [value]);

/** @type {(value: Program|TextFile) => boolean} */
const isEmpty = (value) => filesOf(value).every((file) => file.text.trim() === "");

/** @type {(one: unknown, other: unknown) => boolean} */
export const areAlike = (one, other) => one === other || JSON.stringify(one) === JSON.stringify(other);

/** @type {(place: Place) => string} */
const newKey = (place) => `draft-${place}-${Math.random().toString(36).slice(2)}`;

/**
 * @param {string} key
 * @returns {Draft|undefined}
 */
function read(key) {
  try {
    const draft = { ...JSON.parse(storage.recall(key) ?? ""), key };
    return filesOf(draft.value).every((file) => typeof file.text === "string") ? draft : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The newest first.
 * @param {Place} place
 */
function draftsOf(place) {
  const keys = storage.allKeys().filter((key) => key.startsWith(`draft-${place}-`));
  return keys.flatMap((key) => read(key) ?? []).sort((a, b) => b.time - a.time);
}

/** @type {(place: Place) => Draft[]} */
export const earlierDrafts = (place) =>
  draftsOf(place).filter((draft) => draft.key !== state.drafts[place] && !isEmpty(draft.value));

/**
 * @param {string} key
 * @param {Program|TextFile} value
 * @param {boolean} isTyped
 * @returns whether nothing would be lost by a reload
 */
function write(key, value, isTyped) {
  const text = JSON.stringify({ time: Date.now(), value, isTyped });
  if (!isTyped && text.length > MOST_CHARACTERS_OF_A_FILE) {
    storage.rememberForThisVisit(key, text);
    return true;
  }

  while (!storage.remember(key, text)) {
    const drafts = [...earlierDrafts("input"), ...earlierDrafts("output"), ...earlierDrafts("program")];
    const onDiskToo = drafts.findLast((draft) => !draft.isTyped && draft.key !== key);
    if (!onDiskToo) return false;
    storage.forget(onDiskToo.key);
  }
  return true;
}

/**
 * @param {Place} place
 * @param {string} key
 * @param {Program|TextFile} value
 * @param {boolean} isTyped
 * @param {Partial<State>} [more] to change at the same time
 */
function keep(place, key, value, isTyped, more) {
  const isKept = write(key, value, isTyped);
  storage.rememberForThisTab(place, key);
  const drafts = key === state.drafts[place] ? state.drafts : { ...state.drafts, [place]: key };
  update({ ...more, [place]: value, drafts, isKept });
}

/**
 * For what is typed.
 * @param {Place} place
 * @param {Program|TextFile} value
 * @param {boolean} removesMuch
 * @param {Partial<State>} [more]
 */
export function change(place, value, removesMuch, more) {
  // Another tab may have gone on with the same draft.
  const isStillOurs = areAlike(read(state.drafts[place])?.value, state[place]);
  if (removesMuch) keepCurrent(place);
  keep(place, isStillOurs && !removesMuch ? state.drafts[place] : newKey(place), value, true, more);
}

/**
 * For what comes in the place of all that was there.
 * @param {Place} place
 * @param {Program|TextFile} value
 * @returns the key of what was there, if that is anything else
 */
export function replace(place, value) {
  const before = isEmpty(state[place]) || areAlike(state[place], value) ? undefined : keepCurrent(place);
  const same = draftsOf(place).find((draft) => areAlike(draft.value, value));
  keep(place, same?.key ?? newKey(place), value, same?.isTyped ?? false);
  return before;
}

/**
 * Returns the key of a draft that holds what this tab shows.
 * @param {Place} place
 */
function keepCurrent(place) {
  const kept = draftsOf(place).find((draft) => areAlike(draft.value, state[place]));
  if (kept) return kept.key;

  const key = newKey(place);
  write(key, state[place], true);
  return key;
}

/** @type {(key: string) => Program|TextFile|undefined} */
export const valueOf = (key) => read(key)?.value;

/**
 * What this tab had before a reload, or else the newest.
 * @param {Place} place
 */
export function lastDraft(place) {
  return read(storage.recallForThisTab(place) ?? "") ?? draftsOf(place).at(0);
}

/** Version 1.3 kept one program, and version 1.2 one Python file under two keys. */
export function migrate() {
  const text = storage.recall("program");
  const files = [{ name: storage.recall("name") ?? "lockers.py", text: text ?? "" }];
  if (text && write(newKey("program"), { language: "Python", files }, true))
    ["program", "name"].forEach(storage.forget);

  const program = storage.recall("files");
  const key = newKey("program");
  const draft = `{"time": ${Date.now() + 1}, "isTyped": true, "value": ${program}}`;
  if (program && storage.remember(key, draft) && read(key)) storage.forget("files");
}
