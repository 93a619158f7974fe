/** Columns that are lined up with spaces, which hiding markup must not shift. */
import type { Span, TextRow } from "./model.js";

const COLUMNS = /\S {3,}\S|\S {2,}\|/;
/** Up to the start of a row's last column. */
const BEFORE_LAST_COLUMN = /^.*(?:\S {2}|\|)/;

/** Whether each row is among rows that have columns. */
export function linedUp(rows: readonly TextRow[]): boolean[] {
  const result = rows.map(({ text, kind }) => kind === "verbatim" && COLUMNS.test(text));
  const goesOn = (row: number) =>
    rows[row]!.kind === "verbatim" && rows[row - 1]!.kind === "verbatim" && !rows[row]!.parted;
  for (let row = 1; row < rows.length; row++) result[row] ||= result[row - 1]! && goesOn(row);
  for (let row = rows.length - 1; row > 0; row--) result[row - 1] ||= result[row]! && goesOn(row);
  return result;
}

/** The spans of such a row, with spaces in place of the markup that has a column after it. */
export function padded(text: string, spans: readonly Span[]): readonly Span[] {
  if (spans.some(({ example, boundary, shown }) => example || (boundary && shown !== undefined))) return spans;
  const end = BEFORE_LAST_COLUMN.exec(text)?.[0].length ?? 0;
  return spans.map((span) =>
    span.shown === undefined || span.to > end
      ? span
      : { ...span, shown: span.shown.padEnd([...text.slice(span.from, span.to)].length) },
  );
}
