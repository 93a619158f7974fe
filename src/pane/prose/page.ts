/** What the prose layout shows of a comment: a row for each paragraph, list item and tag, and for each other line. */
import type { Document } from "../../comments/document.js";
import { excerptsIn, isProse, leaderOf } from "../../comments/model.js";
import { prefixBefore, prefixUnder, suffixAfter } from "../../comments/rewriting.js";
import { rowsOf, runsOf } from "../../comments/runs.js";
import { type Block, flows, type Passage, type ProseOptions } from "../../prose/blocks.js";
import { blocksOf, reflowWidth } from "../../prose/reading.js";
import { joined } from "../../prose/words.js";
import type { Rows } from "../../text/lines.js";
import { partEnd, partsOf, partStart } from "./parts.js";

export interface Row extends Rows {
  /** With the lines of this row alone. */
  block: Block;
  /** The indent from the comment's margin, and the marks of a quotation. */
  prefix: string;
  /** What follows the prefix, and where each line starts in that. */
  body: string;
  starts: number[];
}

/** One comment, or some parts of a long one. */
export interface Note extends Rows {
  passage: Passage;
  blocks: Block[];
  rows: Row[];
  /** The width that new text is filled to. */
  width: () => number;
}

export function textOfRow({ prefix, body }: Row): string {
  return prefix + body;
}

/** A comment with no text still needs a row to type in. */
function emptyBlock(doc: Document, [comment]: Passage, options: ProseOptions): Block {
  const line = comment!.lines[comment!.lines.length > 2 ? 1 : 0]!;
  const [lead, under] = [prefixBefore(doc, comment!, line, "x", options), prefixUnder(doc, comment!, line, options)];
  const suffix = line.closeStart < line.end ? suffixAfter(doc, comment!, line, "x") : "";
  const lines = [{ row: line.row, lead, under, text: "", indent: 0, suffix }];
  return { kind: "paragraph", lines, head: "", restLead: under };
}

/** A line of nothing but markers, above or below a comment, is its border. */
function isBorder(doc: Document, passage: Passage): boolean {
  const [comment, { first, last }] = [passage[0]!, rowsOf(passage)];
  const touches = doc.pieces(first - 1).length + doc.pieces(last + 1).length > 0;
  return touches && comment.place === "whole-line" && leaderOf(doc, comment.lines[0]!) !== comment.form.open;
}

/** The rows of one part of a comment. */
function rowsOfBlocks(blocks: readonly Block[]): Row[] {
  const pieces: Block[] = [];
  for (const block of blocks) {
    if (flows(block)) pieces.push(block);
    else for (const line of block.lines) if (line.text) pieces.push({ ...block, lines: [line] });
  }
  const margin = pieces.reduce((least, { lines }) => Math.min(least, lines[0]!.indent), 0);
  return pieces.map((block): Row => {
    const { lines, quote = "" } = block;
    const { text, starts } = joined(lines);
    const indent = Math.max(0, lines[0]!.indent - margin - (lines[0]!.indent >= quote.length ? quote.length : 0));
    const prefix = " ".repeat(indent) + quote;
    return { first: lines[0]!.row, last: lines.at(-1)!.row, block, prefix, body: text, starts };
  });
}

export function noteOf(doc: Document, passage: Passage, within: Rows, options: ProseOptions): Note {
  const whole = rowsOf(passage);
  const lines = { first: Math.max(whole.first, within.first), last: Math.min(whole.last, within.last) };
  let parts = partsOf(doc, passage, lines).map((part) => blocksOf(doc, part, options));
  const isEmpty = parts.every((blocks) => blocks.length === 0);
  if (isEmpty && !isBorder(doc, passage)) parts = [[emptyBlock(doc, passage, options)]];
  const blocks = parts.flat();
  const rows = parts.flatMap(rowsOfBlocks);
  return {
    first: lines.first,
    last: lines.last,
    passage,
    blocks,
    rows,
    width: () => reflowWidth(doc, blocks, options),
  };
}

/** `rows`, and the rest of the comments at their two ends, or of those parts of a long one. */
export function withWholeParts(doc: Document, { first, last }: Rows, options: ProseOptions): Rows {
  const [top, bottom] = [first, last].map((row) => excerptsIn(doc, { first: row, last: row }).at(-1));
  if (top) first = partStart(doc, top, first, options);
  if (bottom) last = partEnd(doc, bottom, last, options);
  return { first, last };
}

/** `within` is as `withWholeParts` gives it. */
export function passagesIn(doc: Document, within: Rows, options: ProseOptions): Passage[] {
  return runsOf(doc, excerptsIn(doc, within).filter(isProse), options);
}

/** The comments that have a part in `rows`. */
export function notesIn(doc: Document, rows: Rows, options: ProseOptions): Note[] {
  const within = withWholeParts(doc, rows, options);
  return passagesIn(doc, within, options).map((passage) => noteOf(doc, passage, within, options));
}
