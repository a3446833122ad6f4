// Follow my program: each line with the values that it changed, beside the right steps.
import { byId, clamp, element, reveal } from "./dom.js";
import { areAlike } from "./drafts.js";
import { language } from "./language.js";
import { block, inputById, selectById } from "./parts.js";
import { drawWords, exampleOf } from "./results.js";
import { placeOfError } from "./sources.js";
import { drawFrom, state, update } from "./state.js";
import { changesIn, isAGap, lineKey, lineOf, nextChange, repeatingLines } from "./trace.js";
import { valuesByLine, variablesOf, wasStopped, withTime } from "./trace.js";
import { say } from "./words.js";
/** @import { Following } from "./state.js" */
/** @import { Example, TextFile } from "./types.js" */

// A line shows the last values that it gave a variable, as many as fit in this width.
const CHARACTERS_OF_VALUES = 70;
const MOST_INDENT = 20;

/** @type {Map<string, HTMLElement>} */
let rows = new Map();

/** @type {(following: Following) => Example} */
const exampleIn = ({ judged, index }) => exampleOf(judged[language], index).example;

/** @param {number} step */
function goToStep(step) {
  if (state.following) update({ step: clamp(step, 0, state.following.trace.steps.length - 1) });
}

/** @param {1|-1} direction */
function goToChange(direction) {
  const step = state.following ? nextChange(state.following.trace, state.watched, state.step, direction) : -1;
  if (step >= 0) goToStep(step);
}

/** @param {string} line */
function watchLine(line) {
  if (!state.following) return;
  const step = nextChange(state.following.trace, line, state.step, 1);
  if (step >= 0) update({ watched: line, step });
}

function stopFollowing() {
  update({ following: undefined });
  byId("result").focus();
}

/** @param {TextFile} file */
function drawFile({ name, text }) {
  const lines = text.trimEnd().split("\n");
  return lines.map((code, index) => {
    const cells = [`${index + 1}`, code.trimStart(), ""].map((cell) => element("span", "", cell));
    // Narrower than in the editor, and kept by a line that wraps.
    const indent = code.replaceAll("\t", "    ").search(/\S|$/);
    cells[1].style.marginLeft = `${Math.min(indent / 2, MOST_INDENT) + 1}ch`;
    const row = element("div", "line", ...cells);
    row.onclick = () => watchLine(lineKey(name, index + 1));
    rows.set(lineKey(name, index + 1), row);
    return row;
  });
}

/** @param {Following} following */
function drawLines(following) {
  const { program, trace, run } = following;
  rows = new Map();
  const titled = program.files.length > 1;
  const parts = program.files.flatMap((file) => [...(titled ? [element("h3", "", file.name)] : []), ...drawFile(file)]);
  byId("followed").replaceChildren(...parts);

  const repeating = wasStopped(following) ? repeatingLines(trace) : new Set();
  const crash = run.exitCode === 0 ? undefined : placeOfError(run.errors, program.files);
  for (const [line, row] of rows) {
    row.classList.toggle("never", trace.neverRun.includes(line));
    row.classList.toggle("repeats", repeating.has(line));
    row.classList.toggle("crash", crash !== undefined && line === lineKey(crash.file, crash.line));
  }
}

/** @param {Following} following */
function drawWhatCanBeWatched({ trace, program }) {
  const names = new Set(trace.steps.flatMap((step) => changesIn(step).map(([name]) => name)));
  const ran = new Set(trace.steps.map(lineOf));
  const lines = [...rows.keys()].filter((line) => ran.has(line));
  /** @type {(line: string) => string} */
  const nameOf = (line) => say.line(parseInt(line)) + (program.files.length > 1 ? line.replace(/^\d+/, ",") : "");
  selectById("watched").replaceChildren(
    new Option(say.pickOne(), ""),
    ...[...names].sort().map((name) => new Option(name, name)),
    ...lines.map((line) => new Option(nameOf(line), line)),
  );
}

/** @param {Following} following */
function noteOn(following) {
  const { run, trace } = following;
  if (wasStopped(following)) return say.stoppedFollowing();
  if (run.exitCode === 0) return trace.steps.some(isAGap) ? `${say.howToFollow()} ${say.gaps()}` : say.howToFollow();

  const lines = run.errors.trim().split("\n");
  return say.crashed(run.errors.includes("Traceback") ? (lines.findLast((line) => /^\S/.test(line)) ?? "") : lines[0]);
}

/** @param {Following} following */
function drawRightSteps(following) {
  const example = exampleIn(following);
  byId("right-steps").replaceChildren(
    element("h3", "", say.rightSteps()),
    ...drawWords(example),
    block("", example.steps),
    block(say.input(), example.input),
    block(say.expected(), example.expected),
    block(say.printed(), following.run.output.slice(0, 2000) || say.nothing()),
  );
}

function drawRun() {
  const { following } = state;
  byId("main").classList.toggle("following", Boolean(following));
  byId("follow").hidden = !following;
  if (!following) return;

  drawLines(following);
  drawWhatCanBeWatched(following);
  drawRightSteps(following);
  const outdated = areAlike(following.program, state.program) ? [] : [element("b", "", say.programChanged()), " "];
  byId("follow-note").replaceChildren(...outdated, noteOn(following));
  inputById("step").max = `${following.trace.steps.length - 1}`;
}

/**
 * @param {string} name
 * @param {string[]} values
 * @param {Example} example
 */
function drawValues(name, values, example) {
  const shown = [];
  for (const value of values.toReversed()) {
    if (shown.length > 0 && shown.join().length + value.length > CHARACTERS_OF_VALUES) break;
    shown.unshift(withTime(value, example));
  }
  const earlier = [...(shown.length < values.length ? ["…"] : []), ...shown.slice(0, -1)];
  const before = earlier.map((value) => `${value} | `).join("");
  return element("span", "change", `${name} = ${before}`, element("b", "", shown[shown.length - 1]));
}

/**
 * @param {Following} following
 * @param {number} call
 */
function drawVariables(following, call) {
  const step = following.trace.steps[state.step];
  const cells = variablesOf(following.trace, call, state.step).flatMap(([name, value]) => {
    const className = step[2] === call && Object.hasOwn(step[3], name) ? "changed" : "";
    return [element("dt", className, name), element("dd", className, withTime(value, exampleIn(following)))];
  });
  const name = following.trace.calls[call];
  return [element("h3", "", name ? say.variablesIn(name) : say.variables()), element("dl", "", ...cells)];
}

function drawStep() {
  const { following, step, watched } = state;
  if (!following) return;

  const { trace } = following;
  const values = valuesByLine(trace, step);
  const current = lineOf(trace.steps[step]);
  for (const [line, row] of rows) {
    const changes = [...(values.get(line) ?? [])].map(([name, all]) => drawValues(name, all, exampleIn(following)));
    row.lastElementChild?.replaceChildren(...changes);
    row.ariaCurrent = line === current ? "step" : null;
  }
  reveal(rows.get(current));

  const calls = new Set([trace.steps[step][2], trace.steps[0][2]]);
  byId("variables").replaceChildren(...[...calls].flatMap((call) => drawVariables(following, call)));
  reveal(byId("variables").querySelector(".changed"), byId("variables"));
  const place = isAGap(trace.steps[step]) ? say.leftOut() : say.line(trace.steps[step][1]).toLowerCase();
  byId("step-number").textContent = say.stepOf(step + 1, trace.steps.length, place);
  inputById("step").value = `${step}`;
  selectById("watched").value = watched;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const action = {
    ArrowLeft: () => goToStep(state.step - 1),
    ArrowRight: () => goToStep(state.step + 1),
    Home: () => goToStep(0),
    End: () => goToStep(Infinity),
    PageUp: () => goToChange(-1),
    PageDown: () => goToChange(1),
    Escape: stopFollowing,
  }[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

byId("follow").onkeydown = onKey;
byId("step").oninput = () => goToStep(inputById("step").valueAsNumber);
byId("step-back").onclick = () => goToStep(state.step - 1);
byId("step-forward").onclick = () => goToStep(state.step + 1);
byId("watched").onchange = () => update({ watched: selectById("watched").value });
byId("previous-change").onclick = () => goToChange(-1);
byId("next-change").onclick = () => goToChange(1);
byId("stop-following").onclick = stopFollowing;
byId("to-program").onclick = (event) => {
  event.preventDefault();
  update({ following: undefined });
  byId("top").scrollIntoView();
  byId("source").focus({ preventScroll: true });
};

drawFrom(["following", "program"], drawRun);
drawFrom(["following", "program", "step", "watched"], drawStep);
