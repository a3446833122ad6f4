// What the simulator reported. Times are minutes since the first midnight; everything is numbered from 1.

/** @typedef {"Waiting"|"Entering"|"PassingTaken"|"Looking"|"Failing"|"Storing"|"PassingMany"|"Leaving"} Doing */
/** @typedef {[bag: number, height: number, width: number, depth: number, tooLong: string]} Try the bag as turned */
/** @typedef {[doing: Doing, at: number, minutes: number, from: number, to: number, ...tries: Try[]]} Line */

/**
 * @typedef {object} Traveller
 * @property {number} traveller
 * @property {number} arrival
 * @property {number} deadline
 * @property {number} entered
 * @property {number} left
 * @property {number} bagsLeft
 * @property {number} penalty
 * @property {number} margin
 * @property {boolean} catchesTrain
 * @property {string[]} bags sizes, as in 3x4x5
 * @property {Line[]} story
 * @property {Record<string, {lines: string[], closing: string[]}>} told the story in words, by language
 */

/** @typedef {{case: number, lockers: string[], travellers: Traveller[]}} Case travellers in order of arrival */

/** @type {{name: string, language: string|null, chosen: number, minutesATry: number, cases: Case[]}} */
export const data = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const DAY = 24 * 60;

/** @param {number} minutes */
export function clock(minutes) {
  const day = Math.floor(minutes / DAY);
  const minute = minutes - day * DAY;
  return `${Math.floor(minute / 60)}:${String(minute % 60).padStart(2, "0")}${day ? `\u00a0+${day}d` : ""}`;
}

/** @type {(box: string) => number[]} */
export const sizesOf = (box) => box.split("x").map(Number);

/** @type {(traveller: Traveller) => string} */
export const verdict = (traveller) => (traveller.catchesTrain ? "JA" : "NEEN");
