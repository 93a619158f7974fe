/** `:Comment wrap`: refills each paragraph from its first line that is too long, and leaves all that fits. */
import type { Document } from "../comments/document.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type Passage } from "../prose/blocks.js";
import { fillWidth } from "../prose/reading.js";
import { fileWidths, FULL } from "../prose/widths.js";
import type { Edit } from "../text/edits.js";
import { type Rows, trimEnd } from "../text/lines.js";
import { displayWidth } from "../text/width.js";
import { clipped, refill, type ReflowOptions } from "./refill.js";
import { settled } from "./settling.js";

/** A measured width is not exact, and a narrow comment is no reason to break a line that suits the file. */
function measuredLimit({ lines }: Block, width: number, file: number | undefined): number {
  const isDefault = !file && (width === DEFAULT_WIDTH || (width < DEFAULT_WIDTH && lines.length === 1));
  return isDefault ? DEFAULT_WIDTH : Math.max(width, file ?? 0) / FULL;
}

export function wrap(doc: Document, rows: Rows, given: ReflowOptions): Edit[] {
  const chosen = chosenWidth(given);
  const passes = (row: number, limit: number) => displayWidth(trimEnd(doc.line(row)), given) > limit;
  const skips = (passage: Passage) =>
    chosen !== undefined && !passage.some(({ lines }) => lines.some(({ row }) => passes(row, chosen)));

  const plan = ([comment]: Passage, blocks: Block[]) => {
    const width = fillWidth(doc, blocks, given, false);
    const options = { ...given, reflow: { ...given.reflow, width } };
    const canBreak = (line: Block) => (refill(doc, comment!, line, undefined, options)?.length ?? 0) > 1;
    const partOf = (block: Block) => {
      const limit = chosen ?? measuredLimit(block, width, fileWidths(doc, given).width);
      const long = block.lines.find(({ row }) => passes(row, limit) && canBreak(clipped(block, row, row)!));
      return long && clipped(block, long.row, Infinity);
    };
    return { options, partOf };
  };
  return settled(doc, rows, { options: given, pointed: false, skips, plan });
}
