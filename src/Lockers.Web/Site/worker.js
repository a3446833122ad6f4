// Runs the library, and a language when it is needed, away from the page so that the page never freezes.
/** @import { Builder, Exports, Language, LanguageName, Notice, Program, Runner } from "./types.js" */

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

const library = loadLibrary();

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
 * @param {string} input
 * @param {number} seconds
 * @param {number} mostBytes
 */
function runProgram(input, seconds, mostBytes) {
  tell({ running: seconds });
  const run = runner?.(input, seconds, mostBytes);
  tell({ running: 0 });
  if (run?.lacks) tell({ lacks: run.lacks });
  return run;
}

/** @param {LanguageName} name */
function builderFor(name) {
  builders[name] ??= LANGUAGES[name]().then(({ load }) => load((loaded, all) => tell({ loaded: loaded / all })));
  return builders[name];
}

export const calls = {
  rulesInput: async () => (await library).RulesInput(),
  earlierRulesInput: async () => (await library).EarlierRulesInput(),
  /** @type {(bytes: Uint8Array, name: string) => Promise<string>} */
  identify: async (bytes, name) => (await library).Identify(bytes, name),
  /** @type {(bytes: Uint8Array, name: string) => Promise<string>} */
  solve: async (bytes, name) => (await library).Solve(bytes, name),
  /** @type {(output: Uint8Array, name: string, input: Uint8Array, mustFit: boolean) => Promise<string>} */
  check: async (output, name, input, mustFit) => (await library).Check(output, name, input, mustFit) ?? "null",
  /** @type {(bytes: Uint8Array, number: number, traveller: number, language: string) => Promise<string>} */
  animate: async (bytes, number, traveller, language) => (await library).Animate(bytes, number, traveller, language),
  /** @param {LanguageName} name */
  load: async (name) => {
    await builderFor(name);
    return "";
  },
  /** @param {Program} program */
  stress: async ({ language, files }) => {
    const build = await builderFor(language);
    runner = build(files);
    return (await library).Stress();
  },
};

// Not onmessage: the runtime takes a worker that has one for a thread of its own, and never starts.
self.addEventListener("message", async ({ data }) => {
  try {
    const call = /** @type {(...values: unknown[]) => Promise<string>} */ (Reflect.get(calls, data.call));
    tell({ id: data.id, result: await call(...data.values) });
  } catch (error) {
    tell({ id: data.id, error: String(error) });
  }
});
