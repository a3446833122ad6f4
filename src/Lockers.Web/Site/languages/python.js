// Runs a Python program with Pyodide, within limits on its time and its output.
/** @import { Language, Run } from "../types.js" */

const SIGALRM = 14;
const OUTPUT = "/tmp/output";
const ERRORS = "/tmp/errors";
const MILLISECONDS_BETWEEN_LOOKS = 20;
const ERROR_BYTES_KEPT = 100_000;
const MISSING_MODULE = /^ModuleNotFoundError: (?:No module named|The module) '([^']+)'/m;

/** @type {Language["load"]} */
export async function load() {
  const { loadPyodide } = await import("../pyodide/pyodide.mjs");
  const source = fetch(new URL("runner.py", import.meta.url)).then((response) => response.text());
  // Without the worker's globals, a program cannot reach the network or the page by accident.
  const pyodide = await loadPyodide({ jsglobals: {} });
  pyodide.FS.writeFile("lockers_runner.py", await source);
  const runner = pyodide.pyimport("lockers_runner");
  runner.set_up();

  /** @type {(path: string) => number} */
  const sizeOf = (path) => pyodide.FS.stat(path).size;

  /** @type {(path: string) => Uint8Array} */
  const read = (path) => pyodide.FS.readFile(path);

  /**
   * @param {string} name
   * @param {string} program
   * @param {string} input
   * @param {number} seconds
   * @param {number} mostBytes
   * @returns {Run}
   */
  function run(name, program, input, seconds, mostBytes) {
    const start = performance.now();
    let lastLook = start;
    /** @type {Run["ending"]} */
    let ending = "exited";

    // Only now and then: looking is slow, and a signal on every poll would interrupt its own handler.
    function shouldStop() {
      const now = performance.now();
      if (now - lastLook < MILLISECONDS_BETWEEN_LOOKS) return false;
      lastLook = now;
      if (now - start > seconds * 1000) ending = "timed-out";
      if (sizeOf(OUTPUT) > mostBytes) ending = "too-much-output";
      return ending !== "exited";
    }

    // Python polls this for signals. Shared memory would need special headers, and a getter does not.
    const signals = Object.defineProperty({}, 0, { get: () => (shouldStop() ? SIGALRM : 0), set: () => {} });
    pyodide.FS.writeFile(OUTPUT, "");
    pyodide.setInterruptBuffer(/** @type {Int32Array} */ (signals));
    const exitCode = runner.run(name, program, input);

    const decoder = new TextDecoder();
    const errors = decoder.decode(read(ERRORS).subarray(-ERROR_BYTES_KEPT));
    return {
      ending: sizeOf(OUTPUT) > mostBytes ? "too-much-output" : ending,
      exitCode: ending === "exited" ? exitCode : 0,
      output: decoder.decode(read(OUTPUT).subarray(0, mostBytes)),
      errors,
      lacks: errors.match(MISSING_MODULE)?.[1],
    };
  }

  return ([file]) =>
    (input, seconds, mostBytes) =>
      run(file.name, file.text, input, seconds, mostBytes);
}
