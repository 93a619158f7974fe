/** `gq`: refills the comments in a range. */
import type { Document } from "../comments/document.js";
import { codeOf, keepingCode } from "../comments/guard.js";
import { changeLines, type Edit } from "../text/edits.js";
import { isBlank, type Rows } from "../text/lines.js";
import { parseParagraphs } from "../prose/parser.js";
import { linesOf, passagesIn } from "../prose/passage.js";
import { clipped, refill, type ReflowOptions } from "./refill.js";

const MOST_PASSES = 4;

/** `plain` says that the comments hold nothing but paragraphs between blank lines. */
function onePass(doc: Document, rows: Rows, options: ReflowOptions): { edits: Edit[]; plain: boolean } {
  const edits: Edit[] = [];
  let plain = true;
  for (const passage of passagesIn(doc, rows, options)) {
    const comment = passage[0]!;
    // The lines under a trailing comment are part of it.
    const last = comment.place === "trailing" && comment.first >= rows.first ? Infinity : rows.last;
    const lines = linesOf(doc, passage, options);
    plain &&=
      comment.form.close === undefined &&
      lines.every(({ text, indent }) => text === "" || (indent === lines[0]!.indent && !/[^\w ,.']/.test(text)));
    for (const whole of parseParagraphs(lines, comment.language, comment.form.docstring === true)) {
      plain &&= !whole.below;
      const paragraph = clipped(whole, rows.first, last);
      const filled = paragraph && refill(doc, comment, paragraph, options);
      if (!filled) continue;
      const before = paragraph.lines.map(({ row }) => doc.line(row));
      for (const edit of changeLines(paragraph.lines[0]!.row, before, filled)) edits.push(edit);
    }
  }
  return { edits, plain };
}

/** New line breaks can make a comment read differently, so it is refilled until a further pass would change nothing. */
function settled(doc: Document, rows: Rows, options: ReflowOptions, passes: number): Edit[] {
  const { edits, plain } = onePass(doc, rows, options);
  if (plain || edits.length === 0 || passes === 1) return edits;
  const before = doc.lines.length;
  const after = doc.whatIf(edits, () => {
    const more = settled(doc, { first: rows.first, last: rows.last + doc.lines.length - before }, options, passes - 1);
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
  /** The stretches of text between the comments of a prose filetype. */
  prose: Rows[];
}

export function contentsOf(doc: Document, { first, last }: Rows): Contents {
  const contents: Contents = { comments: false, code: false, prose: [] };
  for (let row = first; row <= last; row++) {
    const commented = doc.pieces(row).length > 0;
    contents.comments ||= commented;
    contents.code ||= !isBlank(commented ? codeOf(doc, row) : doc.line(row));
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
