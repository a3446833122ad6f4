// What solutions use of Node. This runs inside QuickJS, before the program, and sees only the host functions.
(() => {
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
    const entry = { at: now + milliseconds, job: () => watch(job(...values)) };
    jobs.splice(jobs.findLastIndex((other) => other.at <= entry.at) + 1, 0, entry);
    return entry;
  }

  /** @param {unknown} result An error in an async function ends the program, as one in any other does. */
  function watch(result) {
    if (result instanceof Promise) result.catch((error) => jobs.unshift({ at: now, job: () => fail(error) }));
  }

  /** @param {unknown} error */
  function fail(error) {
    throw error;
  }

  /** @param {string} name of something that Node may well have, so that the program is not to blame */
  function lacks(name) {
    hostLacks(name);
    fail(new Error("exit"));
  }

  /** @type {<T extends object>(name: string, members: T) => T} Asking for any other member ends the test. */
  const only = (name, members) =>
    new Proxy(members, {
      get(target, member) {
        const isKnown = member in target || typeof member === "symbol" || member === "then";
        return isKnown ? Reflect.get(target, member) : lacks(`${name}.${member}`);
      },
    });

  class Buffer extends Uint8Array {
    /** @type {(text: any) => any} */
    static from = (text) => new Buffer(typeof text === "string" ? [...text].map((c) => c.charCodeAt(0)) : text);
    /** @type {(size: number) => Buffer} */
    static alloc = (size) => new Buffer(size);
    /** @type {(parts: Buffer[]) => Buffer} */
    static concat = (parts) => Buffer.from(parts.join(""));

    /** @param {any[]} values an encoding, which does not matter for digits, and perhaps a start and an end */
    toString(...values) {
      const [, start, end] = values;
      return Array.from(this.subarray(start, end), (byte) => String.fromCharCode(byte)).join("");
    }
  }

  class EventEmitter {
    /** @type {Record<string, Listener[]>} */
    listeners = {};

    /** @type {(event: string, listener: Listener) => this} */
    on(event, listener) {
      this.listeners[event] = [...(this.listeners[event] ?? []), listener];
      return this;
    }

    addListener = this.on;

    /** @type {(event: string, listener: Listener) => this} */
    once(event, listener) {
      /** @type {Listener} */
      const single = (...values) => {
        this.off(event, single);
        return listener(...values);
      };
      return this.on(event, single);
    }

    /** @type {(event: string, listener: Listener) => void} */
    off(event, listener) {
      this.listeners[event] = this.listeners[event]?.filter((other) => other !== listener);
    }

    /** @type {(event: string, ...values: unknown[]) => void} */
    emit(event, ...values) {
      for (const listener of this.listeners[event] ?? []) watch(listener(...values));
    }
  }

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
        if (this.listeners.data && unread !== "") this.emit("data", this.read());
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
      if (answer) watch(answer(line));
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
    const listeners = processEvents.listeners.exit ?? [];
    processEvents.listeners = {};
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
    nextTick: (/** @type {Listener} */ job) => Promise.resolve().then(job),
    on: processEvents.on.bind(processEvents),
    /** @param {number} [code] */
    exit(code) {
      end(code ?? process.exitCode);
      fail(new Error("exit"));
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
    },
  };

  /** @type {(input: any, output?: any) => Lines} */
  const createInterface = (input, output) => only("readline", new Lines(input === stdin ? { output } : input));

  /** @type {(emitter: EventEmitter, event: string) => Promise<unknown>} */
  const once = (emitter, event) => new Promise((resolve) => emitter.once(event, (...values) => resolve(values)));

  /** @type {Record<string, object>} */
  const modules = {
    fs,
    process,
    readline: { createInterface },
    "readline/promises": { createInterface },
    events: { EventEmitter, once },
    os: { EOL: "\n" },
    util: { format, inspect },
  };

  /** @param {string} name */
  function require(name) {
    const module = modules[name.replace(/^node:/, "")];
    if (!module) throw new Error(`Cannot find module '${name}'`);
    return module === process ? process : only(name, module);
  }
  require.main = { exports: {} };

  /** @param {string} name */
  function sourceOfModule(name) {
    const names = Object.keys(require(name)).join(", ");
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

  for (const name of LACKING_GLOBALS)
    Object.defineProperty(global, name, { configurable: true, get: () => lacks(name) });

  function takeNextTurn() {
    const next = jobs.shift();
    if (!next) return end(process.exitCode);
    now = next.at;
    next.job();
  }

  Object.assign(global, {
    require,
    process,
    Buffer,
    global,
    module: require.main,
    exports: require.main.exports,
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
    structuredClone: (/** @type {unknown} */ value) => JSON.parse(JSON.stringify(value)),
    hostRequire: require,
    importMeta: only("import.meta", { url: "file:///program", main: true }),
    sourceOfModule,
    takeNextTurn,
    watchPromise: watch,
  });
})();
