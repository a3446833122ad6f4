// Draws results. Everything that came from a user goes in as a text node.
import { element } from "./dom.js";
import { say } from "./words.js";
/** @import { Answers, Example, Finding, Judgement } from "./types.js" */

/** @typedef {(index: number) => void} Play Takes the place of a finding, or 0 for the example without one. */

/**
 * @param {Judgement} judgement
 * @param {string} next what to do about a fault
 * @param {Play} play
 */
export function drawJudgement(judgement, next, play) {
  const { isRight, headline, notes, findings, otherTopics, errors, example, worksOn } = judgement;
  const parts = [element("h2", isRight ? "yes" : "no", headline)];
  if (errors) parts.push(block(say.errorMessage(), errors));
  parts.push(...notes.map((note) => element("p", "", note)));
  parts.push(...findings.map((finding, index) => drawFinding(finding, () => play(index))));
  if (example) parts.push(element("div", "finding", ...drawExample(example, () => play(0), worksOn)));
  if (otherTopics) parts.push(element("p", "soft", otherTopics));
  if (!isRight) parts.push(element("p", "next", next));
  return parts;
}

/**
 * What stays in view above the room.
 * @param {string} sentence
 * @param {Example} example
 */
export function drawPlaying(sentence, { traveller, printedWord, rightWord }) {
  if (!printedWord || !rightWord) return [element("p", "", sentence)];
  const printed = element("b", "no", say.yourWord(printedWord));
  const right = element("b", "yes", say.rightWord(rightWord));
  return [
    element("p", "", sentence),
    element("p", "words", element("b", "", say.traveller(traveller)), printed, right),
  ];
}

/** @param {Answers} solved */
export function drawAnswers({ answers, cases, error, warnings }) {
  const parts = [error ? element("h2", "no", say.badInput()) : element("h2", "", say.solved(cases))];
  if (error) parts.push(block(say.errorMessage(), error));
  parts.push(...warnings.map((warning) => block(say.warning(), warning)));
  if (answers) parts.push(block(say.answers(), answers), copyButton(say.copyAnswers(), answers));
  return parts;
}

/**
 * @param {string} headline
 * @param {string} text
 */
export function drawNotice(headline, text, detail = "", caption = say.errorMessage()) {
  return [element("h2", "", headline), element("p", "", text), ...(detail ? [block(caption, detail)] : [])];
}

/**
 * @param {Finding} finding
 * @param {() => void} play
 */
function drawFinding(finding, play) {
  const title = element("h3", "", say.topics[finding.topic](), " ", element("code", "", finding.id ?? finding.topic));
  const seen = element("p", "evidence", finding.evidence);
  return element(
    "div",
    "finding",
    title,
    seen,
    element("p", "message", finding.message),
    ...drawExample(finding, play),
  );
}

/**
 * @param {Example} example
 * @param {() => void} play
 * @param {string} [worksOn]
 */
function drawExample(example, play, worksOn) {
  const playButton = element("button", "primary play", say.playIt());
  playButton.onclick = play;
  const answers = [block(say.expected(), example.expected), block(say.printed(), example.output || say.nothing())];
  if (worksOn) answers.push(block(say.worksOn(), worksOn));
  return [
    element("div", "buttons", playButton, copyButton(say.copyInput(), example.input)),
    element("div", "example", labelledInput(example), element("div", "answers", ...answers)),
  ];
}

/**
 * The labels are drawn by the style sheet, so that they are not copied with the input.
 * @param {Example} example
 */
function labelledInput({ input, labels }) {
  const lines = input.split("\n");
  return block(say.input(), ...labels.map((label, index) => labelled(lines[index], label)));
}

/**
 * @param {string} line
 * @param {string} label
 */
function labelled(line, label) {
  const drawn = element("span", "labelled", `${line}\n`);
  drawn.dataset.label = label;
  return drawn;
}

/**
 * @param {string} caption
 * @param {(Node|string)[]} text
 */
function block(caption, ...text) {
  const content = element("pre", "", ...text);
  // So that the keyboard can scroll it.
  content.tabIndex = 0;
  return element("figure", "", element("figcaption", "", caption), content);
}

/**
 * @param {string} label
 * @param {string} text
 */
function copyButton(label, text) {
  const button = element("button", "copy", label);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = say.copied();
    } catch {
      button.textContent = say.cannotCopy();
    }
  };
  return button;
}
