// Tests the program, runs it once more to be followed, and draws the result.
import { byId, element } from "./dom.js";
import { areAlike } from "./drafts.js";
import { Engine, failureOf } from "./engine.js";
import { language } from "./language.js";
import { announce, button } from "./parts.js";
import { currentError, goTo, openExample } from "./program.js";
import { drawFailure, drawJudgement, exampleOf } from "./results.js";
import { playFinding, stopPlaying } from "./room.js";
import { PROGRAM_LANGUAGES } from "./sources.js";
import { drawFrom, state, update } from "./state.js";
import { stepToOpenAt } from "./trace.js";
import { say } from "./words.js";
/** @import { State, Test } from "./state.js" */
/** @import { ByLanguage, Failure, Judgement, Program } from "./types.js" */

// A run that is known to end is followed for as long as its time lasts.
const MOST_STEPS = 1_000_000_000;
const STEPS_OF_A_HANG = 200_000;

const engine = new Engine(({ progress, loaded }) => update({ working: { progress, loaded, isLoading: !progress } }));
const outdated = element("p", "outdated");

let lastJob = 0;

/**
 * One job at a time: a new one ends the one before.
 * @param {Program} program
 * @param {() => Promise<Partial<State>>} job
 * @param {(failure: Failure) => Partial<State>} ifItFails
 * @returns whether it came to an end by itself
 */
async function work(program, job, ifItFails) {
  if (engine.isBusy) engine.stop({ reason: "stopped" });
  lastJob += 1;
  const id = lastJob;
  announce(say.working());
  update({ working: { isLoading: true } });
  const outcome = await engine
    .call("load", program.language)
    .then(() => update({ working: {} }))
    .then(job)
    .catch((error) => ifItFails(failureOf(error)));
  if (id === lastJob) update({ ...outcome, working: undefined });
  return id === lastJob;
}

export async function test() {
  const { program } = state;
  stopPlaying();
  update({ following: undefined });
  const job = async () => ({ test: { program, judged: await engine.call("stress", program) } });
  if (!(await work(program, job, (failure) => ({ test: { program, failure } })))) return;

  // Someone who is typing keeps their file.
  const place = currentError();
  if (place && !byId("code").contains(document.activeElement)) update({ tab: place.file });

  const headline = byId("result").querySelector("h2");
  announce(`${headline?.textContent} ${byId("result").querySelector(".message, .next")?.textContent ?? ""}`);
  byId("result").scrollTo(0, 0);
  const isBelowTheEditor = byId("result").offsetTop > byId("program").offsetTop;
  (isBelowTheEditor ? byId("result") : headline)?.scrollIntoView({ block: isBelowTheEditor ? "start" : "nearest" });
}

function tryExample() {
  openExample();
  return test();
}

/**
 * @param {Program} program
 * @param {ByLanguage<Judgement>} judged
 * @param {number} index
 */
async function follow(program, judged, index) {
  const { input } = exampleOf(judged[language], index).example;
  const job = async () => {
    const run = await engine.call("follow", program, input, judged[language].hangs ? STEPS_OF_A_HANG : MOST_STEPS);
    const trace = JSON.parse(run.trace ?? "null");
    if (!trace?.steps.length) return { notice: { about: "cannotFollow" } };

    const following = { program, judged, index, run, trace };
    return { following, step: stepToOpenAt(trace, run), watched: "", notice: undefined };
  };
  await work(program, job, ({ reason }) => (reason === "stopped" ? {} : { notice: { about: "cannotFollow" } }));
  if (!state.following) return;

  announce(byId("follow-note").textContent ?? "");
  byId("follow").focus({ preventScroll: true });
  const startsAboveTheScreen = byId("follow").getBoundingClientRect().top < 0;
  byId("follow").scrollIntoView({ block: startsAboveTheScreen ? "start" : "nearest" });
}

function drawWelcome() {
  const paragraphs = [say.welcome(), say.welcomeOthers()].map((text) => element("p", "", text));
  const example = button("primary", say.tryAnExample(), tryExample);
  return [element("div", "welcome", element("h2", "", say.purpose()), paragraphs[0], example, paragraphs[1])];
}

/**
 * @param {Program} program
 * @param {ByLanguage<Judgement>} judged
 */
function drawJudged(program, judged) {
  const judgement = judged[language];
  const { name, canBeFollowed } = PROGRAM_LANGUAGES[program.language];
  const actions = {
    play: (/** @type {number} */ index) => playFinding({ of: "test", judged, index }),
    follow: canBeFollowed ? (/** @type {number} */ index) => follow(program, judged, index) : undefined,
  };
  const place = currentError();
  const underErrors = place ? [button("small", say.goToLine(place.line, place.file), () => goTo(place))] : [];

  // A program in another language fails at once, with an error that says nothing of that.
  if (judgement.errors && !judgement.isRight) underErrors.push(element("p", "soft", say.testedAs(name)));
  const startedIn = program.files.length > 1 ? say.startedIn(program.files[0].name) : undefined;
  const aboutFiles = [judgement.leftOut, startedIn].flatMap((text) => (text ? [element("p", "soft", text)] : []));

  const headline = judgement.isRight
    ? [element("h2", "yes", say.passed()), element("p", "", judgement.headline)]
    : [element("h2", "no", judgement.headline)];
  return [
    ...headline,
    ...drawJudgement(judgement, actions, underErrors),
    ...aboutFiles,
    element("p", "next", nextStep(judgement)),
  ];
}

/** @param {Judgement} judgement */
function nextStep({ isRight, notes }) {
  if (!isRight) return say.fixProgram();
  return notes.length > 0 ? say.fixNoteFirst() : say.handIn();
}

/** @param {Test} tested */
function drawTest({ program, judged, failure }) {
  if (failure) return drawFailure(failure, "h2");
  if (judged?.[language].wasOnlySlow) return drawFailure({ reason: "slow" }, "h2");
  return judged ? drawJudged(program, judged) : [];
}

function drawWhetherOutdated() {
  outdated.textContent = say.programChanged();
  outdated.hidden = !state.test || areAlike(state.test.program, state.program);
}

function drawWorking() {
  const { progress, loaded, isLoading } = state.working ?? {};
  const waiting = isLoading ? say.loadingLanguage(PROGRAM_LANGUAGES[state.program.language].name) : say.starting();
  byId("working").hidden = !state.working;
  byId("working").classList.toggle("busy", Boolean(state.working));
  byId("status").textContent = progress?.[language].text ?? waiting;
  if (loaded) byId("bar").setAttribute("value", `${loaded}`);
  else byId("bar").removeAttribute("value");
}

byId("again").onclick = test;
byId("try-example").onclick = tryExample;
byId("program").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) test();
});
byId("stop").onclick = () => {
  engine.stop({ reason: "stopped" });
  byId("again").focus({ preventScroll: true });
};

drawFrom(["test"], () =>
  byId("result").replaceChildren(outdated, ...(state.test ? drawTest(state.test) : drawWelcome())),
);
drawFrom(["test", "program"], drawWhetherOutdated);
drawFrom(["working"], drawWorking);
