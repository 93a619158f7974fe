/** The comments that have not changed, although the code that they describe has. */
import type { Document } from "../comments/document.js";
import { type Rows, trim } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { codeOn, type Described, describedRows, MOST_DESCRIBED_LINES, rowsDescribing } from "./described-code.js";
import type { Finding } from "./finding.js";
import { type Hunk, hunksOf, rowAfter } from "./pairing.js";
import { entryOf, likeness, vocabularyOf, type Wording, wordingsOn } from "./wordings.js";

/** Code that has moved with its comment is the same code if it has so much in common with the old. */
const LEAST_LIKENESS = 0.5;

interface Description {
  wording: Wording;
  /** The comment's own lines have changed or moved. */
  isTouched: boolean;
  rows: Described;
  /** The code of those rows. */
  lines: string[];
  /** The same, less all that a formatter may change. */
  code: string;
}

function unformatted(code: string): string {
  return code
    .replace(/\\$/gm, "")
    .replace(/\s+/g, "")
    .replaceAll("'", '"')
    .replace(/[,;](?=[)\]}>]|$)|\{$|(?<=^|[:=])\|(?!\|)/g, "")
    .replace(/^\(([^()]*)\)$/, "$1");
}

function linesIn(doc: Document, { first, last }: Rows): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => trim(codeOn(doc, first + index)));
}

function descriptionsOf(doc: Document, ranges: [number, number][], metrics: Metrics): Description[] {
  return wordingsOn(doc, rowsDescribing(doc, ranges), metrics).flatMap((wording) => {
    const rows = describedRows(doc, wording);
    const lines = rows ? linesIn(doc, rows) : [];
    const isTouched = ranges.some(([first, end]) => first <= wording.last && end > wording.first);
    return rows ? [{ wording, isTouched, rows, lines, code: unformatted(lines.join("\n")) }] : [];
  });
}

/** The descriptions by their words. */
function grouped(descriptions: readonly Description[]): Map<string, Description[]> {
  const groups = new Map<string, Description[]>();
  for (const description of descriptions) {
    const { words } = description.wording;
    if (groups.has(words)) groups.get(words)!.push(description);
    else groups.set(words, [description]);
  }
  return groups;
}

/** Takes out of `olds` one that passes a test. */
function take(olds: Description[], test: (old: Description) => boolean): Description | undefined {
  const index = olds.findIndex(test);
  return index < 0 ? undefined : olds.splice(index, 1)[0];
}

function isInPlace(old: Description, { wording }: Description, hunks: readonly Hunk[]): boolean {
  return rowAfter(hunks, old.wording.first) === wording.first;
}

function isAlike(old: Description, current: Description): boolean {
  return likeness(vocabularyOf(old.lines.join(" ")), vocabularyOf(current.lines.join(" "))) >= LEAST_LIKENESS;
}

/** Whether the old code is still there, and only new code has come between, or the comment has left its line. */
function hasStayed({ rows, lines }: Description, doc: Document, current: Description, hunks: readonly Hunk[]): boolean {
  const first = rowAfter(hunks, rows.first);
  const isApart = first > current.rows.last || first + lines.length <= current.rows.first;
  return isApart && lines.every((line, index) => line === trim(codeOn(doc, first + index)));
}

/** Whether each side has the other's lines nearby, as when the imports under a comment were sorted. */
function wasReordered(oldDoc: Document, old: Description, doc: Document, current: Description): boolean {
  const hasLinesOf = (other: Description, doc: Document, { wording: { last } }: Description) => {
    const near = linesIn(doc, { first: last + 1, last: last + 2 * MOST_DESCRIBED_LINES });
    return other.lines.length === 1 && near.includes(other.lines[0]!);
  };
  return hasLinesOf(old, doc, current) && hasLinesOf(current, oldDoc, old);
}

export function staleComments(oldDoc: Document, doc: Document, metrics: Metrics): Finding[] {
  const hunks = hunksOf(oldDoc.lines, doc.lines);
  const olds = grouped(
    descriptionsOf(
      oldDoc,
      hunks.map(({ removed }) => removed),
      metrics,
    ),
  );
  const news = grouped(
    descriptionsOf(
      doc,
      hunks.map(({ added }) => added),
      metrics,
    ),
  );
  const findings: Finding[] = [];
  for (const [words, all] of news) {
    const before = olds.get(words) ?? [];
    // A comment may stand many times in a file. Each copy that still has its code is paired first.
    const changed = all
      .filter((current) => !take(before, (old) => old.code === current.code && isInPlace(old, current, hunks)))
      .filter((current) => !take(before, (old) => old.code === current.code));
    for (const current of changed) {
      const isOnlyOne = before.length === 1 && changed.length === 1;
      const isMoved = (old: Description) =>
        (old.isTouched || current.isTouched) && (isOnlyOne || isAlike(old, current));
      const old = take(before, (old) => isInPlace(old, current, hunks)) ?? take(before, isMoved);
      if (!old || wasReordered(oldDoc, old, doc, current)) continue;
      if (!old.rows.isDocumented && hasStayed(old, doc, current, hunks)) continue;
      const oldText = old.lines.find((line) => line !== "" && !current.lines.includes(line));
      findings.push({ ...entryOf(doc, current.wording), kind: "stale", oldText });
    }
  }
  return findings.sort((a, b) => a.row - b.row || a.col - b.col);
}
