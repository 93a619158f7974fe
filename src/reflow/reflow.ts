/** `gq`: reflows the comments in a range. */
import type { Document } from "../comments/document.js";
import { codeOf } from "../comments/guard.js";
import { hasText } from "../comments/rewriting.js";
import { rowsOf } from "../comments/runs.js";
import type { Passage, ProseOptions } from "../prose/blocks.js";
import type { Edit } from "../text/edits.js";
import { isBlank, type Rows } from "../text/lines.js";
import { passagesIn } from "./passages.js";
import { settled } from "./settling.js";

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

export function reflow(doc: Document, rows: Rows, options: ProseOptions): Edit[] {
  const passages = passagesIn(doc, rows, options);
  const pointed = points(doc, rows, passages);
  const isWholeFile = rows.first === 0 && rows.last >= doc.lines.length - 1;
  return settled(doc, rows, { options, pointed, measures: isWholeFile && !pointed ? "breaks" : undefined }, passages);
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
