// Shows what came of a test or a check, and plays its findings.
import { language } from "./language.js";
import { drawJudgement } from "./results.js";
import { play } from "./room.js";
import { showResult, work } from "./work.js";
/** @import { Example, Judgement } from "./types.js" */

/**
 * @param {Record<string, Judgement>} judged by language
 * @param {() => string} next what to do about a fault
 * @param {() => string[]} [notes] to put before its own
 */
export function showJudgement(judged, next, notes = () => []) {
  showResult(() => {
    const judgement = { ...judged[language], notes: [...notes(), ...judged[language].notes] };
    return drawJudgement(judgement, next(), (index) => work(() => play(() => toPlay(judged[language], index))));
  });
}

/**
 * @param {Judgement} judgement
 * @param {number} index
 * @returns {[sentence: string, example: Example]}
 */
function toPlay({ headline, findings, example }, index) {
  return example ? [headline, example] : [findings[index].message, findings[index]];
}
