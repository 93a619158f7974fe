/** The changes to a file that touch more than its comments. */
import type { Document } from "../comments/document.js";
import { skipSpace, trim } from "../text/lines.js";
import { changedParts } from "./changed-parts.js";
import { type CodeLine, codeLinesOf } from "./code-lines.js";
import { entryAt } from "./entry.js";
import type { Finding } from "./finding.js";
import { type Hunk, hunksBetween, hunksOf, pairsOf } from "./pairing.js";
import { isSameCode } from "./same-code.js";

/** Lines of code that gave way to others. `row` is that of the first new one, or of the line under those deleted. */
interface Change<Line = CodeLine> {
  removed: Line[];
  added: Line[];
  row: number;
}

function textOf(lines: readonly CodeLine[]): string {
  return lines.map(({ code, resumes }) => (resumes ? code : `\n${code}`)).join("");
}

function changesIn(oldDoc: Document, doc: Document, part: Hunk): Change[] {
  const [before, after] = [codeLinesOf(oldDoc, part.removed), codeLinesOf(doc, part.added)];
  const squeezed = (lines: CodeLine[]) => lines.map(({ squeezed }) => squeezed);
  const isSame = (a: CodeLine, b: CodeLine) => a.resumes === b.resumes && isSameCode(a.code, b.code);
  const kept = pairsOf(squeezed(before), squeezed(after)).filter(([old, current]) =>
    isSame(before[old]!, after[current]!),
  );
  const changes = hunksBetween(kept, before.length, after.length).map(({ removed, added }) => ({
    removed: before.slice(...removed),
    added: after.slice(...added),
    row: after[added[0]]?.row ?? part.added[1],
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

function findingOf(oldDoc: Document, doc: Document, { removed, added, row }: Change<{ row: number }>): Finding {
  const place = { row: Math.max(0, Math.min(row, doc.lines.length - 1)), col: skipSpace(doc.line(row)) };
  const oldText = removed[0] && trim(oldDoc.line(removed[0].row));
  const text = added.length > 0 ? undefined : `deleted: ${oldText}`;
  return { ...entryAt(doc.line(place.row), place, text), last: added.at(-1)?.row, kind: "code", oldText };
}

/** One finding for each stretch of changed lines, or for the line under those that were only deleted. */
export function changedCode(oldDoc: Document, doc: Document): Finding[] {
  return (changesByPart(oldDoc, doc) ?? changesInAll(oldDoc, doc)).map((change) => findingOf(oldDoc, doc, change));
}

/** The same where nothing can be taken for a comment, nor any line for a blank one. */
export function changedText(oldDoc: Document, doc: Document): Finding[] {
  const linesIn = ([first, end]: [number, number]) =>
    Array.from({ length: end - first }, (_, n) => ({ row: first + n }));
  return hunksOf(oldDoc.lines, doc.lines).map(({ removed, added }) =>
    findingOf(oldDoc, doc, { removed: linesIn(removed), added: linesIn(added), row: added[0] }),
  );
}

/** A comment that is never closed was probably not meant as one, and what it hides may be code. */
export function endsInComment(doc: Document): boolean {
  const piece = doc.pieces(doc.lines.length - 1).at(-1);
  return piece !== undefined && piece.continues && piece.form.close !== undefined && !piece.form.endsWithFile;
}
