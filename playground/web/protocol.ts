// What passes between the page, its workers and the core. Places count UTF-16 units from 0.

export interface Range {
  from: number;
  to: number;
}

export interface Problem {
  severity: "error" | "warning";
  range: Range;
  position: string;
  message: string;
  help: string;
  notes: { message: string; range: Range | null }[];
  fix: (Range & { insert: string })[];
}

export interface Check {
  verdict: string;
  isAccepted: boolean;
  problems: Problem[];
  hasMore: boolean;
  colours: number[]; // from, to and a colour for each stretch, in order
}

// Graphviz's SVG, and what there is to know about its nodes, by their names in the DOT.
export interface Picture {
  html: string;
  ranges?: Record<string, Range>;
  pending?: string[]; // not built yet
  active?: string[];
}

export interface Position {
  step: number;
  steps: number;
}

export interface Descent extends Position {
  action: string;
  hasFailed: boolean;
  token: string;
  tokenRange: Range;
  stack: { name: string; production: string }[];
  source: string;
  sourceLine: number;
  picture: Picture;
}

// The core makes all HTML, and escapes users' text in it.
export interface Replies {
  checkProgram: Check;
  tokens: { text: string; places: number[]; errorLines: number[] };
  tree: { picture: Picture; caption: string; isPart: boolean };
  descent: Descent;
  run: { output: string; errors: string; status: number };
  build: { attachment: ArrayBuffer };
  checkGrammar: Check;
  grammar: { html: string; transformed?: string };
  parse: Position & { outcome: string; trace: string; picture: Picture; derivations: string };
}

export type Question = keyof Replies;
export type Fields = Record<string, string>;

export interface Failure {
  failure: string;
  isFatal?: boolean; // the worker is of no further use
}

export type ToWorker = { core: ArrayBuffer } | { request: Fields };
export type FromWorker = "ready" | Replies[Question] | Failure;
