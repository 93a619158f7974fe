/** Screen columns, as strdisplaywidth() counts them. */
import { cellsOf, type Drawing, glyphAt } from "./glyphs.js";

/** The options that decide how wide text is on screen. */
export interface Metrics extends Drawing {
  tabstop: number;
  /** The widths of the first tabs, the last of which repeats. They take the place of `tabstop`. */
  vartabstop?: readonly number[];
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const INDENTED_ASCII = /^\t*[ -~]*$/;

/** The first tab stop after `column`. */
export function nextTabStop(column: number, { tabstop, vartabstop }: Metrics): number {
  if (!vartabstop) return column + tabstop - (column % tabstop);
  let stop = 0;
  for (const width of vartabstop) if ((stop += width) > column) return stop;
  const width = vartabstop.at(-1) ?? tabstop;
  return column + width - ((column - stop) % width);
}

/** Goes through `text` from the screen column `from`, until it ends or reaches `limit`. */
function walk(text: string, metrics: Metrics, from: number, limit: number): { index: number; column: number } {
  let [index, column] = [0, from];
  while (index < text.length && column < limit) {
    const code = text.charCodeAt(index);
    const glyph = code > 127 || text.charCodeAt(index + 1) > 127 ? glyphAt(text, index, metrics) : text[index]!;
    if (code === 9) column = nextTabStop(column, metrics);
    else column += code >= 32 && code < 127 ? 1 : cellsOf(glyph, metrics);
    index += glyph.length;
  }
  return { index, column };
}

/** The screen column after `text`, when it starts at the column `from`. */
export function displayWidth(text: string, metrics: Metrics, from = 0): number {
  let column = from;
  let tabs = 0;
  for (; text[tabs] === "\t"; tabs++) column = nextTabStop(column, metrics);
  return INDENTED_ASCII.test(text) ? column + text.length - tabs : walk(text, metrics, from, Infinity).column;
}

/** The index of the first character that starts at or after the screen column `column`. The text starts at `from`. */
export function indexAtColumn(text: string, column: number, metrics: Metrics, from = 0): number {
  const room = Math.max(0, column - from);
  if (PRINTABLE_ASCII.test(text.slice(0, room + 1))) return Math.min(room, text.length);
  return walk(text, metrics, from, column).index;
}

/** Whitespace that leads from one screen column to another. */
export function whitespace(from: number, to: number, tabs: boolean, metrics: Metrics): string {
  let [column, count] = [from, 0];
  for (; tabs && nextTabStop(column, metrics) <= to; count++) column = nextTabStop(column, metrics);
  return "\t".repeat(count) + " ".repeat(Math.max(0, to - column));
}

/** Whitespace as wide as `text`, with its indent as it is, and more tabs only if `text` has them. */
export function blankedOut(text: string, metrics: Metrics): string {
  const indent = /^[ \t]*/.exec(text)![0];
  const tabs = text.includes("\t", indent.length);
  return indent + whitespace(displayWidth(indent, metrics), displayWidth(text, metrics), tabs, metrics);
}
