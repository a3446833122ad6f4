// What can be read from the steps of a run. It says what happened, and guesses nothing.
/** @import { Example, Run, Step, Trace } from "./types.js" */

const LAST_STEPS = 200;

// A program that is a little off must get its times shown too.
const MINUTES_AROUND = 30;

/** @type {(file: string, line: number) => string} No variable has such a name. */
export const lineKey = (file, line) => `${line} ${file}`;

/** @type {(step: Step) => string} */
export const lineOf = ([file, line]) => lineKey(file, line);

/** @type {(step: Step) => [string, string][]} */
export const changesIn = (step) =>
  /** @type {[string, string][]} */ (Object.entries(step[3]).filter(([, value]) => value !== null));

/** @type {(step: Step) => boolean} */
export const isAGap = (step) => step[4] === true;

/** @type {(followed: {trace: Trace, run: Run}) => boolean} */
export const wasStopped = ({ trace, run }) => trace.isCutShort || run.ending !== "exited";

/**
 * The step to open at, where every value can be seen: the loop that did not end, the crash, or else the last change.
 * @param {Trace} trace
 * @param {Run} run
 */
export function stepToOpenAt(trace, run) {
  const { steps } = trace;
  if (wasStopped({ trace, run })) {
    const outermostCall = Math.min(...steps.slice(-LAST_STEPS).map((step) => step[2]));
    return steps.findLastIndex((step) => step[2] === outermostCall);
  }

  const lastChange = steps.findLastIndex((step) => changesIn(step).length > 0);
  return run.exitCode === 0 ? Math.max(0, lastChange) : steps.length - 1;
}

/**
 * For each line that has run by a step, the values that it gave each variable, in order.
 * @param {Trace} trace
 * @param {number} last
 */
export function valuesByLine({ steps }, last) {
  /** @type {Map<string, Map<string, string[]>>} */
  const lines = new Map();
  for (const step of steps.slice(0, last + 1)) {
    const variables = lines.get(lineOf(step)) ?? new Map();
    lines.set(lineOf(step), variables);
    if (isAGap(step)) continue;
    for (const [name, value] of changesIn(step)) {
      if (!variables.has(name)) variables.set(name, []);
      variables.get(name).push(value);
    }
  }
  return lines;
}

/**
 * The variables of one call, as they were after a step.
 * @param {Trace} trace
 * @param {number} call
 * @param {number} last
 */
export function variablesOf({ steps }, call, last) {
  const own = steps.slice(0, last + 1).filter((step) => step[2] === call);
  return changesIn(["", 0, call, Object.assign({}, ...own.map((step) => step[3]))]);
}

/**
 * The nearest step at which a line runs or a variable changes, going round at the ends, or -1.
 * @param {Trace} trace
 * @param {string} watched or nothing, for any variable
 * @param {number} from
 * @param {1|-1} direction
 */
export function nextChange({ steps }, watched, from, direction) {
  /** @type {(step: Step) => boolean} */
  const isOne = (step) => lineOf(step) === watched || changesIn(step).some(([name]) => !watched || name === watched);
  const all = [...steps.keys()].filter((index) => isOne(steps[index]));
  if (direction < 0) all.reverse();
  return all.find((index) => Math.sign(index - from) === direction) ?? all.at(0) ?? -1;
}

/**
 * The lines that still ran several times at the end of a run.
 * @param {Trace} trace
 */
export function repeatingLines({ steps }) {
  const lines = steps.slice(-LAST_STEPS).map(lineOf);
  return new Set(lines.length === 1 ? lines : lines.filter((line, index) => lines.indexOf(line) < index));
}

/**
 * A number that could be a minute of the case is also written as a time. In the first hour that adds nothing.
 * @param {string} value
 * @param {Example} example
 */
export function withTime(value, { firstMinute, lastMinute }) {
  const minute = /^\d+(\.0)?$/.test(value) ? Number(value) : 0;
  if (minute < Math.max(60, firstMinute - MINUTES_AROUND) || minute > lastMinute + MINUTES_AROUND) return value;
  return `${value}\u00a0(${Math.floor(minute / 60)}:${String(minute % 60).padStart(2, "0")})`;
}
