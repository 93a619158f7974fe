/** Where a new doc comment goes. */
import { isForNextLine } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import { commentEnding } from "../comments/model.js";
import type { Documentation } from "../languages/declarations/syntax.js";
import { indentOf, isShebang, type Position, skipSpace } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { Code } from "./code.js";
import { hasDocForm } from "./doc-comments.js";
import type { Statement } from "./statements.js";

/** Its lines go in before `row`. With `split`, the line above is broken at that column to make room. */
export interface DocPlace {
  row: number;
  indent: string;
  split?: number;
}

/** One token of a Lisp: a string, a comment, a character, a bracket, or anything else up to the next of those. */
const LISP_TOKEN = /"(?:[^"\\]|\\.)*"|;.*|\\.|[()[\]{}]|[^\s()[\]{}";\\]+/gs;
const RULE = /([-=*#/~_])\1{3}/;
const MOST_HEADER_LINES = 200;

/** Whether `row` is a directive that is about the code under it, and must stay next to that. */
export function isDirectiveForCode(doc: Document, row: number, documentation?: Documentation): boolean {
  const comment = commentEnding(doc, row);
  if (!comment?.directive || comment.place !== "whole-line" || isShebang(row, doc.line(row))) return false;
  if (documentation?.directivesFollow) return true;
  return isForNextLine(doc, row) || /-(?:ignore|expect-error)\b(?!-file)|\bignore\b(?! file)/.test(doc.line(row));
}

/** Line comments straight above an attribute mostly say why it is there. Gives their first line. */
function aboveRemark(doc: Document, attribute: number): number {
  let row = attribute;
  for (let comment; (comment = commentEnding(doc, row - 1)); row--) {
    if (comment.place !== "whole-line" || comment.form.close !== undefined || hasDocForm(doc, comment)) break;
    // A rule shows that they are the heading of a section.
    if (RULE.test(doc.line(comment.first))) return attribute;
  }
  // At the top of a file they are its heading.
  return row === 0 ? attribute : row;
}

function above(doc: Document, { first, signature }: Statement, documentation: Documentation): DocPlace {
  let row = first;
  if (signature.first > first && /^\s*[@#[]/.test(doc.line(first))) row = aboveRemark(doc, first);
  while (isDirectiveForCode(doc, row - 1, documentation)) row = commentEnding(doc, row - 1)!.first;
  return { row, indent: indentOf(doc.line(first)) };
}

/** The indent of the first statement that has any, which is one step. */
function stepOf(code: Code): string | undefined {
  for (let line = code.below(-1), above = line; line; above = line, line = code.below(line.row)) {
    if (line.kind === "code" && line.indent > 0 && above?.text.endsWith(":")) return indentOf(code.doc.line(line.row));
  }
  return undefined;
}

function under(doc: Document, { first, signature, last }: Statement, { step }: Documentation): DocPlace {
  const code = Code.at(doc, first);
  if (!/(?::|\bdo)$/.test(code.line(signature.last).text)) {
    throw new Refusal(`no docstring can go in line ${signature.last + 1}: put its body on a line of its own`);
  }
  const next = code.below(signature.last);
  const body = next && next.row <= last && next.indent > code.line(first).indent ? next : undefined;
  if (body?.text === '"') {
    throw new Refusal(`line ${body.row + 1} is a docstring that stays in the code; edit it there`);
  }
  let row = signature.last + 1;
  // A comment that trails the signature may go on under it.
  while (code.line(row).kind === "comment" && skipSpace(doc.line(row)) === doc.pieces(row - 1).at(-1)?.start) row++;
  const indent = body ? indentOf(doc.line(body.row)) : indentOf(doc.line(first)) + (step ?? stepOf(code) ?? "    ");
  return { row, indent };
}

/** Where each of the forms in the list that starts on `first` ends. Metadata is a part of the form after it. */
function formEnds(doc: Document, { first, last }: Statement): Position[] {
  const text = doc.lines.slice(first, Math.min(last + 1, first + MOST_HEADER_LINES)).join("\n");
  const ends: Position[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(LISP_TOKEN)) {
    if (token.startsWith(";")) continue;
    if (depth === 1 && !/[^\s()[\]{}"]/.test(text[index - 1]!)) start = index;
    if (/^[([{]$/.test(token)) depth++;
    else if (/^[)\]}]$/.test(token) && --depth === 0) break;
    const end = index + token.length;
    const goesOn = /^['`#^,@~]+$/.test(token) || /[^\s()[\]{}";]/.test(text[end] ?? "");
    if (depth !== 1 || index === text.indexOf("(") || goesOn || text[start] === "^") continue;
    const lines = text.slice(0, end).split("\n");
    ends.push({ row: first + lines.length - 1, col: lines.at(-1)!.length });
  }
  return ends;
}

function inList(doc: Document, statement: Statement, { afterForms }: Documentation): DocPlace {
  const head = /^\((\S+)/.exec(statement.outline)?.[1] ?? "";
  const count = afterForms!.find(([heads]) => heads.test(head))?.[1];
  const end = count === undefined ? undefined : formEnds(doc, statement)[count];
  if (!end) throw new Refusal(`this ${head} has no place for a docstring`);
  const rest = doc.line(end.row).slice(end.col).trim();
  if (rest.startsWith('"') && !/^"(?:[^"\\]|\\.)*"\)$/.test(rest)) {
    throw new Refusal(`line ${end.row + 1} has a docstring that stays in the code; edit it there`);
  }
  const indent = `${indentOf(doc.line(statement.first))}  `;
  return { row: end.row + 1, indent, split: rest === "" || rest.startsWith(";") ? undefined : end.col };
}

export function placeFor(doc: Document, statement: Statement, documentation: Documentation): DocPlace {
  if (documentation.afterForms) return inList(doc, statement, documentation);
  return (documentation.place === "under" ? under : above)(doc, statement, documentation);
}
