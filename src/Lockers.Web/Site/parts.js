// Small pieces of the page that several places use. Everything that came from a user goes in as a text node.
import { byId, element } from "./dom.js";
import { earlierDrafts, filesOf } from "./drafts.js";
import { language } from "./language.js";
import { state } from "./state.js";
import { say } from "./words.js";
/** @import { Place } from "./types.js" */

/**
 * @param {string} className
 * @param {string} label
 * @param {() => unknown} action
 */
export function button(className, label, action) {
  const made = element("button", className, label);
  made.onclick = action;
  return made;
}

/**
 * @param {string} caption
 * @param {(Node|string)[]} text
 */
export function block(caption, ...text) {
  const content = element("pre", "", ...text);
  // The block takes the focus, so that the keyboard can scroll it.
  content.tabIndex = 0;
  return element("figure", "", element("figcaption", "", caption), content);
}

/** @type {(id: string) => HTMLSelectElement} */
export const selectById = (id) => /** @type {HTMLSelectElement} */ (byId(id));

/** @type {(id: string) => HTMLInputElement} */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} text for a screen reader */
export function announce(text) {
  byId("announcement").textContent = text;
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
}

/**
 * The list of what was in a place before.
 * @param {Place} place
 */
export function drawEarlier(place) {
  // A draft that was picked from the list stays in the list, so that the arrow keys go on from there.
  const list = selectById(`earlier-${place}`);
  const picked = list.value === state.drafts[place] ? list.value : "";
  const options = earlierDrafts(place, picked ? "" : state.drafts[place]).map(({ key, time, value }) => {
    const files = filesOf(value);
    const when = new Date(time).toLocaleString(language === "nl" ? "nl-BE" : "en-GB");
    const lines = files.reduce((sum, file) => sum + file.text.trimEnd().split("\n").length, 0);
    return new Option(`${when}: ${files[0].name || say.typed()} (${say.lines(lines)})`, key);
  });
  list.replaceChildren(new Option(say.earlier(), ""), ...options);
  list.value = picked;
  list.hidden = options.length === 0;
}
