/** `gcc` from Insert mode, where the user goes on typing in the line. */
import type { Document } from "../comments/document.js";
import { asReplacement, changeLine, type Outcome } from "../text/edits.js";
import { indentOf, isBlank } from "../text/lines.js";
import { commentLines } from "./comment.js";
import { toggleLines } from "./lines.js";
import type { ToggleOptions } from "./options.js";
import { siteOfLine } from "./site.js";

/** Stands for the text to come. No marker holds it. */
const PLACEHOLDER = "\ue000";

/** `indent` is for a line that is empty. */
export function toggleWhileInserting(doc: Document, row: number, indent: string, options: ToggleOptions): Outcome {
  const line = doc.line(row);
  const becomes = (text: string, col: number) => ({ edits: changeLine(row, line, text), cursor: { row, col } });
  if (isBlank(line)) {
    const own = line || indent;
    if (doc.pieces(row).some(({ form }) => form.close !== undefined && !form.docstring)) {
      return becomes(own, own.length);
    }
    const text = own + PLACEHOLDER;
    const edits = commentLines([{ row: 0, text, site: siteOfLine(doc, row, options) }], options);
    const commented = asReplacement([text], edits).lines[0]!;
    return becomes(commented.replace(PLACEHOLDER, ""), commented.indexOf(PLACEHOLDER));
  }
  const edits = toggleLines(doc, { first: row, last: row }, "toggle", options);
  const { removed, lines } = asReplacement(doc.lines, edits);
  const isEmptied = removed === 1 && lines[0] === "";
  return isEmptied ? becomes(indentOf(line), indentOf(line).length) : { edits };
}
