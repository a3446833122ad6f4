// What survives a reload. A browser may refuse to store anything, and the site then works without.

/** @typedef {"language"|"program"|"name"} Key */

/** @param {Key} key */
export function recall(key) {
  try {
    return localStorage.getItem(`lockers-${key}`);
  } catch {
    return null;
  }
}

/**
 * @param {Key} key
 * @param {string} value
 * @returns whether it was stored
 */
export function remember(key, value) {
  try {
    localStorage.setItem(`lockers-${key}`, value);
    return true;
  } catch {
    return false;
  }
}
