/** The code that a comment describes. */
import type { Document } from "../comments/document.js";
import { isBlank } from "../text/lines.js";
import type { Wording } from "./wordings.js";

/** A line with a space for each comment, directives too. */
export function codeOn(doc: Document, row: number): string {
  const line = doc.line(row);
  let code = "";
  let col = 0;
  for (const { start, end } of doc.pieces(row)) {
    code += `${line.slice(col, start)} `;
    col = end;
  }
  return code + line.slice(col);
}

/** The nearest line of code to a comment: its own, else the one above a docstring, else the next. */
export function describedRow(doc: Document, { run, first }: Wording): number | undefined {
  const step = run[0]!.form.underHeader ? -1 : 1;
  let row = first;
  while (row >= 0 && row < doc.lines.length && isBlank(codeOn(doc, row))) row += step;
  return row >= 0 && row < doc.lines.length ? row : undefined;
}
