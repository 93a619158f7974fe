/** `aC`: a statement together with its comments. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding } from "../comments/model.js";
import { runAround } from "../comments/runs.js";
import type { Rows } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { Code } from "./code.js";
import { formAmong } from "./doc-comments.js";
import { isDirectiveForCode } from "./doc-places.js";
import { statementAt, statementOf } from "./statements.js";

/** Whether a comment that touches a statement from above belongs to something else. */
function isAnothers(code: Code, comment: Comment): boolean {
  const { doc } = code;
  const { documentation } = code.syntax;
  if (comment.place !== "whole-line" || comment.form.underHeader) return true;
  if (formAmong(doc, comment, documentation?.file)) return true;
  const isAboveAllCode = comment.first < (code.below(-1)?.row ?? 0);
  return comment.directive && isAboveAllCode && !isDirectiveForCode(doc, comment.last, documentation);
}

/** The lines of the statement on `row`, or of the one that the comment there describes, and of its comments. */
export function statementWithComments(doc: Document, row: number, metrics: Metrics): Rows | undefined {
  const code = Code.at(doc, row);
  const comment = code.line(row).kind === "comment" ? commentEnding(doc, row) : undefined;
  const statement = comment ? statementOf(doc, runAround(doc, comment, metrics)[0]!) : statementAt(doc, row);
  if (!statement) return undefined;
  let { first } = statement;
  // The statement may start where a block comment ends.
  if (doc.pieces(first)[0]?.opens === false) first = doc.extents.of(first, doc.pieces(first)[0]!).first;
  while (first > 0 && code.line(first - 1).kind === "comment") {
    const above = runAround(doc, commentEnding(doc, first - 1)!, metrics)[0]!;
    if (isAnothers(code, above)) break;
    first = above.first;
  }
  return { first, last: statement.last };
}
