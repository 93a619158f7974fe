/** Tells the one-line blocks that belong with those around them. One that grew by itself would break up the whole. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding, textOf } from "../comments/model.js";
import { columnOf } from "../comments/runs.js";
import { isPunctuated, runsOn, startsSmall } from "../prose/sentences.js";
import { skipSpace, trim } from "../text/lines.js";
import type { Metrics } from "../text/width.js";

function isOneLineBlock({ form, lines }: Comment): boolean {
  return form.close !== undefined && lines.length === 1;
}

/** Whether a one-line block is a row of a box: the block above or below ends at the same column, after padding. */
function isBoxed(doc: Document, comment: Comment): boolean {
  const text = doc.line(comment.first);
  const closer = text.slice(comment.lines[0]!.closeStart);
  const matches = (other: string) =>
    other.length === text.length && other.endsWith(closer) && skipSpace(other) === skipSpace(text);
  return comment.place === "whole-line" && [comment.first - 1, comment.first + 1].some((row) => matches(doc.line(row)));
}

/** Whether the sentence of one block goes on in the other. */
function goesOn(doc: Document, upper: Comment | undefined, lower: Comment | undefined): boolean {
  if (!upper || lower?.place !== "whole-line") return false;
  const [above, below] = [trim(textOf(doc, upper.lines[0]!)), trim(textOf(doc, lower.lines[0]!))];
  return runsOn(above, below) || (!isPunctuated(above) && startsSmall(below));
}

/** Whether a one-line block is one line of a note: of one that trails code, or of a sentence. */
function isInNote(doc: Document, comment: Comment, metrics: Metrics): boolean {
  const { first, place } = comment;
  const column = columnOf(doc, comment, metrics);
  const linedUpAt = (row: number) => {
    const other = commentEnding(doc, row);
    return other && isOneLineBlock(other) && columnOf(doc, other, metrics) === column ? other : undefined;
  };
  if (place === "trailing") return linedUpAt(first + 1)?.place === "whole-line";
  if (goesOn(doc, linedUpAt(first - 1), comment) || goesOn(doc, comment, linedUpAt(first + 1))) return true;
  if (column === 0) return false;
  let row = first - 1;
  while (linedUpAt(row)?.place === "whole-line") row--;
  return linedUpAt(row)?.place === "trailing";
}

export function belongsWithOthers(doc: Document, comment: Comment, metrics: Metrics): boolean {
  return isOneLineBlock(comment) && (isBoxed(doc, comment) || isInNote(doc, comment, metrics));
}
