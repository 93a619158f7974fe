import { isForNextLine } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { type Comment, commentEnding, textOf } from "../comments/model.js";
import { filled, siteOfNewLine, wholeLineBlank } from "../comments/placing.js";
import { withoutComment } from "../comments/rewriting.js";
import { columnOf, runAround } from "../comments/runs.js";
import { jsxComment } from "../languages/forms.js";
import { changeLine, deleteLine, type Edit, insertLines } from "../text/edits.js";
import { indentOf, isBlank, skipSpace } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { displayWidth, type Metrics } from "../text/width.js";
import { type Action, plainComments } from "./request.js";

/** A directive for the next line has to stay next to it. Any other in the first line may have to stay there. */
function rowAbove(doc: Document, row: number): number {
  const above = commentEnding(doc, row - 1);
  const isAttached = above?.directive && above.place === "whole-line" && (above.first > 0 || isForNextLine(doc, 0));
  return isAttached ? rowAbove(doc, above.first) : row;
}

function hoisted(doc: Document, run: readonly Comment[], metrics: Metrics): Edit[] {
  const comment = run[0]!;
  const at = rowAbove(doc, comment.first);
  if (doc.pieces(at - 1).at(-1)?.continues) {
    throw new Refusal(`line ${comment.first + 1} starts inside another comment`);
  }
  const site = siteOfNewLine(doc, at);
  const indent = indentOf(doc.line(comment.first));
  const [head, ...rest] = run.flatMap(({ lines }) => lines);
  const column = columnOf(doc, comment, metrics);

  let lines: string[];
  if (
    site.language === comment.language &&
    Boolean(site.jsx) === (comment.form === jsxComment) &&
    /^[^;]|^;(?!#)/.test(comment.form.open)
  ) {
    // `///<` and `-- ^` point back at the code, which now comes after them.
    const forwards = (text: string) => text.replace(/^(\/[/*][/*!])<|^-- \^/, (_, marker?: string) => marker ?? "-- |");
    lines = [indent + forwards(doc.line(head!.row).slice(head!.start, head!.end))];
    for (const { row, end } of rest) {
      const text = doc.line(row).slice(0, end);
      const deeper = Math.max(0, displayWidth(indentOf(text), metrics) - column);
      lines.push(isBlank(text) ? "" : indent + " ".repeat(deeper) + forwards(text.slice(skipSpace(text))));
    }
  } else {
    lines = [head!, ...rest].map((line) => filled(wholeLineBlank(site, indent), textOf(doc, line)));
  }
  return [
    insertLines(at, lines),
    ...changeLine(head!.row, doc.line(head!.row), withoutComment(doc, head!)!),
    ...rest.map(({ row }) => deleteLine(row)),
  ];
}

export const hoist: Action = ({ doc, rows, options }) => {
  const trailing = plainComments(doc, rows).filter(({ place }) => place === "trailing");
  let refusal = new Refusal("there is no trailing comment to hoist here");
  const edits = trailing.flatMap((comment) => {
    try {
      return hoisted(doc, runAround(doc, comment, options, 0), options);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error;
      return [];
    }
  });
  if (edits.length === 0) throw refusal;
  return { edits: keepingCode(doc, edits) };
};
