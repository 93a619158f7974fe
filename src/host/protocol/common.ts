/** What several kinds of request carry. */
import type { Position, Rows, Untouched } from "../../text/lines.js";
import type { Span } from "../../toggle/block.js";
import type { Request } from "../../tools/request.js";

export type Options = Request["options"];

/** The lines between the untouched ones are now `text`. */
export interface Change extends Untouched {
  text: string;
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

/** Four values for each edit, from the top down: row, start, end and text. */
export type WireEdits = (number | string)[];
