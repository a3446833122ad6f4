// Cuts the stories into the pictures that the reader steps through.
import { count, data } from "./data.js";
/** @import { Case, Doing, Line, Traveller, Try } from "./data.js" */

/**
 * @typedef {object} Frame
 * @property {Doing|"Fitting"} doing
 * @property {Traveller} who
 * @property {number} line its place in the traveller's story
 * @property {number} at
 * @property {number} minutes
 * @property {number} from the first locker that it is about, or 0
 * @property {number} to
 * @property {string} text
 * @property {Try} [tried]
 */

/** @typedef {{frame: number, who: Traveller, tried: Try}} Content what went into a locker, and in which frame */
/** @typedef {Case & {frames: Frame[], contents: Map<number, Content>}} Film */
/** @typedef {{film: Film, index: number, minute: number}} Moment */

/**
 * @param {Case} shown
 * @returns {Film}
 */
export function filmOf(shown) {
  const frames = shown.travellers.flatMap((who) => who.story.flatMap((line, i) => framesOf(who, line, i)));
  const contents = new Map();
  frames.forEach(({ doing, to, who, tried }, frame) => doing === "Storing" && contents.set(to, { frame, who, tried }));
  return { ...shown, frames, contents };
}

/**
 * @param {Traveller} who
 * @param {Line} line
 * @param {number} index
 * @returns {Frame[]}
 */
function framesOf(who, [doing, told, at, minutes, from, to, ...tries], index) {
  const each = data.minutesATry;
  const frame = {
    doing,
    who,
    line: index,
    at,
    minutes,
    from,
    to,
    tried: tries[0],
  };
  const name = `Traveller ${who.traveller}`;
  const bags = count(who.bags.length, "bag");
  /** @type {(tried: Try) => string} */
  const bag = ([number]) => `Bag ${number} (${who.bags[number - 1]})`;
  if (doing === "Waiting") return [];
  if (doing === "Entering") {
    const wait = who.entered - who.arrival;
    const text = wait ? `enters after waiting ${wait.toLocaleString("en")} min` : `arrives with ${bags}, and enters`;
    return [{ ...frame, text: `${name} ${text}` }];
  }
  if (doing === "Leaving") return [{ ...frame, text: `${name} ${told.split(":")[0]}` }];
  if (doing === "Storing") {
    return [
      {
        ...frame,
        doing: "Fitting",
        minutes: each,
        text: `${bag(tries[0])} fits locker ${to}`,
      },
      {
        ...frame,
        at: at + each,
        minutes: minutes - each,
        text: `${bag(tries[0])} is stored in locker ${to}`,
      },
    ];
  }
  if (doing === "Failing" && tries.length * each === minutes) {
    const text = `does not fit locker ${to}`;
    return tries.map((tried, i) => ({
      ...frame,
      at: at + i * each,
      minutes: each,
      tried,
      text: `${bag(tried)} ${text}`,
    }));
  }
  return [{ ...frame, text: told[0].toUpperCase() + told.slice(1).replace(/: \d+ > .*/, "") }];
}

/** @type {(moment: Moment) => boolean} */
export const isIdle = ({ film, index, minute }) =>
  film.frames[index].doing === "Leaving" && minute > film.frames[index].at;

/** @type {(moment: Moment) => Frame[]} The frames of the current visit, up to the current one. */
export function visitSoFar({ film: { frames }, index }) {
  let first = index;
  while (frames[first].doing !== "Entering") first--;
  return frames.slice(first, index + 1);
}
