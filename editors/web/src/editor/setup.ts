import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { stex } from "@codemirror/legacy-modes/mode/stex";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { asDocument } from "./pasting";

export const setTicks = StateEffect.define<DecorationSet>();

export const tick = Decoration.mark({ class: "tick", attributes: { title: "This step holds" } });

const ticks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, change) => change.effects.find((effect) => effect.is(setTicks))?.value ?? old.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** What every file's editor has. The colours are in editor.css. Tab is left to the browser, to move on. */
export const setup: Extension = [
  lineNumbers(),
  history(),
  bracketMatching(),
  ticks,
  placeholder("Paste a formula or a whole chapter here."),
  StreamLanguage.define(stex),
  syntaxHighlighting(
    tagHighlighter([
      { tag: [tags.tagName, tags.keyword], class: "command" },
      { tag: tags.comment, class: "comment" },
    ]),
  ),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "LaTeX source" }),
  EditorView.clipboardInputFilter.of((text, state) => {
    const { from, to } = state.selection.main;
    return from === 0 && to === state.doc.length ? asDocument(text) : text;
  }),
];
