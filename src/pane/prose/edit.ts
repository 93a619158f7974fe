/** Carries changes to the rows of the prose layout over to the source. */
import type { Document } from "../../comments/document.js";
import { keepingCode } from "../../comments/guard.js";
import type { ProseOptions } from "../../prose/blocks.js";
import { changeLines, type Edit, narrowed } from "../../text/edits.js";
import { isBlank, type Rows } from "../../text/lines.js";
import { Refusal } from "../../text/refusal.js";
import { rowChanges } from "../changes.js";
import type { Draft, Translated } from "../draft.js";
import { linesOfNote, type Wanted } from "./note.js";
import { type Note, notesIn, textOfRow } from "./page.js";

/** Where a draft's rows were in the source before it. */
export interface Whereabouts {
  /** From the row above them, if there is one, to the row below. None if the pane was empty. */
  lines?: Rows;
  /** How many they were. */
  count: number;
}

/** The rows that each comment is to have. */
function wantedRows(
  notes: readonly Note[],
  draft: Draft,
  { lines, count }: Required<Whereabouts>,
): Map<Note, Wanted[]> {
  const old = notes.flatMap((note) => note.rows.map((row) => ({ note, row })));
  const first = old.findIndex(({ row }) => row.first === lines.first) + Math.min(1, draft.head);
  const changes = new Map(rowChanges({ ...draft, first, count }).map((change) => [change.row, change]));
  const wanted = new Map<Note, Wanted[]>(notes.map((note) => [note, []]));
  old.forEach(({ note, row }, index) => {
    const rows = wanted.get(note)!;
    const add = (texts: readonly string[] = []) => texts.forEach((text) => rows.push({ text, like: row, isNew: true }));
    // New rows between two others belong with the one that the cursor was on.
    const goesDown = (above: number) => above < 0 || (draft.downwards === true && above + 1 < old.length);
    if (goesDown(index - 1)) add(changes.get(index - 1)?.added);
    const text = index >= first && index < first + count ? changes.get(index)!.text : textOfRow(row);
    if (text !== undefined) rows.push({ text, like: row, isNew: false });
    if (!goesDown(index)) add(changes.get(index)?.added);
  });
  return wanted;
}

function isAsItWas({ rows }: Note, wanted: readonly Wanted[]): boolean {
  const kept = wanted.filter(({ text, isNew }) => !isNew || !isBlank(text));
  return (
    kept.length === rows.length && kept.every(({ text, isNew }, index) => !isNew && text === textOfRow(rows[index]!))
  );
}

export function proseEdits(doc: Document, draft: Draft, where: Whereabouts, options: ProseOptions): Translated {
  const refusing = (reason: string) => ({ reason, texts: draft.texts.filter((text) => !isBlank(text)) });
  if (!where.lines) {
    const refused = refusing("there is no comment to add to; start one in the code with gcA, gco or gcO");
    return { edits: [], refused: refused.texts.length > 0 ? refused : undefined, head: 0, tail: doc.lines.length };
  }
  const notes = notesIn(doc, where.lines, options);
  const reach = { head: notes[0]!.first, tail: doc.lines.length - 1 - notes.at(-1)!.last };
  const edits: Edit[] = [];
  for (const [note, wanted] of wantedRows(notes, draft, { ...where, lines: where.lines })) {
    if (isAsItWas(note, wanted)) continue;
    const whole = {
      first: note.first,
      removed: note.last - note.first + 1,
      lines: linesOfNote(doc, note, wanted, options),
    };
    const { first, removed, lines } = narrowed(doc.lines, whole);
    for (const edit of changeLines(first, doc.lines.slice(first, first + removed), lines)) edits.push(edit);
  }
  try {
    return { ...reach, edits: keepingCode(doc, edits) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...reach, edits: [], refused: refusing(error.message) };
  }
}
