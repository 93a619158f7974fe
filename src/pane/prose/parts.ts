/** A long block is read in parts, so that an edit in it costs no more than in a short one. */
import type { Document } from "../../comments/document.js";
import { type Comment, STYLE_LINES } from "../../comments/model.js";
import type { Passage } from "../../prose/blocks.js";
import { startsPlainly } from "../../prose/markup.js";
import type { Rows } from "../../text/lines.js";

const GUTTER = /^[ \t]*(?:\* ?)?/;

/** A part starts with plain words under a blank line, since those depend least on what came before. */
function startsPart(doc: Document, comment: Comment, row: number): boolean {
  const textAt = (at: number) => doc.line(at).replace(GUTTER, "");
  return (
    row > comment.first + STYLE_LINES && row <= comment.last && textAt(row - 1) === "" && startsPlainly(textAt(row))
  );
}

/** The lines of the part that holds `row`, if the comment is a long block. */
export function partAround(doc: Document, comment: Comment, row: number): Rows | undefined {
  if (comment.last - comment.first <= STYLE_LINES) return undefined;
  let [first, last] = [row, row];
  while (first > comment.first && !startsPart(doc, comment, first)) first--;
  while (last < comment.last && !startsPart(doc, comment, last + 1)) last++;
  return { first, last };
}

/** The parts in `rows`, each as a comment that has the opener's line without its text. A short passage is its own. */
export function partsOf(doc: Document, passage: Passage, rows: Rows): Passage[] {
  const comment = passage[0]!;
  if (comment.last - comment.first <= STYLE_LINES) return [passage];
  const opener = { ...comment.lines[0]!, textEnd: comment.lines[0]!.textStart };
  const parts: Comment[] = [];
  for (const line of comment.lines) {
    if (line.row < rows.first || line.row > rows.last) continue;
    if (parts.length === 0 || startsPart(doc, comment, line.row)) {
      parts.push({ ...comment, lines: line.row === comment.first ? [] : [opener] });
    }
    parts.at(-1)!.lines.push(line);
  }
  return parts.map((part) => [part]);
}
