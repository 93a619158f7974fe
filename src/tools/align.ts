import type { Document } from "../comments/document.js";
import { codeOf, keepingCode } from "../comments/guard.js";
import { type Comment, commentsIn } from "../comments/model.js";
import { withoutComment } from "../comments/rewriting.js";
import { columnOf, runAround } from "../comments/runs.js";
import { changeLine, type Edit } from "../text/edits.js";
import { indentOf, isBlank, type Rows } from "../text/lines.js";
import { displayWidth, nextTabStop, whitespace } from "../text/width.js";
import type { Action } from "./request.js";

function paragraphAround(doc: Document, row: number): Rows {
  let [first, last] = [row, row];
  while (!isBlank(doc.line(first - 1))) first--;
  while (!isBlank(doc.line(last + 1))) last++;
  return { first, last };
}

export const align: Action = ({ doc, rows, ranged, options }) => {
  const trailing = commentsIn(doc, ranged ? rows : paragraphAround(doc, rows.first)).filter(
    ({ place, first, language }) => place === "trailing" && !language.takesRest?.test(codeOf(doc, first)),
  );
  const codeBefore = (comment: Comment) => withoutComment(doc, comment.lines[0]!)!;
  const leastColumn = (comment: Comment) => displayWidth(codeBefore(comment), options) + (comment.language.gap ?? 1);
  const tabs = trailing.every(({ first, lines }) => doc.line(first)[lines[0]!.start - 1] === "\t");
  const needed = trailing.reduce(
    (most, comment) => Math.max(most, leastColumn(comment)),
    (options.comment_column ?? 0) - 1,
  );
  const wanted = options.col === undefined ? (tabs ? nextTabStop(needed - 1, options) : needed) : options.col - 1;

  const edits: Edit[] = [];
  for (const comment of trailing) {
    const column = Math.max(wanted, leastColumn(comment));
    const shift = column - columnOf(doc, comment, options);
    if (shift === 0) continue;
    const code = codeBefore(comment);
    const source = doc.line(comment.first);
    const padding = whitespace(displayWidth(code, options), column, tabs, options);
    edits.push(...changeLine(comment.first, source, code + padding + source.slice(comment.lines[0]!.start)));
    for (let row = comment.first + 1, last = runAround(doc, comment, options, 0).at(-1)!.last; row <= last; row++) {
      const line = doc.line(row);
      const indent = indentOf(line);
      const moved = whitespace(0, Math.max(0, displayWidth(indent, options) + shift), indent.includes("\t"), options);
      if (!isBlank(line)) edits.push(...changeLine(row, indent, moved));
    }
  }
  return { edits: keepingCode(doc, edits) };
};
