/** The one model of a comment's text: a list of blocks. A break inside a block of prose may move, and no other may. */
import type { Comment } from "../comments/model.js";
import type { Metrics } from "../text/width.js";

/** A block comment, or a run of line comments. */
export type Passage = readonly Comment[];

export interface Line {
  row: number;
  /** All of the source line before the text. */
  lead: string;
  /** The lead of a new line whose text starts under this line's. */
  under: string;
  /** Trimmed. */
  text: string;
  /** How far the text stands from the comment's margin. A ruler or a diagram may stand before it. */
  indent: number;
  /** Its padding and closer, if the comment ends here; or the two spaces of a break in Markdown. */
  suffix: string;
}

export interface Block {
  kind: "paragraph" | "item" | "tag" | "heading" | "verbatim";
  /** In rows that follow one another. Only a verbatim block holds lines with no text. */
  lines: Line[];
  /** The start of the first line's text that no break may enter: a list marker, or a tag with its name. */
  head: string;
  /** The lead of the lines after the first. */
  restLead: string;
  /** The marks of a quotation, which are the end of each lead. */
  quote?: string;
}

/** What the first line of a block of prose starts. */
export interface Opening {
  role: "plain" | "item" | "tag" | "entry" | "note";
  head: string;
}

export interface ProseOptions extends Metrics {
  textwidth: number;
  joinspaces?: boolean;
  reflow: { width?: number; sentence_per_line: boolean };
  /** The file's widths as they are now, to use in place of those that were measured once and kept. */
  file?: { width?: number; widest: number };
}

export const DEFAULT_WIDTH = 79;

/** The width that the user asked for, if any. */
export function chosenWidth({ reflow, textwidth }: ProseOptions): number | undefined {
  return reflow.width ?? (textwidth || undefined);
}

/** Whether the block is running text, whose lines may be joined and broken. */
export function flows({ kind }: Block): boolean {
  return kind !== "heading" && kind !== "verbatim";
}

/** Whether no blank line stands between the blocks. */
export function touches(above: Block, below: Block): boolean {
  return above.lines.at(-1)!.row + 1 === below.lines[0]!.row;
}
