import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { type Comment, commentsIn } from "../comments/model.js";
import { isContinued } from "../comments/placing.js";
import { withoutPadding } from "../comments/rewriting.js";
import { runAround } from "../comments/runs.js";
import { changeLine, deleteLine, type Edit } from "../text/edits.js";
import { indentOf, isBlank, skipSpace, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { type Action, plainComments } from "./request.js";

/** The code from the two sides of a comment, put together. */
function closedUp(doc: Document, before: string, after: string, { form, first }: Comment): string {
  if (isBlank(after)) return withoutPadding(doc, first, before);
  const rest = after.slice(skipSpace(after));
  if (isBlank(before)) return before + rest;
  // In markup a comment parts nothing. In code it parts two tokens as a space would.
  if (/^[<{]./.test(form.open) && form.open !== "{-") return before + (/[ \t]$/.test(before) ? rest : after);
  return trimEnd(before) + (/[([]$/.test(trimEnd(before)) || /^[)\],;]/.test(rest) ? "" : " ") + rest;
}

/** To the C preprocessor a comment of several lines is one space. To most others it is a line end. */
function joinsLines(comment: Comment): boolean {
  return comment.language.forms.some((form) => form.splices);
}

/** A block that runs off the end of the file is likelier a mistake, the author's or ours, than a comment. */
function neverCloses(doc: Document, { form, last, lines }: Comment): boolean {
  const piece = last === doc.lines.length - 1 ? doc.pieces(last).at(-1) : undefined;
  return (
    form.close !== undefined && !form.endsWithFile && piece?.continues === true && piece.start <= lines.at(-1)!.start
  );
}

function withoutComments(doc: Document, comments: readonly Comment[]): Map<number, string | undefined> {
  const lines = new Map<number, string | undefined>();
  // From the end, so that the columns of the comments still to go stay right.
  for (const comment of comments.toReversed()) {
    const { first, last } = comment;
    const before = (lines.get(first) ?? doc.line(first)).slice(0, comment.lines[0]!.start);
    const after = (lines.has(last) ? (lines.get(last) ?? "") : doc.line(last)).slice(comment.lines.at(-1)!.end);
    for (let row = first; row <= last; row++) lines.set(row, undefined);
    const apart = last > first && !joinsLines(comment);
    if (apart && !isBlank(after)) lines.set(last, closedUp(doc, indentOf(before), after, comment));
    const left = closedUp(doc, before, apart ? "" : after, comment);
    if (!isBlank(left) || isContinued(doc, first - 1)) lines.set(first, left);
  }
  return lines;
}

/** The blank lines from the two sides of a comment meet when it goes. These are the rows that would then be too many. */
function spareBlankLines(doc: Document, lines: ReadonlyMap<number, string | undefined>): number[] {
  const most = doc.language.mostBlankLines;
  if (!most) return [];
  const isGone = (row: number) => lines.has(row) && lines.get(row) === undefined;
  const isGap = (row: number) => row >= 0 && row < doc.lines.length && (isGone(row) || isBlank(doc.line(row)));
  const spare: number[] = [];
  let end = 0;
  for (let row of [...lines.keys()].filter(isGone).sort((a, b) => a - b)) {
    if (row < end) continue;
    while (isGap(row - 1)) row--;
    const blanks: number[] = [];
    for (end = row; isGap(end); end++) if (!isGone(end)) blanks.push(end);
    const areParted = blanks.length > 0 && blanks.at(-1)! - blanks[0]! >= blanks.length;
    if (areParted) spare.push(...blanks.slice(skipSpace(doc.line(end)) > 0 ? most.inner : most.outer));
  }
  return spare;
}

export const kill: Action = ({ doc, rows, options }) => {
  const closing = plainComments(doc, { first: rows.last, last: rows.last }).at(-1);
  const last = closing?.place === "trailing" ? runAround(doc, closing, options, 0).at(-1)!.last : rows.last;
  const found = plainComments(doc, { first: rows.first, last });
  const comments = found.filter((comment) => !neverCloses(doc, comment));
  if (comments.length === 0 && found[0]) throw new Refusal(`the comment at line ${found[0].first + 1} is never closed`);
  if (comments.length === 0) throw new Refusal("there is no comment to kill here (directives and docstrings stay)");

  const left = withoutComments(doc, comments);
  for (const row of spareBlankLines(doc, left)) left.set(row, undefined);
  const edits = [...left].flatMap(([row, line]): Edit[] =>
    line === undefined ? [deleteLine(row)] : changeLine(row, doc.line(row), line),
  );
  const linewise = comments.every(({ place }) => place === "whole-line");
  const lines = comments.flatMap((comment) =>
    comment.lines.map(({ row, start, end }) => doc.line(row).slice(linewise || row > comment.first ? 0 : start, end)),
  );
  const kept = commentsIn(doc, { first: rows.first, last }).filter(({ form }) => !form.docstring).length - found.length;
  const report = kept > 0 ? `kept ${kept} ${kept === 1 ? "comment" : "comments"} that tools read` : undefined;
  return { edits: keepingCode(doc, edits, true), yank: { lines, linewise }, report };
};
