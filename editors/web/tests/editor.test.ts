import assert from "node:assert/strict";
import { test } from "node:test";
import { EditorState } from "@codemirror/state";
import { FileText } from "../src/editor/file-text";
import { asDocument } from "../src/editor/pasting";

function edited(text: string, from: number, to: number, insert: string): string {
  const change = EditorState.create({ doc: text }).update({ changes: { from, to, insert } });
  return new FileText(text).after(change.changes, change.state.doc).text;
}

void test("positions and offsets name the same character", () => {
  const file = new FileText("\r\na\r\n\r\nb\nc\rd\r\n");
  const shown = EditorState.create({ doc: file.text }).doc.toString();
  for (const letter of "abcd") {
    assert.equal(file.offsetOf(shown.indexOf(letter)), file.text.indexOf(letter));
    assert.equal(file.positionOf(file.text.indexOf(letter)), shown.indexOf(letter));
  }
});

void test("an edit keeps every line break, and adds those of the file's kind", () => {
  assert.equal(edited("a\r\nb\nc", 1, 1, "x\ny"), "ax\r\ny\r\nb\nc");
  assert.equal(edited("a\r\nb\nc", 1, 2, ""), "ab\nc");
  assert.equal(edited("a\rb\nc", 2, 3, ""), "a\r\rc");
});

void test("only a bare formula is put into a display", () => {
  for (const bare of ["a = b", String.raw`M = \begin{pmatrix} a \\[2pt] b \end{pmatrix}`]) {
    assert.equal(asDocument(bare), `\\[\n${bare}\n\\]\n`);
  }
  for (const text of [
    "",
    "Some prose.",
    "$a = b$",
    String.raw`\[ a = b \]`,
    String.raw`\begin{align} a &= b \end{align}`,
  ]) {
    assert.equal(asDocument(text), text);
  }
});
