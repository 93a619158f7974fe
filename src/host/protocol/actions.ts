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
  /** A comment to type in; or for `.`, one with what was `typed` the last time. */
  start: { params: Place & { where: "below" | "above" | "end"; typed?: string[] }; answer: Outcome };
  /** The lines that were typed in comments since the text of `rows` was `earlier`. */
  written: { params: { rows: Rows; earlier: string }; answer: string[] };
  object: { params: TogglePlace & { object: "lines" | "inner" | "around" }; answer: { selection?: Selection } };
  motion: { params: Place & { count: number }; answer: { cursor?: Position } };
  list: { params: Place; answer: (Position & { text: string })[] };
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
