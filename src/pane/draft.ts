/**
 * An Insert in the pane is carried over afresh at each key, from the source as it was when the Insert began. So the
 * result does not depend on the states on the way: an emptied row, half a directive, or how fast the keys came.
 */
import type { Document } from "../comments/document.js";
import type { PlacingOptions } from "../comments/placing.js";
import { asReplacement, changeLines, type Edit } from "../text/edits.js";
import { spliced, type Untouched } from "../text/lines.js";
import { rowChanges, type Step } from "./changes.js";
import { type PaneOutcome, sourceEdits } from "./edit.js";

/** The source lines as they were before the draft changed them. */
export interface Base extends Untouched {
  lines: string[];
}

/** All that happened in the pane since it last matched the source. */
export interface Draft extends Untouched {
  texts: string[];
  steps: Step[];
  /** From the outcome of this draft's previous key. */
  base?: Base;
}

export function carryOver(doc: Document, draft: Draft, options: PlacingOptions): PaneOutcome & { base: Base } {
  // New rows may move the closer of the line above them.
  const head = Math.max(0, draft.head - 1);
  const { tail, texts, steps, base } = draft;
  const around = () => doc.lines.slice(head, doc.lines.length - tail);
  const translate = () => {
    const changes = rowChanges({ first: draft.head, count: doc.lines.length - draft.head - tail, texts, steps });
    return { ...sourceEdits(doc, changes, options), base: { head, tail, lines: around() } };
  };
  if (!base) return translate();

  const current = around();
  return doc.whatIf({ first: base.head, removed: doc.lines.length - base.head - base.tail, lines: base.lines }, () => {
    const outcome = translate();
    const { first, removed, lines } = asReplacement(doc.lines, outcome.edits);
    const wanted = spliced(around(), Math.max(0, first - head), removed, lines);
    return { ...outcome, edits: changeLines(head, current, wanted) };
  });
}

/** Whether `edits` are one change within the text of a hidden comment, which stays hidden as it is while it is typed. */
export function keepsLooks(doc: Document, [edit, ...more]: readonly Edit[]): boolean {
  const piece = edit && doc.pieces(edit.row).at(-1);
  return more.length === 0 && edit?.kind === "splice" && piece !== undefined && piece.openEnd < edit.start;
}
