// Draws results. Everything that came from a user goes in as a text node.
import { element } from "./dom.js";
import { say } from "./words.js";
/** @import { Answers, Example, Finding, Judgement } from "./types.js" */

/** @typedef {(example: Example) => void} Play */

/**
 * @param {Judgement} judgement
 * @param {string} next what to do about a fault
 * @param {Play} play
 */
export function drawJudgement({ isRight, headline, notes, findings, otherTopics, errors, example }, next, play) {
  const parts = [element("h2", isRight ? "yes" : "no", headline), ...notes.map((note) => element("p", "", note))];
  if (errors) parts.push(block(say.errorMessage(), errors));
  parts.push(...findings.map((finding) => drawFinding(finding, play)));
  if (example) parts.push(element("div", "finding", ...drawExample(example, play)));
  if (otherTopics) parts.push(element("p", "soft", otherTopics));
  if (!isRight) parts.push(element("p", "next", next));
  return parts;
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
export function drawNotice(headline, text, detail = "") {
  return [element("h2", "", headline), element("p", "", text), ...(detail ? [block(say.errorMessage(), detail)] : [])];
}

/**
 * @param {Finding} finding
 * @param {Play} play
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
 * @param {Play} play
 */
function drawExample(example, play) {
  const playButton = element("button", "primary play", say.playIt());
  playButton.onclick = () => play(example);
  const printed = block(say.printed(), example.output || say.nothing());
  return [
    element("div", "buttons", playButton, copyButton(say.copyInput(), example.input)),
    element("div", "example", block(say.input(), example.input), block(say.expected(), example.expected), printed),
  ];
}

/**
 * @param {string} caption
 * @param {string} text
 */
function block(caption, text) {
  const content = element("pre", "", text);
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
