// Makes a file ready for QuickJS. Everything stays on its line.
import { parse } from "acorn";
import { full } from "acorn-walk";
/** @import { AnyNode, Program } from "acorn" */
/** @import { TextFile } from "../types.js" */

/** @typedef {TextFile & {isAModule: boolean}} Script */

/** @typedef {{from: number, to: number, text: string}} Edit */

const OPEN = "{try{";
const CLOSE = "}catch(hostError){throw hostRejects(hostError)}}";

/**
 * @param {string} text
 * @param {"script"|"module"} sourceType
 * @returns {{tree?: Program, readUpTo: number}}
 */
function tryToParse(text, sourceType) {
  try {
    const allowReturnOutsideFunction = sourceType === "script";
    const tree = parse(text, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction, preserveParens: true });
    return { tree, readUpTo: Infinity };
  } catch (error) {
    return { readUpTo: /** @type {{pos: number}} */ (error).pos };
  }
}

/** @type {(at: number, text: string) => Edit} */
const insert = (at, text) => ({ from: at, to: at, text });

/**
 * @param {AnyNode} node
 * @returns {Edit[]}
 */
function editsFor(node) {
  if (node.type === "MetaProperty" && node.meta.name === "import")
    return [{ from: node.start, to: node.end, text: "importMeta" }];
  if (node.type === "CatchClause") {
    // The clause is the last part of its statement, so the error can be seen on its way there.
    return [insert(node.start, "catch(hostError){hostHandles(hostError);try{throw hostError}"), insert(node.end, "}")];
  }
  if (!("async" in node) || !node.async) return [];

  const start = node.body.type === "BlockStatement" ? OPEN : `${OPEN}return `;
  return [insert(node.body.start, start), insert(node.body.end, CLOSE)];
}

/**
 * As Node does, it tries a file as a script first. The errors of one that is neither are left to QuickJS.
 * @param {TextFile} file
 * @returns {Script}
 */
export function prepare({ name, text }) {
  let source = text.replace(/^#!/, "//");
  const script = name.endsWith(".mjs") ? { readUpTo: -1 } : tryToParse(source, "script");
  const module = name.endsWith(".cjs") ? { readUpTo: -1 } : tryToParse(source, "module");
  const isAModule = module.readUpTo > script.readUpTo;
  const { tree } = isAModule ? module : script;

  /** @type {Edit[]} */
  const edits = [];
  if (tree) full(tree, (node) => edits.push(...editsFor(/** @type {AnyNode} */ (node))));
  for (const edit of edits.reverse().sort((a, b) => b.from - a.from || b.to - a.to))
    source = source.slice(0, edit.from) + edit.text + source.slice(edit.to);
  return { name, text: source, isAModule };
}
