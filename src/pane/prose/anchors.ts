/** The line of code that a comment describes. */
import type { Document } from "../../comments/document.js";
import { type Comment, excerptsIn, isProse } from "../../comments/model.js";
import { isBlank, skipSpace } from "../../text/lines.js";

/** How far a docstring may be from the start of its definition. */
export const LONGEST_SIGNATURE = 60;

/** The comment that is all there is on a line, if the pane shows it. */
export function commentAlone(doc: Document, row: number): Comment | undefined {
  if ((doc.pieces(row).at(-1)?.start ?? Infinity) > skipSpace(doc.line(row))) return undefined;
  const comment = excerptsIn(doc, { first: row, last: row }).at(-1);
  const line = comment?.lines.find((each) => each.row === row);
  const isAlone = comment && line && isProse(comment) && skipSpace(doc.line(row)) >= line.start;
  return isAlone ? comment : undefined;
}

/** The first line of what a docstring belongs to: the nearest above that stands further out and starts with a word or a list. */
export function definitionOf(doc: Document, { first, form, lines }: Comment): number | undefined {
  const indent = form.underHeader ? lines[0]!.start : 0;
  for (let row = first - 1; indent > 0 && row >= Math.max(0, first - LONGEST_SIGNATURE); row--) {
    const start = skipSpace(doc.line(row));
    if (start < indent && /^\(?\w/.test(doc.line(row).slice(start, start + 2))) return row;
  }
  return undefined;
}

/** Gives the line that each comment of a document stands beside, or nothing if it stands by itself. Ask in order. */
export function anchorFinder(doc: Document): (comment: Comment, last: number) => number | undefined {
  /** The first line after the last run of comment lines that was walked. */
  let after = -1;
  return (comment, last) => {
    if (comment.place === "trailing") return comment.first;
    const definition = definitionOf(doc, comment);
    if (definition !== undefined) return definition;
    if (after <= last) {
      after = last + 1;
      for (let below; (below = commentAlone(doc, after));) after = below.last + 1;
    }
    // The last line keeps its row in the code window.
    if (after >= doc.lines.length) return doc.lines.length - 1;
    return isBlank(doc.line(after)) ? undefined : after;
  };
}
