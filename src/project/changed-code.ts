/** The changes to a file that touch more than its comments. */
import type { Document } from "../comments/document.js";
import { skipSpace, trim } from "../text/lines.js";
import { codeReader } from "./code-text.js";
import type { Entry } from "./editor.js";
import { entryAt } from "./entry.js";
import { hunksBetween, pairsOf } from "./pairing.js";

/** Stands for a comment. No text that is read holds one. */
const COMMENT = "\0";

interface CodeLine {
  row: number;
  /** The line, with `COMMENT` for each comment. */
  code: string;
  /** The same with no comments and no spaces. */
  squeezed: string;
  /** It starts inside a comment, which is all that parts it from the code above. */
  resumes: boolean;
}

/** The lines that hold code, or that are a part of a string. */
function codeOf(doc: Document): CodeLine[] {
  doc.owned.search();
  const partsOf = codeReader(doc);
  const lines: CodeLine[] = [];
  for (let row = 0; row < doc.lines.length; row++) {
    const parts = partsOf(row);
    const code = parts.length === 1 ? parts[0]!.text : parts.map(({ text }) => text).join(COMMENT);
    const squeezed = code.replace(/[ \t\0]+/g, "");
    if (squeezed === "" && (parts.length > 1 || !doc.siteAt({ row, col: -1 }).literal)) continue;
    lines.push({ row, code, squeezed, resumes: parts.length > 1 && !doc.pieces(row)[0]!.opens });
  }
  return lines;
}

/** Whether two texts differ only in their comments, and in the spaces that touch those. */
function isSameCode(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [a, b].map((code) => code.split(/([^ \t\0])/)) as [string[], string[]];
  const isSame = (part: string, index: number) => part === second[index] || (part + second[index]).includes(COMMENT);
  return first.length === second.length && first.every(isSame);
}

function textOf(lines: readonly CodeLine[]): string {
  return lines.map(({ code, resumes }) => (resumes ? code : `\n${code}`)).join("");
}

/** One entry for each stretch of changed lines, or for the line under those that were only deleted. */
export function changedCode(oldDoc: Document, doc: Document): Entry[] {
  const [before, after] = [codeOf(oldDoc), codeOf(doc)];
  const squeezed = (lines: CodeLine[]) => lines.map(({ squeezed }) => squeezed);
  const kept = pairsOf(squeezed(before), squeezed(after)).filter(([old, current]) =>
    isSameCode(before[old]!.code, after[current]!.code),
  );
  const entries: Entry[] = [];
  for (const hunk of hunksBetween(kept, before.length, after.length)) {
    const [removed, added] = [before.slice(...hunk.removed), after.slice(...hunk.added)];
    // A comment of several lines may come or go in the middle of a line.
    if (isSameCode(textOf(removed), textOf(added))) continue;
    const row = after[hunk.added[0]]?.row ?? Math.max(0, doc.lines.length - 1);
    const text = added.length > 0 ? undefined : `deleted: ${trim(oldDoc.line(removed[0]!.row))}`;
    entries.push({ ...entryAt(doc.line(row), { row, col: skipSpace(doc.line(row)) }, text), last: added.at(-1)?.row });
  }
  return entries;
}
