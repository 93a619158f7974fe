/** Turns the places that Lua names into positions in the document, and back. */
import { excerptsIn, isProse } from "../comments/model.js";
import { byteColumn, columnOfByte } from "../text/bytes.js";
import type { Edit } from "../text/edits.js";
import type { Position, Rows } from "../text/lines.js";
import { indexAtColumn, type Metrics } from "../text/width.js";
import type { Span } from "../toggle/block.js";
import type { OpenBuffer } from "./open-buffer.js";
import type { Place } from "./protocol/index.js";

/** Where the text of the pane's row starts in the source line. */
function textStart({ doc }: OpenBuffer, row: number): number {
  const comment = excerptsIn(doc, { first: row, last: row }).at(-1);
  return comment && isProse(comment) ? comment.lines.find((line) => line.row === row)!.textStart : 0;
}

export function positionIn(buffer: OpenBuffer, position: Position, { pane }: Place): Position {
  const row = buffer.rowIn(position.row);
  const start = pane ? textStart(buffer, row) : 0;
  return { row, col: start + columnOfByte(buffer.doc.line(row).slice(start), position.col) };
}

export function positionOut(buffer: OpenBuffer, { row, col }: Position, { pane }: Pick<Place, "pane">): Position {
  return { row: buffer.rowOut(row), col: byteColumn(buffer.doc.line(row), col, pane ? textStart(buffer, row) : 0) };
}

/** A position in the text as it will be after `edits`. */
export function positionAfter(buffer: OpenBuffer, edits: readonly Edit[], position: Position, place: Place): Position {
  return buffer.doc.whatIf(edits, () => positionOut(buffer, position, place));
}

export function rowsIn(buffer: OpenBuffer, { rows, cursor }: Place): Rows {
  return { first: buffer.rowIn(rows?.first ?? cursor.row), last: buffer.rowIn(rows?.last ?? cursor.row) };
}

export function spansIn(buffer: OpenBuffer, place: Place, metrics: Metrics): Span[] | undefined {
  const { span, columns } = place;
  if (span) return [{ from: positionIn(buffer, span.from, place), to: positionIn(buffer, span.to, place) }];
  if (!columns || place.pane) return undefined;
  const { first, last } = rowsIn(buffer, place);
  return buffer.doc.lines.slice(first, last + 1).map((line, index) => ({
    from: { row: first + index, col: indexAtColumn(line, columns.left, metrics) },
    to: { row: first + index, col: indexAtColumn(line, columns.right, metrics) },
  }));
}
