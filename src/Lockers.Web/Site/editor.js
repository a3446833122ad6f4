// An editor, with CodeMirror. It knows nothing of the rest of the site.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { python } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
/** @import { Extension, StateEffectType } from "@codemirror/state" */
/** @import { DecorationSet, ViewUpdate } from "@codemirror/view" */
/** @import { LanguageName, Mark } from "./types.js" */

const SYNTAX = { Python: python, JavaScript: javascript, CSharp: () => StreamLanguage.define(csharp) };

// Removing more than this at once, or most of the text, is not just typing.
const MANY_CHARACTERS = 200;
const FEW_CHARACTERS = 5;

/** @type {StateEffectType<DecorationSet>} */
const setMarks = StateEffect.define();

// A mark goes with the first change, since the error may then be gone.
const marks = StateField.define({
  create: () => Decoration.none,
  update(marked, change) {
    const effect = change.effects.find((each) => each.is(setMarks));
    if (effect) return effect.value;
    return change.docChanged ? Decoration.none : marked;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** @param {ViewUpdate} update */
function removesMuch({ changes, startState }) {
  let removed = 0;
  changes.iterChangedRanges((from, to) => (removed += to - from));
  return removed > MANY_CHARACTERS || (removed > FEW_CHARACTERS && 2 * removed > startState.doc.length);
}

/**
 * @param {string} text
 * @param {LanguageName} language
 */
function forCode(text, language) {
  // Python does not bear a mixture of tabs and spaces.
  const unit = text.match(/^(\t| {2,4})(?=\S)/m)?.[0] ?? "    ";
  // After Escape, Tab leaves the editor.
  const indenting = [indentUnit.of(unit), indentOnInput(), keymap.of([indentWithTab])];
  return [SYNTAX[language](), syntaxHighlighting(classHighlighter), bracketMatching(), indenting];
}

export class Editor {
  hint = new Compartment();
  hintText = "";
  shown = "";
  /** @type {Map<string, {state: EditorState, text: string}>} Each file keeps its cursor and what can be undone. */
  files = new Map();

  /**
   * @param {HTMLElement} parent
   * @param {string} id for its text, whose label has the same with -label
   * @param {(text: string, removesMuch: boolean) => void} onChange
   */
  constructor(parent, id, onChange) {
    this.view = new EditorView({ parent });
    /** @type {Extension[]} */
    this.extensions = [
      lineNumbers(),
      history(),
      marks,
      this.hint.of([]),
      EditorView.lineWrapping,
      // Ctrl+Enter is the page's.
      keymap.of([{ key: "Mod-Enter", run: () => true }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ id, tabindex: "0", "aria-labelledby": `${id}-label` }),
      EditorView.updateListener.of((update) => {
        const text = update.docChanged ? update.state.doc.toString() : this.files.get(this.shown)?.text;
        this.files.set(this.shown, { state: update.state, text: text ?? "" });
        if (update.docChanged) onChange(text ?? "", removesMuch(update));
      }),
    ];
  }

  /**
   * @param {string} name
   * @param {string} text
   * @param {LanguageName} [language]
   */
  show(name, text, language) {
    const known = this.files.get(name);
    if (known?.text === text && name === this.shown) return;

    const extensions = [this.extensions, language ? forCode(text, language) : []];
    const state = known?.text === text ? known.state : EditorState.create({ doc: text, extensions });
    this.shown = name;
    this.files.set(name, { state, text });
    this.view.setState(state);
    this.showHint(this.hintText);
  }

  /** @param {string} text for when it is empty */
  showHint(text) {
    this.hintText = text;
    this.view.dispatch({ effects: this.hint.reconfigure(text ? placeholder(text) : []) });
  }

  /**
   * Brings a place into view, and leaves the cursor where it is.
   * @param {Mark} [place] without one, nothing is marked
   */
  mark(place) {
    if (!place) {
      this.view.dispatch({ effects: setMarks.of(Decoration.none) });
      return;
    }

    const line = this.lineAt(place);
    const ranges = [Decoration.line({ class: "marked" }).range(line.from)];
    const word = place.column && line.text.slice(place.column - 1).match(/^\S+/)?.[0];
    if (place.column && word) {
      const from = line.from + place.column - 1;
      ranges.push(Decoration.mark({ class: "marked-word" }).range(from, from + word.length));
    }
    this.view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
    this.scrollTo(line.from);
  }

  /** @param {Mark} place */
  moveCursorTo(place) {
    this.view.dispatch({ selection: { anchor: this.lineAt(place).from }, scrollIntoView: true });
    this.view.focus();
  }

  /** @param {Mark} place */
  lineAt({ line }) {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(line, doc.lines)));
  }

  /**
   * The editor's own way to scroll would move the page too. It knows the height of a line only once that is drawn.
   * @param {number} position
   */
  scrollTo(position, tries = 3) {
    const { scrollDOM, state } = this.view;
    const { top, bottom } = this.view.lineBlockAt(Math.min(position, state.doc.length));
    const isInView = top >= scrollDOM.scrollTop && bottom <= scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (!isInView) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
    if (tries > 1) requestAnimationFrame(() => this.scrollTo(position, tries - 1));
  }
}
