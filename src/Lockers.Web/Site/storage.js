// What survives a reload. A browser may refuse to store anything, and the site then keeps it for this visit.

const PREFIX = "lockers-";

/** @type {Map<string, string>} */
const refused = new Map();

/**
 * @template Value
 * @param {() => Value} use of a storage
 * @returns {Value|undefined} nothing if the browser refuses
 */
function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @type {(key: string) => string|undefined} */
export const recall = (key) => refused.get(key) ?? attempt(() => localStorage.getItem(PREFIX + key)) ?? undefined;

/**
 * @param {string} key
 * @param {string} value
 * @returns whether it was stored
 */
export function remember(key, value) {
  refused.set(key, value);
  attempt(() => {
    localStorage.setItem(PREFIX + key, value);
    refused.delete(key);
  });
  return !refused.has(key);
}

/** @type {(key: string, value: string) => void} */
export const rememberForThisVisit = (key, value) => void refused.set(key, value);

/** @param {string} key of what must make room for something else */
export function keepOnlyForThisVisit(key) {
  const value = recall(key);
  forget(key);
  if (value) refused.set(key, value);
}

/** @param {string} key */
export function forget(key) {
  refused.delete(key);
  attempt(() => localStorage.removeItem(PREFIX + key));
}

export function allKeys() {
  const stored = attempt(() => Object.keys(localStorage)) ?? [];
  const ours = stored.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  return [...new Set([...ours, ...refused.keys()])];
}

/** @type {(key: string) => string|undefined} */
export const recallForThisTab = (key) => attempt(() => sessionStorage.getItem(PREFIX + key)) ?? undefined;

/** @type {(key: string, value: string) => void} */
export const rememberForThisTab = (key, value) => attempt(() => sessionStorage.setItem(PREFIX + key, value));
