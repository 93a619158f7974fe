/** What the aligned and flow layouts show: one row for each line of the source. */
import type { Document } from "../comments/document.js";
import { commentsIn, isProse, textOf } from "../comments/model.js";
import type { Untouched } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { type Look, looksOf } from "./looks.js";

/** The pane's rows for the source lines between an untouched head and tail, and the looks of those lines. */
export interface PaneRows extends Untouched {
  texts: string[];
  looks: Look[];
}

/** The rows that `changed` may have affected. A line changes how its whole block is cut, and what the next continues. */
export function rowsAfter(doc: Document, changed: Untouched, metrics: Metrics): PaneRows {
  const count = doc.lines.length;
  const near = { first: Math.max(0, changed.head - 1), last: Math.min(count - 1, count - changed.tail) };
  const comments = commentsIn(doc, near);
  const first = Math.min(near.first, comments[0]?.first ?? count);
  const last = Math.max(near.last, comments.at(-1)?.last ?? 0);

  const around = first === 0 && last === near.last ? comments : commentsIn(doc, { first: first - 1, last });
  const texts = new Array<string>(last - first + 1).fill("");
  for (const comment of around) {
    if (!isProse(comment)) continue;
    for (const line of comment.lines) {
      if (line.row >= first && line.row <= last) texts[line.row - first] = textOf(doc, line);
    }
  }
  return { head: first, tail: count - 1 - last, texts, looks: looksOf(doc, around, { first, last }, metrics) };
}
