// The page's side of a worker. Stopping ends the worker, and the next call starts a new one.
/** @import { Failure, Notice } from "./types.js" */
/** @import { calls } from "./worker.js" */

// A language ends a run by itself, unless it is stuck in one long operation.
const GRACE_SECONDS = 4;

class Interrupted extends Error {
  /** @param {Failure} failure */
  constructor(failure) {
    super(failure.reason);
    this.failure = failure;
  }
}

/** @type {(error: unknown) => Failure} */
export const failureOf = (error) =>
  error instanceof Interrupted ? error.failure : { reason: "broken", detail: String(error) };

export class Engine {
  /** @type {Worker|undefined} */
  worker;
  /** @type {Map<number, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
  pending = new Map();
  lastId = 0;
  /** @type {ReturnType<typeof setTimeout>|undefined} */
  watchdog;

  /** @param {(notice: Notice) => void} [showProgress] */
  constructor(showProgress) {
    this.showProgress = showProgress;
  }

  get isBusy() {
    return this.pending.size > 0;
  }

  /**
   * @template {keyof typeof calls} Name
   * @param {Name} name
   * @param {Parameters<(typeof calls)[Name]>} values
   * @returns {Promise<Awaited<ReturnType<(typeof calls)[Name]>>>}
   */
  call(name, ...values) {
    this.worker ??= this.start();
    this.lastId += 1;
    const id = this.lastId;
    this.worker.postMessage({ id, call: name, values });
    return new Promise((resolve, reject) => this.pending.set(id, { resolve, reject }));
  }

  /** @param {Failure} why */
  stop(why) {
    this.worker?.terminate();
    this.worker = undefined;
    clearTimeout(this.watchdog);
    for (const { reject } of this.pending.values()) reject(new Interrupted(why));
    this.pending.clear();
  }

  start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => worker === this.worker && this.hear(data);
    // An error without a message is one of loading.
    worker.onerror = ({ message }) => this.stop({ reason: message ? "broken" : "download", detail: message });
    return worker;
  }

  /** @param {Notice} notice */
  hear(notice) {
    const { id, result, failure, running } = notice;
    if (notice.progress || notice.loaded) this.showProgress?.(notice);
    if (running !== undefined) clearTimeout(this.watchdog);
    if (running) this.watchdog = setTimeout(() => this.stop({ reason: "stuck" }), (running + GRACE_SECONDS) * 1000);
    // After a failure no runtime can be trusted.
    if (failure) this.stop(failure);
    if (id === undefined) return;
    this.pending.get(id)?.resolve(result);
    this.pending.delete(id);
  }
}

/** For all but programs, which have a worker of their own so that they hold up nothing. */
export const library = new Engine();
