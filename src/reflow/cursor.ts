import type { Document } from "../comments/document.js";
import { type Comment, commentEnding } from "../comments/model.js";
import { asReplacement, type Edit } from "../text/edits.js";
import { type Position, type Rows, skipSpace } from "../text/lines.js";
import { QUOTE } from "../prose/markup.js";

/** The places in `rows` that a reflow keeps in their order: code and comment text, but no space and no leader. */
function* characters(doc: Document, rows: Rows): Generator<Position> {
  let comment: Comment | undefined;
  for (let row = rows.first; row <= rows.last; row++) {
    if (!comment || comment.last < row) comment = commentEnding(doc, row);
    const text = doc.line(row);
    const {
      start = text.length,
      textStart = text.length,
      textEnd = text.length,
    } = comment?.lines[row - comment.first] ?? {};
    const words = skipSpace(text, textStart);
    const from = words + (QUOTE.exec(text.slice(words))?.[0].length ?? 0);
    for (let col = 0; col < textEnd; col++) {
      if ((col < start || col >= from) && text[col] !== " " && text[col] !== "\t") yield { row, col };
    }
  }
}

/** Where the character under the cursor is after a reflow; nothing if its line keeps it where it is. */
export function followCursor(doc: Document, edits: readonly Edit[], cursor: Position): Position | undefined {
  const isAfterCursor = (edit: Edit) =>
    edit.row > cursor.row || (edit.row === cursor.row && edit.kind === "splice" && edit.start > cursor.col);
  if (doc.pieces(cursor.row).length === 0 || edits.every(isAfterCursor)) return undefined;
  const change = asReplacement(doc.lines, edits);
  const { first, removed, lines } = change;
  if (cursor.row < first || cursor.row >= first + removed) return undefined;
  let count = 0;
  let onSpace = false;
  for (const { row, col } of characters(doc, { first, last: cursor.row })) {
    if (row === cursor.row && col > cursor.col) break;
    onSpace = row !== cursor.row || col < cursor.col;
    count++;
  }
  // In a leader, the cursor goes to the word after it; on a space between words, it stays on that space.
  const inLeader = onSpace && !/\w/.test(doc.line(cursor.row).slice(0, cursor.col));
  return doc.whatIf(change, () => {
    let left = inLeader ? count + 1 : count;
    for (const place of characters(doc, { first, last: first + lines.length - 1 })) {
      if (--left > 0) continue;
      if (count === 0 || inLeader) return { row: place.row, col: Math.min(cursor.col, place.col) };
      return onSpace && doc.line(place.row)[place.col + 1] === " " ? { row: place.row, col: place.col + 1 } : place;
    }
    return undefined;
  });
}
