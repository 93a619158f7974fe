/** Writes the text of one block as lines of a comment. */
import type { Document } from "../comments/document.js";
import { type Comment, isDirective, leaderOf } from "../comments/model.js";
import type { Docs } from "../languages/docs/dialect.js";
import { docsOf } from "../languages/docs/index.js";
import { trimEnd } from "../text/lines.js";
import type { ProseOptions } from "./blocks.js";
import { fill, type Shape } from "./fill.js";
import { markerOf, startsBlock } from "./markup.js";
import { whyNotProse } from "./not-prose.js";
import { type Word, wordsOf } from "./words.js";

/** Where the text goes. */
export interface Frame {
  width: number;
  /** What stands before the text on the first line, and on the others. */
  firstLead: string;
  restLead: string;
  /** What follows the last word: the closer of a block. */
  suffix: string;
  /** The block's head. It counts only if the text starts with it. */
  head?: string;
}

/** The head is one word. A list marker, or a head that is aligned by hand, also keeps the word after it. */
function wordsIn(text: string, head: string, docs: Docs): Word[] {
  if (head === "" || !text.startsWith(head)) return wordsOf(text, docs);
  const words = wordsOf(text.slice(head.length), docs);
  const next = words[0];
  if (next && (next.gap !== " " || markerOf(head, docs)))
    return words.with(0, { text: head + next.gap + next.text, gap: "" });
  return [{ text: head, gap: "" }, ...words];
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

/** Whole source lines that hold `text`, which must be safe in `comment` and not blank. */
export function written(doc: Document, comment: Comment, text: string, frame: Frame, options: ProseOptions): string[] {
  const { form, language } = comment;
  const docs = docsOf(language);
  const shape: Shape = {
    ...options,
    ...frame,
    sentencePerLine: options.reflow.sentence_per_line,
    startsBadly: (start) =>
      startsBlock(start, docs) ||
      /^[})\]]/.test(start) ||
      (!form.docstring && isDirective(frame.restLead.trimStart() + start, language)),
    readsBadly: (line, above) => whyNotProse(line, { docs, above, neighbours: [] }) !== undefined,
    endsBadly: (word) => word.endsWith("\\") || (word.length === 1 && "*#|{".includes(word)),
  };
  const words = wordsIn(text, trimEnd(frame.head ?? ""), docs);
  const lines = fill(words, shape);
  const outgrowsItsLine = lines.length > 1 && comment.lines.length === 1 && form.close !== undefined;
  return (outgrowsItsLine && grown(doc, comment, words, shape)) || lines;
}
