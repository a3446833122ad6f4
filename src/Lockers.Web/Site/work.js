// One job at a time: its progress, its result, and what is said when it is cut short.
import { byId } from "./dom.js";
import { Interrupted, isBusy, onProgress, stop } from "./engine.js";
import { language } from "./language.js";
import { drawNotice } from "./results.js";
import { stopPlaying } from "./room.js";
import { say } from "./words.js";

// Both are functions, so that they can be worded again in another language.
/** @type {() => string} */
let status = () => "";
/** @type {() => HTMLElement[]} */
let result = () => [];

let lastJob = 0;
let isPatient = false;

/** @param {() => string} text */
export function showStatus(text) {
  status = text;
  byId("bar").removeAttribute("value");
  byId("status").textContent = text();
}

/** @param {() => HTMLElement[]} draw */
export function showResult(draw) {
  result = draw;
  stopPlaying();
  drawResult();
}

function revealResult() {
  byId("result").scrollTo(0, 0);
  byId("result").querySelector("h2")?.scrollIntoView({ block: "nearest" });
}

function drawResult() {
  const parts = result();
  byId("result").replaceChildren(...parts);
  byId("result").hidden = parts.length === 0;
}

export function redraw() {
  showStatus(status);
  drawResult();
}

/**
 * Ends the job before it, unless that one is only loading the site.
 * @param {() => Promise<void>} job
 */
export async function work(job, onlyLoads = false) {
  if (isBusy() && !isPatient) stop(new Interrupted("replaced"));
  isPatient = onlyLoads;
  lastJob += 1;
  const id = lastJob;
  const resultBefore = result;
  showStatus(() => (onlyLoads ? say.loading() : say.working()));
  byId("working").classList.add("busy");
  byId("stop").hidden = onlyLoads;
  try {
    await job();
  } catch (error) {
    if (id === lastJob) showResult(() => describe(error));
  }
  if (id !== lastJob) return;
  showStatus(() => "");
  byId("working").classList.remove("busy");
  byId("stop").hidden = true;
  if (result !== resultBefore) revealResult();
}

/** @param {unknown} error */
function describe(error) {
  const reason = error instanceof Interrupted ? error.reason : "broken";
  if (reason === "stuck") return drawNotice(say.stuck(), say.stuckAdvice());
  if (reason === "lacks")
    return drawNotice(say.lacks(), say.lacksAdvice(), /** @type {Error} */ (error).message, say.lacking());
  if (reason === "broken") return drawNotice(say.broken(), say.brokenAdvice(), String(error).split("\n")[0]);
  return drawNotice(say.stopped(), say.stoppedAdvice());
}

onProgress(({ progress, loaded }) => {
  if (progress) showStatus(() => progress[language].text);
  if (loaded) byId("bar").setAttribute("value", `${loaded}`);
});
byId("stop").onclick = () => {
  stop(new Interrupted("stopped"));
  byId("file").focus();
};
