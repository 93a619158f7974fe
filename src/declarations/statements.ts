/** Finds the statement on a line, from brackets and indentation alone. */
import type { Document } from "../comments/document.js";
import type { Comment } from "../comments/model.js";
import { isBlank, type Rows } from "../text/lines.js";
import { Code, type CodeLine, indentWidth } from "./code.js";
import { isCloser, read } from "./reading.js";

/** Its rows are from its first attribute to its closer. */
export interface Statement extends Rows {
  /** From the line after the attributes to the one that opens the body. With no body, that is all the rest. */
  signature: Rows;
  /** The signature on one line, less its comments and what stands in brackets: `pub fn stop() {`. */
  outline: string;
}

/** The answers of `lineAbove` by indent and by row, so that each member of a long class need not walk to its top. */
const walks = new WeakMap<Code, Map<number, CodeLine | undefined>[]>();

function startingLine(code: Code, row: number, indent: number): CodeLine | undefined {
  const source = code.doc.line(row);
  if (isBlank(source) || indentWidth(source) > indent) return undefined;
  const line = code.line(row);
  return line.kind === "code" && !isCloser(line, code.syntax) && !code.syntax.label?.test(line.text) ? line : undefined;
}

/** The nearest line above `line` that a statement may start on, and is indented no more than `indent`. */
export function lineAbove(code: Code, line: CodeLine, indent: number): CodeLine | undefined {
  if (indent < 0) return undefined;
  if (!walks.has(code)) walks.set(code, []);
  const answers = (walks.get(code)![indent] ??= new Map());
  let row = line.row;
  let found: CodeLine | undefined;
  while (!found && row > 0 && !answers.has(row)) found = startingLine(code, --row, indent);
  found ??= answers.get(row);
  for (row++; row <= line.row; row++) answers.set(row, found);
  return found;
}

/** Whether `line` is a part of the statement that starts on `first`, and not of one in its body. */
function isPartOf(code: Code, line: CodeLine, first: CodeLine): boolean {
  const role = read(code, first, line.row).roles.get(line.row);
  return role === "clause" || role === "joint";
}

/** The first line of the statement on `row`. */
export function firstLineOf(code: Code, row: number): CodeLine {
  const isCarried = ({ kind, row }: CodeLine) =>
    kind === "literal" || kind === "blank" || (kind === "directive" && code.doc.line(row - 1).endsWith("\\"));
  let line = code.line(row);
  while (line.row > 0 && isCarried(line)) line = code.line(line.row - 1);
  while (line.kind === "code") {
    const beside = lineAbove(code, line, line.indent);
    if (beside && isPartOf(code, line, beside)) {
      line = beside;
      continue;
    }
    const outer = beside?.indent === line.indent ? lineAbove(code, beside, line.indent - 1) : undefined;
    if (!outer || !isPartOf(code, line, outer)) break;
    line = outer;
  }
  return line;
}

/** The last line of the comments that hang under a statement: a docstring, or the rest of a trailing comment. */
function withCommentsUnder(code: Code, first: CodeLine, last: number): number {
  const { doc, syntax } = code;
  const isBodyOpen = syntax.body === "indent" && !syntax.closer;
  for (let row = last + 1; row < doc.lines.length; row++) {
    const { kind, indent } = code.line(row);
    if (doc.pieces(row - 1).at(-1)?.continues || (kind === "comment" && indent > first.indent)) last = row;
    else if (kind !== "blank" || !isBodyOpen) break;
  }
  return last;
}

/** The statement whose attributes, signature, `else` or closer is on `row`. Nothing, if there is no code on it. */
export function statementAt(doc: Document, row: number): Statement | undefined {
  if (row < 0 || row >= doc.lines.length) return undefined;
  const code = Code.at(doc, row);
  const { kind } = code.line(row);
  if (kind === "blank" || kind === "comment") return undefined;
  let first = firstLineOf(code, row);
  let reading = read(code, first);
  if (reading.last < row) {
    // The bracket that led up there is never closed.
    first = code.line(row);
    reading = read(code, first);
  }
  const { signature, outline, last } = reading;
  return { first: first.row, last: withCommentsUnder(code, first, last), signature, outline };
}

/** The statement that `row` is indented under. */
export function headerAbove(doc: Document, row: number): Statement | undefined {
  const code = Code.at(doc, row);
  const line = code.line(row);
  const header = lineAbove(code, line, line.indent - 1);
  return header && statementAt(doc, header.row);
}

/**
 * The statement that a comment describes: the one that it trails, the one straight under it and the comments that it
 * touches, or the definition that a docstring is in.
 */
export function statementOf(doc: Document, comment: Comment): Statement | undefined {
  if (comment.form.underHeader) return headerAbove(doc, comment.first);
  const code = Code.at(doc, comment.first);
  let row = comment.first;
  while (row < doc.lines.length && code.line(row).kind === "comment") row++;
  return statementAt(doc, row);
}
