// The words of the page, and the labels that never change.
import { dutch } from "../../Lockers.Core/Messages/Dutch/DutchPage.js";
import { english } from "../../Lockers.Core/Messages/English/EnglishPage.js";
import { byId } from "./dom.js";

/** @type {Record<string, typeof english>} */
export const LANGUAGES = { en: english, nl: dutch };

export let language = "en";
export let say = english;

/** @param {string} wanted a code such as nl or nl-BE; English is used for any other language */
export function setLanguage(wanted) {
  const code = wanted.slice(0, 2);
  language = Object.hasOwn(LANGUAGES, code) ? code : "en";
  say = LANGUAGES[language];
  document.documentElement.lang = language;
  writeLabels();
}

function writeLabels() {
  const texts = {
    "case-label": say.case,
    back: say.back,
    play: say.play,
    forward: say.forward,
    follow: say.follow,
    overview: say.overview,
    "key-wait": say.legend.wait,
    "key-inside": say.legend.inside,
    "key-penalty": say.legend.penalty,
    "key-deadline": say.legend.deadline,
    "zoom-label": say.zoom,
  };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;
  for (const [id, name] of Object.entries(say.names)) byId(id).setAttribute("aria-label", name);
  for (const [id, key] of Object.entries(say.keys)) byId(id).title = key;
}
