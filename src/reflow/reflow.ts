/** `gq`: refills the comments in a range. */
import type { Document } from "../comments/document.js";
import { codeOf, keepingCode } from "../comments/guard.js";
import { hasText } from "../comments/rewriting.js";
import { rowsOf } from "../comments/runs.js";
import { type Block, type Passage, touches } from "../prose/blocks.js";
import { blocksOf } from "../prose/reading.js";
import { changeLines, type Edit } from "../text/edits.js";
import { isBlank, type Rows } from "../text/lines.js";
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

/** New line breaks can make a comment read differently, so it is refilled until a further pass would change nothing. */
function settled(doc: Document, rows: Rows, options: ReflowOptions, passes: number, pointed?: boolean): Edit[] {
  const passages = passagesIn(doc, rows, options);
  pointed ??= points(doc, rows, passages);
  const edits: Edit[] = [];
  let isSettled = true;
  for (const passage of passages) {
    const comment = passage[0]!;
    // The lines under a trailing comment are part of it.
    const last = comment.place === "trailing" && comment.first >= rows.first ? Infinity : rows.last;
    const blocks = blocksOf(doc, passage, options, pointed);
    const notice = pointed ? undefined : noticeIn(blocks);
    const count = edits.length;
    blocks.forEach((whole, index) => {
      const block = notice?.has(whole) ? undefined : clipped(whole, rows.first, last);
      const filled = block && refill(doc, comment, block, blocks[index + 1], options);
      if (!filled || (!pointed && isCramped(block, filled, comment, options))) return;
      const before = block.lines.map(({ row }) => doc.line(row));
      for (const edit of changeLines(block.lines[0]!.row, before, filled)) edits.push(edit);
    });
    isSettled &&=
      edits.length === count ||
      (comment.form.close === undefined && blocks.every((block, index) => isPlain(block, blocks[index + 1])));
  }
  if (isSettled || passes === 1) return edits;

  const before = doc.lines.length;
  const after = doc.whatIf(edits, () => {
    const grown = { first: rows.first, last: rows.last + doc.lines.length - before };
    const more = settled(doc, grown, options, passes - 1, pointed);
    return more.length > 0 && doc.whatIf(more, () => doc.lines.slice());
  });
  return after ? changeLines(0, doc.lines, after) : edits;
}

export function reflow(doc: Document, rows: Rows, options: ReflowOptions): Edit[] {
  return keepingCode(doc, settled(doc, rows, options, MOST_PASSES));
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
