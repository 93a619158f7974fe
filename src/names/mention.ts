/** Finds in the source what the cursor is on in a row of the pane. */
import type { Document } from "../comments/document.js";
import { excerptsIn, isProse } from "../comments/model.js";
import { type Statement, statementOf } from "../declarations/statements.js";
import type { Position } from "../text/lines.js";
import { columnsOf } from "./words.js";

/** A row that is still being typed is only known to be within about so many lines of its text in the source. */
const REACH = 20;

/** The statement that the comment on `row` describes. */
export function describedAt(doc: Document, row: number): Statement | undefined {
  const comment = excerptsIn(doc, { first: row, last: row }).findLast(isProse);
  return comment && statementOf(doc, comment);
}

export function isInComment(doc: Document, { row, col }: Position): boolean {
  return doc.pieces(row).some(({ start, end }) => start <= col && col < end);
}

/** Where `word` starts in a comment, as near as can be to `near`. */
export function mentionNear(doc: Document, word: string, near: Position): Position | undefined {
  const distance = (col: number) => Math.max(0, col - near.col, near.col - col - word.length);
  for (let away = 0; away <= REACH && word !== ""; away++) {
    for (const row of new Set([near.row + away, near.row - away])) {
      const columns = columnsOf(doc.line(row), word).filter((col) => isInComment(doc, { row, col }));
      const [col] = columns.sort((a, b) => distance(a) - distance(b));
      if (col !== undefined) return { row, col };
    }
  }
  return undefined;
}
