/** Text objects, motions and the list of comments. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding, commentsIn, endOf, isProse, startOf, textOf } from "../comments/model.js";
import { hasText } from "../comments/rewriting.js";
import { continues, runAt, runsOf } from "../comments/runs.js";
import { statementWithComments } from "../declarations/extent.js";
import { isBefore, isBlank, type Position, type Rows, skipSpace, skipSpaceBack, trim } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { type Span, wholeLines } from "../toggle/block.js";

export interface Selection extends Span {
  linewise: boolean;
}

/** `ic`: from the first word of the comment to its last. */
export function innerComment(doc: Document, cursor: Position, metrics: Metrics): Selection | undefined {
  const lines = runAt(doc, cursor, metrics)?.flatMap(({ lines }) =>
    lines.filter((line) => !isBlank(textOf(doc, line))),
  );
  const [first, last] = [lines?.[0], lines?.at(-1)];
  if (!first || !last) return undefined;
  return {
    from: { row: first.row, col: skipSpace(doc.line(first.row), first.textStart) },
    to: { row: last.row, col: skipSpaceBack(doc.line(last.row), last.textEnd) },
    linewise: false,
  };
}

/** `ac`: the comment with its delimiters and its padding. */
export function aroundComment(doc: Document, cursor: Position, metrics: Metrics): Selection | undefined {
  const run = runAt(doc, cursor, metrics);
  if (!run) return undefined;
  const [from, to] = [startOf(run[0]!), endOf(run.at(-1)!)];
  if (run[0]!.place === "whole-line") return { ...wholeLines(doc, { first: from.row, last: to.row }), linewise: true };
  const before = skipSpaceBack(doc.line(from.row), from.col);
  const after = skipSpace(doc.line(to.row), to.col);
  // Between two pieces of code, the padding on one side stays to part them.
  const takesBefore =
    run[0]!.place === "trailing" || (after === to.col && before > 0 && /^[)\],;]/.test(doc.line(to.row).slice(after)));
  const takesAfter =
    run[0]!.place === "trailing" || before < from.col || !/\w/.test(doc.line(from.row)[before - 1] ?? "");
  return {
    from: takesBefore ? { ...from, col: before } : from,
    to: takesAfter ? { ...to, col: after } : to,
    linewise: false,
  };
}

/** `aC`: a statement with its comments. The pane has only those. */
export function aroundStatement(doc: Document, row: number, inPane: boolean, metrics: Metrics): Selection | undefined {
  const rows = statementWithComments(doc, row, metrics);
  if (!rows) return undefined;
  if (!inPane) return { ...wholeLines(doc, rows), linewise: true };
  const lines = commentsIn(doc, rows)
    .filter(isProse)
    .flatMap((comment) => comment.lines);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return undefined;
  return { from: { row: first.row, col: first.textStart }, to: { row: last.row, col: last.textEnd }, linewise: true };
}

/** Where a motion stops in a comment: at its marker in the code, and on its first text in the pane. */
function stopIn(comment: Comment, inPane: boolean): Position {
  const line = inPane ? comment.lines.find(hasText) : undefined;
  return line ? { row: line.row, col: line.textStart } : startOf(comment);
}

/** The start of the `count`th comment from the cursor, backwards if `count` is negative, or the furthest there is. */
export function nextComment(
  doc: Document,
  cursor: Position,
  count: number,
  inPane: boolean,
  metrics: Metrics,
): Position | undefined {
  const step = Math.sign(count);
  let left = Math.abs(count);
  let found: Position | undefined;
  for (let row = cursor.row; left > 0 && row >= 0 && row < doc.lines.length; row += step) {
    if (row !== cursor.row && !doc.pieces(row).some(({ opens }) => opens)) continue;
    const comments = commentsIn(doc, { first: row, last: row });
    for (const comment of step < 0 ? comments.reverse() : comments) {
      const stop = stopIn(comment, inPane);
      const from = found ?? cursor;
      const above = comment.place === "whole-line" ? commentEnding(doc, comment.first - 1) : undefined;
      if ((inPane && !isProse(comment)) || (above && continues(doc, above, comment, metrics))) continue;
      if (left > 0 && (step > 0 ? isBefore(from, stop) : isBefore(stop, from))) [found, left] = [stop, left - 1];
    }
  }
  return found;
}

/** Each comment's start, and its text on one line. */
export function listComments(doc: Document, rows: Rows, metrics: Metrics): (Position & { text: string })[] {
  return runsOf(doc, commentsIn(doc, rows), metrics).map((run) => {
    const texts = run.flatMap(({ lines }) => lines.map((line) => trim(textOf(doc, line))));
    return { ...startOf(run[0]!), text: texts.filter(Boolean).join(" ") };
  });
}
