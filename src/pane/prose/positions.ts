/** The same word in a row of the prose layout and in the source. A row is named by its first line. */
import type { Document } from "../../comments/document.js";
import type { ProseOptions } from "../../prose/blocks.js";
import type { Position } from "../../text/lines.js";
import { notesIn, type Row } from "./page.js";

/** The row that holds a line, or else the nearest of its comment. */
export function rowAt(doc: Document, line: number, options: ProseOptions): Row | undefined {
  const rows = notesIn(doc, { first: line, last: line }, options).at(-1)?.rows ?? [];
  return rows.find(({ last }) => last >= line) ?? rows.at(-1);
}

export function inSource({ block, prefix, starts }: Row, col: number): Position {
  const offset = Math.max(0, col - prefix.length);
  const index = starts.findLastIndex((start) => start <= offset);
  const { row, lead, text } = block.lines[index]!;
  return { row, col: lead.length + Math.min(offset - starts[index]!, text.length) };
}

export function columnInRow({ block, first, prefix, starts }: Row, { row, col }: Position): number {
  const line = block.lines[row - first];
  if (!line) return prefix.length;
  return prefix.length + starts[row - first]! + Math.max(0, Math.min(col - line.lead.length, line.text.length));
}
