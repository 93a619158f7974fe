/** The text of a file that a search looks in. Each function is given the `rows` that may hold a match. */
import type { Document } from "../comments/document.js";
import { isBlank, trimEnd } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { type CodePart, codeReader } from "./code-text.js";
import { commentReader, commentsOn, isForPeople, paragraphsOf } from "./comment-text.js";
import type { Excerpt } from "./excerpt.js";
import type { FixedText } from "./fixed-text.js";

const WORD_CHARACTER = /\w/;

export function commentParagraphs(
  doc: Document,
  rows: readonly number[],
  fixed: FixedText,
  metrics: Metrics,
): Excerpt[] {
  const excerpts: Excerpt[] = [];
  for (const run of commentsOn(doc, rows, metrics)) {
    for (const paragraph of paragraphsOf(doc, run)) if (fixed.isIn(paragraph.text)) excerpts.push(paragraph);
    // A marker such as REM or `=begin` is no code, so its word is found among the comments.
    for (const { lines } of run) {
      for (const { row, start, textStart, textEnd, end } of lines) {
        const line = doc.line(row);
        if (WORD_CHARACTER.test(line.slice(start, textStart)) || WORD_CHARACTER.test(line.slice(textEnd, end))) {
          excerpts.push({ text: line.slice(start, end), row, col: start });
        }
      }
    }
  }
  return excerpts;
}

/** Each line of comment by itself. That gives the same matches for one word, at much less cost. */
export function commentLines(doc: Document, rows: readonly number[]): Excerpt[] {
  const excerpts: Excerpt[] = [];
  const commentsOnRow = commentReader(doc);
  for (const row of rows) {
    commentsOnRow(row).forEach((comment, index) => {
      const { start, end } = doc.pieces(row)[index]!;
      if (isForPeople(doc, comment)) excerpts.push({ text: doc.line(row).slice(start, end), row, col: start });
    });
  }
  return excerpts;
}

/** A comment between two parts is a space, and one at the end of the line is nothing. */
function joinedCode(row: number, parts: readonly CodePart[]): Excerpt {
  let { text } = parts[0]!;
  if (parts.length === 1) return { text, row, col: 0 };
  const later = parts.slice(1).map((part) => {
    const at = text.length + 1;
    text += ` ${part.text}`;
    return { row, col: part.col, at };
  });
  if (isBlank(parts.at(-1)!.text)) text = trimEnd(text);
  return { text, row, col: 0, later, isFiller: text === "" };
}

export function codeLines(doc: Document, rows: readonly number[]): Excerpt[] {
  const codeOf = codeReader(doc);
  return rows.map((row) => joinedCode(row, codeOf(row)));
}
