/** Puts a bare formula into a display, since Canon reads only what stands between math delimiters. */
export function asDocument(text: string): string {
  const opensMath = /\$|(?<!\\)\\[[(]|\\(documentclass|section|chapter|input|newcommand)\b/;
  const outerEnvironment = /\\begin\{(?!\w*matrix|aligned|gathered|split|array|\w*cases)/;
  const isBareFormula = /[=^_]/.test(text) && !opensMath.test(text) && !outerEnvironment.test(text);
  return isBareFormula ? `\\[\n${text.trim()}\n\\]\n` : text;
}
