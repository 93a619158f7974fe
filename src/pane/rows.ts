/** What the aligned and flow layouts show: one row for each line of the source. */
import type { Document } from "../comments/document.js";
import { excerptsIn, STYLE_LINES, textOf } from "../comments/model.js";
import type { Rows, Untouched } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { type Look, looksOf } from "./looks.js";

/** The pane's rows for the source lines between an untouched head and tail, and the looks of those lines. */
export interface PaneRows extends Untouched {
  texts: string[];
  looks: Look[];
  /** Only rows that are paragraphs have these. */
  places?: number[];
}

/** `rows`, and the rest of the blocks at their two ends if a change in `rows` can alter how those are cut. */
export function withAlteredBlocks(doc: Document, rows: Rows): Rows {
  const at = (row: number) => excerptsIn(doc, { first: row, last: row });
  const [top, bottom] = [at(rows.first)[0], at(rows.last).at(-1)];
  if (top && rows.first > top.first + STYLE_LINES && rows.last < top.last) return rows;
  return { first: Math.min(rows.first, top?.first ?? Infinity), last: Math.max(rows.last, bottom?.last ?? 0) };
}

/** The lines that `changed` may have affected. A line also changes what the next one continues. */
function affected(doc: Document, changed: Untouched): Rows {
  const count = doc.lines.length;
  const near = { first: Math.max(0, changed.head - 1), last: Math.min(count - 1, count - changed.tail) };
  return withAlteredBlocks(doc, near);
}

export function looksAfter(doc: Document, changed: Untouched, metrics: Metrics): Omit<PaneRows, "texts"> {
  const lines = affected(doc, changed);
  return { head: lines.first, tail: doc.lines.length - 1 - lines.last, looks: looksOf(doc, lines, metrics) };
}

export function rowsAfter(doc: Document, changed: Untouched, metrics: Metrics): PaneRows {
  const { first, last } = affected(doc, changed);
  const texts = new Array<string>(last - first + 1).fill("");
  const looks = looksOf(doc, { first, last }, metrics, (line) => (texts[line.row - first] = textOf(doc, line)));
  return { head: first, tail: doc.lines.length - 1 - last, texts, looks };
}
