import type { Upload } from "../engine/protocol";
import exampleText from "../example.tex";

/** What the user gave. It never changes. */
export interface Original {
  id: string;
  name: string;
  uploads: Upload[];
  isExample?: boolean;
}

/** What the user has done with it since. */
export interface Work {
  /** The id of the original. */
  id: string;
  /** The whole text of each edited file. */
  edits: Map<string, string>;
  preset: string;
  shownFile?: string;
  hasUndownloadedEdits: boolean;
}

export interface Project {
  original: Original;
  work: Work;
}

export function projectOf(name: string, uploads: Upload[]): Project {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  return { original: { id, name, uploads }, work: { id, edits: new Map(), preset: "", hasUndownloadedEdits: false } };
}

/** Its text counts as an edit of an empty file, so that the editor can show it before Canon has loaded. */
export function projectOfText(name: string, text: string): Project {
  const project = projectOf(name, [{ name, content: new Blob() }]);
  project.work.edits.set(name, text);
  project.work.shownFile = name;
  return project;
}

export function example(): Project {
  const project = projectOfText("example.tex", exampleText);
  project.original.isExample = true;
  return project;
}
