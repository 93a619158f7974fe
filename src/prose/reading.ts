/** Reads a passage as blocks. */
import type { Document } from "../comments/document.js";
import { docsOf } from "../languages/docs/index.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type Passage, type ProseOptions } from "./blocks.js";
import { cutAtMeantBreaks, longestWrapped } from "./breaks.js";
import { parse } from "./parser.js";
import { linesOf } from "./passage.js";

/**
 * In order. Every line with text is in exactly one of them. The reading is careful unless the user `points` at this
 * one comment, which is evidence that its ragged lines belong together.
 */
export function blocksOf(doc: Document, passage: Passage, options: ProseOptions, points = false): Block[] {
  const comment = passage[0]!;
  return cutAtMeantBreaks(parse(linesOf(doc, passage, options), comment), docsOf(comment.language), options, points);
}

/** The width for new text in a comment: the user's, else that of the comment's own wrapped lines, else the default. */
export function widthFor(blocks: readonly Block[], options: ProseOptions): number {
  return chosenWidth(options) ?? (longestWrapped(blocks, options) || DEFAULT_WIDTH);
}
