/**
 * The one transaction between a source and its pane. It is told what has happened on each side, and says what each is
 * to do. Nothing counts until the editor has done that and kept the new state, so an outcome may be dropped.
 */
import type { Document } from "../comments/document.js";
import type { ProseOptions } from "../prose/blocks.js";
import { ALL_CHANGED, bothUntouched } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { retypedAfterClash } from "./clash.js";
import { type Base, beforeDraft, carryOver, keepsLooks } from "./draft.js";
import type { PaneOutcome } from "./edit.js";
import { follower } from "./following.js";
import { proseEdits } from "./prose/edit.js";
import { runBeyond } from "./prose/parts.js";
import { proseRowsAfter, proseRowsOfParts } from "./prose/rows.js";
import { changedSince } from "./revisions.js";
import { looksAfter, rowsAfter } from "./rows.js";
import type { DraftOutcome, RowsOutcome, SyncRequest, SyncState, UnsentDraft } from "./sync-types.js";

/** `doc` is the source as it is now. It is left as it was. */
export function sync(doc: Document, request: SyncRequest, options: ProseOptions): DraftOutcome | RowsOutcome {
  const { state, sourceChange, paneChange } = request;
  const draft = paneChange?.draft;
  if (!draft) return renewRows(doc, request, options);
  if (!sourceChange && !state.draft?.isFinished) return takeDraft(doc, request, draft, options);

  const renewed = renewRows(doc, request, options);
  const retyped = sourceChange && retypedAfterClash(doc, sourceChange, draft, options);
  if (retyped) return { ...renewed, retyped };
  return { ...renewed, refused: { reason: "the source changed while you typed", texts: draft.texts } };
}

/** The lines that have changed, or that read differently, since the rows last matched. */
function unseenLines(doc: Document, { shape, state }: SyncRequest, options: ProseOptions) {
  // Which lines make a paragraph depends on the width.
  const reading = shape === "paragraphs" ? `${options.textwidth} ${options.tabstop} ${options.reflow.width}` : "";
  return changedSince(doc, state.revision, reading);
}

/** Whether the only change is a draft inside a long run of line comments, whose other parts read as they did. */
function isInsideRun(doc: Document, { shape, state, sourceChange }: SyncRequest, options: ProseOptions): boolean {
  const base = state.draft?.base;
  if (shape !== "paragraphs" || !base || sourceChange) return false;
  const beyond = () => runBeyond(doc, base, options);
  const now = beyond();
  return now !== undefined && now === beforeDraft(doc, base, beyond);
}

function renewRows(doc: Document, request: SyncRequest, options: ProseOptions): RowsOutcome {
  const { shape, state, sourceChange, paneChange } = request;
  const paragraphsAfter = isInsideRun(doc, request, options) ? proseRowsOfParts : proseRowsAfter;
  const { revision, changed } = unseenLines(doc, request, options);
  const deletion = sourceChange ? undefined : state.deletion;
  const outcome: RowsOutcome = { state: { revision, deletion }, refused: state.draft?.refused };

  // Deleting the last rows has moved the cursor up, but the row of a line of code is about to come back.
  if (state.draft && deletion) outcome.cursorRow = deletion.head;
  if (sourceChange?.before && sourceChange.cursors) {
    const follow = follower(doc.lines, { ...sourceChange, before: sourceChange.before });
    outcome.cursors = sourceChange.cursors.map((line) => follow(line).row);
  }

  const stale = paneChange ? bothUntouched(changed, paneChange.untouchedLines) : changed;
  if (!stale) return outcome;
  if (!shape) return { ...outcome, looks: looksAfter(doc, stale, options) };
  const rows = shape === "paragraphs" ? paragraphsAfter(doc, stale, options) : rowsAfter(doc, stale, options);
  const { head, tail } = rows;
  return {
    ...outcome,
    looks: { head, tail, looks: rows.looks },
    paneEdits: { head, tail, texts: rows.texts },
    map: rows.places,
  };
}

/** If the draft puts back the rows that were just deleted, as `ddP` does: one that changes those rows instead. */
function inPlaceOfDeletion({ deletion, draft: sent }: SyncState, draft: UnsentDraft): UnsentDraft | undefined {
  const [step, ...more] = draft.steps;
  if (!deletion || sent || !draft.isPut || !step || more.length > 0) return undefined;
  const [first, removed] = deletion.step;
  if (step[0] !== first || step[1] !== 0 || step[2] !== removed) return undefined;
  const { head, tail, paragraphs } = deletion;
  return { ...draft, head, tail, paragraphs, steps: [[first, removed, removed]], gapless: undefined };
}

function deletionIn({ steps, texts, head, tail, paragraphs }: UnsentDraft, base?: Base): SyncState["deletion"] {
  const [step, ...more] = steps;
  // A buffer whose rows were all deleted still has an empty one.
  const isEmpty = texts.length <= 1 && !texts[0];
  return step?.[2] === 0 && more.length === 0 && isEmpty ? { step, head, tail, paragraphs, base } : undefined;
}

/** `o` on one row and `O` on the next make the same change. Only the cursor's row tells them apart. */
function goesDownwards({ steps: [step], cursorRow }: UnsentDraft): boolean {
  return step !== undefined && step[1] === 0 && step[0] === cursorRow;
}

function editsFor(
  doc: Document,
  draft: UnsentDraft & { base?: Base; downwards: boolean; typingRow?: number },
  options: ProseOptions,
): PaneOutcome & { base?: Base; gaps?: boolean[] } {
  try {
    if (draft.obstacle) throw new Refusal(draft.obstacle);
    return draft.paragraphs ? proseEdits(doc, draft, draft.paragraphs, options) : carryOver(doc, draft, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { edits: [], base: draft.base, refused: { reason: error.message, texts: draft.texts } };
  }
}

function takeDraft(doc: Document, request: SyncRequest, typed: UnsentDraft, options: ProseOptions): DraftOutcome {
  const { shape, state, typingRow } = request;
  const restoring = inPlaceOfDeletion(state, typed);
  const draft = restoring ?? typed;
  const downwards = goesDownwards(draft);
  const earlierBase = restoring ? state.deletion?.base : state.draft?.base;
  const { edits, base, refused, gaps } = editsFor(doc, { ...draft, base: earlierBase, downwards, typingRow }, options);
  const outcome: DraftOutcome = {
    state: {
      revision: state.revision,
      draft: { base, refused, isFinished: restoring && true },
      deletion: deletionIn(typed, base),
    },
    sourceEdits: edits,
    mayStay: false,
    isRefused: refused !== undefined,
    map: { downwards, gaps: restoring ? undefined : gaps },
  };
  if (typingRow === undefined || restoring) return outcome;

  // In that shape row N must be line N. Rows that were refused stay all the same, for the user may yet mend them.
  const rowCount = draft.head + draft.texts.length + draft.tail;
  const mayStay = (lineCount: number) => shape !== "lines" || refused !== undefined || lineCount === rowCount;
  if (edits.length === 0 || keepsLooks(doc, edits)) return { ...outcome, mayStay: mayStay(doc.lines.length) };
  return doc.whatIf(edits, () => ({
    ...outcome,
    mayStay: mayStay(doc.lines.length),
    looks: looksAfter(doc, unseenLines(doc, request, options).changed ?? ALL_CHANGED, options),
  }));
}
