/** The comments of a file as text for people, with no markers and no wraps. */
import type { Document } from "../comments/document.js";
import { type Comment, commentsIn } from "../comments/model.js";
import { runAround } from "../comments/runs.js";
import { docsOf } from "../languages/docs/index.js";
import { QUOTE, startsBlock } from "../prose/markup.js";
import { isReadable } from "../prose/passage.js";
import { joined } from "../prose/words.js";
import { type Position, skipSpace, skipSpaceBack } from "../text/lines.js";
import type { Metrics } from "../text/width.js";

/** Text that is put together from parts of the source. */
export interface Excerpt {
  text: string;
  /** Where each part starts in the text, and in the source. */
  starts: number[];
  places: Position[];
}

/** A longer paragraph is a table. It is cut, since the editor copies it anew for each match. */
const MOST_PARAGRAPH_LINES = 200;

/** A comment that only tools read counts as code. */
export function isForPeople(doc: Document, comment: Comment): boolean {
  return !comment.directive || isReadable(doc, comment);
}

/** The whole comments that have a part on a `wanted` row, in order. A run of line comments is one. */
export function* commentsOn(doc: Document, metrics: Metrics, wanted: (row: number) => boolean): Generator<Comment[]> {
  let last: Comment | undefined;
  for (let row = 0; row < doc.lines.length; row++) {
    if (!wanted(row) || doc.pieces(row).length === 0) continue;
    if (last?.last === row && doc.pieces(row).length === 1) continue;
    for (const comment of commentsIn(doc, { first: row, last: row })) {
      if (last && last.last >= row && comment.first <= last.first && comment.lines[0]!.start <= last.lines[0]!.start) {
        continue;
      }
      const run = runAround(doc, comment, metrics);
      if (isForPeople(doc, comment)) yield run;
      last = run.at(-1)!;
    }
    row = Math.max(row, last!.last - 1);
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
  return paragraphs.map((places) => {
    const { text, starts } = joined(places);
    return { text, starts, places };
  });
}
