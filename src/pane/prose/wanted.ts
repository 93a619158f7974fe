/** Shares out the rows of a draft among the comments that they belong to. */
import type { Rows } from "../../text/lines.js";
import { putRows, rowChanges, type Step } from "../changes.js";
import type { Draft } from "../draft.js";
import { type Note, textOfRow } from "./page.js";
import { oldGap, type Wanted } from "./plan.js";

/** Where a draft's rows were in the source before it. */
export interface Whereabouts {
  /** From the row above them, if there is one, to the row below. None if the pane was empty. */
  lines?: Rows;
  /** How many they were. */
  count: number;
}

/** What the prose layout knows of a draft besides its text. Rows count from the top of the pane. */
export interface ProseDraft extends Draft {
  /** The rows whose gap the user has taken away. */
  gapless?: number[];
  /** The cursor's row, in Insert mode. */
  typingRow?: number;
  /** The last rows that were yanked together, and the number of blank lines above each. */
  yanked?: { texts: string[]; gaps: number[] };
}

/** The rows that a comment is to have. */
export interface WantedNote {
  note: Note;
  rows: Wanted[];
  /** The first of them, from the top of the pane. */
  first: number;
}

/** Gives the gap that two rows had between them where they were yanked, moved or copied from. */
function gapFinder(
  notes: readonly Note[],
  { yanked }: ProseDraft,
): (above: string, below: string) => number | undefined {
  let known: Map<string, number> | undefined;
  const learn = (texts: string[], gapOf: (index: number) => number) =>
    texts.slice(1).forEach((text, index) => known!.set(`${texts[index]}\n${text}`, gapOf(index + 1)));
  return (above, below) => {
    if (!known) {
      known = new Map();
      for (const note of notes) learn(note.rows.map(textOfRow), (index) => oldGap(note, index));
      if (yanked) learn(yanked.texts, (index) => yanked.gaps[index]!);
    }
    return known.get(`${above}\n${below}`);
  };
}

export function wantedNotes(
  notes: readonly Note[],
  draft: ProseDraft,
  { lines, count }: Required<Whereabouts>,
): WantedNote[] {
  const old = notes.flatMap((note) => note.rows.map((row) => ({ note, row })));
  const first = old.findIndex(({ row }) => row.first === lines.first) + Math.min(1, draft.head);
  // The steps count rows from the top of the pane, and the changes from the top of these comments.
  const steps = draft.steps.map(([row, removed, added]): Step => [row - draft.head + first, removed, added]);
  const edit = { texts: draft.texts, first, count, steps };
  const changes = new Map(rowChanges(edit).map((change) => [change.row, change]));
  const [puts, gapBetween] = [putRows(edit), gapFinder(notes, draft)];
  const wanted: WantedNote[] = [];
  let paneRow = draft.head - first;
  old.forEach(({ note, row: like }, index) => {
    if (wanted.at(-1)?.note !== note) wanted.push({ note, rows: [], first: paneRow });
    const { rows } = wanted.at(-1)!;
    const add = (text: string, isNew: boolean) => {
      const isPut = rows.length > 0 && puts[paneRow - draft.head] === true;
      const gap = draft.gapless?.includes(paneRow) ? 0 : isPut ? gapBetween(rows.at(-1)!.text, text) : undefined;
      rows.push({ text, like, isNew, isPut, gap });
      paneRow++;
    };
    const addNew = (above: number) => changes.get(above)?.added.forEach((text) => add(text, true));
    // New rows between two others belong with the one that the cursor was on.
    const goesDown = (above: number) => above < 0 || (draft.downwards === true && above + 1 < old.length);
    if (goesDown(index - 1)) addNew(index - 1);
    const text = index >= first && index < first + count ? changes.get(index)!.text : textOfRow(like);
    if (text !== undefined) add(text, false);
    if (!goesDown(index)) addNew(index);
  });
  return wanted;
}
