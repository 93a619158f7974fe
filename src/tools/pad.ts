import { keepingCode } from "../comments/guard.js";
import { markAt } from "../comments/marks.js";
import { textOf } from "../comments/model.js";
import { type Edit, splice } from "../text/edits.js";
import { type Action, plainComments } from "./request.js";

export const pad: Action = ({ doc, rows }) => {
  const edits: Edit[] = [];
  const all = plainComments(doc, rows).flatMap(({ lines, language }) => lines.map((line) => ({ line, language })));
  for (const { line, language } of all) {
    const { row, start, leaderEnd, textStart, textEnd, closeStart, end } = line;
    const text = textOf(doc, line);
    // A ruler is drawn up to its marker on purpose.
    if (row < rows.first || row > rows.last || !/[\p{L}\p{N}]/u.test(text) || /^([^\w\s])\1\1/.test(text)) continue;
    // The opener of a block may have a mark too, as Qt's `/*:` has.
    const isMarked = markAt(doc.line(row), start, leaderEnd, language) !== "";
    if (leaderEnd > start && textStart === leaderEnd && !text.startsWith("\t") && !isMarked) {
      edits.push(splice(row, textStart, textStart, " "));
    }
    if (closeStart < end && textEnd === closeStart && !text.endsWith("\t")) {
      edits.push(splice(row, textEnd, textEnd, " "));
    }
  }
  return { edits: keepingCode(doc, edits) };
};
