// What survives a reload. A browser may refuse to store anything, and the site then works without.

/** @import { Program } from "./types.js" */

/** @typedef {"language"|"files"|"program"|"name"} Key */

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

/** @returns {Program|undefined} */
export function recallProgram() {
  const stored = recall("files");
  if (stored !== null) return JSON.parse(stored);

  // Version 1.2 kept one Python file, under two keys.
  const text = recall("program");
  return text ? { language: "Python", files: [{ name: recall("name") ?? "lockers.py", text }] } : undefined;
}

/** @param {Program} program */
export const rememberProgram = (program) => remember("files", JSON.stringify(program));
