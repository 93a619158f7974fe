/** The last check on an edit that is meant for comments alone. */
import { asReplacement, type Edit } from "../text/edits.js";
import { isBlank, trim, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { isForNextLine } from "./directives.js";
import type { Document } from "./document.js";

/** The line with a space in place of each comment. */
export function codeOf(doc: Document, row: number): string {
  const line = doc.line(row);
  let code = "";
  let done = 0;
  for (const { start, end } of doc.pieces(row)) {
    code += `${line.slice(done, start)} `;
    done = end;
  }
  return trimEnd(code + line.slice(done));
}

interface Reading {
  /** The code, and what is still open after it. */
  code: string;
  /** See `Site`. */
  expects?: string;
  /** How many comments run over the end of a line although their form cannot. */
  overruns: number;
}

/** What must stay of a line. Comments that a directive owns count as code, so that no other can join them. */
function fixedPartOf(doc: Document, row: number): string {
  const pieces = doc.pieces(row);
  const code = codeOf(doc, row);
  if (pieces.length === 0) return code;
  // What follows a docstring stands after its indent, or after nothing once the docstring has grown.
  if (pieces[0]!.form.docstring) return trim(code);
  if (!doc.owned.has({ first: row, last: row })) return code;
  return code + pieces.map(({ start, end }) => doc.line(row).slice(start, end)).join("");
}

function readingOf(doc: Document, first: number, end: number, squeeze: boolean): Reading {
  let code = "";
  let overruns = 0;
  for (let row = first; row < end && row < doc.lines.length; row++) {
    const ending = doc.pieces(row).at(-1);
    if (ending?.form.closesEachLine && ending.opens && ending.continues) overruns++;
    const text = fixedPartOf(doc, row);
    if (text.length > (doc.language.margin ?? 0) || /[^\d ]/.test(text)) code += `${text}\n`;
  }
  if (squeeze) code = code.replace(/[ \t\n]+/g, "");
  const last = Math.min(end, doc.lines.length) - 1;
  // Past the last line, nothing is left for an open string or an embedded language to change.
  const site = last + 1 < doc.lines.length ? doc.siteAt({ row: last + 1, col: -1 }) : undefined;
  const piece = doc.pieces(last).at(-1);
  const open = piece?.continues === true && !(piece.form.endsWithFile && !site);
  return {
    code: `${code}${site?.language.name} ${site?.literal} ${site?.enclosure} ${open}`,
    expects: site?.expects,
    overruns,
  };
}

/**
 * Returns `edits` if the code reads the same after them, and refuses them if not. With `squeeze`, the space in the
 * code may change, as it does when a comment between two tokens goes.
 */
export function keepingCode(doc: Document, edits: Edit[], squeeze = false): Edit[] {
  if (edits.length === 0) return edits;
  const change = asReplacement(doc.lines, edits);
  const { first, removed, lines } = change;
  const hasCode = () => !isBlank(codeOf(doc, first));
  if (isForNextLine(doc, first - 1) && hasCode() && !doc.whatIf(change, hasCode)) {
    throw new Refusal(`no comment can go between the directive at line ${first} and the code that it is for`);
  }
  // A change reaches down for as long as the lines there may begin with something else than before.
  for (let below = 1; ; below *= 2) {
    // Where indents end a block, only the next line with text shows what the change has done.
    while (first + removed + below < doc.lines.length && isBlank(doc.line(first + removed + below - 1))) below++;
    const before = readingOf(doc, first, first + removed + below, squeeze);
    const after = doc.whatIf(change, () => readingOf(doc, first, first + lines.length + below, squeeze));
    if (before.code !== after.code) throw new Refusal(`a comment like that would change the code at line ${first + 1}`);
    if (after.overruns > before.overruns) throw new Refusal(`the comment at line ${first + 1} must close on its line`);
    if (before.expects === after.expects) return edits;
  }
}
