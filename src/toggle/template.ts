/** Toggles a line by an odd 'commentstring', which is taken to the letter. */
import type { Template } from "../languages/commentstring.js";
import { type Splice, splice } from "../text/edits.js";
import { isBlank, skipSpace, skipSpaceBack, trim } from "../text/lines.js";

export function bareTemplate({ left, right }: Template): string {
  return trim(left) + trim(right);
}

/** Puts the left side at the column `at`, and the right side at the end. */
export function intoTemplate(row: number, text: string, at: number, { left, right }: Template): Splice[] {
  return [splice(row, at, at, left), splice(row, text.length, text.length, right)].filter((edit) => edit.text !== "");
}

/** Nothing, if the line does not have both markers. A side takes its padding with it where all of that is there. */
export function outOfTemplate(row: number, text: string, { left, right }: Template): Splice[] | undefined {
  const [open, close] = [trim(left), trim(right)];
  const [start, end] = [skipSpace(text), skipSpaceBack(text)];
  const [from, to] = [start + open.length, end - close.length];
  if (from > to || !text.startsWith(open, start) || !text.endsWith(close, end)) return undefined;
  if (isBlank(text.slice(from, to))) return [splice(row, 0, text.length)];
  const without = (side: string, marker: string, markerAt: number) => {
    const sideAt = markerAt - (marker === "" ? 0 : side.indexOf(marker));
    return sideAt >= 0 && text.startsWith(side, sideAt)
      ? splice(row, sideAt, sideAt + side.length)
      : splice(row, markerAt, markerAt + marker.length);
  };
  return [without(left, open, start), without(right, close, to)].filter((edit) => edit.end > edit.start);
}
