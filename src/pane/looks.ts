/** How the code window draws the comments of each line. */
import type { Document } from "../comments/document.js";
import { type Comment, isProse } from "../comments/model.js";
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

const HIDDEN = 1;
/** It is more of the comment above. */
const CONTINUES = 2;
/** The line holds no code. */
const ALONE = 4;
const FLAGS = 8;
/** A minified line may have thousands. */
const MOST_MUTED = 200;

/** `comments` are those in `rows` and on the line above. */
export function looksOf(doc: Document, comments: readonly Comment[], rows: Rows, metrics: Metrics): Look[] {
  const looks = new Array<Look>(rows.last - rows.first + 1).fill(0);
  const byteAt = byteCounter(doc.lines);
  let above: Comment | undefined;
  for (const comment of comments) {
    const joined = above !== undefined && continues(doc, above, comment, metrics);
    above = comment;
    if (comment.directive) continue;
    for (const { row, start, end } of comment.lines) {
      if (row < rows.first || row > rows.last) continue;
      const index = row - rows.first;
      if (!isProse(comment)) {
        const muted = (looks[index] ||= [0]) as number[];
        if (muted.length <= 2 * MOST_MUTED) muted.push(byteAt(row, start), byteAt(row, end));
        continue;
      }
      const flags = (joined || row > comment.first ? CONTINUES : 0) + (skipSpace(doc.line(row)) >= start ? ALONE : 0);
      const hidden = byteAt(row, start) * FLAGS + flags + HIDDEN;
      const look = looks[index]!;
      if (typeof look === "number") looks[index] = hidden;
      else look[0] = hidden;
    }
  }
  return looks;
}
