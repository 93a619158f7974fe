/** The comments that have not changed, although the code that they describe has. */
import type { Document } from "../comments/document.js";
import { codeOf } from "../comments/guard.js";
import { trim } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { type Described, describedRows, MOST_DESCRIBED_LINES, rowsDescribing } from "./described-code.js";
import type { Finding } from "./finding.js";
import { type Hunk, hunksOf, rowAfter } from "./pairing.js";
import { entryOf, likeness, vocabularyOf, type Wording, wordingsOn } from "./wordings.js";

/** Code that has moved with its comment is the same code if it has so much in common with the old. */
const LEAST_LIKENESS = 0.5;

/** A comment, and the code that it describes. */
interface Description extends Described {
  doc: Document;
  wording: Wording;
  /** The comment's own lines have changed or moved. */
  isTouched: boolean;
  /** The code of its rows. */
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

/** One of the two texts, with the comments that are near enough to its changes. */
class Side {
  /** By their words. */
  readonly wordings = new Map<string, Wording[]>();

  constructor(
    private doc: Document,
    private changed: [number, number][],
    metrics: Metrics,
  ) {
    for (const wording of wordingsOn(doc, rowsDescribing(doc, changed), metrics)) {
      const copies = this.wordings.get(wording.words);
      if (copies) copies.push(wording);
      else this.wordings.set(wording.words, [wording]);
    }
  }

  /** Those of the comments with these words. A statement is read only if its rows are not `known`. */
  descriptions(words: string, known?: (wording: Wording) => Described | undefined): Description[] {
    const { doc } = this;
    return this.wordings.get(words)!.flatMap((wording) => {
      const described = known?.(wording) ?? describedRows(doc, wording);
      if (!described) return [];
      const { rows, isDocumentation } = described;
      const lines = Array.from({ length: rows.last - rows.first + 1 }, (_, n) => trim(codeOf(doc, rows.first + n)));
      const isTouched = this.changed.some(([first, end]) => first <= wording.last && end > wording.first);
      return { doc, wording, isTouched, rows, isDocumentation, lines, code: unformatted(lines.join("\n")) };
    });
  }
}

/** Where no line has come or gone around a comment and its code, the old rows follow from the new. */
function describedAsNow(old: Wording, news: readonly Description[], hunks: readonly Hunk[]): Described | undefined {
  const first = rowAfter(hunks, old.first);
  const current = news.find(({ wording, isTouched }) => wording.first === first && !isTouched);
  if (!current) return undefined;
  const { rows, isDocumentation } = current;
  const shiftsLines = ({ removed, added }: Hunk) =>
    removed[1] - removed[0] !== added[1] - added[0] &&
    added[1] >= Math.min(first, rows.first) &&
    added[0] <= rows.last + MOST_DESCRIBED_LINES;
  const shift = old.first - first;
  return hunks.some(shiftsLines)
    ? undefined
    : { rows: { first: rows.first + shift, last: rows.last + shift }, isDocumentation };
}

/** Takes out of `olds` one that passes a test. */
function take(olds: Description[], test: (old: Description) => boolean): Description | undefined {
  const index = olds.findIndex(test);
  return index < 0 ? undefined : olds.splice(index, 1)[0];
}

function isAlike(old: Description, current: Description): boolean {
  return likeness(vocabularyOf(old.lines.join(" ")), vocabularyOf(current.lines.join(" "))) >= LEAST_LIKENESS;
}

/** Pairs the old and the new copies of one comment, and gives the pairs whose code differs. */
function changedPairs(olds: Description[], news: Description[], hunks: readonly Hunk[]): [Description, Description][] {
  const rowsNow = new Map(olds.map((old) => [old, rowAfter(hunks, old.wording.first)]));
  const isInPlace = (old: Description, current: Description) => rowsNow.get(old) === current.wording.first;
  // Each copy that still has its code is paired first.
  const changed = news
    .filter((current) => !take(olds, (old) => isInPlace(old, current) && old.code === current.code))
    .filter((current) => !take(olds, (old) => old.code === current.code));
  const isOnlyCopy = olds.length === 1 && changed.length === 1;
  const hasMoved = (old: Description, current: Description) =>
    (old.isTouched || current.isTouched) && (isOnlyCopy || isAlike(old, current));
  return changed.flatMap((current) => {
    const old = take(olds, (old) => isInPlace(old, current)) ?? take(olds, (old) => hasMoved(old, current));
    return old ? [[old, current]] : [];
  });
}

/** Whether the old code is still there, and only new code has come between, or the comment has left its line. */
function hasStayed({ rows, lines }: Description, current: Description, hunks: readonly Hunk[]): boolean {
  const first = rowAfter(hunks, rows.first);
  const isApart = first > current.rows.last || first + lines.length <= current.rows.first;
  return isApart && lines.every((line, index) => line === trim(codeOf(current.doc, first + index)));
}

/** Whether each side has the other's one line a little further down, as when the imports under a comment were sorted. */
function wasReordered(old: Description, current: Description): boolean {
  const hasLineOf = ({ lines }: Description, { doc, rows }: Description) =>
    lines.length === 1 &&
    doc.lines.slice(rows.last + 1, rows.last + 1 + MOST_DESCRIBED_LINES).some((line) => trim(line) === lines[0]);
  return hasLineOf(old, current) && hasLineOf(current, old);
}

export function staleComments(oldDoc: Document, doc: Document, metrics: Metrics): Finding[] {
  const hunks = hunksOf(oldDoc.lines, doc.lines);
  const before = new Side(
    oldDoc,
    hunks.map(({ removed }) => removed),
    metrics,
  );
  const after = new Side(
    doc,
    hunks.map(({ added }) => added),
    metrics,
  );
  const findings: Finding[] = [];
  for (const words of after.wordings.keys()) {
    if (!before.wordings.has(words)) continue;
    const news = after.descriptions(words);
    const olds = before.descriptions(words, (old) => describedAsNow(old, news, hunks));
    for (const [old, current] of changedPairs(olds, news, hunks)) {
      if (wasReordered(old, current) || (!old.isDocumentation && hasStayed(old, current, hunks))) continue;
      const oldText = old.lines.find((line) => line !== "" && !current.lines.includes(line));
      findings.push({ ...entryOf(doc, current.wording), kind: "stale", oldText });
    }
  }
  return findings.sort((a, b) => a.row - b.row || a.col - b.col);
}
