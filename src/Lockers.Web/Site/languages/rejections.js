// In Node a promise that fails while nobody handles it is a crash. QuickJS does not tell us of one, so we keep the
// errors that have gone into a promise until a handler gets them. scripts.js puts the calls to this in the program.

/** @type {Set<unknown>} */
const unhandled = new Set();

/** @param {unknown} error */
function rejects(error) {
  unhandled.add(error);
  return error;
}

/** @type {(error: unknown) => void} */
const handles = (error) => void unhandled.delete(error);

/** Once all that promises had to do is done. */
export function throwIfUnhandled() {
  for (const error of unhandled) throw error;
}

/**
 * @param {any} handler
 * @param {(value: unknown) => void} [before]
 */
function watched(handler, before) {
  if (typeof handler !== "function") return handler;
  return (/** @type {unknown} */ value) => {
    before?.(value);
    try {
      return handler(value);
    } catch (error) {
      throw rejects(error);
    }
  };
}

/** The engine's own handlers, as of `finally`, only pass an error on to another promise. @param {any} handler */
const passesOn = (handler) => handler?.name === "" && String(handler).includes("[native code]");

const { then } = Promise.prototype;
/** @this {Promise<unknown>} @param {any} onValue @param {any} onError @returns {any} */
Promise.prototype.then = function (onValue, onError) {
  return then.call(this, watched(onValue), passesOn(onError) ? onError : watched(onError, handles));
};

// The engine's handlers for these two are the exception: they do deal with an error.
for (const name of /** @type {const} */ (["allSettled", "any"])) {
  /** @type {(promises: unknown[]) => any} */
  const combine = Promise[name].bind(Promise);
  Promise[name] = (/** @type {Iterable<unknown>} */ values) => {
    const promises = Array.from(values, (value) => Promise.resolve(value));
    for (const promise of promises) promise.catch(() => {});
    return combine(promises);
  };
}

const { reject } = Promise;
Promise.reject = (error) => /** @type {Promise<never>} */ (reject.call(Promise, rejects(error)));

Object.assign(globalThis, {
  hostRejects: rejects,
  hostHandles: handles,
  hostWatch: (/** @type {unknown} */ result) => result instanceof Promise && result.catch(rejects),
});
