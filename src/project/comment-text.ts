/** The comments of a file as text for people, with no markers and no wraps. */
import type { Document } from "../comments/document.js";
import { type Comment, commentsIn, endOf, startOf } from "../comments/model.js";
import { runAround } from "../comments/runs.js";
import { docsOf } from "../languages/docs/index.js";
import { QUOTE, startsBlock } from "../prose/markup.js";
import { isReadable } from "../prose/passage.js";
import { joined } from "../prose/words.js";
import { isBefore, type Position, skipSpace, skipSpaceBack } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import type { Excerpt } from "./excerpt.js";

/** A longer paragraph is a table. It is cut, since a matcher copies it anew for each match. */
const MOST_PARAGRAPH_LINES = 200;
const NONE: readonly Comment[] = [];

/** A comment that only tools read counts as code. */
export function isForPeople(doc: Document, comment: Comment): boolean {
  return !comment.directive || isReadable(doc, comment);
}

/** The comments on a row, for rows that are asked in order. One that goes on from the last row is not cut again. */
export function commentReader(doc: Document): (row: number) => readonly Comment[] {
  let last: Comment | undefined;
  return (row) => {
    const count = doc.pieces(row).length;
    if (count === 0) return NONE;
    const comments = last && last.last >= row && count === 1 ? [last] : commentsIn(doc, { first: row, last: row });
    last = comments.at(-1);
    return comments;
  };
}

/** The whole comments that have a part on one of `rows`, both in order. A run of line comments is one. */
export function* commentsOn(doc: Document, rows: readonly number[], metrics: Metrics): Generator<Comment[]> {
  const commentsOnRow = commentReader(doc);
  let done: Position = { row: -1, col: 0 };
  for (const row of rows) {
    if (row < done.row || (row === done.row && doc.pieces(row).length === 1)) continue;
    for (const comment of commentsOnRow(row)) {
      if (isBefore(startOf(comment), done)) continue;
      const run = runAround(doc, comment, metrics);
      if (isForPeople(doc, comment)) yield run;
      done = endOf(run.at(-1)!);
    }
  }
}

/**
 * A paragraph ends at an empty line, and before a list item, a tag or anything else that a wrap never starts a line
 * with. Widths play no part, so that a phrase is found however raggedly it is wrapped.
 */
export function paragraphsOf(doc: Document, run: readonly Comment[]): Excerpt[] {
  const docs = docsOf(run[0]!.language);
  const paragraphs: (Position & { text: string })[][] = [];
  /** The marks of a quotation on the line above; nothing if that has no text. */
  let quoteAbove: string | undefined;
  for (const { lines } of run) {
    for (const { row, textStart, textEnd } of lines) {
      const source = doc.line(row);
      const [start, end] = [skipSpace(source, textStart), skipSpaceBack(source, textEnd)];
      const quote = source[start] === ">" ? (QUOTE.exec(source.slice(start, end))?.[0].trimEnd() ?? "") : "";
      const col = skipSpace(source, start + quote.length);
      const text = source.slice(col, end);
      const goesOn = quote === quoteAbove && text !== "" && !startsBlock(text, docs);
      if (goesOn && paragraphs.at(-1)!.length < MOST_PARAGRAPH_LINES) paragraphs.at(-1)!.push({ row, col, text });
      else if (start < end) paragraphs.push([{ row, col: start, text: source.slice(start, end) }]);
      quoteAbove = text === "" ? undefined : quote;
    }
  }
  return paragraphs.map((lines) => {
    const { text, starts } = joined(lines);
    const [first, ...later] = lines.map(({ row, col }, index) => ({ row, col, at: starts[index]! }));
    return { row: first!.row, col: first!.col, text, later };
  });
}
