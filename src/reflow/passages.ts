/** Finds the passages that a range touches. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding, commentsIn, isLineComment, textOf } from "../comments/model.js";
import { runAround, runsOf } from "../comments/runs.js";
import { docsOf } from "../languages/docs/index.js";
import type { Passage } from "../prose/blocks.js";
import { opensListing } from "../prose/markup.js";
import { isReadable } from "../prose/passage.js";
import { type Rows, trim } from "../text/lines.js";
import type { Metrics } from "../text/width.js";

/** How many lines of a long run are read around a range, when no verbatim region can reach into it from further up. */
const CONTEXT = 40;
const LONGEST_REGION = 1000;

/** How many lines lie between a line comment and the next empty one, going by `step`. */
function toParagraphEnd(doc: Document, { first, lines }: Comment, step: 1 | -1): number {
  let distance = 1;
  while (distance < CONTEXT && doc.line(first + step * distance).length > lines[0]!.textStart) distance++;
  return distance;
}

/** How far above a line comment its run must be read. What is indented depends on the text that it is indented from. */
function reachAbove(doc: Document, comment: Comment): number {
  const { first, lines } = comment;
  const leader = doc.line(first).slice(0, lines[0]!.leaderEnd);
  const docs = docsOf(comment.language);
  let reach = /^[^ \t]/.test(textOf(doc, lines[0]!)) ? toParagraphEnd(doc, comment, -1) : CONTEXT;
  for (let row = first - 1; row >= Math.max(0, first - LONGEST_REGION) && doc.line(row).startsWith(leader); row--) {
    if (opensListing(trim(doc.line(row).slice(leader.length)), docs)) reach = first - row + CONTEXT;
  }
  return reach;
}

/** A docstring with only the parenthesis of its definition after it, as a variable's is in Lisp. */
function endsDefinition(doc: Document, { form, directive, last, lines }: Comment): boolean {
  return form.docstring === true && !directive && /^\)+$/.test(doc.line(last).slice(lines.at(-1)!.end));
}

/** The runs of prose that touch `rows`, with enough of the rest of each to parse it. */
export function passagesIn(doc: Document, rows: Rows, metrics: Metrics): Passage[] {
  let { first, last } = rows;
  const [top, bottom] = [commentEnding(doc, first), commentEnding(doc, last)];
  if (top && isLineComment(top)) first = runAround(doc, top, metrics, reachAbove(doc, top), 0)[0]!.first;
  if (bottom && isLineComment(bottom)) {
    last = runAround(doc, bottom, metrics, 0, toParagraphEnd(doc, bottom, 1)).at(-1)!.last;
  }
  return runsOf(
    doc,
    commentsIn(doc, { first, last }).filter((comment) => isReadable(doc, comment) || endsDefinition(doc, comment)),
    metrics,
  );
}

/** Those of the passages in `rows` that have a wanted row. A file that has no such row is not even scanned. */
export function passagesWith(
  doc: Document,
  rows: Rows,
  isWanted: (row: number) => boolean,
  metrics: Metrics,
): Passage[] {
  const isCommented = (row: number) => doc.pieces(row).length > 0;
  const passages: Passage[] = [];
  for (let row = rows.first; row <= rows.last; row++) {
    // A comment on the last row may have its wanted row further down.
    const mayGoOn = row === rows.last && row < doc.lines.length - 1;
    if (!(mayGoOn || isWanted(row)) || !isCommented(row)) continue;
    // No passage reaches past a line with no comment.
    let first = row;
    while (first > rows.first && isCommented(first - 1)) first--;
    while (row < rows.last && isCommented(row + 1)) row++;
    for (const passage of passagesIn(doc, { first, last: row }, metrics)) {
      if (passage.some(({ lines }) => lines.some((line) => isWanted(line.row)))) passages.push(passage);
    }
  }
  return passages;
}
