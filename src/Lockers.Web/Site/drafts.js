// The content of each editor (program, input, output) is saved as a draft. Replacing that content starts a new draft,
// so that the user can restore the old one.
import { state, update } from "./state.js";
import * as storage from "./storage.js";
/** @import { State } from "./state.js" */
/** @import { Place, Program, TextFile } from "./types.js" */

/** @typedef {{key: string, time: number, value: Program|TextFile, isTyped: boolean, wasTooLarge?: boolean}} Draft */

// An unedited file above this size is not saved, because localStorage holds only about five million characters and the
// user still has the file on disk.
const MOST_CHARACTERS_OF_A_FILE = 1_000_000;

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

/** @type {(place: Place, shown?: string) => Draft[]} */
export const earlierDrafts = (place, shown = state.drafts[place]) =>
  draftsOf(place).filter((draft) => draft.key !== shown && !isEmpty(draft.value));

/**
 * @param {string} key
 * @param {Program|TextFile} value
 * @param {boolean} isTyped
 * @returns whether the draft reached localStorage; for a large unedited file its name is enough, because the file is
 * still on disk
 */
function write(key, value, isTyped) {
  const text = JSON.stringify({ time: Date.now(), value, isTyped });
  const characters = filesOf(value).reduce((sum, file) => sum + file.text.length, 0);
  if ((isTyped || characters <= MOST_CHARACTERS_OF_A_FILE) && makeRoomFor(key, text)) return true;
  if (isTyped) return false;

  // The file's name is kept, so that we can ask for the file after a reload.
  const empty = { name: filesOf(value)[0].name, text: "" };
  const named = "files" in value ? { ...value, files: [empty] } : empty;
  const isNamed = storage.remember(key, JSON.stringify({ time: Date.now(), value: named, isTyped, wasTooLarge: true }));
  storage.rememberForThisVisit(key, text);
  return isNamed;
}

/**
 * @param {string} key
 * @param {string} text
 * @returns whether it was stored
 */
function makeRoomFor(key, text) {
  if (storage.remember(key, text)) return true;

  const drafts = [...earlierDrafts("input"), ...earlierDrafts("output"), ...earlierDrafts("program")];
  for (const onDiskToo of drafts.filter((draft) => !draft.isTyped && draft.key !== key).reverse()) {
    storage.keepOnlyForThisVisit(onDiskToo.key);
    if (storage.remember(key, text)) return true;
  }
  return false;
}

/**
 * @param {Place} place
 * @param {string} key
 * @param {Program|TextFile} value
 * @param {boolean} isTyped
 * @param {Partial<State>} [more] These other state fields are changed in the same update.
 */
function keep(place, key, value, isTyped, more) {
  const isKept = write(key, value, isTyped);
  storage.rememberForThisTab(place, key);
  const drafts = key === state.drafts[place] ? state.drafts : { ...state.drafts, [place]: key };
  update({ ...more, [place]: value, drafts, isKept });
}

/**
 * Saves an edit. It starts a new draft if the edit removes much text or another tab changed the draft, so that nothing
 * is lost.
 * @param {Place} place
 * @param {Program|TextFile} value
 * @param {boolean} removesMuch
 * @param {Partial<State>} [more]
 */
export function change(place, value, removesMuch, more) {
  // The stored draft is compared with this tab's content, because another tab may have edited the same draft.
  const isStillOurs = areAlike(read(state.drafts[place])?.value, state[place]);
  if (removesMuch) keepCurrent(place);
  keep(place, isStillOurs && !removesMuch ? state.drafts[place] : newKey(place), value, true, more);
}

/**
 * Replaces an editor's whole content, and first saves the old content so that it can be restored.
 * @param {Place} place
 * @param {Program|TextFile} value
 * @returns the key of the draft with the old content, or undefined if that content was empty or equal to the new one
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

/**
 * Restores a draft without saving it again, so that the draft keeps its timestamp and its position in the list.
 * @param {Place} place
 * @param {string} key
 */
export function bringBack(place, key) {
  const value = read(key)?.value;
  if (!value) return;
  if (!isEmpty(state[place])) keepCurrent(place);
  storage.rememberForThisTab(place, key);
  update({ [place]: value, drafts: { ...state.drafts, [place]: key }, notice: undefined });
}

/**
 * Returns the draft that this tab showed before a reload, or else the newest draft.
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
