/** How the prose layout draws the markup of doc comments: what it conceals and highlights in each row. */
import type { Document } from "../comments/document.js";
import { commentEnding, commentsIn, isProse, textOf } from "../comments/model.js";
import { rowsOf, runsOf } from "../comments/runs.js";
import type { Style } from "../languages/docs/rule.js";
import { languages } from "../languages/registry.js";
import { linedUp, padded } from "../markup/columns.js";
import type { Example, Span, TextRow } from "../markup/model.js";
import { readMarkup, shownText } from "../markup/reading.js";
import type { Passage, ProseOptions } from "../prose/blocks.js";
import { docKindOf } from "../prose/doc-kind.js";
import { byteCounter } from "../text/bytes.js";
import { isBlank, type Rows, skipSpace } from "../text/lines.js";
import { longRunAround } from "./prose/long-runs.js";
import { noteOf, type Row, textOfRow, withWholeParts } from "./prose/page.js";

/** Columns are bytes. */
export interface Mark {
  from: number;
  to: number;
  style?: Style | "list";
  /** Conceals the text, and is the character that shows in its place, if any. */
  shown?: string;
  url?: string;
}

export interface RenderedRow {
  /** The first of its source lines. */
  line: number;
  text: string;
  marks: Mark[];
  /** It holds nothing but markup. */
  hidden?: boolean;
  /** It needs a gap above it, which the source has no blank line for, or only above a hidden row. */
  gap?: boolean;
  /** Markup such as `<p>` starts a paragraph with it. */
  opens?: boolean;
  /** It is set in, to stand out from the prose. */
  inset?: boolean;
  /** It is the line `index`, from 1, of the listing with that number, from 1. */
  code?: { listing: number; index: number };
}

/** The code of an example, for Neovim to highlight. It has the columns of its rows, and blanks for all else. */
export interface Listing {
  language: string;
  lines: string[];
}

export interface Rendering {
  /** Only those of doc comments that may have markup. */
  rows: RenderedRow[];
  listings: Listing[];
}

/** So many lines around those that are asked for are read, for the start of an example in a long block. */
const REACH = 200;
const LINK_DEFINITION = /\[[^\]]+\]: .*/;
/** A longer example is highlighted in parts. */
const LISTING_LINES = 100;
/** A line that holds no markup in any dialect. */
const WORDS = /^(?! )(?:[A-Za-z\d .,;?!"()]|\b['-]\b)*$/;

export function textRowsOf(rows: readonly Row[]): TextRow[] {
  return rows.map((row, index) => ({
    text: textOfRow(row),
    kind: row.block.kind,
    parted: index > 0 && rows[index - 1]!.last + 1 < row.first,
  }));
}

/** Neovim shows one character for a concealed range, so each character of `shown` takes one of the text's. */
function concealing(text: string, { from, to }: Span, shown: string, style: Mark["style"]): Mark[] {
  const characters = [...shown];
  if (characters.length === 0) return [{ from, to, shown }];
  // A character of the text keeps the highlight of its line, and one that stands for concealed text does not.
  if (shown === text[from]) return from + 1 < to ? [{ from: from + 1, to, shown: "" }] : [];
  return characters.map((character, index) => {
    const start = from;
    from = index === characters.length - 1 ? to : from + (text.codePointAt(from)! > 0xffff ? 2 : 1);
    return { from: start, to: from, shown: character, style };
  });
}

function marksOf(text: string, spans: readonly Span[]): Mark[] {
  const open: Span[] = [];
  const marks = spans.flatMap((span): Mark[] => {
    const { from, to, style, shown, url, boundary } = span;
    while (open.length > 0 && open.at(-1)!.to <= from) open.pop();
    if (shown === undefined) {
      open.push(span);
      // A relative link leads into the doc tool's site.
      return style === "table" ? [] : [{ from, to, style, url: /^[a-z]+:/i.test(url ?? "") ? url : undefined }];
    }
    const look = boundary === "item" ? "list" : boundary === "cell" ? "tag" : open.at(-1)?.style;
    return concealing(text, span, shown, look);
  });
  if (Buffer.byteLength(text) === text.length) return marks;
  const byteAt = byteCounter([text]);
  for (const mark of marks) [mark.from, mark.to] = [byteAt(0, mark.from), byteAt(0, mark.to)];
  return marks;
}

/** The row's part of an example, byte for byte, with blanks for a prompt, for output and for markup. */
function codeOf(text: string, spans: readonly Span[], example: Span): string {
  const blanks = (from: number, to: number) => " ".repeat(Buffer.byteLength(text.slice(from, to)));
  let [code, done] = [blanks(0, example.from), example.from];
  for (const span of spans) {
    if (span === example || span.from < done || span.to > example.to) continue;
    const shown = /^[ -~]$/.test(span.shown ?? "") ? span.shown! : "";
    code += text.slice(done, span.from) + shown + blanks(span.from + shown.length, span.to);
    done = span.to;
  }
  return code + text.slice(done, example.to);
}

/** Which rows are hidden, and where that or a `<p>` calls for a gap. They have no marks yet. */
function laidOut(source: readonly Row[], rows: readonly TextRow[], spans: readonly Span[][]): RenderedRow[] {
  let [isFirst, needsGap] = [true, false];
  return rows.map(({ text, parted }, row) => {
    const [line, first] = [source[row]!.first, spans[row]![0]];
    const opens = (first?.boundary === "paragraph" && first.from === skipSpace(text)) || undefined;
    needsGap ||= parted || opens === true;
    if (isBlank(shownText(text, spans[row]!))) return { line, text, marks: [], opens, hidden: true };
    const gap = needsGap && !parted && !isFirst;
    [isFirst, needsGap] = [false, false];
    return { line, text, marks: [], opens, gap: gap || undefined };
  });
}

/** Sets the examples in, and adds a listing for those that have a row with marks. */
function addExamples(rendered: readonly RenderedRow[], allSpans: readonly Span[][], listings: Listing[]): void {
  const examples = new Map<Example, { row: RenderedRow; spans: Span[]; span: Span }[]>();
  rendered.forEach((row, index) => {
    const spans = allSpans[index]!;
    const span = spans.find(({ example }) => example);
    if (!span?.example || row.hidden) return;
    if (!examples.has(span.example)) examples.set(span.example, []);
    examples.get(span.example)!.push({ row, spans, span });
  });
  for (const [{ language }, lines] of examples) {
    const hasPrompt = lines[0]!.spans.some(({ style }) => style === "tag");
    if (!hasPrompt && lines.some(({ row }) => skipSpace(row.text) < 2)) for (const { row } of lines) row.inset = true;
    // Neovim is to run the syntax file of that name, and some of its files there are no syntax.
    if (!language || !languages.has(language)) continue;
    for (let first = 0; first < lines.length; first += LISTING_LINES) {
      const part = lines.slice(first, first + LISTING_LINES);
      if (part.every(({ row }) => row.marks.length === 0)) continue;
      const opening = language === "php" && !part[0]!.row.text.includes("<?") ? ["<?php"] : [];
      const code = part.map(({ row, spans, span }) => codeOf(row.text, spans, span));
      listings.push({ language, lines: [...opening, ...code] });
      part.forEach(({ row }, index) => (row.code = { listing: listings.length, index: opening.length + index + 1 }));
    }
  }
}

/** Many doc comments are, and need no reading. */
function isAllWords(doc: Document, passage: Passage): boolean {
  return passage.every(({ lines }) => lines.every((line) => WORDS.test(textOf(doc, line))));
}

/** The rows of a comment, or of its parts near some lines. */
function rowsNear(doc: Document, passage: Passage, lines: Rows, options: ProseOptions): Row[] {
  const whole = rowsOf(passage);
  const near = { first: Math.max(whole.first, lines.first - REACH), last: Math.min(whole.last, lines.last + REACH) };
  const isCut = near.first > whole.first || near.last < whole.last;
  return noteOf(doc, passage, isCut ? withWholeParts(doc, near, options) : whole, options).rows;
}

/** The definitions of links in the parts of a long comment that are not read. */
function definitionsBeyond(doc: Document, whole: Rows, read: readonly Row[]): TextRow[] {
  const above = doc.lines.slice(whole.first, read[0]?.first);
  const below = doc.lines.slice((read.at(-1)?.last ?? whole.last) + 1, whole.last + 1);
  return [...above, ...below].flatMap((line): TextRow[] => {
    const text = line.includes("]: ") && LINK_DEFINITION.exec(line)?.[0];
    return text ? [{ text, kind: "verbatim", parted: true }] : [];
  });
}

/** Of the rows that have a part in `lines`. */
export function renderingOf(doc: Document, lines: Rows, options: ProseOptions): Rendering {
  const rendering: Rendering = { rows: [], listings: [] };
  const within = withWholeParts(doc, { first: lines.first, last: Math.min(lines.last, doc.lines.length - 1) }, options);
  for (const passage of runsOf(doc, commentsIn(doc, within).filter(isProse), options)) {
    if (isAllWords(doc, passage)) continue;
    // Of a long run, the passage has only some parts.
    const run = longRunAround(doc, passage[0]!);
    const markup = docKindOf(doc, run ? [passage[0]!, commentEnding(doc, run.last)!] : passage)?.markup;
    if (!markup) continue;
    const source = rowsNear(doc, passage, lines, options);
    const rows = textRowsOf(source);
    const spans = readMarkup(
      [...rows, ...definitionsBeyond(doc, run ?? rowsOf(passage), source)],
      markup,
      passage[0]!.language.name,
    );
    const rendered = laidOut(source, rows, spans);
    // A comment of nothing but markup would leave no trace.
    if (rendered.every(({ hidden }) => hidden)) continue;
    const hasColumns = linedUp(rows);
    rendered.forEach((row, index) => {
      if (source[index]!.last < lines.first || row.line > lines.last) return;
      const own = spans[index]!;
      if (!row.hidden) row.marks = marksOf(row.text, hasColumns[index] ? padded(row.text, own) : own);
      rendering.rows.push(row);
    });
    addExamples(rendered, spans, rendering.listings);
  }
  return rendering;
}
