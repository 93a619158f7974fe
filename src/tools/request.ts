import { isPinned } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import { type Comment, commentsIn } from "../comments/model.js";
import { rowsOf, runAt } from "../comments/runs.js";
import type { ProseOptions } from "../prose/blocks.js";
import type { Outcome } from "../text/edits.js";
import type { Position, Rows } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import type { Span } from "../toggle/block.js";
import type { ToggleOptions } from "../toggle/options.js";

/** What an action works on. */
export interface Request {
  doc: Document;
  /** The range, or the cursor's line if the user gave none. */
  rows: Rows;
  ranged: boolean;
  /** The exact text of a motion or a selection that is not linewise. */
  spans?: Span[];
  cursor: Position;
  /** The keys came from Insert mode, which may have taken this indent off a blank line as it paused. */
  inserting?: { indent: string };
  /** The action's argument. */
  text: string;
  options: ToggleOptions & ProseOptions;
}

/** `report` is said when the edits are made. */
export type Action = (request: Request) => Outcome & { report?: string };

/** The range, or else the whole comment under the cursor. */
export function rangeOrComment({ doc, rows, ranged, cursor, options }: Request): Rows {
  if (ranged) return rows;
  const run = runAt(doc, cursor, options);
  if (!run) throw new Refusal("there is no comment on this line");
  return rowsOf(run);
}

/** The comments that may be moved or removed. */
export function plainComments(doc: Document, rows: Rows): Comment[] {
  return commentsIn(doc, rows).filter((comment) => !isPinned(doc, comment));
}
