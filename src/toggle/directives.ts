/** What `gc` makes of directives. Each function takes the comment `piece` that `row` starts with. */
import { isDirective, isTightDirective } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import type { Piece } from "../comments/finder.js";
import { jsxComment } from "../languages/forms.js";
import { isBlank } from "../text/lines.js";
import type { ToggleOptions } from "./options.js";

/** The comment, less the trailing comment of any code that was commented out in it. */
function ownText(text: string, { start, end, language }: Piece): string {
  const lineForms = language.forms.filter(({ open, close }) => open !== "" && close === undefined);
  return lineForms.reduce((own, { open }) => own.split(` ${open}`)[0]!, text.slice(start, end));
}

export function startsWithDirective(doc: Document, row: number, piece: Piece): boolean {
  return doc.owned.has({ first: row, last: row }) || isDirective(ownText(doc.line(row), piece), piece.language);
}

/**
 * Whether it is a directive that `gc` could not spell again, with a space after the usual marker. That is code to `gc`,
 * or toggling twice would switch it off.
 */
export function isFragile(doc: Document, row: number, piece: Piece, { toggle }: ToggleOptions): boolean {
  const { form, language, start, openEnd, continues } = piece;
  const text = doc.line(row);
  const isUsual = [language.forms[0], language.island?.form, jsxComment].some((usual) => usual?.open === form.open);
  const isPadded = text[openEnd] === " " || isBlank(text.slice(openEnd));
  if (!toggle.padding || toggle.mark !== "" || form.leaves || (isUsual && isPadded)) return false;
  if (isTightDirective(ownText(text, piece), openEnd - start, language)) return true;
  // A line of a macro is commented out in a block.
  if (continues || text.endsWith("\\")) return false;
  const changesForm = !isUsual && form.close !== undefined;
  return changesForm ? startsWithDirective(doc, row, piece) : doc.owned.has({ first: row, last: row });
}
