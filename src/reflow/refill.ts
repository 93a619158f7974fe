/** Refills one paragraph. */
import type { Document } from "../comments/document.js";
import type { Comment } from "../comments/model.js";
import { chosenWidth, DEFAULT_WIDTH, type ProseOptions } from "../prose/blocks.js";
import { type Paragraph, parseParagraphs } from "../prose/parser.js";
import { joined } from "../prose/words.js";
import { written } from "../prose/writing.js";
import { skipSpace } from "../text/lines.js";
import { displayWidth, type Metrics } from "../text/width.js";

export type ReflowOptions = ProseOptions;

/** A comment with less than this share of the width left would become a column of single words. */
const LEAST_ROOM = 1 / 5;

/** Whether a one-line block is a row of a box: the block above or below ends at the same column, after padding. */
function isBoxed(doc: Document, comment: Comment): boolean {
  const text = doc.line(comment.first);
  const closer = text.slice(comment.lines[0]!.closeStart);
  const matches = (other: string) =>
    other.length === text.length && other.endsWith(closer) && skipSpace(other) === skipSpace(text);
  return comment.place === "whole-line" && [comment.first - 1, comment.first + 1].some((row) => matches(doc.line(row)));
}

/** Whether the paragraph, once `filled`, would read as going on into an indented line below that is no part of it. */
function wouldTakeInMore(
  { lines, restLead, below }: Paragraph,
  filled: readonly string[],
  comment: Comment,
  metrics: Metrics,
): boolean {
  const first = lines[0]!;
  if (!below || below.indent === first.indent) return false;
  const indent = first.indent + displayWidth(restLead, metrics) - displayWidth(first.under, metrics);
  const refilled = filled.map((line, index) =>
    index === 0
      ? { ...first, text: line.slice(first.lead.length) }
      : { ...first, lead: restLead, indent, text: line.slice(restLead.length) },
  );
  return parseParagraphs([...refilled, below], comment.language, comment.form.docstring === true).some(
    (again) => again.lines.indexOf(below) > 0,
  );
}

/** The lines that take the place of the paragraph's; nothing if it is better left alone. `comment` is its first. */
export function refill(
  doc: Document,
  comment: Comment,
  paragraph: Paragraph,
  options: ReflowOptions,
): string[] | undefined {
  const { lines, restLead } = paragraph;
  const { form } = comment;
  const width = chosenWidth(options) ?? DEFAULT_WIDTH;
  if (width - displayWidth(restLead, options) < width * LEAST_ROOM) return undefined;
  const isOneLineBlock = form.close !== undefined && comment.lines.length === 1;
  if (isOneLineBlock && isBoxed(doc, comment)) return undefined;

  const frame = { width, firstLead: lines[0]!.lead, restLead, suffix: lines.at(-1)!.suffix, head: paragraph.head };
  const filled = written(doc, comment, joined(lines, options).text, frame, options);
  return wouldTakeInMore(paragraph, filled, comment, options) ? undefined : filled;
}

/** The part of a paragraph from one row to another. */
export function clipped(paragraph: Paragraph, first: number, last: number): Paragraph | undefined {
  const all = paragraph.lines;
  if (all[0]!.row >= first && all.at(-1)!.row <= last) return paragraph;
  const lines = all.filter(({ row }) => row >= first && row <= last);
  if (lines.length === 0) return undefined;
  return lines[0] === all[0]
    ? { ...paragraph, lines, below: undefined }
    : { kind: "plain", head: "", lines, restLead: lines[0]!.lead };
}
