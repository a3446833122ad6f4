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
 * QuickJS knows the line of an operator, a call and a statement that is an expression, and blames the last of those for
 * an error. So one that does nothing goes before whatever else may begin a line.
 * @param {AnyNode} node
 * @returns {Edit[]}
 */
function lineMarksFor(node) {
  const inside = node.type === "SwitchCase" ? node.consequent : "body" in node && node.body;
  const statements = Array.isArray(inside) && node.type !== "ClassBody" ? inside : [];
  const expressions = [
    "test" in node && node.type !== "ConditionalExpression" ? node.test : null,
    node.type === "ForStatement" ? node.update : null,
    node.type === "LogicalExpression" ? node.right : null,
    node.type === "ReturnStatement" ? node.argument : null,
  ];
  return [
    ...statements.filter(({ type }) => type !== "ExpressionStatement").map(({ start }) => insert(start, ";0;")),
    ...expressions.flatMap((each) => (each ? [insert(each.start, " (0|0,"), insert(each.end, ")")] : [])),
  ];
}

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
  if (tree)
    full(tree, (node) =>
      edits.push(...[lineMarksFor, editsFor].flatMap((each) => each(/** @type {AnyNode} */ (node)))),
    );
  for (const edit of edits.reverse().sort((a, b) => b.from - a.from || b.to - a.to))
    source = source.slice(0, edit.from) + edit.text + source.slice(edit.to);
  return { name, text: source, isAModule };
}
