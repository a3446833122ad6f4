// The editor, with CodeMirror. It knows nothing of the rest of the site.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { python } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
/** @import { StateEffectType } from "@codemirror/state" */
/** @import { LanguageName } from "./types.js" */

const SYNTAX = { Python: python, JavaScript: javascript, CSharp: () => StreamLanguage.define(csharp) };

/** @type {StateEffectType<number|undefined>} The start of the line to mark. */
const mark = StateEffect.define();

// A mark goes with the first change, since the error may then be gone.
const markedLine = StateField.define({
  create: () => Decoration.none,
  update(marked, change) {
    const effect = change.effects.find((each) => each.is(mark));
    if (!effect) return change.docChanged ? Decoration.none : marked;
    if (effect.value === undefined) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "marked" }).range(effect.value));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  /**
   * @param {HTMLElement} parent
   * @param {(text: string) => void} onChange
   * @param {() => void} onTest
   */
  constructor(parent, onChange, onTest) {
    function test() {
      onTest();
      return true;
    }

    this.view = new EditorView({ parent });
    this.extensions = [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      markedLine,
      // After Escape, Tab leaves the editor.
      keymap.of([{ key: "Mod-Enter", run: test }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({
        id: "source",
        tabindex: "0",
        "aria-labelledby": "source-label",
        "aria-describedby": "keys",
      }),
      EditorView.updateListener.of((update) => update.docChanged && onChange(update.state.doc.toString())),
    ];
  }

  /**
   * @param {string} text
   * @param {LanguageName} language
   */
  show(text, language) {
    // Python does not bear a mixture of tabs and spaces.
    const unit = text.match(/^(\t| {2,4})(?=\S)/m)?.[0] ?? "    ";
    const extensions = [this.extensions, SYNTAX[language](), indentUnit.of(unit)];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** @param {number} [number] of a line; without one, no line is marked */
  markLine(number) {
    if (number === undefined) {
      this.view.dispatch({ effects: mark.of(undefined) });
      return;
    }
    const { doc } = this.view.state;
    const start = doc.line(Math.max(1, Math.min(number, doc.lines))).from;
    this.view.dispatch({ effects: mark.of(start), selection: { anchor: start } });

    // The editor's own way to scroll would move the page too, and on a phone take the result out of sight.
    const { scrollDOM } = this.view;
    scrollDOM.scrollTop = this.view.lineBlockAt(start).top - scrollDOM.clientHeight / 2;
  }
}
