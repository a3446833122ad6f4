// Runs the library, and Python when it is needed, away from the page so that the page never freezes.
import { loadPython } from "./python.js";
/** @import { Exports, Notice, Run } from "./types.js" */

/** @type {ReturnType<typeof loadPython>|undefined} */
let python;

/** @type {((input: string, seconds: number, mostBytes: number) => Run)|undefined} */
let program;

/** @type {(notice: Notice) => void} */
const tell = (notice) => self.postMessage(notice);

const library = loadLibrary();

/** @returns {Promise<Exports>} */
async function loadLibrary() {
  const { dotnet } = await import(new URL("dotnet/dotnet.js", import.meta.url).href);
  const runtime = await dotnet.create();
  runtime.setModuleImports("worker", {
    runPython,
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
function runPython(input, seconds, mostBytes) {
  tell({ running: seconds });
  const run = program?.(input, seconds, mostBytes);
  tell({ running: 0 });
  return run;
}

export const calls = {
  rulesInput: async () => (await library).RulesInput(),
  /** @type {(bytes: Uint8Array, name: string) => Promise<string>} */
  identify: async (bytes, name) => (await library).Identify(bytes, name),
  /** @type {(bytes: Uint8Array, name: string) => Promise<string>} */
  solve: async (bytes, name) => (await library).Solve(bytes, name),
  /** @type {(bytes: Uint8Array, name: string) => Promise<string>} */
  check: async (bytes, name) => (await library).Check(bytes, name),
  /** @type {(bytes: Uint8Array, number: number, traveller: number, language: string) => Promise<string>} */
  animate: async (bytes, number, traveller, language) => (await library).Animate(bytes, number, traveller, language),
  loadPython: async () => {
    python ??= loadPython();
    await python;
    return "";
  },
  /** @type {(source: string, name: string) => Promise<string>} */
  stress: async (source, name) => {
    const run = await (python ??= loadPython());
    program = (input, seconds, mostBytes) => run(name, source, input, seconds, mostBytes);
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
