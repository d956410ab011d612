import * as vscode from "vscode";

/** The language ids of `.tens` files, of VS Code's and LaTeX Workshop's LaTeX, and of Markdown and Quarto. */
const languages = [
  "tens",
  "latex",
  "tex",
  "latex-package",
  "latex-class",
  "latex-expl3",
  "rsweave",
  "jlweave",
  "pweave",
  "markdown",
  "markdown_latex_combined",
  "quarto",
  "rmd",
];

/** It names no scheme, since any extension may bring a file system. The server answers only for what it was sent. */
export const documentSelector = languages.map((language) => ({ language }));

export const cellScheme = "vscode-notebook-cell";

/**
 * True for a file of the author's, on disk or in a file system such as Overleaf Workshop's or Live Share's. What can
 * only be read, such as the old side of a diff, would count as a further copy of a paper.
 */
export function isAuthorsFile({ scheme }: vscode.Uri): boolean {
  return (
    scheme === "file" ||
    scheme === "untitled" ||
    vscode.workspace.fs.isWritableFileSystem(scheme) === true ||
    (vscode.workspace.workspaceFolders ?? []).some((folder) => folder.uri.scheme === scheme)
  );
}

export function isServed(document: vscode.TextDocument): boolean {
  return document.uri.scheme === cellScheme
    ? document.languageId === "markdown"
    : isAuthorsFile(document.uri) && languages.includes(document.languageId);
}
