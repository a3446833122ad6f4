// Inputs and outputs that someone drops. An output is judged only against an input that it belongs to.
import { call } from "./engine.js";
import { showJudgement } from "./judgement.js";
import { language } from "./language.js";
import { drawAnswers, drawNotice } from "./results.js";
import { showInRoom } from "./room.js";
import { say } from "./words.js";
import { showResult } from "./work.js";
/** @import { Answers, Dropped, Judgement } from "./types.js" */

/** @typedef {{name: string, bytes: Uint8Array}} Input */

/** @type {Input|undefined} The last good one. */
let lastInput;

/** @type {Dropped|undefined} An output whose input we have asked for. */
let waiting;

/**
 * @param {Dropped} input
 * @param {Dropped} [output] that was dropped with it
 */
export async function openInput(input, output = waiting) {
  /** @type {Record<string, Answers>} */
  const solved = JSON.parse(await call("solve", input.bytes, input.name || say.pasted()));
  const { error, cases } = solved[language];
  if (cases > 0) await showInRoom(input.bytes, cases);
  if (!error) lastInput = input;

  const wasChecked = !error && output && (await check(output, input, output === waiting));
  if (!wasChecked) showResult(() => drawAnswers(solved[language]));
}

/** @param {Dropped} output */
export async function openOutput(output) {
  const rules = await rulesInput("rulesInput");
  for (const input of [lastInput, rules, await rulesInput("earlierRulesInput")]) {
    if (input && (await check(output, input, true))) return;
  }

  // The three steps give it this name, and a program that fails badly prints too little to know it by.
  if (output.name === "rules.out") {
    await check(output, rules, false);
    return;
  }
  waiting = output;
  showResult(() => drawNotice(say.whichInput(), say.dropTheInput()));
}

/** @param {"rulesInput"|"earlierRulesInput"} which */
async function rulesInput(which) {
  return { name: "rules.in", bytes: new TextEncoder().encode(await call(which)) };
}

/**
 * @param {Dropped} output
 * @param {Input} input
 * @param {boolean} mustFit
 * @returns whether it was judged
 */
async function check(output, input, mustFit) {
  /** @type {Record<string, Judgement>|null} */
  const judged = JSON.parse(await call("check", output.bytes, output.name || say.pasted(), input.bytes, mustFit));
  if (!judged) return false;

  waiting = undefined;
  const name = () => input.name || say.pasted();
  showJudgement(
    judged,
    () => say.fixOutput(name()),
    () => [say.checkedFor(name())],
  );
  return true;
}
