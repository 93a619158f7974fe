/** Carries changes to the rows of the prose layout over to the source. */
import { Document } from "../../comments/document.js";
import { keepingCode } from "../../comments/guard.js";
import type { ProseOptions } from "../../prose/blocks.js";
import { asReplacement, changeLines, type Edit, narrowed } from "../../text/edits.js";
import { isBlank, type Rows } from "../../text/lines.js";
import { Refusal } from "../../text/refusal.js";
import { type Base, baseOf, beforeDraft, editsTowards } from "../draft.js";
import type { PaneOutcome } from "../edit.js";
import { linesOfNote } from "./note.js";
import { type Note, notesIn, textOfRow } from "./page.js";
import { oldGap, type Planned, planRows } from "./plan.js";
import { type ProseDraft, type WantedNote, wantedNotes, type Whereabouts } from "./wanted.js";

function isAsItWas({ note, rows }: WantedNote, planned: readonly Planned[]): boolean {
  const kept = rows.filter(({ text, isNew }) => !isNew || !isBlank(text));
  return (
    kept.length === note.rows.length &&
    kept.every(({ text, isNew }, index) => !isNew && text === textOfRow(note.rows[index]!)) &&
    planned.every(({ gap }, index) => gap === oldGap(note, index))
  );
}

/** The rows that have a gap above them which no blank row shows. A blank row at the cursor is taken to get a word. */
function rowsWithGaps({ note, rows, first }: WantedNote, planned: Planned[], typingRow: number, options: ProseOptions) {
  const typing = rows[typingRow - first];
  if (typing && isBlank(typing.text)) {
    planned = planRows(note, rows.with(typingRow - first, { ...typing, text: `${typing.text}word` }), options);
  }
  return planned.filter(({ gap, blankRows }) => gap > 0 && blankRows === 0).map(({ index }) => first + index);
}

/** The source as it was before a draft, and the comments that the draft may touch. */
interface Snapshot {
  doc: Document;
  notes: Note[];
  base: Base;
}

/** The snapshot of the Insert under way, so that each key need not take the source back and read it again. */
const snapshots = new WeakMap<Document, Snapshot & { key: string }>();
const keyOf = (base: Base, lines: Rows) => [lines.first, lines.last, base.head, base.tail, ...base.lines].join("\n");

function snapshotOf(doc: Document, base: Base | undefined, lines: Rows, options: ProseOptions): Snapshot {
  const kept = snapshots.get(doc);
  if (base && kept && kept.key === keyOf(base, lines)) return kept;
  snapshots.delete(doc);
  return beforeDraft(doc, base, () => {
    const notes = notesIn(doc, lines, options);
    const reach = { head: notes[0]!.first, tail: doc.lines.length - 1 - notes.at(-1)!.last };
    const snapshot = { doc, notes, base: baseOf(doc, reach) };
    if (!base) return snapshot;
    snapshot.doc = new Document(doc.lines.slice(), { ...doc.language, grammar: undefined });
    snapshots.set(doc, { ...snapshot, key: keyOf(snapshot.base, lines) });
    return snapshot;
  });
}

export function proseEdits(
  doc: Document,
  draft: ProseDraft,
  where: Whereabouts,
  options: ProseOptions,
): PaneOutcome & { base?: Base; gaps?: boolean[] } {
  const refusing = (reason: string) => ({ reason, texts: draft.texts.filter((text) => !isBlank(text)) });
  if (!where.lines) {
    const refused = refusing("there is no comment to add to; start one in the code with gcA, gco or gcO");
    return { edits: [], refused: refused.texts.length > 0 ? refused : undefined };
  }
  const { doc: before, notes, base } = snapshotOf(doc, draft.base, where.lines, options);
  const edits: Edit[] = [];
  const gapped = new Set<number>();
  for (const wanted of wantedNotes(notes, draft, { ...where, lines: where.lines })) {
    const { note, rows } = wanted;
    const planned = planRows(note, rows, options);
    if (draft.typingRow !== undefined) {
      for (const row of rowsWithGaps(wanted, planned, draft.typingRow, options)) gapped.add(row);
    }
    if (isAsItWas(wanted, planned)) continue;
    const whole = {
      first: note.first,
      removed: note.last - note.first + 1,
      lines: linesOfNote(before, note, planned, rows.length > 0, options),
    };
    const { first, removed, lines } = narrowed(before.lines, whole);
    for (const edit of changeLines(first, before.lines.slice(first, first + removed), lines)) edits.push(edit);
  }
  const fromNow = (wanted: Edit[]) =>
    draft.base ? editsTowards(doc, base, asReplacement(before.lines, wanted)) : wanted;
  const gaps =
    draft.typingRow === undefined
      ? undefined
      : Array.from({ length: draft.texts.length + 1 }, (_, index) => gapped.has(draft.head + index));
  try {
    return { edits: keepingCode(doc, fromNow(edits)), base, gaps };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { edits: fromNow([]), base, refused: refusing(error.message) };
  }
}
