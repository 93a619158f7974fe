/** Reads a passage as blocks. */
import type { Document } from "../comments/document.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type Passage, type ProseOptions } from "./blocks.js";
import { breaksOf } from "./break-rules.js";
import { cutAtMeantBreaks, type Reading } from "./breaks.js";
import { parse } from "./parser.js";
import { linesOf } from "./passage.js";
import { agreedWidth, fileWidths, Widths } from "./widths.js";

/** In order. Every line with text is in exactly one of them. */
export function blocksOf(doc: Document, passage: Passage, options: ProseOptions, reading: Reading = "plain"): Block[] {
  const blocks = parse(linesOf(doc, passage, options), passage[0]!);
  const breaks = blocks.map(breaksOf);
  const widths = new Widths(doc, breaks.flat(), options);
  return blocks.flatMap((block, index) => cutAtMeantBreaks(block, breaks[index]!, widths, reading));
}

/**
 * The width for new text among the `blocks` of a comment: the user's, else the comment's own, else the file's. One
 * wrapped line may be ragged or too long, so it stands for the comment's width only where nothing else is known.
 */
export function fillWidth(
  doc: Document,
  blocks: readonly Block[],
  options: ProseOptions,
  trustsOneLine = true,
): number {
  const chosen = chosenWidth(options);
  if (chosen) return chosen;
  const { width } = fileWidths(doc, options);
  const breaks = blocks.flatMap(breaksOf).filter((at) => !at.punctuated && !/^[!-~]+$/.test(at.above));
  return agreedWidth(doc, breaks, options, trustsOneLine && !width ? 1 : 2, width) ?? width ?? DEFAULT_WIDTH;
}
