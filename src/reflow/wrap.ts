/** `:Comment wrap`: reflows each paragraph from its first line that is too long, and leaves all that fits. */
import type { Document } from "../comments/document.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type Passage, type ProseOptions } from "../prose/blocks.js";
import { reflowWidth } from "../prose/reading.js";
import { FULL } from "../prose/widths.js";
import type { Edit } from "../text/edits.js";
import { type Rows, trimEnd } from "../text/lines.js";
import { displayWidth } from "../text/width.js";
import { clipped, reflowBlock } from "./block.js";
import { settled } from "./settling.js";

/** In a file that is wrapped to this width or more, a line of the default width does not stand out. */
const USUAL_WIDTH = 70;

/**
 * The longest line that stays, in a comment of the measured `width`. That is not exact, and a few short lines are no
 * reason to break one that suits the file.
 */
function measuredLimit(width: number, file: number | undefined): number {
  if (!file && width <= DEFAULT_WIDTH) return DEFAULT_WIDTH;
  return Math.max(width / FULL, (file ?? 0) / FULL, file && file < USUAL_WIDTH ? 0 : DEFAULT_WIDTH);
}

export function wrap(doc: Document, rows: Rows, given: ProseOptions): Edit[] {
  const chosen = chosenWidth(given);
  const passes = (row: number, limit: number) => displayWidth(trimEnd(doc.line(row)), given) > limit;
  const needs = chosen === undefined ? undefined : (row: number) => passes(row, chosen);

  const plan = (passage: Passage, blocks: Block[], measured: ProseOptions) => {
    const width = reflowWidth(doc, blocks, measured);
    const { file } = measured;
    // Wrapping other comments can give the file a width. What fitted this comment by itself must still fit then.
    const own = file ? reflowWidth(doc, blocks, { ...measured, file: { ...file, width: undefined } }) : 0;
    const limit = chosen ?? measuredLimit(own > DEFAULT_WIDTH ? Math.max(own, width) : width, file?.width);
    const options = { ...given, reflow: { ...given.reflow, width } };
    const canBreak = (line: Block) => (reflowBlock(doc, passage, line, undefined, options)?.length ?? 0) > 1;
    const partOf = (block: Block) => {
      const long = block.lines.find(({ row }) => passes(row, limit) && canBreak(clipped(block, row, row)!));
      return long && clipped(block, long.row, Infinity);
    };
    return { options, partOf };
  };
  const measures = chosen === undefined ? "width" : undefined;
  return settled(doc, rows, { options: given, pointed: false, measures, needs, plan });
}
