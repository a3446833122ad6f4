// Runs a Python program with Pyodide, within limits on its time and its output.
/** @import { Language, Run, TextFile } from "../types.js" */

const SIGALRM = 14;
const OUTPUT = "/tmp/output";
const ERRORS = "/tmp/errors";
const TRACE = "/tmp/trace";
const MILLISECONDS_BETWEEN_LOOKS = 20;
const ERROR_BYTES_KEPT = 100_000;
const MISSING_MODULE = /^ModuleNotFoundError: (?:No module named|The module) '(\w+)/m;

/** @type {(path: string) => string} */
const address = (path) => new URL(path, import.meta.url).href;

/** @type {Language["load"]} */
export async function load() {
  const [{ loadPyodide }, { default: createPyodideModule }, runnerSource, tracerSource] = await Promise.all([
    import(address("pyodide/pyodide.js")),
    import(address("pyodide/pyodide.asm.js")),
    ...["runner.py", "tracer.py"].map((name) => fetch(address(name)).then((response) => response.text())),
  ]);
  // Without the worker's globals, a program cannot reach the network or the page by accident.
  /** @type {import("pyodide").PyodideAPI} */
  const pyodide = await loadPyodide({ jsglobals: {}, indexURL: address("pyodide/"), createPyodideModule });
  pyodide.FS.writeFile("lockers_runner.py", runnerSource);
  pyodide.FS.writeFile("lockers_tracer.py", tracerSource);
  const runner = pyodide.pyimport("lockers_runner");
  runner.set_up();

  // A module that we have never heard of may be a slip, such as Math, and is then the program's own error.
  const knownModules = new Set([
    ...pyodide.runPython("import sys; ' '.join(sys.stdlib_module_names)").split(" "),
    ...Object.values(pyodide.lockfile.packages).flatMap((each) => each.imports),
  ]);

  /** @type {(path: string) => number} */
  const sizeOf = (path) => pyodide.FS.stat(path).size;

  /** @type {(path: string) => Uint8Array} */
  const read = (path) => pyodide.FS.readFile(path);

  /**
   * @param {TextFile[]} files
   * @param {number} mostSteps
   * @param {string} input
   * @param {number} seconds
   * @param {number} mostBytes
   * @returns {Run}
   */
  function run(files, mostSteps, input, seconds, mostBytes) {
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
    const exitCode = runner.run(JSON.stringify(files), input, mostSteps);

    const decoder = new TextDecoder();
    const errors = decoder.decode(read(ERRORS).subarray(-ERROR_BYTES_KEPT));
    const missing = errors.match(MISSING_MODULE)?.[1];
    return {
      ending: sizeOf(OUTPUT) > mostBytes ? "too-much-output" : ending,
      exitCode: ending === "exited" ? exitCode : 0,
      output: decoder.decode(read(OUTPUT).subarray(0, mostBytes)),
      errors,
      lacks: knownModules.has(missing) ? missing : undefined,
      trace: mostSteps > 0 ? decoder.decode(read(TRACE)) : undefined,
    };
  }

  return (files, mostSteps) => (input, seconds, mostBytes) => run(files, mostSteps, input, seconds, mostBytes);
}
