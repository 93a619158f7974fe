/**
 * An Insert in the pane is carried over afresh at each key, from the source as it was when the Insert began. So the
 * result does not depend on the states on the way: an emptied row, half a directive, or how fast the keys came.
 */
import type { Document } from "../comments/document.js";
import type { PlacingOptions } from "../comments/placing.js";
import { asReplacement, changeLines, type Edit, narrowed } from "../text/edits.js";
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

/** A draft as edits, and the lines that no later state of it has touched either. */
export type Translated = PaneOutcome & Untouched;

/** The edits that take the source from what the draft's last key made of it to what `translate` makes of its base. */
export function redrafted(
  doc: Document,
  base: Base | undefined,
  translate: () => Translated,
): PaneOutcome & { base: Base } {
  const between = ({ head, tail }: Untouched) => doc.lines.slice(head, doc.lines.length - tail);
  const attempt = () => {
    const { head, tail, ...outcome } = translate();
    return { ...outcome, base: { head, tail, lines: between({ head, tail }) } };
  };
  if (!base) return attempt();

  const undone = { first: base.head, removed: doc.lines.length - base.head - base.tail, lines: base.lines };
  const [outcome, { first, removed, lines }] = doc.whatIf(undone, () => {
    const outcome = attempt();
    return [outcome, asReplacement(doc.lines, outcome.edits)] as const;
  });
  const { head } = outcome.base;
  const wanted = spliced(outcome.base.lines.slice(), Math.max(0, first - head), removed, lines);
  const change = narrowed(doc.lines, { first: head, removed: between(outcome.base).length, lines: wanted });
  const current = doc.lines.slice(change.first, change.first + change.removed);
  return { ...outcome, edits: changeLines(change.first, current, change.lines) };
}

/** For the layouts that have a row for each line. */
export function carryOver(doc: Document, draft: Draft, options: PlacingOptions): PaneOutcome & { base: Base } {
  const { head, tail, texts, steps } = draft;
  return redrafted(doc, draft.base, () => {
    const changes = rowChanges({ first: head, count: doc.lines.length - head - tail, texts, steps });
    // New rows may move the closer of the line above them.
    return { ...sourceEdits(doc, changes, options), head: Math.max(0, head - 1), tail };
  });
}

/** Whether `edits` are one change within the text of a hidden comment, which stays hidden as it is while it is typed. */
export function keepsLooks(doc: Document, [edit, ...more]: readonly Edit[]): boolean {
  const piece = edit && doc.pieces(edit.row).at(-1);
  return more.length === 0 && edit?.kind === "splice" && piece !== undefined && piece.openEnd < edit.start;
}
