// What the page and its worker say to each other. The answers are written by src/Canon.Web/Json.cs.

/** UTF-16 offsets in a file's text, with its line breaks as they are in the file. */
export interface Span {
  start: number;
  end: number;
}

export interface Fix {
  title: string;
  file: string;
  changesFormula: boolean;
  edits: { span: Span; text: string }[];
}

export interface Finding {
  span: Span;
  code: string;
  severity: "hint" | "info" | "warning" | "error";
  message: string;
  fixes: Fix[];
}

export const verdicts = ["holds", "slip", "states", "open", "unread"] as const;

export interface Step {
  span: Span;
  verdict: (typeof verdicts)[number];
}

export interface FileResult {
  id: string;
  file: string;
  /** False while the file's steps wait their turn. */
  hasSteps: boolean;
  formulas: number;
  indexed: number;
  checked: number;
  findings: Finding[];
  steps: Step[];
}

export interface Progress {
  done: number;
  total: number;
  result: FileResult;
}

/** A file or an archive, as the user gave it. */
export interface Upload {
  /** For a file in a folder it holds a slash, as in "./main.tex". Only an archive outside folders is unpacked. */
  name: string;
  content: Blob;
}

export interface Listing {
  files: string[];
  main: string;
  skipped: string[];
  presets: string[];
}

export interface CardKey {
  result: string;
  isStep: boolean;
  position: number;
}

/** Canon has escaped all of a paper's text in it. */
export type Html = string;

export interface Description {
  span: Span;
  html: Html;
}

/** The worker answers these in the order asked. */
export interface Service {
  /** If it fails, the project before it stays open. */
  open(uploads: Upload[]): Promise<Listing>;
  read(file: string): { text: string; isEditable: boolean };
  edit(file: string, text: string): void;
  use(presets: string[]): void;
  /** The number must be new, also after a change of worker, for the ids of the results are made from it. */
  beginCheck(number: number, firstFile: string): void;
  /** Does the next part of the check. Null if an edit has ended it. */
  advance(): Progress | null;
  /** Null for the card of a result that has been replaced. */
  cards(keys: CardKey[]): (Html | null)[];
  describe(file: string, offset: number): Description | null;
  actions(file: string, span: Span): Fix[];
  /** The name is null for a zip. */
  download(uploads: Upload[]): Promise<{ name: string | null; content: Blob }>;
}

export interface Request {
  id: number;
  method: keyof Service;
  parameters: unknown[];
}

export type Reply =
  | { kind: "answer"; id: number; value: unknown }
  | { kind: "refusal"; id: number; message: string }
  | { kind: "crash"; message: string };
