/** The requests about a name in the pane. */
import type { Position } from "../../text/lines.js";

/** A place in a row of the pane. */
export interface RowPlace {
  text: string;
  col: number;
  /** The same place in the source, or one near it while the row is being typed. */
  cursor: Position;
}

export interface NameInRow {
  text: string;
  qualifier?: string;
  /** The column at which it starts in the row. */
  start: number;
  /** Where to ask a language server about it, in order: in the source's comment, and in the code. */
  toAsk: Position[];
}

export interface FoundName extends NameInRow {
  /** Where to go with no server. */
  definition?: Position;
}

/** Its text is what has been typed of it. */
export interface PartialName extends NameInRow {
  completions: string[];
  /** The file has more than those. */
  hasMore: boolean;
}

export interface NameRequests {
  name: { params: RowPlace; answer: { name?: FoundName } };
  partialName: { params: RowPlace; answer: PartialName };
}
