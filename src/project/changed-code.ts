/** The changes to a file that touch more than its comments. */
import type { Document } from "../comments/document.js";
import { skipSpace, trim } from "../text/lines.js";
import { changedParts } from "./changed-parts.js";
import { codeReader } from "./code-text.js";
import { type Entry, entryAt } from "./entry.js";
import { type Hunk, hunksBetween, pairsOf } from "./pairing.js";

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
function codeOf(doc: Document, [first, end]: [number, number]): CodeLine[] {
  const partsOf = codeReader(doc);
  const lines: CodeLine[] = [];
  for (let row = first; row < end; row++) {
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

/** Lines of code that gave way to others. `row` is that of the first new one, or of the line under those deleted. */
interface Change {
  removed: CodeLine[];
  added: CodeLine[];
  row: number;
}

function changesIn(oldDoc: Document, doc: Document, part: Hunk): Change[] {
  const [before, after] = [codeOf(oldDoc, part.removed), codeOf(doc, part.added)];
  const squeezed = (lines: CodeLine[]) => lines.map(({ squeezed }) => squeezed);
  const kept = pairsOf(squeezed(before), squeezed(after)).filter(([old, current]) =>
    isSameCode(before[old]!.code, after[current]!.code),
  );
  const changes = hunksBetween(kept, before.length, after.length).map(({ removed, added }) => ({
    removed: before.slice(...removed),
    added: after.slice(...added),
    row: after[added[0]]?.row ?? Math.max(0, Math.min(part.added[1], doc.lines.length - 1)),
  }));
  // A comment of several lines may come or go in the middle of a line.
  return changes.filter(({ removed, added }) => !isSameCode(textOf(removed), textOf(added)));
}

/** Nothing if a line went in one place and came in another: the parts may then have been paired by their comments. */
function changesByPart(oldDoc: Document, doc: Document): Change[] | undefined {
  const changes = changedParts(oldDoc, doc)?.flatMap((part) => changesIn(oldDoc, doc, part));
  const gone = new Set(changes?.flatMap(({ removed }) => removed.map(({ squeezed }) => squeezed)));
  return changes?.some(({ added }) => added.some(({ squeezed }) => gone.has(squeezed))) ? undefined : changes;
}

/** Reads all the code of both texts. */
export function changesInAll(oldDoc: Document, doc: Document): Change[] {
  return changesIn(oldDoc, doc, { removed: [0, oldDoc.lines.length], added: [0, doc.lines.length] });
}

/** One entry for each stretch of changed lines, or for the line under those that were only deleted. */
export function changedCode(oldDoc: Document, doc: Document): Entry[] {
  return (changesByPart(oldDoc, doc) ?? changesInAll(oldDoc, doc)).map(({ removed, added, row }) => {
    const text = added.length > 0 ? undefined : `deleted: ${trim(oldDoc.line(removed[0]!.row))}`;
    return { ...entryAt(doc.line(row), { row, col: skipSpace(doc.line(row)) }, text), last: added.at(-1)?.row };
  });
}
