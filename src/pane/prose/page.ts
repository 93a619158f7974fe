/** What the prose layout shows of a comment: a row for each paragraph, list item and tag, and for each other line. */
import type { Document } from "../../comments/document.js";
import { commentEnding, commentsIn, isProse, leaderOf } from "../../comments/model.js";
import { prefixBefore, prefixUnder, suffixAfter } from "../../comments/rewriting.js";
import { rowsOf, runAround, runsOf } from "../../comments/runs.js";
import { type Block, flows, type Passage, type ProseOptions } from "../../prose/blocks.js";
import { blocksOf } from "../../prose/reading.js";
import { joined } from "../../prose/words.js";
import type { Rows } from "../../text/lines.js";

export interface Row extends Rows {
  /** With the lines of this row alone. */
  block: Block;
  /** The indent from the comment's margin, and the marks of a quotation. */
  prefix: string;
  /** What follows the prefix, and where each line starts in that. */
  body: string;
  starts: number[];
}

/** One comment. */
export interface Note extends Rows {
  passage: Passage;
  blocks: Block[];
  rows: Row[];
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

function noteOf(doc: Document, passage: Passage, options: ProseOptions): Note {
  let blocks = blocksOf(doc, passage, options);
  if (blocks.length === 0 && !isBorder(doc, passage)) blocks = [emptyBlock(doc, passage, options)];
  const parts = blocks.flatMap((block) =>
    flows(block) ? [block] : block.lines.flatMap((line) => (line.text ? [{ ...block, lines: [line] }] : [])),
  );
  const margin = parts.reduce((least, { lines }) => Math.min(least, lines[0]!.indent), 0);
  const rows = parts.map((block): Row => {
    const { lines, quote = "" } = block;
    const { text, starts } = joined(lines);
    const indent = Math.max(0, lines[0]!.indent - margin - (lines[0]!.indent >= quote.length ? quote.length : 0));
    const prefix = " ".repeat(indent) + quote;
    return { first: lines[0]!.row, last: lines.at(-1)!.row, block, prefix, body: text, starts };
  });
  return { ...rowsOf(passage), passage, blocks, rows };
}

/** `rows`, and the rest of the comments at their two ends. */
export function withWholeComments(doc: Document, { first, last }: Rows, options: ProseOptions): Rows {
  const [top, bottom] = [commentEnding(doc, first), commentEnding(doc, last)];
  return {
    first: top ? runAround(doc, top, options, Infinity, 0)[0]!.first : first,
    last: bottom ? runAround(doc, bottom, options, 0, Infinity).at(-1)!.last : last,
  };
}

/** The comments that have a part in `rows`. */
export function notesIn(doc: Document, rows: Rows, options: ProseOptions): Note[] {
  const comments = commentsIn(doc, withWholeComments(doc, rows, options)).filter(isProse);
  return runsOf(doc, comments, options).map((passage) => noteOf(doc, passage, options));
}
