/** `gq`: refills the comments in a range. */
import type { Document } from "../comments/document.js";
import { codeOf, keepingCode } from "../comments/guard.js";
import type { Comment } from "../comments/model.js";
import { hasText } from "../comments/rewriting.js";
import { rowsOf } from "../comments/runs.js";
import { type Block, chosenWidth, type Passage, touches } from "../prose/blocks.js";
import { blocksOf, fillWidth } from "../prose/reading.js";
import { FULL } from "../prose/widths.js";
import { changeLines, type Edit } from "../text/edits.js";
import { isBlank, type Rows, trimEnd } from "../text/lines.js";
import { displayWidth } from "../text/width.js";
import { noticeIn } from "./notice.js";
import { passagesIn } from "./passages.js";
import { clipped, isCramped, refill, type ReflowOptions } from "./refill.js";

const MOST_PASSES = 4;

/** Whether the range holds nothing but one comment. Any other range is a sweep. */
function points(doc: Document, rows: Rows, passages: readonly Passage[]): boolean {
  const written = passages.filter((passage) => passage.some(({ lines }) => lines.some(hasText)));
  if (written.length !== 1) return false;
  const own = rowsOf(written[0]!);
  const outside = [
    { first: rows.first, last: own.first - 1 },
    { first: own.last + 1, last: rows.last },
  ];
  return doc.language.prose === true || !outside.some((part) => contentsOf(doc, part).code);
}

/** A paragraph of plain words by itself reads the same however it is broken. */
function isPlain(block: Block, next: Block | undefined): boolean {
  return (
    block.kind === "paragraph" &&
    !(next && touches(block, next)) &&
    block.lines.every(({ text, indent, suffix }) => indent === 0 && suffix === "" && !/[^\w ,.']/.test(text))
  );
}

/** What a run does: how it reads, and which lines of a block it refills to what. */
interface Job {
  /** The user points at one comment. */
  pointed: boolean;
  /** Lines that fit stay, down to the first in their paragraph that does not. */
  onlyLongLines: boolean;
}

/** The block from its first line that passes `limit` and could be broken. */
function fromLongLine(doc: Document, comment: Comment, block: Block, limit: number, options: ReflowOptions) {
  const long = block.lines.find(({ row }) => {
    if (displayWidth(trimEnd(doc.line(row)), options) <= limit) return false;
    return (refill(doc, comment, clipped(block, row, row)!, undefined, options)?.length ?? 0) > 1;
  });
  return long && clipped(block, long.row, Infinity);
}

function refilled(
  doc: Document,
  passage: Passage,
  blocks: Block[],
  rows: Rows,
  job: Job,
  given: ReflowOptions,
): Edit[] {
  const comment = passage[0]!;
  const width = job.onlyLongLines ? fillWidth(doc, blocks, given) : given.reflow.width;
  const options = { ...given, reflow: { ...given.reflow, width } };
  // A width that was only measured is not exact.
  const limit = chosenWidth(given) ?? width! / FULL;
  // The lines under a trailing comment are part of it.
  const last = comment.place === "trailing" && comment.first >= rows.first ? Infinity : rows.last;
  const notice = job.pointed ? undefined : noticeIn(blocks);
  return blocks.flatMap((whole, index) => {
    let block = notice?.has(whole) ? undefined : clipped(whole, rows.first, last);
    if (block && job.onlyLongLines) block = fromLongLine(doc, comment, block, limit, options);
    const filled = block && refill(doc, comment, block, blocks[index + 1], options);
    if (!block || !filled || (!job.pointed && isCramped(block, filled, comment, options))) return [];
    return changeLines(
      block.lines[0]!.row,
      block.lines.map(({ row }) => doc.line(row)),
      filled,
    );
  });
}

/** New line breaks can make a comment read differently, so it is refilled until a further pass would change nothing. */
function settled(
  doc: Document,
  rows: Rows,
  passages: Passage[],
  job: Job,
  options: ReflowOptions,
  passes: number,
): Edit[] {
  let isSettled = true;
  const edits = passages.flatMap((passage) => {
    const blocks = blocksOf(doc, passage, options, job.pointed);
    const own = refilled(doc, passage, blocks, rows, job, options);
    isSettled &&=
      own.length === 0 ||
      (passage[0]!.form.close === undefined && blocks.every((block, index) => isPlain(block, blocks[index + 1])));
    return own;
  });
  if (isSettled || passes === 1) return edits;

  const before = doc.lines.length;
  const after = doc.whatIf(edits, () => {
    const grown = { first: rows.first, last: rows.last + doc.lines.length - before };
    const more = settled(doc, grown, passagesIn(doc, grown, options), job, options, passes - 1);
    return more.length > 0 && doc.whatIf(more, () => doc.lines.slice());
  });
  return after ? changeLines(0, doc.lines, after) : edits;
}

export function reflow(doc: Document, rows: Rows, options: ReflowOptions): Edit[] {
  const passages = passagesIn(doc, rows, options);
  const job = { pointed: points(doc, rows, passages), onlyLongLines: false };
  return keepingCode(doc, settled(doc, rows, passages, job, options, MOST_PASSES));
}

/** Refills each paragraph from its first line that is too long, and leaves all that fits. */
export function wrap(doc: Document, rows: Rows, options: ReflowOptions): Edit[] {
  const job = { pointed: false, onlyLongLines: true };
  return keepingCode(doc, settled(doc, rows, passagesIn(doc, rows, options), job, options, MOST_PASSES));
}

/** What a range holds besides comments. */
export interface Contents {
  comments: boolean;
  code: boolean;
  /** The file is source code, and not text. */
  source: boolean;
  /** The stretches of text between the comments of a prose filetype. */
  prose: Rows[];
}

export function contentsOf(doc: Document, { first, last }: Rows): Contents {
  const source = !doc.language.prose && doc.language.forms.length > 0;
  const contents: Contents = { comments: false, code: false, source, prose: [] };
  for (let row = first; row <= last; row++) {
    const commented = doc.pieces(row).length > 0;
    contents.comments ||= commented;
    contents.code ||= !isBlank(commented ? codeOf(doc, row) : doc.line(row));
    if (contents.comments && contents.code && !doc.language.prose) break;
    if (commented || !doc.language.prose || !isProseLine(doc, row)) continue;
    const above = contents.prose.at(-1);
    if (above?.last === row - 1) above.last = row;
    else contents.prose.push({ first: row, last: row });
  }
  return contents;
}

/** A code block and its fences are not prose. */
function isProseLine(doc: Document, row: number): boolean {
  return [row, row + 1]
    .map((at) => doc.siteAt({ row: at, col: -1 }))
    .every(({ depth, literal }) => depth === 0 && !literal);
}
