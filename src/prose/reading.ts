/** Reads a passage as blocks. */
import type { Document } from "../comments/document.js";
import { docsOf } from "../languages/docs/index.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type Passage, type ProseOptions } from "./blocks.js";
import { breaksOf } from "./break-rules.js";
import { cutAtMeantBreaks } from "./breaks.js";
import { parse } from "./parser.js";
import { linesOf } from "./passage.js";
import { Widths } from "./widths.js";

/**
 * In order. Every line with text is in exactly one of them. The reading is careful unless the user `points` at this
 * one comment, which is evidence that its ragged lines belong together.
 */
export function blocksOf(doc: Document, passage: Passage, options: ProseOptions, points = false): Block[] {
  const comment = passage[0]!;
  const blocks = parse(linesOf(doc, passage, options), comment);
  const breaks = blocks.map(breaksOf);
  const widths = new Widths(doc, breaks.flat(), docsOf(comment.language), options);
  return blocks.flatMap((block, index) => cutAtMeantBreaks(block, breaks[index]!, widths, points));
}

/** The width for new text among the `blocks` of a comment: the user's, else the comment's own, else the file's. */
export function fillWidth(doc: Document, blocks: readonly Block[], options: ProseOptions): number {
  const chosen = chosenWidth(options);
  if (chosen) return chosen;
  const breaks = blocks.flatMap(breaksOf);
  const widths = new Widths(doc, breaks, docsOf(doc.language), options);
  const { own, file } = widths;
  // A comment's longest line may be well short of the width that it shares with the file.
  const isLikeFile = own && file.width && own < file.width && breaks.every((at) => widths.of(at).reach > file.width!);
  return (isLikeFile ? undefined : own) ?? file.width ?? DEFAULT_WIDTH;
}
