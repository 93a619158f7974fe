/** The requests of the operators, the text objects and :Comment. */
import type { LanguageHints } from "../../languages/resolve.js";
import type { Position, Rows } from "../../text/lines.js";
import type { Span } from "../../toggle/block.js";
import type { Flips } from "../../toggle/flips.js";
import type { Rule } from "../../toggle/rule.js";
import type { Keys } from "../../tools/command.js";
import type { Place, WireEdits } from "./common.js";

export interface ActionRequests {
  /** Also does the first parse, so that it is done before the user asks for anything. */
  describe: { params: object; answer: { language: string; method: string; forms: string[] } };

  /** An operator, or an action of :Comment. A range may be toggled by a rule, in place of an edit for each line. */
  act: { params: Act; answer: Outcome | { rule: Rule } };
  start: { params: Place & { where: Where; inProse?: boolean }; answer: Start };
  /** For `.`: the comment that `start` would begin, with what was `typed` the last time. */
  again: { params: Place & { where: Where; typed: string[] }; answer: Outcome };
  /**
   * The lines that were typed in comments since the text of `rows` was `earlier`. With the `original` text from before
   * a doc comment was started, the edits finish that: they go back to it if nothing was typed.
   */
  written: {
    params: { rows: Rows; earlier: string; original?: string };
    answer: { typed: string[]; edits?: WireEdits };
  };
  object: {
    params: TogglePlace & { object: "lines" | "inner" | "around" | "statement" };
    answer: { selection?: Selection };
  };
  motion: { params: Place & { count: number }; answer: { cursor?: Position } };
  list: { params: Place; answer: (Position & { text: string })[] };
}

type Where = "below" | "above" | "end" | "doc";

/** A comment to type in. */
export interface Start extends Outcome {
  /** That of the cursor in the source's line, also when the request came from a pane. */
  column: number;
  /** The comment's text after the cursor. */
  after: string;
  /** It is a docstring with no code under it yet. That code must go after it. */
  isWholeBody: boolean;
  /** What to type before the user does. */
  typeFirst?: string;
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

export interface Outcome {
  edits: WireEdits;
  cursor?: Position;
  yank?: { text: string; linewise: boolean };
  /** What to say once the edits are made. */
  report?: string;
  flips?: Flips;
}
