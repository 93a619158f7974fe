/** One line of text for the matcher to search, and where in the source it comes from. */
import { byteColumn, columnOfByte } from "../text/bytes.js";
import type { Position } from "../text/lines.js";

export interface Excerpt extends Position {
  text: string;
  /** The places from which it goes on, after a wrap or a comment, each `at` an index of the text. */
  later?: (Position & { at: number })[];
  /** It only keeps the lines around it apart, and no match starts in it. */
  isFiller?: boolean;
}

/** For each wrap, the index of its excerpt and the byte at which the next line starts. */
export function wrapsOf(excerpts: readonly Excerpt[]): number[] {
  const wraps: number[] = [];
  excerpts.forEach(({ text, row, later }, index) => {
    if (!later?.[0] || later[0].row === row) return;
    const isAscii = Buffer.byteLength(text) === text.length;
    let [col, byte] = [0, 0];
    for (const { at } of later) {
      byte += isAscii ? at - col : byteColumn(text, at, col);
      col = at;
      wraps.push(index, byte);
    }
  });
  return wraps;
}

export function placeOf(excerpt: Excerpt, byte: number): Position {
  const index = columnOfByte(excerpt.text, byte);
  const part = excerpt.later?.findLast(({ at }) => at <= index);
  return part ? { row: part.row, col: part.col + index - part.at } : { row: excerpt.row, col: excerpt.col + index };
}
