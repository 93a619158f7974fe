/** The one model of a comment that every feature works from. */
import type { Form, Language } from "../languages/language.js";
import {
  commonIndent,
  indentOf,
  isBefore,
  isShebang,
  type Position,
  type Rows,
  skipSpace,
  skipSpaceBack,
} from "../text/lines.js";
import { matchAt } from "../text/patterns.js";
import { holdsDirective } from "./directives.js";
import type { Document } from "./document.js";
import type { Piece } from "./finder.js";
import { markAt } from "./marks.js";

export { isDirective } from "./directives.js";

/**
 * One line of a comment, cut at columns that never decrease. From `start` come the leader, up to one space of padding,
 * the text, up to one more space, and the closer.
 */
export interface CommentLine {
  row: number;
  start: number;
  leaderEnd: number;
  textStart: number;
  textEnd: number;
  closeStart: number;
  end: number;
}

export interface Comment extends Rows {
  form: Form;
  language: Language;
  lines: CommentLine[];
  /** Alone on its lines, after code, or with something after it. */
  place: "whole-line" | "trailing" | "inline";
  /** Tools read it, so it is code. */
  directive: boolean;
  /** Its later lines begin with a star. */
  starred: boolean;
}

/** A block is taken to go on as so many of its lines begin. A change further down cannot alter how the rest is read. */
export const STYLE_LINES = 200;
const STAR_GUTTER = /\*+(?![^ \t])|\*/y;

/** Where the marker ends: after `///` or `/**`, but before a sign such as the bar of `-- |`. */
export function markerEnd(text: string, piece: Piece): number {
  const doc = piece.opens && piece.form.doc ? matchAt(piece.form.doc, text, piece.openEnd) : "";
  return Math.min(piece.openEnd + doc.length, piece.closeStart);
}

/** Whether only the indent comes before the column `start`. */
export function startsLine(text: string, start: number, language: Language): boolean {
  return skipSpace(text, Math.min(language.margin ?? 0, start)) >= start;
}

function cut(row: number, text: string, piece: Piece, start: number, leaderEnd: number, padded: boolean): CommentLine {
  let { closeStart } = piece;
  const closes = closeStart < piece.end;
  if (closes && piece.form.close?.startsWith("*")) {
    // Stars before the closer are part of it when they stand apart from the text, as in `**/`.
    let stars = closeStart;
    while (stars > leaderEnd && text[stars - 1] === "*") stars--;
    if (stars === leaderEnd || text[stars - 1] === " ") closeStart = stars;
  }
  const textStart = Math.min(closeStart, padded && text[leaderEnd] === " " ? leaderEnd + 1 : leaderEnd);
  let textEnd = closes && closeStart > textStart && text[closeStart - 1] === " " ? closeStart - 1 : closeStart;
  if (closes && skipSpace(text, textStart) >= closeStart) textEnd = textStart;
  return { row, start, leaderEnd, textStart, textEnd, closeStart, end: piece.end };
}

/** The mark that belongs to the leader of a line comment, as in `//:`. */
function markOf(text: string, piece: Piece, end = markerEnd(text, piece)): string {
  const { form, start, language } = piece;
  return form.doc && form.close === undefined ? markAt(text, start, end, language) : "";
}

export function hasMark(doc: Document, { first, form }: Comment): boolean {
  return form.close === undefined && markOf(doc.line(first), doc.pieces(first).at(-1)!) !== "";
}

function openingLine(row: number, text: string, piece: Piece): CommentLine {
  const end = markerEnd(text, piece);
  const sign = piece.form.sign ? matchAt(piece.form.sign.find, text, end) : "";
  return cut(row, text, piece, piece.start, end + (sign || markOf(text, piece, end)).length, true);
}

/** How the lines after a block's first are written: with stars, or else with an indent that they share. */
function styleOf(doc: Document, { first, last }: Rows, { form, start }: Piece): { starred: boolean; margin: number } {
  const inside = (row: number) =>
    doc.line(row).slice(0, (row === first ? doc.pieces(row).at(-1) : doc.pieces(row)[0])!.closeStart);
  const texts = Array.from({ length: Math.min(last - first, STYLE_LINES) }, (_, index) => inside(first + 1 + index));
  const written = texts.filter((text) => /[^ \t]/.test(text));
  const stars = written.filter((text) => /^[ \t]*\*+(?![^ \t])/.test(text)).length;
  const closerUnderStar = indentOf(inside(last)).length === start + 1;
  const starred =
    form.open.includes("*") &&
    (written.length > 0 ? stars * 2 > written.length : form.style === "starred" && closerUnderStar);
  const opener = form.docstring ? [inside(first)] : [];
  return { starred, margin: form.fenced ? 0 : commonIndent([...opener, ...written]).length };
}

function laterLine(doc: Document, row: number, { starred, margin }: ReturnType<typeof styleOf>): CommentLine {
  const [text, piece] = [doc.line(row), doc.pieces(row)[0]!];
  const indent = Math.min(skipSpace(text), piece.closeStart);
  if (indent === piece.closeStart) return cut(row, text, piece, indent, indent, false);
  const gutter = starred ? matchAt(STAR_GUTTER, text, indent).length : 0;
  if (
    gutter > 0 &&
    skipSpace(text, indent + gutter) === indent + gutter &&
    indent + gutter >= piece.closeStart &&
    piece.closeStart < piece.end
  ) {
    return cut(row, text, piece, indent, indent, false);
  }
  if (gutter > 0) return cut(row, text, piece, indent, indent + gutter, true);
  const start = starred ? indent : Math.min(margin, indent);
  return cut(row, text, piece, start, start, false);
}

/** `lines` are some of its lines, with the first and the last. `telling` are those that may make it a directive. */
function judged(doc: Document, head: Piece, lines: CommentLine[], telling: CommentLine[], starred: boolean): Comment {
  const { form, language } = head;
  const { row: last, end } = lines[lines.length - 1]!;
  const first = lines[0]!.row;
  const text = doc.line(first);
  // A line comment is as good as code if a backslash carries it over, or a lone carriage return may end it.
  const followed =
    skipSpaceBack(doc.line(last)) > end ||
    (form.close === undefined && (last > first || text.slice(head.start, head.end).includes("\r")));
  const place = followed ? "inline" : startsLine(text, head.start, language) ? "whole-line" : "trailing";
  const comment: Comment = { form, language, first, last, lines, place, directive: false, starred };
  comment.directive = isReadForItsPlace(doc, comment) || holdsDirective(doc, comment, telling);
  return comment;
}

/** The comment that `piece`, on `row`, is a part of. See `excerptsIn` for `near`. */
function commentOf(doc: Document, row: number, piece: Piece, near?: Rows): Comment {
  const { first, last } = doc.extents.of(row, piece);
  const head = first < row ? doc.pieces(first).at(-1)! : piece;
  const opening = openingLine(first, doc.line(first), head);
  if (last > first) return blockOf(doc, head, opening, last, near);
  const lines = [opening];
  return judged(doc, head, lines, lines, false);
}

/** A comment of several lines. */
function blockOf(doc: Document, head: Piece, opening: CommentLine, last: number, near?: Rows): Comment {
  const first = opening.row;
  const style = styleOf(doc, { first, last }, head);
  const linesWithin = (rows: Rows) => {
    const cuts = [opening];
    for (let at = Math.max(first + 1, rows.first); at < last && at <= rows.last; at++) {
      cuts.push(laterLine(doc, at, style));
    }
    cuts.push(laterLine(doc, last, style));
    return cuts;
  };
  const isLong = last - first > STYLE_LINES;
  const lines = linesWithin(near && isLong ? near : { first, last });
  return judged(doc, head, lines, isLong ? linesWithin({ first, last: first + STYLE_LINES }) : lines, style.starred);
}

/** Whether a comment is code because of where it stands, whatever it says. */
function isReadForItsPlace(doc: Document, comment: Comment): boolean {
  const { form, language, first, last, lines } = comment;
  const text = doc.line(first);
  return (
    isShebang(first, text) ||
    doc.owned.has(comment) ||
    form.precedes?.test(`${doc.line(last).slice(lines.at(-1)!.end)}\n${doc.line(last + 1)}`) === false ||
    (language.eatsLineEnd === true && /[^ \t]/.test(text[lines[0]!.start - 1] ?? ""))
  );
}

function commentsOf(doc: Document, { first, last }: Rows, near?: Rows): Comment[] {
  const comments: Comment[] = [];
  for (let row = Math.max(0, first); row <= last && row < doc.lines.length; row++) {
    const pieces = doc.pieces(row);
    if (pieces.length === 0) continue;
    for (const piece of pieces) {
      if (piece.opens || comments.length === 0) comments.push(commentOf(doc, row, piece, near));
    }
  }
  return comments;
}

/** The comments that have a part in `rows`, whole and in order. */
export function commentsIn(doc: Document, rows: Rows): Comment[] {
  return commentsOf(doc, rows);
}

/** The same, but of a long block only the lines in `rows`, the first and the last are cut, so that it costs little. */
export function excerptsIn(doc: Document, rows: Rows): Comment[] {
  return commentsOf(doc, rows, rows);
}

/** Whether a comment is text for people that ends its line. The pane shows these, and reflow refills them. */
export function isProse(comment: Comment): boolean {
  return comment.place !== "inline" && !comment.directive;
}

/** Whether it takes one line by its form, so that a longer text is a run of them: `// a`, or Django's `{# a #}`. */
export function isLineComment({ form, first, last }: Comment): boolean {
  return form.close === undefined || (form.closesEachLine === true && first === last);
}

export function startOf(comment: Comment): Position {
  return { row: comment.first, col: comment.lines[0]!.start };
}

export function endOf(comment: Comment): Position {
  return { row: comment.last, col: comment.lines.at(-1)!.end };
}

/** The comment under the cursor; else the next one on its line, else the last one there. */
export function commentAt(doc: Document, position: Position): Comment | undefined {
  const comments = commentsIn(doc, { first: position.row, last: position.row });
  return comments.find((comment) => isBefore(position, endOf(comment))) ?? comments.at(-1);
}

/** The last comment on `row`. */
export function commentEnding(doc: Document, row: number): Comment | undefined {
  const piece = doc.pieces(row).at(-1);
  return piece && commentOf(doc, row, piece);
}

export function textOf(doc: Document, line: CommentLine): string {
  return doc.line(line.row).slice(line.textStart, line.textEnd);
}

export function leaderOf(doc: Document, line: CommentLine): string {
  return doc.line(line.row).slice(line.start, line.leaderEnd);
}
