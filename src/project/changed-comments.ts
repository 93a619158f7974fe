/** The comments of a file that are new or reworded. */
import type { Document } from "../comments/document.js";
import { startOf } from "../comments/model.js";
import { joined } from "../prose/words.js";
import type { Metrics } from "../text/width.js";
import { commentsOn, paragraphsOf } from "./comment-text.js";
import { type Entry, entryAt } from "./entry.js";
import { hunksOf } from "./pairing.js";

interface Wording {
  words: string;
  entry: Entry;
}

/** The comments in or next to some ranges of rows. Those next to one come first, as they are likelier to be unchanged. */
function wordingAround(doc: Document, ranges: [number, number][], metrics: Metrics): Set<Wording> {
  const isChanged = new Set(ranges.flatMap(([first, end]) => Array.from({ length: end - first }, (_, n) => first + n)));
  const rows = new Set([...isChanged, ...ranges.flatMap(([first, end]) => [first - 1, end])]);
  const runs = commentsOn(
    doc,
    [...rows].sort((a, b) => a - b),
    metrics,
  );
  const wordings = [...runs].map((run) => {
    const [start, { last }] = [startOf(run[0]!), run.at(-1)!];
    const words = joined(paragraphsOf(doc, run)).text.replace(/[ \t]{2,}|\t/g, " ");
    return { words, entry: { ...entryAt(doc.line(start.row), start, words), last } };
  });
  const rank = ({ entry }: Wording) => Number(isChanged.has(entry.row));
  return new Set(wordings.filter(({ words }) => words !== "").sort((a, b) => rank(a) - rank(b)));
}

/** Takes each of `wholes` that is made of some of `parts` out of its set, and those parts out of theirs. */
function dropMadeOf(wholes: Set<Wording>, parts: Set<Wording>, keyOf: (words: string) => string): void {
  const byKey = new Map<string, Set<Wording>>();
  for (const part of [...parts].sort((a, b) => b.words.length - a.words.length)) {
    byKey.set(keyOf(part.words), (byKey.get(keyOf(part.words)) ?? new Set<Wording>()).add(part));
  }
  const partAtStart = (words: string, used: readonly Wording[]) => {
    for (const part of byKey.get(keyOf(words)) ?? []) {
      if (words.startsWith(part.words) && (words[part.words.length] ?? " ") === " " && !used.includes(part)) {
        return part;
      }
    }
    return undefined;
  };
  for (const whole of wholes) {
    const used: Wording[] = [];
    let rest = whole.words;
    for (let part; (part = partAtStart(rest, used)); rest = rest.slice(part.words.length + 1)) used.push(part);
    if (rest !== "") continue;
    wholes.delete(whole);
    for (const part of used) {
      parts.delete(part);
      byKey.get(keyOf(part.words))!.delete(part);
    }
  }
}

const allWords = (words: string) => words;
const firstWord = (words: string) => words.split(" ", 1)[0]!;

export function changedComments(oldDoc: Document, doc: Document, metrics: Metrics): Entry[] {
  const hunks = hunksOf(oldDoc.lines, doc.lines);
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
  dropMadeOf(added, removed, allWords);
  dropMadeOf(added, removed, firstWord);
  dropMadeOf(removed, added, firstWord);
  return [...added].map(({ entry }) => entry).sort((a, b) => a.row - b.row || a.col - b.col);
}
