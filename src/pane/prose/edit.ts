/** Carries changes to the rows of the prose layout over to the source. */
import { Document } from "../../comments/document.js";
import { keepingCode } from "../../comments/guard.js";
import type { ProseOptions } from "../../prose/blocks.js";
import { asReplacement, changeLines, type Edit, narrowed } from "../../text/edits.js";
import { isBlank, type Rows } from "../../text/lines.js";
import { Refusal } from "../../text/refusal.js";
import { rowChanges } from "../changes.js";
import { type Base, baseOf, beforeDraft, type Draft, editsTowards } from "../draft.js";
import type { PaneOutcome } from "../edit.js";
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

/** The source as it was before a draft, and the comments that the draft may touch. */
interface Page {
  doc: Document;
  notes: Note[];
  base: Base;
}

/** The page of the Insert under way, so that each key need not take the source back and read it again. */
const pages = new WeakMap<Document, Page & { key: string }>();
const keyOf = (base: Base, lines: Rows) => [lines.first, lines.last, base.head, base.tail, ...base.lines].join("\n");

function pageOf(doc: Document, base: Base | undefined, lines: Rows, options: ProseOptions): Page {
  const kept = pages.get(doc);
  if (base && kept && kept.key === keyOf(base, lines)) return kept;
  pages.delete(doc);
  return beforeDraft(doc, base, () => {
    const notes = notesIn(doc, lines, options);
    const reach = { head: notes[0]!.first, tail: doc.lines.length - 1 - notes.at(-1)!.last };
    const page = { doc, notes, base: baseOf(doc, reach) };
    if (!base) return page;
    page.doc = new Document(doc.lines.slice(), { ...doc.language, grammar: undefined });
    pages.set(doc, { ...page, key: keyOf(page.base, lines) });
    return page;
  });
}

export function proseEdits(
  doc: Document,
  draft: Draft,
  where: Whereabouts,
  options: ProseOptions,
): PaneOutcome & { base?: Base } {
  const refusing = (reason: string) => ({ reason, texts: draft.texts.filter((text) => !isBlank(text)) });
  if (!where.lines) {
    const refused = refusing("there is no comment to add to; start one in the code with gcA, gco or gcO");
    return { edits: [], refused: refused.texts.length > 0 ? refused : undefined };
  }
  const { doc: before, notes, base } = pageOf(doc, draft.base, where.lines, options);
  const edits: Edit[] = [];
  for (const [note, wanted] of wantedRows(notes, draft, { ...where, lines: where.lines })) {
    if (isAsItWas(note, wanted)) continue;
    const whole = {
      first: note.first,
      removed: note.last - note.first + 1,
      lines: linesOfNote(before, note, wanted, options),
    };
    const { first, removed, lines } = narrowed(before.lines, whole);
    for (const edit of changeLines(first, before.lines.slice(first, first + removed), lines)) edits.push(edit);
  }
  const fromNow = (wanted: Edit[]) =>
    draft.base ? editsTowards(doc, base, asReplacement(before.lines, wanted)) : wanted;
  try {
    return { edits: keepingCode(doc, fromNow(edits)), base };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { edits: fromNow([]), base, refused: refusing(error.message) };
  }
}
