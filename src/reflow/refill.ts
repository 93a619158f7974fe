/** Refills one paragraph. */
import type { Document } from "../comments/document.js";
import { type Comment, isDirective, leaderOf } from "../comments/model.js";
import { skipSpace, trimEnd } from "../text/lines.js";
import { displayWidth, type Metrics } from "../text/width.js";
import { fill, type Shape } from "../prose/fill.js";
import { startsBlock } from "../prose/markup.js";
import { type Paragraph, parseParagraphs } from "../prose/parser.js";
import { joinLines, type Word, wordsOf } from "../prose/words.js";

export interface ReflowOptions extends Metrics {
  textwidth: number;
  reflow: { width?: number; sentence_per_line: boolean };
}

const DEFAULT_WIDTH = 79;
/** A comment with less than this share of the width left would become a column of single words. */
const LEAST_ROOM = 1 / 5;

function widthOf({ reflow, textwidth }: ReflowOptions): number {
  return reflow.width ?? (textwidth || DEFAULT_WIDTH);
}

/** The head is one word. A list marker, or a head that is aligned by hand, also keeps the word after it. */
function wordsIn({ kind, head, lines }: Paragraph): Word[] {
  const words = wordsOf(joinLines(lines.map(({ text }) => text)).slice(trimEnd(head).length));
  if (head === "") return words;
  const next = words[0];
  if (next && (kind === "item" || next.gap !== " ")) {
    return [{ text: trimEnd(head) + next.gap + next.text, gap: "" }, ...words.slice(1)];
  }
  return [{ text: head, gap: "" }, ...words];
}

/** Whether a one-line block is a row of a box: the block above or below ends at the same column, after padding. */
function isBoxed(doc: Document, comment: Comment): boolean {
  const text = doc.line(comment.first);
  const closer = text.slice(comment.lines[0]!.closeStart);
  const matches = (other: string) =>
    other.length === text.length && other.endsWith(closer) && skipSpace(other) === skipSpace(text);
  return comment.place === "whole-line" && [comment.first - 1, comment.first + 1].some((row) => matches(doc.line(row)));
}

/** A one-line block that needs more lines, in the usual style of its language. */
function grown(doc: Document, comment: Comment, words: Word[], shape: Shape): string[] | undefined {
  const line = comment.lines[0]!;
  const source = doc.line(line.row);
  const indent = source.slice(0, line.start);
  const closer = source.slice(line.closeStart);
  const { docstring, style } = comment.form;
  if (docstring) return [...fill(words, { ...shape, suffix: "" }), indent + closer];
  if (comment.place !== "whole-line" || style === "hanging") return undefined;
  const lead = indent + (style === "starred" ? " * " : "  ");
  const hang = " ".repeat(Math.max(0, shape.restLead.length - (style === "starred" ? lead.length : line.textStart)));
  const body = fill(words, { ...shape, firstLead: lead, restLead: lead + hang, suffix: "" });
  return [indent + leaderOf(doc, line), ...body, indent + (style === "starred" ? " " : "") + closer];
}

/** Whether the paragraph, once `filled`, would read as going on into an indented line below that is no part of it. */
function wouldTakeInMore(
  { lines, restLead, below }: Paragraph,
  filled: readonly string[],
  comment: Comment,
  metrics: Metrics,
): boolean {
  const first = lines[0]!;
  if (!below || below.column === first.column) return false;
  const column = first.column + displayWidth(restLead, metrics) - displayWidth(first.under, metrics);
  const refilled = filled.map((line, index) =>
    index === 0
      ? { ...first, text: line.slice(first.lead.length) }
      : { ...first, lead: restLead, column, text: line.slice(restLead.length) },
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
  const { form, language } = comment;
  const width = widthOf(options);
  if (width - displayWidth(restLead, options) < width * LEAST_ROOM) return undefined;
  const isOneLineBlock = form.close !== undefined && comment.lines.length === 1;
  if (isOneLineBlock && isBoxed(doc, comment)) return undefined;

  const shape: Shape = {
    tabstop: options.tabstop,
    ambiwidth: options.ambiwidth,
    width,
    firstLead: lines[0]!.lead,
    restLead,
    suffix: lines.at(-1)!.suffix,
    sentencePerLine: options.reflow.sentence_per_line,
    startsBadly: (text) => startsBlock(text) || (!form.docstring && isDirective(restLead.trimStart() + text, language)),
    endsBadly: (word) => word.endsWith("\\") || (word.length === 1 && "*#|{".includes(word)),
  };
  const words = wordsIn(paragraph);
  const filled = fill(words, shape);
  if (wouldTakeInMore(paragraph, filled, comment, options)) return undefined;
  return (isOneLineBlock && filled.length > 1 && grown(doc, comment, words, shape)) || filled;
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
