/** Reads a passage as blocks. */
import type { Document } from "../comments/document.js";
import { displayWidth } from "../text/width.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, flows, type Passage, type ProseOptions } from "./blocks.js";
import { parseParagraphs } from "./parser.js";
import { linesOf } from "./passage.js";

/** In order. Every line with text is in exactly one of them. */
export function blocksOf(doc: Document, passage: Passage, options: ProseOptions): Block[] {
  const { language, form } = passage[0]!;
  const lines = linesOf(doc, passage, options);
  const margin = lines.reduce((least, { text, indent }) => (text === "" ? least : Math.min(least, indent)), Infinity);
  for (const line of lines) line.indent = line.text === "" ? 0 : line.indent - margin;
  const paragraphs = new Map(
    parseParagraphs(lines, language, form.docstring === true).map((each) => [each.lines[0]!.row, each]),
  );
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; index += lines[index]!.text ? blocks.at(-1)!.lines.length : 1) {
    const line = lines[index]!;
    const found = paragraphs.get(line.row);
    if (found) {
      const kind = found.kind === "item" ? "item" : found.head ? "tag" : "paragraph";
      blocks.push({ kind, lines: found.lines, head: found.head, restLead: found.restLead });
    } else if (line.text) blocks.push({ kind: "verbatim", lines: [line], head: "", restLead: line.under });
  }
  return blocks;
}

/** The width for new text in a comment: the user's, else that of the comment's own wrapped lines, else the default. */
export function widthFor(blocks: readonly Block[], options: ProseOptions): number {
  const own = blocks
    .flatMap((block) => (flows(block) && block.lines.length > 1 ? block.lines : []))
    .reduce((longest, { lead, text }) => Math.max(longest, displayWidth(lead + text, options)), 0);
  return chosenWidth(options) ?? (own || DEFAULT_WIDTH);
}
