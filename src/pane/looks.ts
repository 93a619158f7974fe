/** How the code window draws the comments of each line. */
import type { Document } from "../comments/document.js";
import { type Comment, type CommentLine, excerptsIn, isProse } from "../comments/model.js";
import { continues } from "../comments/runs.js";
import { byteCounter } from "../text/bytes.js";
import { type Rows, skipSpace } from "../text/lines.js";
import type { Metrics } from "../text/width.js";

/**
 * A number, so that a large file's looks cost little on the wire: 0 for a line that hides nothing, and otherwise the
 * byte where the hidden comment starts, times `FLAGS`, plus the flags. A line with comments that stay in view is a list:
 * that number, and then the start and the end of each.
 */
export type Look = number | number[];

export const LOOK = {
  HIDDEN: 1,
  /** It is more of the comment above. */
  CONTINUES: 2,
  /** The line holds no code. */
  ALONE: 4,
  FLAGS: 8,
} as const;
const { HIDDEN, CONTINUES, ALONE, FLAGS } = LOOK;
/** A minified line may have thousands. */
const MOST_MUTED = 200;

/** The comments of a large file are made a few at a time. Those that die young cost the garbage collector nothing. */
export const BATCH_LINES = 1000;

/** The looks of `rows`, from their comments and those of the row above. `onHidden` is told of each line that is hidden. */
export function looksFrom(
  doc: Document,
  comments: readonly Comment[],
  rows: Rows,
  metrics: Metrics,
  onHidden?: (line: CommentLine) => void,
): Look[] {
  const looks = new Array<Look>(rows.last - rows.first + 1).fill(0);
  const byteAt = byteCounter(doc.lines);
  const mute = ({ row, start, end }: CommentLine) => {
    const muted = (looks[row - rows.first] ||= [0]) as number[];
    if (muted.length <= 2 * MOST_MUTED) muted.push(byteAt(row, start), byteAt(row, end));
  };
  const hide = (line: CommentLine, goesOn: boolean) => {
    const { row, start } = line;
    const flags = HIDDEN + (goesOn ? CONTINUES : 0) + (skipSpace(doc.line(row)) >= start ? ALONE : 0);
    const look = looks[row - rows.first]!;
    if (typeof look === "number") looks[row - rows.first] = byteAt(row, start) * FLAGS + flags;
    else look[0] = byteAt(row, start) * FLAGS + flags;
    onHidden?.(line);
  };
  let above: Comment | undefined;
  for (const comment of comments) {
    const joined = above !== undefined && continues(doc, above, comment, metrics);
    above = comment;
    if (comment.directive) continue;
    for (const line of comment.lines) {
      if (line.row < rows.first || line.row > rows.last) continue;
      if (isProse(comment)) hide(line, joined || line.row > comment.first);
      else mute(line);
    }
  }
  return looks;
}

export function looksOf(doc: Document, rows: Rows, metrics: Metrics, onHidden?: (line: CommentLine) => void): Look[] {
  const batches: Look[][] = [];
  for (let first = rows.first; first <= rows.last; first += BATCH_LINES) {
    const last = Math.min(rows.last, first + BATCH_LINES - 1);
    batches.push(looksFrom(doc, excerptsIn(doc, { first: first - 1, last }), { first, last }, metrics, onHidden));
  }
  return ([] as Look[]).concat(...batches);
}
