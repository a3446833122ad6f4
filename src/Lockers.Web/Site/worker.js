// Runs the library, and a language when it is needed, away from the page so that the page never freezes.
/** @import { Answers, Builder, BuildNotes, ByLanguage, Exports, Failure, Judgement } from "./types.js" */
/** @import { Language, LanguageName, Notice, Program, Run, Runner } from "./types.js" */

// Recording the steps takes most of this.
const SECONDS_TO_FOLLOW = 15;
const BYTES_TO_FOLLOW = 1_000_000;

/** @type {Record<LanguageName, () => Promise<Language>>} */
const LANGUAGES = {
  Python: () => import("./languages/python.js"),
  CSharp: () => import("./languages/csharp.js"),
  JavaScript: () => import("./languages/javascript.js"),
};

/** @type {Partial<Record<LanguageName, Promise<Builder>>>} */
const builders = {};

/** @type {Runner|undefined} */
let runner;

/** @type {(notice: Notice) => void} */
const tell = (notice) => self.postMessage(notice);

/** @type {(error: any) => string} */
const describe = (error) => String(error?.message ?? error).split("\n")[0];

/** @param {unknown} error */
function cannotDownload(error) {
  tell({ failure: { reason: "download", detail: describe(error) } });
  return new Promise(() => {});
}

// The runtimes wait for ever for a file that does not come, so we watch their downloads ourselves.
const plainFetch = self.fetch;
self.fetch = async (...request) => {
  const response = await plainFetch(...request).catch(cannotDownload);
  if (!response.ok) return cannotDownload(`${response.status} ${response.url}`);
  response.clone().arrayBuffer().catch(cannotDownload);
  return response;
};

const library = loadLibrary().catch(cannotDownload);

/** @returns {Promise<Exports>} */
async function loadLibrary() {
  const { dotnet } = await import(new URL("dotnet/dotnet.js", import.meta.url).href);
  const runtime = await dotnet.create();
  runtime.setModuleImports("worker", {
    runProgram,
    showProgress: (/** @type {string} */ status) => tell({ progress: JSON.parse(status) }),
  });
  const assembly = await runtime.getAssemblyExports("Lockers.Web");
  return assembly.Lockers.Web.Engine;
}

/**
 * A language reports what a program does wrong, unless that takes the language itself down.
 * @param {any} error
 * @returns {Failure}
 */
function exhausted(error) {
  const detail = describe(error);
  return { reason: /stack|recursion/i.test(detail) ? "stack" : "memory", detail };
}

/** @type {Runner} */
function runProgram(input, seconds, mostBytes) {
  tell({ running: seconds });
  try {
    const run = /** @type {Runner} */ (runner)(input, seconds, mostBytes);
    if (run.lacks) tell({ failure: { reason: "lacks", detail: run.lacks } });
    return run;
  } catch (error) {
    tell({ failure: exhausted(error) });
    throw error;
  } finally {
    tell({ running: 0 });
  }
}

/** @param {LanguageName} name */
function builderFor(name) {
  builders[name] ??= LANGUAGES[name]()
    .then(({ load }) => load((loaded, all) => tell({ loaded: loaded / all })))
    .catch(cannotDownload);
  return /** @type {Promise<Builder>} */ (builders[name]);
}

/**
 * Builds the program for the runs that follow.
 * @param {Program} program
 * @param {number} mostSteps
 * @returns {Promise<BuildNotes>}
 */
async function prepare({ language, files }, mostSteps) {
  const built = (await builderFor(language))(files, mostSteps);
  runner = built;
  if (!built.filesInDoubt) return built;

  // The page ends this worker when it hears of a failure.
  tell({ failure: { reason: "unclear", detail: built.filesInDoubt } });
  return new Promise(() => {});
}

export const calls = {
  /** @type {() => Promise<Record<string, string>>} */
  kindsOfFiles: async () => JSON.parse((await library).KindsOfFiles()),
  /** @type {(paths: string[]) => Promise<string[]>} */
  ownFilesAmong: async (paths) => (await library).OwnFilesAmong(paths),
  /** @type {(name: string) => Promise<boolean>} */
  hasAToolsName: async (name) => (await library).HasAToolsName(name),
  /** @type {(output: string) => Promise<string|null>} */
  rulesInput: async (output) => (await library).RulesInput(output),
  /** @type {(bytes: Uint8Array) => Promise<string>} */
  decode: async (bytes) => (await library).Decode(bytes),
  /** @type {(text: string) => Promise<string|null>} */
  codeOfNotebook: async (text) => (await library).CodeOfNotebook(text),
  /** @type {(input: string, name: string) => Promise<ByLanguage<Answers>>} */
  solve: async (input, name) => JSON.parse((await library).Solve(input, name)),
  /** @type {(output: string, name: string, input: string) => Promise<ByLanguage<Judgement>>} */
  check: async (output, name, input) => JSON.parse((await library).Check(output, name, input)),
  /** @type {(input: string, number: number, traveller: number, language: string) => Promise<string>} */
  animate: async (input, number, traveller, language) => (await library).Animate(input, number, traveller, language),
  /** @type {(name: LanguageName) => Promise<void>} */
  load: async (name) => void (await builderFor(name)),
  /** @type {(program: Program) => Promise<ByLanguage<Judgement>>} */
  stress: async (program) => {
    const { leftOut } = await prepare(program, 0);
    return JSON.parse((await library).Stress(leftOut ?? []));
  },
  /** @type {(program: Program, input: string, mostSteps: number) => Promise<Run>} */
  follow: async (program, input, mostSteps) => {
    await prepare(program, mostSteps);
    return runProgram(input, SECONDS_TO_FOLLOW, BYTES_TO_FOLLOW);
  },
};

// Not onmessage: the runtime takes a worker that has one for a thread of its own, and never starts.
self.addEventListener("message", async ({ data }) => {
  try {
    const call = /** @type {(...values: unknown[]) => Promise<unknown>} */ (Reflect.get(calls, data.call));
    tell({ id: data.id, result: await call(...data.values) });
  } catch (error) {
    tell({ failure: { reason: "broken", detail: describe(error) } });
  }
});
