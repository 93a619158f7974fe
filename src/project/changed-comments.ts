/** The comments of a file that are new, reworded or gone. */
import type { Document } from "../comments/document.js";
import type { Metrics } from "../text/width.js";
import type { Finding } from "./finding.js";
import { hunksOf, rowAfter } from "./pairing.js";
import { rewordings } from "./rewording.js";
import { entryOf, rowsAround, type Wording, wordingsOn } from "./wordings.js";

/** The comments in or next to some ranges of rows. Those next to one come first, as they are likelier to be unchanged. */
function wordingsAround(doc: Document, ranges: [number, number][], metrics: Metrics): Set<Wording> {
  const changedRows = new Set(rowsAround(ranges, 0));
  const rank = ({ first }: Wording) => Number(changedRows.has(first));
  return new Set(wordingsOn(doc, rowsAround(ranges, 1), metrics).sort((a, b) => rank(a) - rank(b)));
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

function inOrder(wordings: Set<Wording>): Wording[] {
  const colOf = ({ run }: Wording) => run[0]!.lines[0]!.start;
  return [...wordings].sort((a, b) => a.first - b.first || colOf(a) - colOf(b));
}

export interface ChangedComments {
  /** Those that are new or reworded. */
  written: Finding[];
  /** Each at the line where it stood. */
  removed: Finding[];
}

export function changedComments(oldDoc: Document, doc: Document, metrics: Metrics): ChangedComments {
  const hunks = hunksOf(oldDoc.lines, doc.lines);
  const news = wordingsAround(
    doc,
    hunks.map(({ added }) => added),
    metrics,
  );
  const olds = wordingsAround(
    oldDoc,
    hunks.map(({ removed }) => removed),
    metrics,
  );
  // What has stayed or moved, then what has come to stand together, and then what code has come between.
  dropMadeOf(news, olds, allWords);
  dropMadeOf(news, olds, firstWord);
  dropMadeOf(olds, news, firstWord);

  const [added, removed] = [inOrder(news), inOrder(olds)];
  const { oldOf, kept } = rewordings(oldDoc, removed, doc, added, hunks);
  const asWritten = (wording: Wording): Finding => {
    const oldText = oldOf.get(wording)?.words;
    return { ...entryOf(doc, wording), kind: oldText === undefined ? "added" : "reworded", oldText };
  };
  const asRemoved = ({ first, words }: Wording): Finding => {
    const row = Math.max(0, Math.min(rowAfter(hunks, first), doc.lines.length - 1));
    return { row, col: 0, text: words, kind: "removed", oldText: words };
  };
  return { written: added.map(asWritten), removed: removed.filter((old) => !kept.has(old)).map(asRemoved) };
}
