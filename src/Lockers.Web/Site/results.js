// Draws what came of a test or a check.
import { element } from "./dom.js";
import { block, button } from "./parts.js";
import { say } from "./words.js";
/** @import { Answers, Example, Failure, Finding, Judgement } from "./types.js" */

/**
 * Each takes the place of a finding, or 0 for the example without one.
 * @typedef {{play: (index: number) => unknown, follow?: (index: number) => unknown}} Actions
 */

/**
 * An error's first line wraps. The other lines may hold a caret, which must stay under its place.
 * @param {string} caption
 * @param {string} text
 */
function errorBlock(caption, text) {
  const [first] = text.split("\n");
  return block(caption, element("span", "wraps", first), text.slice(first.length));
}

/**
 * All but its headline.
 * @param {Judgement} judgement
 * @param {Actions} actions
 * @param {HTMLElement[]} underErrors
 */
export function drawJudgement(judgement, actions, underErrors) {
  const { notes, findings, otherTopics, errors, example, worksOn } = judgement;
  return [
    ...(errors ? [errorBlock(say.errorMessage(), errors)] : []),
    ...underErrors,
    ...notes.map((note) => element("p", "", note)),
    ...findings.map((finding, index) => drawFinding(finding, index, actions)),
    ...(example ? [element("div", "finding", ...drawExample(example, 0, actions, worksOn))] : []),
    ...(otherTopics ? [element("p", "soft", otherTopics)] : []),
  ];
}

/**
 * @param {Judgement} judgement
 * @param {number} index
 * @returns {{sentence: string, example: Example}}
 */
export function exampleOf({ headline, findings, example }, index) {
  return example ? { sentence: headline, example } : { sentence: findings[index].message, example: findings[index] };
}

/**
 * The word that is wrong, if there is one.
 * @param {Example} example
 */
export function drawWords({ traveller, printedWord, rightWord }) {
  if (!printedWord || !rightWord) return [];
  const printed = element("b", "no", say.yourWord(printedWord));
  const right = element("b", "yes", say.rightWord(rightWord));
  return [element("p", "words", element("b", "", say.traveller(traveller)), printed, right)];
}

/** @param {Answers} solved */
export function drawAnswers({ answers, cases, error, warnings }) {
  const parts = [error ? element("h3", "no", say.badInput()) : element("h3", "", say.solved(cases))];
  if (error) parts.push(errorBlock(say.errorMessage(), error));
  parts.push(...warnings.map((warning) => errorBlock(say.warning(), warning)));
  if (answers) parts.push(block(say.answers(), answers), copyButton(say.copyAnswers(), answers));
  return parts;
}

/**
 * @param {Failure} failure
 * @param {string} heading its tag
 */
export function drawFailure({ reason, detail }, heading) {
  const captions = { lacks: say.lacking(), unclear: say.names.tabs() };
  const caption = Reflect.get(captions, reason) ?? say.errorMessage();
  const parts = [element(heading, "", say.failures[reason]()), element("p", "", say.afterFailures[reason]())];
  return detail ? [...parts, block(caption, detail)] : parts;
}

/**
 * @param {Finding} finding
 * @param {number} index
 * @param {Actions} actions
 */
function drawFinding(finding, index, actions) {
  const title = element("h3", "", finding.title, ...(finding.id ? [" ", element("code", "", finding.id)] : []));
  const seen = element("p", "evidence", finding.evidence);
  const message = element("p", "message", finding.message);
  return element("div", "finding", title, seen, message, ...drawExample(finding, index, actions));
}

/**
 * @param {Example} example
 * @param {number} index
 * @param {Actions} actions
 * @param {string} [worksOn]
 */
function drawExample(example, index, { play, follow }, worksOn) {
  const buttons = [
    ...(follow ? [button("primary follow", say.followIt(), () => follow(index))] : []),
    button(follow ? "play" : "primary play", say.playIt(), () => play(index)),
    copyButton(say.copyInput(), example.input),
  ];
  if (example.tooLongToShow) return [element("p", "soft", example.tooLongToShow), element("div", "bar", ...buttons)];

  const answers = [block(say.expected(), example.expected), block(say.printed(), example.output || say.nothing())];
  if (worksOn) answers.push(block(say.worksOn(), worksOn));
  return [
    element("div", "bar", ...buttons),
    element("div", "example", block(say.input(), example.input), element("div", "answers", ...answers)),
    ...(example.needsItsSteps && example.steps ? [block(say.rightSteps(), example.steps)] : []),
  ];
}

/**
 * @param {string} label
 * @param {string} text
 */
function copyButton(label, text) {
  const made = button("copy", label, async () => {
    try {
      await navigator.clipboard.writeText(text);
      made.textContent = say.copied();
    } catch {
      made.textContent = say.cannotCopy();
    }
  });
  return made;
}
