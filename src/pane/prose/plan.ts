/** Decides what each row of an edited comment is, and how many blank lines go above it. */
import { docsOf } from "../../languages/docs/index.js";
import { type Block, flows, type ProseOptions } from "../../prose/blocks.js";
import { isPunctuated } from "../../prose/sentences.js";
import { isBlank, trim, trimEnd } from "../../text/lines.js";
import { gapsByRule } from "./gap-rules.js";
import { type Note, type Row, textOfRow } from "./page.js";
import { type ReadRow, readRows } from "./typed-blocks.js";

/** A row of the pane, as the user has left it. */
export interface Wanted {
  text: string;
  /** The old row that it is, or that it was added beside. */
  like: Row;
  isNew: boolean;
  /** It came in one put with the row above. */
  isPut: boolean;
  /** The number of blank lines above it, if the user has said so or it was yanked with them. */
  gap?: number;
}

/** A row with text, as it is to be written. */
export interface Planned extends Wanted {
  /** It gives the kind and the head. */
  block: Block;
  /** Its index among the wanted rows. */
  index: number;
  gap: number;
  /** How many of those blank lines the pane shows as blank rows. */
  blankRows: number;
  /** What its later lines have before their text, and its first has not. None if it hangs as the old row did. */
  hang?: string;
}

type Spaced = Wanted & Pick<Planned, "index" | "blankRows">;

/** The number of blank lines above an old row. */
export function oldGap({ rows }: Note, index: number): number {
  return index > 0 ? rows[index]!.first - rows[index - 1]!.last - 1 : 0;
}

/** The rows with text, each with its gap if that does not depend on how the rows read. */
function withKnownGaps(note: Note, wanted: readonly Wanted[]): Spaced[] {
  const indices = new Map(note.rows.map((row, index) => [row, index]));
  const putHasGaps = wanted.some(({ isPut, text }) => isPut && isBlank(text));
  const spaced: Spaced[] = [];
  let blankRows = 0;
  for (const [index, row] of wanted.entries()) {
    if (isBlank(row.text)) {
      // An old row that was emptied just goes, unless Enter moved its text down.
      if (row.isNew || row.isPut || wanted[index + 1]?.like === row.like) blankRows++;
      continue;
    }
    const above = spaced.at(-1);
    const [from, to] = [indices.get(above?.like ?? row.like)!, indices.get(row.like)!];
    // A deleted row leaves its gap to the next one.
    let old = 0;
    for (let passed = from + 1; passed <= to; passed++) old = oldGap(note, passed) || old;

    let { gap } = row;
    if (!above) gap = 0;
    else if (blankRows > 0) gap = row.isPut || gap === 0 ? blankRows : Math.max(blankRows, old);
    else if (row.isPut) gap ??= putHasGaps ? 0 : undefined;
    else if (old > 0 || !(row.isNew || above.isNew)) gap ??= old;
    else if (!flows(row.like.block) && !(row.isNew && above.isNew)) {
      // Beside a line of an example that had no gap there, none comes.
      const lower = row.isNew && from === to ? to + 1 : to;
      if (lower > 0 && lower < note.rows.length && oldGap(note, lower) === 0) gap ??= 0;
    }
    spaced.push({ ...row, index, gap, blankRows });
    blankRows = 0;
  }
  return spaced;
}

/** Whether an old row still starts as it did, and so is the same kind of block. */
function keepsKind({ text, like, isNew }: Wanted): boolean {
  const { head } = like.block;
  const firstWord = (whole: string) => /\S+/.exec(whole)?.[0];
  return !isNew && (head ? trim(text).startsWith(trimEnd(head)) : firstWord(text) === firstWord(textOfRow(like)));
}

function kindAsRead({ like, isNew }: Wanted, { line, block }: ReadRow): Pick<Planned, "block" | "hang"> {
  // A wrapped paragraph must not become one long line because of its first word.
  const staysProse = !isNew && !flows(block) && like.block.lines.length > 1;
  if (staysProse || (flows(block) && line !== block.lines[0])) {
    return { block: { ...block, kind: "paragraph", head: "" }, hang: "" };
  }
  const { kind, restLead } = block;
  const copiesHang = kind === like.block.kind && (!isNew || (kind === "tag" && like.block.lines.length > 1));
  // Beside a quotation, its marks go into the lead. Anywhere else they are text, and later lines must repeat them.
  const marks = like.block.quote ? 0 : (block.quote?.length ?? 0);
  return { block, hang: copiesHang ? undefined : restLead.slice(line.under.length - marks) };
}

/** The blocks that have a line which stops in mid-sentence. Lines that were put as such a block are one paragraph. */
function wrappedBlocks(rows: readonly ReadRow[]): Set<Block> {
  const blocks = [...new Set(rows.map(({ block }) => block))];
  return new Set(blocks.filter(({ lines }) => lines.slice(0, -1).some(({ text }) => !isPunctuated(text))));
}

export function planRows(note: Note, wanted: readonly Wanted[], options: ProseOptions): Planned[] {
  const rows = withKnownGaps(note, wanted);
  // Most keys change the inside of one paragraph, and need no parsing.
  if (rows.every((row) => row.gap !== undefined && keepsKind(row))) {
    return rows.map((row) => ({ ...row, block: row.like.block, gap: row.gap! }));
  }
  const comment = note.passage[0]!;
  const { together, apart } = readRows(rows, comment, options);
  const gaps = gapsByRule(apart, docsOf(comment.language), comment.form.docstring === true);
  const wrapped = wrappedBlocks(together);
  return rows.map((row, index) => {
    const { block } = together[index]!;
    const hasGap = gaps[index] && !(row.isPut && together[index - 1]?.block === block && wrapped.has(block));
    return {
      ...row,
      ...(keepsKind(row) ? { block: row.like.block } : kindAsRead(row, apart[index]!)),
      gap: row.gap ?? Number(hasGap),
    };
  });
}
