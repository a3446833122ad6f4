// The words of the page, and the labels that never change.
import { english } from "../../Lockers.Core/Messages/English/EnglishPage.js";
import { byId } from "./dom.js";

export const say = english;

export function writeLabels() {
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
