// One traveller's visit in words.
import { clock } from "./data.js";
import { byId, element, reveal } from "./dom.js";
import { language } from "./language.js";
import { say } from "./words.js";
/** @import { Traveller } from "./data.js" */
/** @import { Moment } from "./frames.js" */

/** @type {Traveller|undefined} */
let told;
let toldIn = "";

/**
 * @param {Moment} moment
 * @param {Traveller} who
 */
export function drawStory({ film, index, minute }, who) {
  if (who !== told || language !== toldIn) tell(who);
  const frame = film.frames[index];
  const isWaiting = who.arrival <= minute && minute < who.entered;
  const lineOutside = isWaiting ? 0 : -1;
  const current = byId("steps").children[frame.who === who ? frame.line : lineOutside];
  byId("steps").querySelector("[aria-current]")?.removeAttribute("aria-current");
  current?.setAttribute("aria-current", "step");
  reveal(current);
}

/** @param {Traveller} who */
function tell(who) {
  told = who;
  toldIn = language;
  const words = who.told[language];
  byId("heading").textContent = say.traveller(who.traveller);
  byId("facts").textContent = say.facts(clock(who.arrival), who.bags.length, clock(who.deadline));
  byId("closing").textContent = words.closing.join("\n");
  const lines = who.story.map(([, at, minutes, , , tried], i) => {
    // "17 > 5" and "(2 min)" each stay on one line.
    const duration = minutes ? ` (${say.minutes(minutes).replace(" ", "\u00a0")})` : "";
    const phrase = words.lines[i].replaceAll(" > ", "\u00a0>\u00a0") + duration;
    return element("li", "", element("time", "", clock(at)), element("span", tried ? "inset" : "", phrase));
  });
  byId("steps").replaceChildren(...lines);
}
