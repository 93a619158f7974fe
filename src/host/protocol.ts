/**
 * Every request that Lua makes of the host, and its answer. Rows count from 0, columns are bytes, and lines cross as one
 * string with a newline after each. `npm run format` writes the same types for Lua, in lua/comment-pane/host/protocol.lua.
 */
import type { LanguageHints } from "../languages/resolve.js";
import type { Step } from "../pane/changes.js";
import type { Base } from "../pane/draft.js";
import type { Refused } from "../pane/edit.js";
import type { Look } from "../pane/looks.js";
import type { Whereabouts } from "../pane/prose/edit.js";
import type { Survey } from "../pane/survey.js";
import type { Contents } from "../reflow/reflow.js";
import type { Position, Rows, Untouched } from "../text/lines.js";
import type { Span } from "../toggle/block.js";
import type { Flips } from "../toggle/flips.js";
import type { Rule } from "../toggle/rule.js";
import type { Command, Keys } from "../tools/command.js";
import type { Request } from "../tools/request.js";

/** Requests that need no buffer. */
export interface GeneralRequests {
  status: { params: object; answer: { buffers: number; rss: number } };
  missingGrammars: { params: object; answer: string[] };
  close: { params: { buffer: number }; answer: object };
  /** The arguments of :Comment. */
  parse: { params: { args: string }; answer: Command };
  complete: { params: { args: string }; answer: string[] };
}

/** Requests about a buffer. Each also carries `About`. */
export interface BufferRequests {
  /** Also does the first parse, so that it is done before the user asks for anything. */
  describe: { params: object; answer: { language: string; method: string; forms: string[] } };

  /** An operator, or an action of :Comment. A range may be toggled by a rule, in place of an edit for each line. */
  act: { params: Act; answer: Outcome | { rule: Rule } };
  start: { params: Place & { where: "below" | "above" | "end" }; answer: Outcome };
  object: { params: TogglePlace & { object: "lines" | "inner" | "around" }; answer: { selection?: Selection } };
  motion: { params: Place & { count: number }; answer: { cursor?: Position } };
  list: { params: Place; answer: (Position & { text: string })[] };
  export: { params: Place & { title: string }; answer: { html: string } };

  /** What a range holds besides comments. */
  contents: { params: Place; answer: Contents };
  /** The paragraph that an Insert begins in, a key typed in it, and Enter. */
  paragraph: { params: Place; answer: Rows };
  typed: { params: Place & { known: Rows }; answer: Outcome };
  entered: { params: Place; answer: Outcome };

  survey: { params: object; answer: Survey };
  rows: { params: RowsParams; answer: RowsAnswer };
  draft: { params: DraftParams; answer: DraftAnswer };
  /** The same word in the source and in the prose layout, where a row is named by its first line. */
  fromParagraph: { params: Place; answer: Position };
  toParagraph: { params: Place; answer: Position };
}

export type Options = Request["options"];

export interface About {
  buffer: number;
  /** These two come with the first request, and then only when they differ. */
  hints?: LanguageHints;
  options?: Options;
  change?: Change;
  /** The change is the whole text, and any earlier copy is out of date. */
  whole?: boolean;
  /** The text is an excerpt that starts at this row, for this request only. */
  offset?: number;
}

/** The lines between the untouched ones are now `text`. */
export interface Change extends Untouched {
  text: string;
}

/** In place of an answer. The host gives the first two kinds, and Lua the others. */
export interface Failure {
  kind: "refused" | "fault" | "lost" | "interrupted" | "unavailable";
  message: string;
}

/** Where the user is, and what is selected. */
export interface Place {
  cursor: Position;
  /** Columns count from the start of the comment's text, and not of the line. */
  pane?: boolean;
  rows?: Rows;
  /** A charwise span. `to` is not included. */
  span?: Span;
  /** The screen columns of a Visual block, from 0. `right` is not included. */
  columns?: { left: number; right: number };
}

export interface TogglePlace extends Place {
  /** What the editor's syntax tree says of the place, as far as the row `last`. */
  tree?: { last: number; injected?: LanguageHints; commentstring?: string };
}

export interface Act extends TogglePlace {
  action: string;
  text?: string;
  keys?: Keys;
  inserting?: { indent: string };
  /** With the toggle of one line: the rows to answer ahead for. */
  ahead?: Rows;
  /** What the editor knows of the filetype in `keys.as`. */
  as?: LanguageHints;
}

export interface Selection extends Span {
  linewise: boolean;
}

/** Four values for each edit, from the top down: row, start, end and text. */
export type WireEdits = (number | string)[];

export interface Outcome {
  edits: WireEdits;
  cursor?: Position;
  yank?: { text: string; linewise: boolean };
  flips?: Flips;
}

export interface RowsParams {
  /** A row for each line, or for each paragraph. With none, only the looks are wanted. */
  shape?: "lines" | "paragraphs";
  /** The revision whose rows were taken last. */
  seen?: string;
  /** Lines to give whether they have changed or not. */
  also?: Untouched;
}

export interface RowsAnswer {
  revision: string;
  rows?: ChangedRows;
}

/** What the pane shows of the lines between the untouched ones. */
export interface ChangedRows extends Untouched {
  looks: Look[];
  text?: string;
  /** For paragraphs, four numbers a row: its first and its last line, the line that it stands beside, and its flags. */
  places?: number[];
}

/** All that happened in the pane since it last matched the source. The change is in the pane's rows. */
export interface DraftParams extends Change {
  steps: Step[];
  /** From the answer to this draft's last key. */
  base?: Base;
  /** New rows belong with the row under them. */
  downwards?: boolean;
  paragraphs?: Whereabouts;
}

export interface DraftAnswer {
  edits: WireEdits;
  base?: Base;
  refused?: Refused;
  /** What the code window hides stays as it is. */
  keepsLooks: boolean;
}
