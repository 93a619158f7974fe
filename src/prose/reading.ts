/** Reads a passage as blocks. */
import type { Document } from "../comments/document.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type Passage, type ProseOptions } from "./blocks.js";
import { breaksOf, endsByItself } from "./break-rules.js";
import { isWrap, type Reading } from "./breaks.js";
import { parse } from "./parser.js";
import { linesOf } from "./passage.js";
import { agreedWidth, fileWidths, widthsOf } from "./widths.js";

/** In order. Every line with text is in exactly one of them. */
export function blocksOf(doc: Document, passage: Passage, options: ProseOptions, reading: Reading = "plain"): Block[] {
  const blocks = parse(linesOf(doc, passage, options), passage[0]!);
  const breaks = blocks.flatMap(breaksOf);
  if (breaks.length === 0) return blocks;
  const widths = widthsOf(doc, breaks, options);
  const meant = new Set(breaks.filter((at) => !isWrap(at, widths, reading)).map((at) => at.block.lines[at.index]));
  return blocks.flatMap((block) => {
    if (!block.lines.some((line) => meant.has(line))) return block;
    const pieces: Block[] = [{ ...block, lines: [] }];
    for (const line of block.lines) {
      if (meant.has(line)) pieces.push({ ...block, kind: "paragraph", head: "", lines: [], restLead: line.lead });
      pieces.at(-1)!.lines.push(line);
    }
    return pieces;
  });
}

/**
 * The width for new text among the `blocks` of a comment: the user's, else the comment's own, else the file's. One
 * wrapped line may be ragged, so it counts only where nothing else is known, and not if the file was just measured.
 */
export function reflowWidth(doc: Document, blocks: Block[], options: ProseOptions): number {
  const chosen = chosenWidth(options);
  if (chosen) return chosen;
  const { width } = fileWidths(doc, options);
  const breaks = blocks.flatMap(breaksOf).filter((at) => !at.punctuated && !endsByItself(at));
  return agreedWidth(doc, breaks, options, options.file || width ? 2 : 1, width) ?? width ?? DEFAULT_WIDTH;
}
