/** The comments of a file that are new or reworded. */
import type { Document } from "../comments/document.js";
import { startOf } from "../comments/model.js";
import { joined } from "../prose/words.js";
import type { Metrics } from "../text/width.js";
import { commentsOn, paragraphsOf } from "./comment-text.js";
import type { Entry } from "./editor.js";
import { entryAt } from "./entry.js";
import { hunksBetween, pairsOf } from "./pairing.js";

interface Wording {
  words: string;
  entry: Entry;
}

/** The comments in or next to some ranges of rows. Those next to one come first, as they are likelier to be unchanged. */
function wordingAround(doc: Document, ranges: [number, number][], metrics: Metrics): Set<Wording> {
  const isChanged = new Set(ranges.flatMap(([first, end]) => Array.from({ length: end - first }, (_, n) => first + n)));
  const rows = new Set(ranges.flatMap(([first, end]) => [first - 1, end]));
  const runs = commentsOn(doc, metrics, (row) => rows.has(row) || isChanged.has(row));
  const wordings = [...runs].map((run) => {
    const [start, { last }] = [startOf(run[0]!), run.at(-1)!];
    const words = joined(paragraphsOf(doc, run)).text.replace(/[ \t]{2,}|\t/g, " ");
    return { words, entry: { ...entryAt(doc.line(start.row), start, words), last } };
  });
  const rank = ({ entry }: Wording) => Number(isChanged.has(entry.row));
  return new Set(wordings.filter(({ words }) => words !== "").sort((a, b) => rank(a) - rank(b)));
}

/** Takes the comments of `wholes` that are one or more of `parts` put together out of their set, and those parts too. */
function dropComposed(wholes: Set<Wording>, parts: Set<Wording>, mostParts: number): void {
  const startOfWords = (words: string) => words.split(" ", 1)[0]!;
  const byStart = new Map<string, Wording[]>();
  for (const part of [...parts].sort((a, b) => b.words.length - a.words.length)) {
    const start = mostParts === 1 ? part.words : startOfWords(part.words);
    if (!byStart.get(start)?.push(part)) byStart.set(start, [part]);
  }
  for (const whole of wholes) {
    const used = new Set<Wording>();
    let rest = whole.words;
    while (rest !== "" && used.size < mostParts) {
      const fits = (part: Wording) =>
        parts.has(part) && !used.has(part) && rest.startsWith(part.words) && (rest[part.words.length] ?? " ") === " ";
      const part = byStart.get(mostParts === 1 ? rest : startOfWords(rest))?.find(fits);
      if (!part) break;
      used.add(part);
      rest = rest.slice(part.words.length + 1);
    }
    if (rest !== "") continue;
    wholes.delete(whole);
    for (const part of used) parts.delete(part);
  }
}

export function changedComments(oldDoc: Document, doc: Document, metrics: Metrics): Entry[] {
  const hunks = hunksBetween(pairsOf(oldDoc.lines, doc.lines), oldDoc.lines.length, doc.lines.length);
  const added = wordingAround(
    doc,
    hunks.map(({ added }) => added),
    metrics,
  );
  if (added.size === 0) return [];
  const removed = wordingAround(
    oldDoc,
    hunks.map(({ removed }) => removed),
    metrics,
  );
  // What has stayed or moved, then what has come to stand together, and then what code has come between.
  dropComposed(added, removed, 1);
  dropComposed(added, removed, Infinity);
  dropComposed(removed, added, Infinity);
  return [...added].map(({ entry }) => entry).sort((a, b) => a.row - b.row || a.col - b.col);
}
