/**
 * An Insert in the pane is carried over afresh at each key, from the source as it was when the Insert began. So the
 * result does not depend on the states on the way: an emptied row, half a directive, or how fast the keys came.
 */
import type { Document } from "../comments/document.js";
import type { PlacingOptions } from "../comments/placing.js";
import { asReplacement, changeLines, type Edit, narrowed, type Replacement } from "../text/edits.js";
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
  /** New rows belong with the row under them. */
  downwards?: boolean;
}

export function baseOf(doc: Document, { head, tail }: Untouched): Base {
  return { head, tail, lines: doc.lines.slice(head, doc.lines.length - tail) };
}

/** What `look` sees in the source as it was before the draft. */
export function beforeDraft<T>(doc: Document, base: Base | undefined, look: () => T): T {
  if (!base) return look();
  return doc.whatIf({ first: base.head, removed: doc.lines.length - base.head - base.tail, lines: base.lines }, look);
}

/** The edits that take the source from what the draft's last key made of it to its base with `change`. */
export function editsTowards(doc: Document, base: Base, change: Replacement): Edit[] {
  const wanted = spliced(base.lines.slice(), Math.max(0, change.first - base.head), change.removed, change.lines);
  const whole = { first: base.head, removed: doc.lines.length - base.head - base.tail, lines: wanted };
  const { first, removed, lines } = narrowed(doc.lines, whole);
  return changeLines(first, doc.lines.slice(first, first + removed), lines);
}

/** For the layouts that have a row for each line. */
export function carryOver(doc: Document, draft: Draft, options: PlacingOptions): PaneOutcome & { base: Base } {
  const { head, tail, texts, steps } = draft;
  const { change, ...outcome } = beforeDraft(doc, draft.base, () => {
    const changes = rowChanges({ first: head, count: doc.lines.length - head - tail, texts, steps });
    const { edits, refused } = sourceEdits(doc, changes, options);
    // New rows may move the closer of the line above them.
    const base = baseOf(doc, { head: Math.max(0, head - 1), tail });
    return { edits, refused, base, change: draft.base && asReplacement(doc.lines, edits) };
  });
  return change ? { ...outcome, edits: editsTowards(doc, outcome.base, change) } : outcome;
}

/** Whether `edits` are one change within the text of a hidden comment, which stays hidden as it is while it is typed. */
export function keepsLooks(doc: Document, [edit, ...more]: readonly Edit[]): boolean {
  const piece = edit && doc.pieces(edit.row).at(-1);
  return more.length === 0 && edit?.kind === "splice" && piece !== undefined && piece.openEnd < edit.start;
}
