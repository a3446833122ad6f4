// The places of an input and an output. The output is checked against the input whenever either changes.
import { byId, element } from "./dom.js";
import { change, replace } from "./drafts.js";
import { Editor } from "./editor.js";
import { failureOf, library } from "./engine.js";
import { language } from "./language.js";
import { announce, block, button, download } from "./parts.js";
import { drawAnswers, drawFailure, drawJudgement } from "./results.js";
import { EXAMPLE, playFinding, playInput, showInput } from "./room.js";
import { drawFrom, state, update } from "./state.js";
import { say } from "./words.js";
/** @import { Check } from "./state.js" */
/** @import { ByLanguage, Judgement, TextFile } from "./types.js" */

const PAUSE_MILLISECONDS = 500;

const editors = {
  input: new Editor(byId("input-box"), "input", (text, removesMuch) => type("input", text, removesMuch)),
  output: new Editor(byId("output-box"), "output", (text, removesMuch) => type("output", text, removesMuch)),
};
const outdated = element("p", "outdated");

/** @type {ReturnType<typeof setTimeout>|undefined} */
let pause;

const isUpToDate = () => state.check?.input === state.input && state.check.output === state.output;

/**
 * @param {"input"|"output"} place
 * @param {string} text
 * @param {boolean} removesMuch
 */
function type(place, text, removesMuch) {
  // After an edit, the text is no longer the file that it came from.
  change(place, { name: "", text }, removesMuch);
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE_MILLISECONDS);
}

/**
 * @param {"input"|"output"} place
 * @param {TextFile} file
 */
export function fill(place, file) {
  const wasTyped = state[place].name === "";
  const draft = replace(place, file);
  update(place === "input" ? { case: 1 } : { meantInput: undefined });
  if (draft && wasTyped) update({ notice: { about: "replaced", undo: { place, draft } } });
}

export async function check() {
  const { input, output } = state;
  const checked = await judge(input, output).catch((error) => ({ failure: failureOf(error) }));
  if (input !== state.input || output !== state.output) return;

  const isTheFirst = !state.check;
  update({ check: { input, output, ...checked } });
  if (!isTheFirst) announce(byId("checked").querySelector("h3")?.textContent ?? "");
  if (state.room?.input !== input) await showInput();
}

/**
 * @param {TextFile} input
 * @param {TextFile} output
 */
async function judge(input, output) {
  if (input.text.trim() === "") return {};

  const solved = await library.call("solve", input.text, input.name || say.input());
  if (solved[language].error || output.text === "") return { solved };
  return { solved, judged: await library.call("check", output.text, output.name || say.output(), input.text) };
}

/**
 * @param {string} output that may have been made of one, or nothing
 * @returns whether there is such an input
 */
export async function useRules(output) {
  const text = await library.call("rulesInput", output);
  if (text) fill("input", { name: "rules.in", text });
  return Boolean(text);
}

/** @param {Judgement} judgement */
function isInputInDoubt({ isRight, seemsForAnotherInput }) {
  const isOurs = state.input === EXAMPLE && state.drafts.input === "";
  return !isRight && state.meantInput !== state.input && (isOurs || seemsForAnotherInput);
}

function drawQuestion() {
  const confirm = () => update({ meantInput: state.input });
  return [
    element("h3", "", say.whichInput()),
    element("p", "", say.giveItsInput()),
    button("meant", say.forThisInput(), confirm),
  ];
}

/** @param {ByLanguage<Judgement>} judged */
function drawJudged(judged) {
  const judgement = judged[language];
  const { isRight, headline, wrongAt, possibilities } = judgement;
  const underErrors = [
    ...(wrongAt ? [button("primary play", say.playIt(), () => playInput(wrongAt.case, wrongAt.traveller))] : []),
    ...(possibilities ? [block(say.cause(), element("span", "wraps", possibilities))] : []),
  ];
  const actions = { play: (/** @type {number} */ index) => playFinding({ of: "check", judged, index }) };
  const afterAPass = judgement.passesEveryRule ? say.outputPassed() : say.tryRules();
  return [
    element("h3", isRight ? "yes" : "no", headline),
    element("p", "soft", say.checkedFor()),
    ...drawJudgement(judgement, actions, underErrors),
    element("p", "next", isRight ? afterAPass : say.fixOutput()),
  ];
}

/** @param {Check} checked */
function drawCheck({ solved, judged, failure }) {
  if (failure) return drawFailure(failure, "h3");
  if (judged) return isInputInDoubt(judged[language]) ? drawQuestion() : drawJudged(judged);
  return solved ? drawAnswers(solved[language]) : [element("p", "", say.noInput())];
}

function drawResult() {
  byId("checked").replaceChildren(outdated, ...(state.check ? drawCheck(state.check) : [say.loading()]));
  editors.input.mark(isUpToDate() ? state.check?.solved?.[language].mark : undefined);
  const judgement = isUpToDate() ? state.check?.judged?.[language] : undefined;
  editors.output.mark(judgement && !isInputInDoubt(judgement) ? judgement.mark : undefined);
}

function drawBoxes() {
  for (const place of /** @type {const} */ (["input", "output"])) {
    editors[place].show(place, state[place].text);
    byId(`${place}-name`).textContent = state[place].name;
  }
}

function drawWhetherOutdated() {
  outdated.textContent = say.boxesChanged();
  outdated.hidden = !state.check || isUpToDate();
  byId("checked").setAttribute("aria-busy", `${!isUpToDate()}`);
}

/**
 * @param {() => unknown} action
 * @returns {() => Promise<void>}
 */
const thenCheck = (action) => async () => {
  try {
    await action();
    await check();
  } catch (error) {
    update({ check: { input: state.input, output: state.output, failure: failureOf(error) } });
  }
};

byId("example-input").onclick = thenCheck(() => fill("input", EXAMPLE));
byId("rules-input").onclick = thenCheck(async () => (await useRules(state.output.text)) || useRules(""));
byId("empty-output").onclick = thenCheck(() => fill("output", { name: "", text: "" }));
byId("download").onclick = thenCheck(async () => download("rules.in", (await library.call("rulesInput", "")) ?? ""));

drawFrom(["input", "output"], drawBoxes);
drawFrom(["check", "meantInput"], drawResult);
drawFrom(["check", "input", "output"], drawWhetherOutdated);
drawFrom([], () => {
  editors.input.showHint(say.inputHint());
  editors.output.showHint(say.outputHint());
});
