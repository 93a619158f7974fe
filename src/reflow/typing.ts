/** Refills the paragraph under the cursor in Insert mode, and continues it after Enter. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { commentEnding, isProse } from "../comments/model.js";
import { prefixUnder } from "../comments/rewriting.js";
import { changeLine, changeLines, type Outcome } from "../text/edits.js";
import { type Position, skipSpace, trim, trimEnd } from "../text/lines.js";
import { ITEM } from "../prose/markup.js";
import { type Paragraph, parseParagraphs } from "../prose/parser.js";
import { linesOf, passagesIn } from "../prose/passage.js";
import { clipped, refill, type ReflowOptions } from "./refill.js";
import { CURSOR } from "../prose/words.js";

const UNCHANGED: Outcome = { edits: [] };

function paragraphAt(doc: Document, row: number, options: ReflowOptions) {
  const passage = passagesIn(doc, { first: row, last: row }, options).find(
    (run) => run[0]!.first <= row && run.at(-1)!.last >= row,
  );
  const comment = passage?.[0];
  if (!passage || !comment) return undefined;
  const paragraphs = parseParagraphs(linesOf(doc, passage, options), comment.language, comment.form.docstring === true);
  const paragraph = paragraphs.find(({ lines }) => lines[0]!.row <= row && lines.at(-1)!.row >= row);
  return paragraph && { comment, paragraph };
}

/** The paragraph with the cursor in its text as a character, so that the spaces around the cursor stay. */
function withCursor(doc: Document, paragraph: Paragraph, { row, col }: Position): Paragraph | undefined {
  const index = row - paragraph.lines[0]!.row;
  const line = paragraph.lines[index]!;
  const source = doc.line(row);
  const start = line.lead.length;
  const end = Math.max(col, start + line.text.length);
  if (
    col < start + (index === 0 ? paragraph.head.length : 0) ||
    trim(source.slice(start + line.text.length, end)) !== ""
  ) {
    return undefined;
  }
  const text = source.slice(start, col) + CURSOR + source.slice(col, end);
  return {
    ...paragraph,
    lines: paragraph.lines.with(index, { ...line, text, suffix: line.suffix && source.slice(end) }),
  };
}

/** `floor` is a row that the user began with Enter: nothing is pulled up across that break. */
export function refillAtCursor(doc: Document, cursor: Position, floor: number, options: ReflowOptions): Outcome {
  const found = paragraphAt(doc, cursor.row, options);
  const part = found && clipped(found.paragraph, floor <= cursor.row ? floor : 0, Infinity);
  const paragraph = part && withCursor(doc, part, cursor);
  const filled = paragraph && refill(doc, found.comment, paragraph, options);
  if (!filled) return UNCHANGED;
  const first = paragraph.lines[0]!.row;
  const index = filled.findIndex((line) => line.includes(CURSOR));
  const before = paragraph.lines.map(({ row }) => doc.line(row));
  const edits = changeLines(first, before, filled.with(index, filled[index]!.replace(CURSOR, "")));
  return { edits: keepingCode(doc, edits), cursor: { row: first + index, col: filled[index]!.indexOf(CURSOR) } };
}

function nextMarker(marker: string): string {
  if (marker.startsWith("\\")) return "\\item ";
  return marker
    .replace(/\[[xX]\]/, "[ ]")
    .replace(/\d+/, (number) => String(Number(number) + 1))
    .replace(/(?<![a-z])[a-y](?=\))/i, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1));
}

/** After Enter, with the cursor on the new line: puts the leader of the line above there, and the next list marker. */
export function continueComment(doc: Document, { row, col }: Position, options: ReflowOptions): Outcome {
  const comment = commentEnding(doc, row - 1);
  const line = comment?.lines[row - 1 - comment.first];
  if (!comment || !line || !isProse(comment) || line.closeStart < line.end) return UNCHANGED;
  const [above, source] = [doc.line(row - 1), doc.line(row)];
  const rest = source.slice(skipSpace(source, col));
  // At the end of a trailing comment, Enter is for the next line of code.
  if (comment.place === "trailing" && comment.form.close === undefined && rest === "" && !doc.pieces(row)[0]) {
    return UNCHANGED;
  }

  const text = above.slice(line.textStart);
  const paragraph = paragraphAt(doc, row - 1, options)?.paragraph;
  const plain = prefixUnder(doc, comment, line, options);
  const endsList = rest === "" && trim(text) !== "" && ITEM.exec(trim(text))?.[0] === trim(text);
  let lead = paragraph && paragraph.kind !== "tag" && paragraph.kind !== "entry" ? paragraph.restLead : plain;
  if (paragraph?.kind === "item") lead = paragraph.lines[0]!.under + nextMarker(paragraph.head);
  if (endsList) lead = plain;
  const edits = [
    ...(endsList ? changeLine(row - 1, above, trimEnd(above.slice(0, line.leaderEnd))) : []),
    ...changeLine(row, source, lead + rest),
  ];
  return { edits, cursor: { row, col: lead.length } };
}
