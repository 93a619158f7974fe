/** `gc` on many lines as one splice for all of them, which costs far less to make and to send than an edit for each. */
import type { Document } from "../comments/document.js";
import { line as lineForm, slashes } from "../languages/forms.js";
import type { Form } from "../languages/language.js";
import { isBlank, type Rows, skipSpace, skipSpaceBack } from "../text/lines.js";
import { plainForm } from "./comment.js";
import { firstWithText, hasCode } from "./lines.js";
import type { ToggleOptions } from "./options.js";
import { siteOfLine } from "./site.js";

/** Only spaces, tabs and an ASCII marker lie before its columns, so they count bytes too. */
export interface Rule {
  first: number;
  start: number;
  end: number;
  text: string;
  /** What a line with no text of its own becomes. */
  bare: string;
  /** For each row: `SPLICE`, `LEAVE`, or the length of a line that becomes `bare`. */
  lines: number[];
}

export const RULE = { SPLICE: -1, LEAVE: -2 } as const;
export const { SPLICE, LEAVE } = RULE;

/** Whether the marker is sure to make one comment of each line, with no need to read the result back. */
function takesWhole({ certain, endsAt, find, open }: Form, lines: readonly string[]): boolean {
  if (!endsAt) return certain === true;
  const isUsual = [lineForm(open), slashes].some((usual) => usual.find.source === find.source);
  return isUsual && lines.join(" ").search(endsAt) < 0;
}

function adding(lines: readonly string[], first: number, open: string, marksBlanks: boolean): Rule | undefined {
  // The backslashes of a macro, and tabs among spaces, take more care.
  if (lines.at(-1)!.endsWith("\\")) return undefined;
  let indent: string | undefined;
  const treatments: number[] = [];
  for (const line of lines) {
    const at = skipSpace(line);
    treatments.push(at < line.length ? SPLICE : marksBlanks ? line.length : LEAVE);
    if (at === line.length || indent === "" || (indent !== undefined && line.startsWith(indent))) continue;
    if (indent !== undefined && !indent.startsWith(line.slice(0, at))) return undefined;
    indent = line.slice(0, at);
  }
  indent ??= "";
  return { first, start: indent.length, end: indent.length, text: `${open} `, bare: indent + open, lines: treatments };
}

function removing(lines: readonly string[], first: number, open: string, start: number): Rule | undefined {
  const marker = `${open} `;
  const treatments: number[] = [];
  for (const line of lines) {
    const at = skipSpace(line);
    if (at === line.length) treatments.push(LEAVE);
    else if (skipSpaceBack(line) === at + open.length && line.startsWith(open, at)) treatments.push(line.length);
    else if (at === start && line.startsWith(marker, at)) treatments.push(SPLICE);
    else return undefined;
  }
  return { first, start, end: start + marker.length, text: "", bare: "", lines: treatments };
}

/** What `toggleLines` does to `rows`, if a rule can say it. */
export function toggleRule(doc: Document, rows: Rows, options: ToggleOptions): Rule | undefined {
  const row = firstWithText(doc, rows);
  const site = siteOfLine(doc, row, options);
  const form = plainForm(site, options);
  const lines = doc.lines.slice(rows.first, rows.last + 1);
  if (!form || !takesWhole(form, lines) || site.depth > 0 || isBlank(doc.line(row))) return undefined;
  const isEnclosed = site.literal !== undefined || doc.pieces(row)[0]?.opens === false;
  const removal = isEnclosed ? undefined : removing(lines, rows.first, form.open, skipSpace(doc.line(row)));
  if (removal || !hasCode(doc, rows, options)) return removal;
  return adding(lines, rows.first, form.open, options.toggle.blank_lines);
}
