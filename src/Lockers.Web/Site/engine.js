// The page's side of the worker. Stopping ends the worker, and the next call starts a new one.
/** @import { Notice } from "./types.js" */
/** @import { calls } from "./worker.js" */

// A language ends a run by itself, unless it is stuck in one long operation.
const GRACE_SECONDS = 4;

export class Interrupted extends Error {
  /** @param {"stopped"|"replaced"|"stuck"|"lacks"|"broken"} reason */
  constructor(reason, detail = "") {
    super(detail);
    this.reason = reason;
  }
}

/** @type {Worker|undefined} */
let worker;
/** @type {Map<number, {resolve: (result: string) => void, reject: (error: Error) => void}>} */
const pending = new Map();
let lastId = 0;
/** @type {ReturnType<typeof setTimeout>|undefined} */
let watchdog;
/** @type {(notice: Pick<Notice, "progress"|"loaded">) => void} */
let showProgress = () => {};

/** @param {typeof showProgress} listener */
export function onProgress(listener) {
  showProgress = listener;
}

export const isBusy = () => pending.size > 0;

/**
 * @template {keyof typeof calls} Name
 * @param {Name} name
 * @param {Parameters<(typeof calls)[Name]>} values
 * @returns {Promise<string>}
 */
export function call(name, ...values) {
  worker ??= start();
  lastId += 1;
  const id = lastId;
  worker.postMessage({ id, call: name, values });
  return new Promise((resolve, reject) => pending.set(id, { resolve, reject }));
}

/** @param {Interrupted} why */
export function stop(why) {
  worker?.terminate();
  worker = undefined;
  clearTimeout(watchdog);
  for (const { reject } of pending.values()) reject(why);
  pending.clear();
}

function start() {
  const started = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  started.onmessage = ({ data }) => hear(data);
  started.onerror = (event) => stop(new Interrupted("broken", event.message));
  return started;
}

/** @param {Notice} notice */
function hear({ id, result, error, lacks, progress, loaded, running }) {
  if (progress || loaded) showProgress({ progress, loaded });
  if (lacks) stop(new Interrupted("lacks", lacks));
  if (running !== undefined) clearTimeout(watchdog);
  if (running) watchdog = setTimeout(() => stop(new Interrupted("stuck")), (running + GRACE_SECONDS) * 1000);
  // After an error no runtime can be trusted.
  if (error !== undefined) stop(new Interrupted("broken", error));
  if (id === undefined || result === undefined) return;
  pending.get(id)?.resolve(result);
  pending.delete(id);
}
