// The reader's language, for the page and for the site.
import { byId } from "./dom.js";

export const LANGUAGES = { en: "English", nl: "Nederlands" };
export let language = "en";

/** @param {readonly string[]} wanted codes such as nl or nl-BE, the best first */
export function setLanguage(wanted) {
  const codes = wanted.map((code) => code.slice(0, 2));
  language = codes.find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en";
}

/** @type {(message: {english: string, dutch: string}) => string} */
export const text = ({ english, dutch }) => (language === "nl" ? dutch : english);

/** @type {(number: number) => string} */
export const inEnglish = (number) => number.toLocaleString("en");

/** @type {(number: number) => string} */
export const inDutch = (number) => number.toLocaleString("nl-BE");

/** @type {(number: number, noun: string) => string} */
export const countInEnglish = (number, noun) => `${inEnglish(number)} ${noun}${number === 1 ? "" : "s"}`;

/** @type {(number: number, one: string, many: string) => string} */
export const countInDutch = (number, one, many) => `${inDutch(number)} ${number === 1 ? one : many}`;

/**
 * Writes the words that depend on nothing but the language.
 * @param {Record<string, () => string>} texts by the id of their element
 * @param {Record<string, () => string>} names the same, for screen readers
 */
export function writeLabels(texts, names) {
  document.documentElement.lang = language;
  for (const [id, message] of Object.entries(texts)) byId(id).textContent = message();
  for (const [id, message] of Object.entries(names)) byId(id).setAttribute("aria-label", message());
}
