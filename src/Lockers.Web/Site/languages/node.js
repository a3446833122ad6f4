// What solutions use of Node. This runs inside QuickJS, before the program, and sees only the host functions.
import { deserialize, serialize } from "@ungap/structured-clone";
import { Buffer } from "buffer";
import { EventEmitter } from "events";
import { throwIfUnhandled } from "./rejections.js";

const global = /** @type {Record<string, any>} */ (globalThis);
const { hostInput, hostWrite, hostExit, hostLacks } = global;

// Node has these, and we do not.
const LACKING_GLOBALS = "Intl TextDecoder TextEncoder URL setInterval clearInterval __dirname __filename".split(" ");

/** @typedef {(...values: any[]) => unknown} Listener */

/** @type {{at: number, job: Listener}[]} What is left to do once the program's own code has run. */
let jobs = [];
let now = 0;
/** @type {string} */
let unread = hostInput();

/** @type {(job: Listener, milliseconds?: number, ...values: unknown[]) => object} */
function later(job, milliseconds = 0, ...values) {
  const entry = { at: now + milliseconds, job: () => job(...values) };
  jobs.splice(jobs.findLastIndex((other) => other.at <= entry.at) + 1, 0, entry);
  return entry;
}

/**
 * @param {string} name of something that Node may well have, so that the program is not to blame
 * @returns {never}
 */
function lacks(name) {
  hostLacks(name);
  throw new Error("exit");
}

/** @type {<T extends object>(name: string, members: T) => T} Asking for any other member ends the test. */
const only = (name, members) =>
  new Proxy(members, {
    get(target, member) {
      const isKnown = member in target || typeof member === "symbol" || member === "then";
      return isKnown ? Reflect.get(target, member) : lacks(`${name}.${member}`);
    },
  });

/** @type {(asText: unknown, length?: number) => string|Buffer} */
function take(asText, length = unread.length) {
  const text = unread.slice(0, length);
  unread = unread.slice(length);
  return asText ? text : Buffer.from(text);
}

class Input extends EventEmitter {
  fd = 0;
  isTTY = undefined;
  encoding = "";

  constructor() {
    super();
    later(() => {
      this.emit("readable");
      if (this.listenerCount("data") > 0 && unread !== "") this.emit("data", this.read());
      later(() => this.emit("end"));
      later(() => this.emit("close"));
    });
  }

  /** @param {string} encoding */
  setEncoding(encoding) {
    this.encoding = encoding;
    return this;
  }

  read = () => (unread === "" ? null : take(this.encoding));
  resume = () => this;
  pause = () => this;

  async *[Symbol.asyncIterator]() {
    yield take(this.encoding);
  }
}

/** As in Node, a line that nobody is asking for or listening to is lost. */
class Lines extends EventEmitter {
  /** @type {Listener|undefined} */
  answer;
  isClosed = false;

  /** @param {{output?: {write: Listener}}} options */
  constructor({ output }) {
    super();
    this.output = output;
    this.lines = String(take(true)).split("\n");
    if (this.lines.at(-1) === "") this.lines.pop();
    later(() => {
      for (const line of this.lines) this.deliver(line);
      later(() => this.close());
    });
  }

  /** @param {string} line */
  deliver(line) {
    const answer = this.answer;
    this.answer = undefined;
    if (answer) answer(line);
    else this.emit("line", line);
  }

  /** @type {(prompt: string, answer?: Listener) => Promise<unknown>} */
  question(prompt, answer) {
    this.output?.write(prompt);
    return new Promise((resolve) => {
      this.answer = answer ?? resolve;
    });
  }

  close() {
    if (this.isClosed) return;
    this.isClosed = true;
    this.emit("close");
  }

  async *[Symbol.asyncIterator]() {
    yield* this.lines;
  }
}

/** @type {(value: unknown) => string} */
function inspect(value) {
  if (typeof value === "string") return `'${value}'`;
  if (Array.isArray(value)) return value.length === 0 ? "[]" : `[ ${value.map(inspect).join(", ")} ]`;
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${inspect(field)}`);
  return `{ ${fields.join(", ")} }`;
}

/** @param {unknown[]} values */
function format(...values) {
  if (typeof values[0] === "string" && values.length > 1) {
    const pattern = /** @type {string} */ (values.shift());
    if (/%[^sdi\s]/.test(pattern)) lacks(`console.log("${pattern}")`);
    const filled = pattern.replace(/%[sdi]/g, (sign) => (values.length > 0 ? String(values.shift()) : sign));
    values.unshift(filled);
  }
  return values.map((value) => (typeof value === "string" ? value : inspect(value))).join(" ");
}

/** @type {(descriptor: number, text: unknown) => void} */
const write = (descriptor, text) => hostWrite(`${descriptor}`, String(text));

/** @param {number} fd */
const outputStream = (fd) =>
  only("process.stdout", { fd, isTTY: undefined, write: (/** @type {unknown} */ text) => write(fd, text), end() {} });

/** @type {(descriptor: number) => Listener} */
const printer =
  (descriptor) =>
  (...values) =>
    write(descriptor, `${format(...values)}\n`);

/** @param {unknown} path */
function checkIsInput(path) {
  if (path !== 0 && path !== "/dev/stdin") throw new Error(`ENOENT: no such file or directory, open '${path}'`);
}

const stdin = only("process.stdin", new Input());
const processEvents = new EventEmitter();

/** @param {number} code */
function end(code) {
  const listeners = processEvents.listeners("exit");
  processEvents.removeAllListeners();
  for (const listener of listeners) listener(code);
  hostExit(`${code}`);
}

const process = only("process", {
  stdin,
  openStdin: () => stdin,
  stdout: outputStream(1),
  stderr: outputStream(2),
  argv: ["node", "/program"],
  env: {},
  platform: "linux",
  exitCode: 0,
  /** @type {(job: Listener, ...values: unknown[]) => unknown} */
  nextTick: (job, ...values) => Promise.resolve().then(() => job(...values)),
  on: processEvents.on.bind(processEvents),
  /** @param {number} [code] */
  exit(code) {
    end(code ?? process.exitCode);
    throw new Error("exit");
  },
});

const fs = {
  /** @type {(path: unknown, encoding?: unknown) => string|Buffer} */
  readFileSync(path, encoding) {
    checkIsInput(path);
    return take(encoding);
  },
  /** @type {(path: unknown, ...rest: any[]) => void} */
  readFile(path, ...rest) {
    const done = rest.pop();
    later(() => done(null, fs.readFileSync(path, rest[0])));
  },
  /** @type {(path: unknown, buffer: Uint8Array, offset?: number, length?: number) => number} */
  readSync(path, buffer, offset = 0, length = buffer.length - offset) {
    checkIsInput(path);
    const bytes = /** @type {Buffer} */ (take(false, length));
    buffer.set(bytes, offset);
    return bytes.length;
  },
  /** @param {unknown} path */
  createReadStream(path) {
    checkIsInput(path);
    return process.stdin;
  },
  existsSync: (/** @type {unknown} */ path) => path === "/dev/stdin",
  writeSync: write,
  /** @type {(path: unknown, text: unknown) => void} */
  writeFileSync(path, text) {
    if (path === 1 || path === "/dev/stdout") write(1, text);
    else lacks("fs.writeFileSync(file)");
  },
};

/** @type {(input: any, output?: any) => Lines} */
const createInterface = (input, output) => only("readline", new Lines(input === stdin ? { output } : input));

/** @type {Record<string, object>} */
const modules = {
  fs,
  process,
  readline: { createInterface },
  "readline/promises": { createInterface },
  events: EventEmitter,
  buffer: { Buffer },
  os: { EOL: "\n" },
  util: { format, inspect },
};

/** @type {Map<string, {run: Listener, module?: {exports: unknown}}>} The program's own scripts, by their paths. */
const scripts = new Map();
/** @type {{exports: unknown}|undefined} */
let main;

/**
 * @param {string} name
 * @param {string} from the path of the script that asks
 * @returns {any}
 */
function requireModule(name, from = "") {
  if (name.startsWith(".")) return load(resolve(name, from));

  const module = modules[name.replace(/^node:/, "")];
  if (!module) throw new Error(`Cannot find module '${name}'`);
  return module === process ? process : only(name, module);
}

/**
 * @param {string} name
 * @param {string} from
 */
function resolve(name, from) {
  const steps = from.split("/").slice(0, -1);
  for (const step of name.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== ".") steps.push(step);
  }
  const path = [steps.join("/"), `${steps.join("/")}.js`, `${steps.join("/")}/index.js`].find((each) =>
    scripts.has(each),
  );
  return path ?? lacks(name);
}

/** @param {string} path */
function load(path) {
  const script = /** @type {{run: Listener, module?: {exports: unknown}}} */ (scripts.get(path));
  if (script.module) return script.module.exports;

  const module = { exports: {} };
  script.module = module;
  main ??= module;
  const ownRequire = Object.assign((/** @type {string} */ name) => requireModule(name, path), { main });
  script.run.call(module.exports, module.exports, ownRequire, module);
  return module.exports;
}

/** @param {string} name */
function sourceOfModule(name) {
  const names = Object.keys(requireModule(name)).join(", ");
  return `const all = hostRequire(${JSON.stringify(name)}); export default all; export const { ${names} } = all;`;
}

// A comparison that never gives a negative number, such as a > b, sorts nothing in Node. Here it would sort a little.
const sort = Array.prototype.sort;
/** @this {any[]} @param {(a: any, b: any) => number} [compare] */
Array.prototype.sort = function (compare) {
  const isInOrder = compare && this.every((item, i) => i === 0 || !(compare(item, this[i - 1]) < 0));
  return isInOrder ? this : sort.call(this, compare);
};

const localeCompare = String.prototype.localeCompare;
/** @this {string} @param {string} other @param {any[]} settings */
String.prototype.localeCompare = function (other, ...settings) {
  if (settings[1]) lacks("localeCompare(…, options)");
  return localeCompare.call(this, other);
};

for (const name of LACKING_GLOBALS) Object.defineProperty(global, name, { configurable: true, get: () => lacks(name) });

function takeNextTurn() {
  throwIfUnhandled();
  const next = jobs.shift();
  if (!next) return end(process.exitCode);
  now = next.at;
  next.job();
}

Object.assign(global, {
  process,
  Buffer,
  global,
  console: only("console", {
    log: printer(1),
    info: printer(1),
    debug: printer(1),
    error: printer(2),
    warn: printer(2),
  }),
  setTimeout: later,
  setImmediate: (/** @type {Listener} */ job) => later(job),
  clearTimeout: (/** @type {object} */ entry) => (jobs = jobs.filter((other) => other !== entry)),
  structuredClone: (/** @type {unknown} */ value) => deserialize(serialize(value)),
  hostRequire: requireModule,
  importMeta: only("import.meta", { url: "file:///program", main: true }),
  sourceOfModule,
  takeNextTurn,
  hostDefine: (/** @type {string} */ path, /** @type {Listener} */ run) => void scripts.set(path, { run }),
  hostStart: load,
});
