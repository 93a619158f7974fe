/** Reads the rows of a comment, some of them just typed, with the parser that reads the file. */
import type { Comment } from "../../comments/model.js";
import { type Block, flows, type Line } from "../../prose/blocks.js";
import { RULER } from "../../prose/markup.js";
import { parse } from "../../prose/parser.js";
import { indentOf, trim } from "../../text/lines.js";
import { displayWidth, type Metrics } from "../../text/width.js";
import { type Row, textOfRow } from "./page.js";

export interface RowToRead {
  text: string;
  /** The old row that it is, or that it was added beside. */
  like: Row;
  /** The number of blank lines above it, unless that is still to be decided. */
  gap?: number;
}

/** A row as the parser has read it. Its lines have only spaces for a lead. */
export interface ReadRow {
  line: Line;
  block: Block;
}

function linesOf({ text, like }: RowToRead, margin: number, metrics: Metrics): Pick<Line, "text" | "indent">[] {
  if (text === textOfRow(like) && !like.block.quote) return like.block.lines;
  return [{ text: trim(text), indent: margin + displayWidth(indentOf(text), metrics) }];
}

function read(rows: readonly RowToRead[], hasGap: boolean[], comment: Comment, metrics: Metrics): ReadRow[] {
  // A ruler may stand before the margin of the prose, and the pane then indents all other rows.
  const margin = rows.reduce((least, { like }) => Math.min(least, like.block.lines[0]!.indent), 0);
  const lines: Line[] = [];
  const add = ({ text, indent }: Pick<Line, "text" | "indent">) => {
    const lead = " ".repeat(Math.max(0, indent - margin));
    return lines.push({ row: lines.length, lead, under: lead, text, indent, suffix: "" }) - 1;
  };
  const starts = rows.map((row, index) => {
    if (hasGap[index]) add({ text: "", indent: 0 });
    return linesOf(row, margin, metrics).map(add)[0]!;
  });
  const found = new Map<number, ReadRow>();
  for (const block of parse(lines, comment)) for (const line of block.lines) found.set(line.row, { line, block });
  return starts.map((start) => found.get(start)!);
}

/** Whether two rows are lines of one example, table or underlined heading. */
export function shareFixedBlock(above: ReadRow | undefined, below: ReadRow): boolean {
  return above?.block === below.block && !flows(below.block);
}

/**
 * `together` is the reading with no gap where none is known, which shows how far a doctest or a table runs. `apart` has
 * a gap between all other rows, so that each typed paragraph, item or entry is a block of its own.
 */
export function readRows(
  rows: readonly RowToRead[],
  comment: Comment,
  metrics: Metrics,
): { together: ReadRow[]; apart: ReadRow[] } {
  const known = rows.map(({ gap = 0 }) => gap > 0);
  const together = read(rows, known, comment, metrics);
  const parted = rows.map(
    ({ text }, index) =>
      known[index] || (index > 0 && !shareFixedBlock(together[index - 1], together[index]!) && !RULER.test(trim(text))),
  );
  return { together, apart: read(rows, parted, comment, metrics) };
}
