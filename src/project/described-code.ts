/** The code that a comment describes. */
import type { Document } from "../comments/document.js";
import { codeOf } from "../comments/guard.js";
import { indentWidth } from "../declarations/code.js";
import { asDeclaration } from "../declarations/declarations.js";
import { hasDocForm } from "../declarations/doc-comments.js";
import { statementOf } from "../declarations/statements.js";
import { isBlank, type Rows } from "../text/lines.js";
import { rowsAround, type Wording } from "./wordings.js";

/** A comment says little about a line that is further into its statement. */
export const MOST_DESCRIBED_LINES = 20;

/** The outline of a declaration whose body is a value, and not steps or members. */
const OPENS_VALUE = /= ?[\w.&*[\]]* ?\{$/;
const STARTS_WITH_CLOSER = /^\s*(?:[)\]}]|(?:end|fi|done|esac)\b)/;

/** The nearest line of code to a comment: its own, else the one above a docstring, else the next. */
export function describedRow(doc: Document, { run, first }: Wording): number | undefined {
  const step = run[0]!.form.underHeader ? -1 : 1;
  let row = first;
  while (row >= 0 && row < doc.lines.length && isBlank(codeOf(doc, row))) row += step;
  return row >= 0 && row < doc.lines.length ? row : undefined;
}

export interface Described {
  rows: Rows;
  /** The comment belongs to a declaration, and must stay next to it. */
  isDocumentation: boolean;
}

/** Comments do not count, or their refill could make a statement long. */
function isShort(doc: Document, { first, last }: Rows): boolean {
  let count = 0;
  for (let row = first; row <= last && count <= MOST_DESCRIBED_LINES; row++) if (!isBlank(codeOf(doc, row))) count++;
  return count <= MOST_DESCRIBED_LINES;
}

/** One item of a list, or one clause of a statement: a line, and those that are indented under it. */
function itemAt(doc: Document, first: number): Rows {
  const isUnder = (row: number) => indentWidth(doc.line(row)) > indentWidth(doc.line(first));
  let last = first;
  while (isUnder(last + 1)) last++;
  return { first, last: isShort(doc, { first, last }) ? last : first };
}

/** Whether a comment is the last thing in its block, given the next row of code. */
function endsBlock(doc: Document, commentRow: number, next: number): boolean {
  return STARTS_WITH_CLOSER.test(doc.line(next)) || indentWidth(doc.line(next)) < indentWidth(doc.line(commentRow));
}

/** The line that a comment trails, the signature that it documents, or else the statement under it. */
export function describedRows(doc: Document, wording: Wording): Described | undefined {
  const { run, first, last } = wording;
  const comment = run[0]!;
  const plain = (rows: Rows) => ({ rows, isDocumentation: false });
  const row = describedRow(doc, wording);
  if (row === undefined) return undefined;
  if (!comment.form.docstring && row <= last) return plain({ first: row, last: row });
  if (!comment.form.docstring && endsBlock(doc, first, row)) return undefined;

  const statement = statementOf(doc, comment);
  if (!statement) return undefined;
  const documentation = { rows: statement.signature, isDocumentation: true };
  if (comment.form.docstring) return documentation;
  if (statement.first < first) return plain(itemAt(doc, row));
  if (hasDocForm(doc, comment)) return documentation;
  if (asDeclaration(doc, statement) && !OPENS_VALUE.test(statement.outline)) return documentation;
  return plain(isShort(doc, statement) ? statement : statement.signature);
}

/** The rows above `row` on which a comment may stand whose statement goes on as far as that. */
function* rowsLeadingTo(doc: Document, row: number): Generator<number> {
  let mostIndent = Infinity;
  let codeLines = 0;
  for (row--; row >= 0 && mostIndent >= 0 && codeLines <= MOST_DESCRIBED_LINES; row--) {
    const indent = indentWidth(doc.line(row));
    if (isBlank(doc.line(row))) continue;
    if (isBlank(codeOf(doc, row))) {
      if (indent <= mostIndent && !doc.pieces(row)[0]!.form.underHeader) yield row;
      continue;
    }
    codeLines++;
    // A statement that holds a blank line starts further out than the line under that.
    mostIndent = Math.min(mostIndent, isBlank(doc.line(row - 1)) ? indent - 1 : indent);
  }
}

/** The row of the docstring that ends the signature which `row` may be in. */
function docstringUnder(doc: Document, row: number): number | undefined {
  for (let at = row; at <= row + MOST_DESCRIBED_LINES && at < doc.lines.length; at++) {
    if (doc.pieces(at)[0]?.form.underHeader) return at;
    if (isBlank(doc.line(at)) && !doc.pieces(at + 1)[0]?.form.underHeader) break;
  }
  return undefined;
}

/** Rows, in order, of all the comments that may describe a line in some ranges. Few statements then need be read. */
export function rowsDescribing(doc: Document, ranges: readonly [number, number][]): number[] {
  const rows = new Set(rowsAround(ranges, 0));
  const hasDocstrings = doc.language.forms.some(({ underHeader }) => underHeader);
  for (const [first, end] of ranges) {
    for (const row of rowsLeadingTo(doc, first)) rows.add(row);
    const docstring = hasDocstrings ? docstringUnder(doc, end) : undefined;
    if (docstring !== undefined) rows.add(docstring);
  }
  return [...rows].sort((a, b) => a - b);
}
