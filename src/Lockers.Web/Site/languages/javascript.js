// Runs a JavaScript program in QuickJS, an engine of its own, which has no page, storage or network to reach.
import variant from "@jitl/quickjs-ng-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant } from "quickjs-emscripten-core";
import { prepare } from "./scripts.js";
/** @import { Script } from "./scripts.js" */
/** @import { QuickJSContext, QuickJSWASMModule } from "quickjs-emscripten-core" */
/** @import { Language, Run } from "../types.js" */

const MOST_MEMORY_BYTES = 512_000_000;
// Some 700 calls. With more, the browser's own stack overflows first, and the engine does not survive that.
const MOST_STACK_BYTES = 120_000;
const ERROR_CHARACTERS_KEPT = 100_000;
const MOST_FRAMES = 5;
const STACK_IS_FULL = "Maximum call stack size exceeded";
const MISSING_MODULE = /^Error: Cannot find module '([^'.][^']*)'/m;

/** @type {Language["load"]} */
export async function load() {
  const node = await fetch(new URL("node.js", import.meta.url)).then((response) => response.text());
  const engine = await newQuickJSWASMModuleFromVariant(/** @type {any} */ (variant));
  return (files) => {
    const scripts = files.map(prepare);
    return (input, seconds, mostBytes) => new Process(engine, scripts, seconds, mostBytes).run(node, input);
  };
}

/** One run, in a runtime of its own. */
class Process {
  /** @type {Run} */
  result = { ending: "exited", exitCode: 0, output: "", errors: "" };
  hasEnded = false;

  /**
   * @param {QuickJSWASMModule} engine
   * @param {Script[]} scripts the first is the one that starts
   * @param {number} seconds
   * @param {number} mostBytes
   */
  constructor(engine, scripts, seconds, mostBytes) {
    this.scripts = scripts;
    const deadline = performance.now() + seconds * 1000;
    this.mostBytes = mostBytes;
    this.runtime = engine.newRuntime({ memoryLimitBytes: MOST_MEMORY_BYTES, maxStackSizeBytes: MOST_STACK_BYTES });
    this.runtime.setInterruptHandler(() => {
      if (performance.now() > deadline) this.end("timed-out", 0);
      return this.hasEnded;
    });
    this.runtime.setModuleLoader((name) => this.moduleSource(name));
    /** @type {QuickJSContext} */
    this.context = this.runtime.newContext();
  }

  /**
   * @param {string} node the source of what stands in for Node
   * @param {string} input
   */
  run(node, input) {
    this.offer("hostInput", () => input);
    this.offer("hostWrite", (descriptor, text) => this.write(Number(descriptor), text));
    this.offer("hostExit", (code) => this.end("exited", Number(code) % 256));
    this.offer("hostLacks", (name) => {
      this.result.lacks ??= name;
      this.end("exited", 1);
    });
    this.evaluate(node, "node");
    this.start();
    while (!this.hasEnded) {
      this.runtime.executePendingJobs().dispose();
      this.evaluate("takeNextTurn()", "node");
    }
    this.context.dispose();
    this.runtime.dispose();
    // Node's stack is much deeper, so this is our limit and not a fault of the program.
    if (this.result.errors.includes(STACK_IS_FULL)) throw new RangeError(STACK_IS_FULL);
    return { ...this.result, lacks: this.result.lacks ?? this.result.errors.match(MISSING_MODULE)?.[1] };
  }

  start() {
    const [main] = this.scripts;
    for (const { name, text } of this.scripts.filter((script) => !script.isAModule)) {
      // The function starts on the first line, so that errors have the right one.
      const source = `hostDefine(${JSON.stringify(name)}, function (exports, require, module) {${text}\n})`;
      if (name === main.name || this.compiles(source)) this.evaluate(source, name);
    }
    if (main.isAModule) this.evaluate(main.text, main.name, "module");
    else this.evaluate(`hostStart(${JSON.stringify(main.name)})`, "node");
  }

  /** @param {string} source */
  compiles(source) {
    const outcome = this.context.evalCode(source, "script", { type: "global", compileOnly: true });
    const compiles = !outcome.error;
    outcome.dispose();
    return compiles;
  }

  /**
   * @param {string} source
   * @param {string} name
   * @param {"global"|"module"} type
   */
  evaluate(source, name, type = "global") {
    if (this.hasEnded) return;
    const outcome = this.context.evalCode(source, name, { type });
    if (outcome.error) this.crash(this.context.dump(outcome.error));
    else if (type === "module") this.context.callMethod(this.context.global, "hostWatch", [outcome.value]).dispose();
    outcome.dispose();
  }

  /** @param {string} name */
  moduleSource(name) {
    const own = this.scripts.find((script) => script.name === name);
    if (own?.isAModule) return own.text;

    const outcome = this.context.evalCode(`sourceOfModule(${JSON.stringify(own ? `./${name}` : name)})`, "node");
    const source = outcome.error ? undefined : this.context.getString(outcome.value);
    outcome.dispose();
    return source ?? { error: new Error(`Cannot find module '${name}'`) };
  }

  /**
   * Only text crosses over, in both directions.
   * @param {string} name
   * @param {(...values: string[]) => string|void} answer
   */
  offer(name, answer) {
    const inside = this.context.newFunction(name, (...handles) => {
      const text = answer(...handles.map((handle) => this.context.getString(handle)));
      return text === undefined ? undefined : this.context.newString(text);
    });
    this.context.setProp(this.context.global, name, inside);
    inside.dispose();
  }

  /**
   * @param {number} descriptor
   * @param {string} text
   */
  write(descriptor, text) {
    if (this.hasEnded) return;
    if (descriptor === 1) this.result.output += text;
    else this.result.errors = (this.result.errors + text).slice(-ERROR_CHARACTERS_KEPT);
    if (this.result.output.length > this.mostBytes) this.end("too-much-output", 0);
  }

  /** @param {{name?: string, message?: string, stack?: string}|null} thrown */
  crash(thrown) {
    const frames = (thrown?.stack ?? "").split("\n").filter((line) => /:\d+/.test(line) && !line.includes("(node:"));
    const headline = thrown?.name ? `${thrown.name}: ${thrown.message}` : `Uncaught ${JSON.stringify(thrown)}`;
    this.write(2, `${[headline, ...frames.slice(0, MOST_FRAMES)].join("\n")}\n`);
    this.end("exited", 1);
  }

  /**
   * The first end counts.
   * @param {Run["ending"]} ending
   * @param {number} exitCode
   */
  end(ending, exitCode) {
    if (!this.hasEnded) this.result = { ...this.result, ending, exitCode };
    this.hasEnded = true;
  }
}
