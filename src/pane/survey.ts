/** What the look of a whole file says about how to show it. */
import type { Document } from "../comments/document.js";
import { trimEnd } from "../text/lines.js";
import { displayWidth, type Metrics } from "../text/width.js";

/** The share of the lines of code that are to fit their window. */
const NEARLY_ALL = 0.95;
/** A line that is only so much wider fits too: a few columns cost less than a wrapped line. */
const SLACK = 10;
/** A larger file is judged by this many lines from its start. */
const MOST_LINES = 5000;
/** No window is wide enough for more of a line. */
const MOST_CHARACTERS = 1000;

export interface Survey {
  /** Most of its comments follow code on the same line, or will: it is assembly with no comments yet. */
  trailing: boolean;
  /** The columns that nearly all its code needs. */
  columns: number;
}

export function survey(doc: Document, metrics: Metrics): Survey {
  const widths: number[] = [];
  let trailing = 0;
  let others = 0;
  let wasComment = false;
  for (let row = 0; row < Math.min(doc.lines.length, MOST_LINES); row++) {
    const line = doc.line(row);
    const piece = doc.pieces(row).at(-1);
    const endsLine = piece !== undefined && piece.end >= trimEnd(line).length;
    const code = trimEnd(endsLine ? line.slice(0, piece.start) : line);
    if (code !== "") widths.push(displayWidth(code.slice(0, MOST_CHARACTERS), metrics));
    if (endsLine && code !== "") trailing++;
    else if (endsLine && !wasComment) others++;
    wasComment = endsLine;
  }
  const isBareAssembly = doc.language.isAssembly === true && trailing + others === 0;
  return { trailing: trailing > others || isBareAssembly, columns: columnsFor(widths) };
}

function columnsFor(widths: readonly number[]): number {
  const sorted = Uint32Array.from(widths).sort();
  const usual = sorted[Math.ceil(sorted.length * NEARLY_ALL) - 1] ?? 0;
  return sorted.findLast((width) => width <= usual + SLACK) ?? 0;
}
