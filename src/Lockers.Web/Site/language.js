// The site's language, and the texts that depend on nothing else.
import { dutch } from "./DutchSite.js";
import { english } from "./EnglishSite.js";
import { byId } from "./dom.js";

/** @type {Record<string, typeof english>} */
export const LANGUAGES = { en: english, nl: dutch };

export let language = "en";
export let say = english;

/** @param {readonly string[]} wanted codes such as nl or nl-BE, the best first */
export function setLanguage(wanted) {
  const codes = wanted.map((code) => code.slice(0, 2));
  language = codes.find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en";
  say = LANGUAGES[language];
  document.documentElement.lang = language;
  for (const [id, text] of Object.entries(say.texts)) byId(id).textContent = text;
  for (const [id, name] of Object.entries(say.names)) byId(id).setAttribute("aria-label", name);
  byId("room").title = say.texts["room-title"];
}
