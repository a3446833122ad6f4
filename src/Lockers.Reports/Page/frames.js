// Cuts the stories into the pictures that the reader steps through.
import { data } from "./data.js";
import { say } from "./words.js";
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
 * @property {() => string} caption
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
  for (const [frame, { doing, to, who, tried }] of frames.entries()) {
    if (doing === "Storing") contents.set(to, { frame, who, tried });
  }
  return { ...shown, frames, contents };
}

/**
 * @param {Traveller} who
 * @param {Line} line
 * @param {number} index
 * @returns {Frame[]}
 */
function framesOf(who, [doing, at, minutes, from, to, ...tries], index) {
  const frame = { doing, who, line: index, at, minutes, from, to, tried: tries[0] };
  switch (doing) {
    case "Waiting":
      return [];
    case "Entering":
      return [{ ...frame, caption: () => entering(who) }];
    case "PassingTaken":
      return [{ ...frame, caption: () => (from === to ? say.lockerTaken(to) : say.lockersTaken(from, to)) }];
    case "Looking":
      return [{ ...frame, caption: () => say.lockerFree(to) }];
    case "Failing":
      return failing(frame, tries);
    case "Storing":
      return storing(frame, tries[0][0]);
    case "PassingMany":
      return [{ ...frame, caption: () => say.nothingStored(from, to) }];
    case "Leaving":
      return [{ ...frame, caption: () => say.leaves(who.traveller, who.bagsLeft) }];
  }
}

/** @param {Traveller} who */
function entering({ traveller, arrival, entered, bags }) {
  return entered > arrival ? say.entersAfter(traveller, entered - arrival) : say.entersAtOnce(traveller, bags.length);
}

/**
 * A frame for each try, unless there are so many that only the first is given.
 * @param {Omit<Frame, "caption">} frame
 * @param {Try[]} tries
 * @returns {Frame[]}
 */
function failing(frame, tries) {
  const minutes = data.minutesATry;
  const count = frame.minutes / minutes;
  if (tries.length < count) return [{ ...frame, caption: () => say.bagsDoNotFit(count, frame.to) }];
  return tries.map((tried, i) => {
    const [bag] = tried;
    const caption = () => say.bagDoesNotFit(bag, frame.who.bags[bag - 1], frame.to);
    return { ...frame, at: frame.at + i * minutes, minutes, tried, caption };
  });
}

/**
 * The try and the storing are a frame each.
 * @param {Omit<Frame, "caption">} frame
 * @param {number} bag
 * @returns {Frame[]}
 */
function storing(frame, bag) {
  const trying = data.minutesATry;
  const sizes = frame.who.bags[bag - 1];
  const fits = () => say.bagFits(bag, sizes, frame.to);
  const isStored = () => say.bagStored(bag, sizes, frame.to);
  return [
    { ...frame, doing: "Fitting", minutes: trying, caption: fits },
    { ...frame, at: frame.at + trying, minutes: frame.minutes - trying, caption: isStored },
  ];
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
