/** Changes the text of a comment's lines, and makes new lines in its style. */
import { indentOf, skipSpace, skipSpaceBack, trimEnd } from "../text/lines.js";
import { blankedOut, type Metrics } from "../text/width.js";
import type { Document } from "./document.js";
import { safeText } from "./escaping.js";
import { type Comment, type CommentLine, isLineComment, leaderOf, textOf } from "./model.js";
import { nextLeader } from "./runs.js";

export function hasText(line: CommentLine): boolean {
  return line.textEnd > line.textStart;
}

/** What stands before the text of a new line that follows `above` in a comment, with its padding. */
export function prefixUnder(doc: Document, comment: Comment, above: CommentLine, metrics: Metrics): string {
  const { form, lines } = comment;
  const head = lines[0]!;
  const column = blankedOut(doc.line(head.row).slice(0, head.start), metrics);
  if (isLineComment(comment)) {
    const unpadded = hasText(head) && head.textStart === head.leaderEnd && /^[\w@]/.test(textOf(doc, head));
    return column + nextLeader(doc, comment) + (unpadded ? "" : " ");
  }
  if (form.docstring) return form.flush ? "" : column;
  if (form.fenced) return form.column === undefined ? column : "";

  const isSample = (line: CommentLine) =>
    line !== head && (comment.starred ? line.leaderEnd > line.start : hasText(line));
  const sample = isSample(above) ? above : lines.find(isSample);
  if (sample) return doc.line(sample.row).slice(0, sample.leaderEnd) + (comment.starred ? " " : "");
  if (comment.starred || (lines.length === 1 && form.style === "starred")) return `${column} * `;
  return hasText(head) ? blankedOut(doc.line(head.row).slice(0, head.textStart), metrics) : `${column}  `;
}

/** The padding and the closer that each new line of a comment needs. Most need none. */
export function closerOfEachLine(comment: Comment): string {
  const { close } = comment.form;
  return close !== undefined && isLineComment(comment) ? ` ${close}` : "";
}

export function safeIn(doc: Document, comment: Comment, text: string, old = ""): string {
  return safeText(text, comment.form, comment.language, leaderOf(doc, comment.lines[0]!), old);
}

/** What follows the text on the last line of a block: padding and closer. `text` is the new, safe text. */
export function suffixAfter(doc: Document, comment: Comment, line: CommentLine, text: string): string {
  const source = doc.line(line.row);
  const suffix = source.slice(line.textEnd);
  if (line.closeStart === line.end || line.closeStart > line.textEnd) return suffix;
  // With no padding, only a harmless character may touch the closer.
  const harmless = comment.form.closesAlone ? /[^"'\\]$/ : comment.form.docstring ? /[^\\]$/ : /[\p{L}\p{N}.,;]$/u;
  const padded = hasText(line) || comment.form.docstring ? !harmless.test(text) && text !== textOf(doc, line) : true;
  return padded && text !== "" ? ` ${suffix}` : suffix;
}

/** What precedes the new, safe `text` on a line of a comment, from the start of the line. */
export function prefixBefore(
  doc: Document,
  comment: Comment,
  line: CommentLine,
  text: string,
  metrics: Metrics,
): string {
  const source = doc.line(line.row);
  const prefix = source.slice(0, line.textStart);
  if (line.leaderEnd === line.start) return hasText(line) ? prefix : prefixUnder(doc, comment, line, metrics);
  if (line.textStart > line.leaderEnd) return prefix;
  // With no padding, new text could run into the leader and make another marker of it.
  const harmless = comment.form.docstring
    ? !text.startsWith(" ")
    : hasText(line) && (/^[\p{L}\p{N}@]/u.test(text) || text[0] === source[line.textStart]);
  return harmless ? prefix : `${prefix} `;
}

/** The source line with other text in place of the comment's. */
export function withText(doc: Document, comment: Comment, line: CommentLine, typed: string, metrics: Metrics): string {
  const source = doc.line(line.row);
  if (typed !== "") {
    const text = safeIn(doc, comment, typed, textOf(doc, line));
    return prefixBefore(doc, comment, line, text, metrics) + text + suffixAfter(doc, comment, line, text);
  }
  if (!hasText(line)) return source;
  if (line.closeStart === line.end) return trimEnd(source.slice(0, line.leaderEnd));
  const closer = source.slice(line.closeStart);
  if (line === comment.lines[0]) return `${source.slice(0, line.leaderEnd)} ${closer}`;
  return (
    (comment.starred
      ? indentOf(source)
      : blankedOut(doc.line(comment.first).slice(0, comment.lines[0]!.start), metrics)) + closer
  );
}

/** Whether `before`, the code on `row`, ends a value that takes in the spaces after it, as a variable's does in Make. */
function endsInValue(doc: Document, row: number, before: string): boolean {
  const takesRest = doc.pieces(row).at(-1)?.language.takesRest;
  if (!takesRest || /=[ \t]*$/.test(before)) return false;
  let first = row;
  while (doc.line(first - 1).endsWith("\\")) first--;
  return takesRest.test(first < row ? doc.line(first) : before);
}

/** The code on `row` before a comment, less the padding. In `a\ # b`, the first space belongs to the code. */
export function withoutPadding(doc: Document, row: number, before: string): string {
  const end = skipSpaceBack(before);
  if (end > 0 && endsInValue(doc, row, before)) return before;
  return before.slice(0, before[end - 1] === "\\" ? end + 1 : end);
}

/** The source line without the comment's part of it and the padding before that; nothing if no code is left. */
export function withoutComment(doc: Document, line: CommentLine): string | undefined {
  const source = doc.line(line.row);
  return skipSpace(source) >= line.start ? undefined : withoutPadding(doc, line.row, source.slice(0, line.start));
}

/** Whether a docstring is all that its function or class holds, so that Python needs it, or is needed anyway. */
export function isWholeBody(doc: Document, comment: Comment): boolean {
  const indent = comment.lines[0]!.start;
  if (comment.form.required) return true;
  if (!comment.form.underHeader || indent === 0) return false;
  let row = comment.last + 1;
  while (row < doc.lines.length && /^[ \t]*(?:#|$)/.test(doc.line(row))) row++;
  return skipSpace(doc.line(row)) < indent;
}
