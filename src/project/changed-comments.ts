/** The comments of a file that are new or reworded. */
import type { Document } from "../comments/document.js";
import { startOf } from "../comments/model.js";
import { joined } from "../prose/words.js";
import { trim } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { commentsOf, paragraphsOf } from "./comment-text.js";
import type { Entry } from "./editor.js";
import { entryAt } from "./entry.js";
import { pairsOf } from "./pairing.js";

/** A comment, or the start of a line with no comment, by which the diff tells equal comments apart. */
export interface Wording {
  words: string;
  /** Present for a comment. */
  entry?: Entry;
}

export function wordingOf(doc: Document, metrics: Metrics): Wording[] {
  const wording: Wording[] = [];
  let row = 0;
  const addCode = (end: number) => {
    for (; row < end; row++) wording.push({ words: `\n${trim(doc.line(row))}` });
  };
  for (const run of commentsOf(doc, metrics)) {
    const [start, { last }] = [startOf(run[0]!), run.at(-1)!];
    addCode(start.row);
    row = last + 1;
    const words = joined(paragraphsOf(doc, run)).text.replace(/[ \t]{2,}|\t/g, " ");
    if (words !== "") wording.push({ words, entry: { ...entryAt(doc.line(start.row), start, words), last } });
  }
  addCode(doc.lines.length);
  return wording;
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

export function changedComments(before: readonly Wording[], after: readonly Wording[]): Entry[] {
  const comments = (wording: readonly Wording[]) => new Set(wording.filter(({ entry }) => entry));
  const [removed, added] = [comments(before), comments(after)];
  const words = (wording: readonly Wording[]) => wording.map(({ words }) => words);
  for (const [old, current] of pairsOf(words(before), words(after))) {
    removed.delete(before[old]!);
    added.delete(after[current]!);
  }
  // What was moved, then what has come to stand together, and then what code has come between.
  dropComposed(added, removed, 1);
  dropComposed(added, removed, Infinity);
  dropComposed(removed, added, Infinity);
  return [...added].map(({ entry }) => entry!);
}
