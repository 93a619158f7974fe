/** Reflows the paragraph under the cursor in Insert mode, and continues it after Enter. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { commentEnding, isProse } from "../comments/model.js";
import { prefixUnder } from "../comments/rewriting.js";
import { docsOf } from "../languages/docs/index.js";
import { type Block, flows, type ProseOptions } from "../prose/blocks.js";
import type { Reading } from "../prose/breaks.js";
import { markerOf } from "../prose/markup.js";
import { wouldBeTornOff } from "../prose/one-line.js";
import { blocksOf } from "../prose/reading.js";
import { changeLine, changeLines, type Outcome } from "../text/edits.js";
import { CURSOR } from "../text/glyphs.js";
import { type Position, type Rows, skipSpace, trim, trimEnd } from "../text/lines.js";
import { passagesIn } from "./passages.js";
import { clipped, reflowBlock } from "./block.js";

const UNCHANGED: Outcome = { edits: [] };

function paragraphAt(doc: Document, row: number, options: ProseOptions, reading: Reading) {
  const passage = passagesIn(doc, { first: row, last: row }, options).find(
    (run) => run[0]!.first <= row && run.at(-1)!.last >= row,
  );
  const blocks = passage ? blocksOf(doc, passage, options, reading) : [];
  const index = blocks.findIndex((block) => flows(block) && block.lines.some((line) => line.row === row));
  return index < 0 ? undefined : { passage: passage!, paragraph: blocks[index]!, next: blocks[index + 1] };
}

/** The rows of the paragraph at `row` by a careful reading, or else that row alone. */
export function paragraphRows(doc: Document, row: number, options: ProseOptions): Rows {
  const lines = paragraphAt(doc, row, options, "plain")?.paragraph.lines;
  return { first: lines?.[0]!.row ?? row, last: lines?.at(-1)!.row ?? row };
}

/** The paragraph with the cursor in its text as a character, so that the spaces around the cursor stay. */
function withCursor(doc: Document, paragraph: Block, { row, col }: Position): Block | undefined {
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

/**
 * `known` are the rows that the paragraph had when the Insert began, or since the last Enter. They stay one paragraph
 * however short a deletion leaves a line, and take in no others.
 */
export function reflowAtCursor(doc: Document, cursor: Position, known: Rows, options: ProseOptions): Outcome {
  const isKnown = known.first <= cursor.row && cursor.row <= known.last;
  const found = paragraphAt(doc, cursor.row, options, isKnown ? "pointed" : "plain");
  if (!found || wouldBeTornOff(found.passage)) return UNCHANGED;
  const part = isKnown ? clipped(found.paragraph, known.first, known.last) : found.paragraph;
  const paragraph = part && withCursor(doc, part, cursor);
  const reflowed = paragraph && reflowBlock(doc, found.passage, paragraph, found.next, options);
  if (!reflowed) return UNCHANGED;
  const first = paragraph.lines[0]!.row;
  const index = reflowed.findIndex((line) => line.includes(CURSOR));
  const before = paragraph.lines.map(({ row }) => doc.line(row));
  const edits = changeLines(first, before, reflowed.with(index, reflowed[index]!.replace(CURSOR, "")));
  return { edits: keepingCode(doc, edits), cursor: { row: first + index, col: reflowed[index]!.indexOf(CURSOR) } };
}

function nextMarker(marker: string): string {
  if (marker.startsWith("\\")) return "\\item ";
  return marker
    .replace(/\[[xX]\]/, "[ ]")
    .replace(/\d+/, (number) => String(Number(number) + 1))
    .replace(/(?<![a-z])[a-y](?=\))/i, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1));
}

/** After Enter, with the cursor on the new line: puts the leader of the line above there, and the next list marker. */
export function continueComment(doc: Document, { row, col }: Position, options: ProseOptions): Outcome {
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
  const paragraph = paragraphAt(doc, row - 1, options, "pointed")?.paragraph;
  const plain = prefixUnder(doc, comment, line, options);
  const endsList = rest === "" && trim(text) !== "" && markerOf(trim(text), docsOf(comment.language)) === trim(text);
  let lead = paragraph && paragraph.kind !== "tag" ? paragraph.restLead : plain;
  if (paragraph?.kind === "item") lead = paragraph.lines[0]!.under + nextMarker(paragraph.head);
  if (endsList) lead = plain;
  const edits = [
    ...(endsList ? changeLine(row - 1, above, trimEnd(above.slice(0, line.leaderEnd))) : []),
    ...changeLine(row, source, lead + rest),
  ];
  return { edits, cursor: { row, col: lead.length } };
}
