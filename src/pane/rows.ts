/** What the pane shows: one row for each line of the source. */
import type { Document } from "../comments/document.js";
import { type Comment, commentsIn, isProse, textOf } from "../comments/model.js";
import { continues } from "../comments/runs.js";
import type { Untouched } from "../text/lines.js";
import type { Metrics } from "../text/width.js";

/** How the code window draws a comment's part of a line. */
export enum Look {
  /** Hidden, and the first line of a comment. */
  Starts,
  /** Hidden, and more of the comment above. */
  Continues,
  /** It has code after it, so it stays in view. */
  Muted,
}

export interface Span {
  row: number;
  start: number;
  end: number;
  look: Look;
}

/** The rows between an untouched head and tail. */
export interface PaneRows extends Untouched {
  texts: string[];
  spans: Span[];
}

/** The rows that `changed` may have affected. A line changes how its whole block is cut, and what the next continues. */
export function rowsAfter(doc: Document, changed: Untouched, metrics: Metrics): PaneRows {
  const count = doc.lines.length;
  const near = { first: Math.max(0, changed.head - 1), last: Math.min(count - 1, count - changed.tail) };
  const comments = commentsIn(doc, near);
  const first = Math.min(near.first, comments[0]?.first ?? count);
  const last = Math.max(near.last, comments.at(-1)?.last ?? 0);

  const texts = new Array<string>(last - first + 1).fill("");
  const spans: Span[] = [];
  let above: Comment | undefined;
  for (const comment of commentsIn(doc, { first: first - 1, last })) {
    const joined = above !== undefined && continues(doc, above, comment, metrics);
    above = comment;
    if (comment.directive) continue;
    for (const line of comment.lines) {
      if (line.row < first || line.row > last) continue;
      const look = !isProse(comment) ? Look.Muted : joined || line.row > comment.first ? Look.Continues : Look.Starts;
      spans.push({ row: line.row, start: line.start, end: line.end, look });
      if (isProse(comment)) texts[line.row - first] = textOf(doc, line);
    }
  }
  return { head: first, tail: count - 1 - last, texts, spans };
}
