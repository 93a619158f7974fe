/** Tells which new comments are old ones in other words. */
import type { Document } from "../comments/document.js";
import { codeOf } from "../comments/guard.js";
import { describedRow } from "./described-code.js";
import { type Hunk, rowAfter } from "./pairing.js";
import { countShared, likeness, vocabularyOf, type Wording } from "./wordings.js";

/** The least `likeness` of a comment that was reworded in its place, and of one that has also moved. */
const LEAST_LIKENESS = { inPlace: 0.3, moved: 0.6 };
/** That of two lines of code which are taken for one line, before and after. */
const LEAST_CODE_LIKENESS = 0.5;
/** A comment has gone into another if that has such a share of its words. */
const LEAST_SHARE_KEPT = 0.7;
/** An old comment is compared with so many new ones on each side of its place, or the time would grow with the square. */
const MOST_NEIGHBOURS = 100;

interface Traits {
  wording: Wording;
  words: Set<string>;
  /** The words of the line of code that it describes. */
  code: Set<string>;
}

function traitsOf(doc: Document, wording: Wording): Traits {
  const row = describedRow(doc, wording);
  return { wording, words: vocabularyOf(wording.words), code: vocabularyOf(row === undefined ? "" : codeOf(doc, row)) };
}

/** The rows of the new text that have taken the place of an old comment's. */
function placeOf({ first, last }: Wording, hunks: readonly Hunk[]): [number, number] {
  const touched = hunks.filter(({ removed }) => removed[0] <= last + 1 && removed[1] >= first);
  const rows = [rowAfter(hunks, first), rowAfter(hunks, last), ...touched.flatMap(({ added }) => added)];
  return [Math.min(...rows), Math.max(...rows)];
}

/** How likely it is that `current` is `old` in other words. 0 if it is not. */
function scoreOf(old: Traits, current: Traits, isInPlace: boolean): number {
  const alike = likeness(old.words, current.words);
  if (!isInPlace) return alike >= LEAST_LIKENESS.moved ? alike : 0;
  const hasNoCode = old.code.size + current.code.size === 0;
  const codeAlike = hasNoCode ? LEAST_CODE_LIKENESS : likeness(old.code, current.code);
  return alike >= LEAST_LIKENESS.inPlace || codeAlike >= LEAST_CODE_LIKENESS ? 2 * alike + codeAlike : 0;
}

export interface Rewordings {
  /** The old comment of each new one that has any. */
  oldOf: Map<Wording, Wording>;
  /** The old comments that live on, also as a part of another. */
  kept: Set<Wording>;
}

/** `removed` and `added` are in order. */
export function rewordings(
  oldDoc: Document,
  removed: readonly Wording[],
  doc: Document,
  added: readonly Wording[],
  hunks: readonly Hunk[],
): Rewordings {
  const news = removed.length > 0 ? added.map((wording) => traitsOf(doc, wording)) : [];
  const candidates: { old: Wording; current: Wording; score: number }[] = [];
  const absorbed: Wording[] = [];
  let next = 0;
  for (const old of news.length > 0 ? removed.map((wording) => traitsOf(oldDoc, wording)) : []) {
    const [top, bottom] = placeOf(old.wording, hunks);
    const row = rowAfter(hunks, old.wording.first);
    while (next < added.length && added[next]!.first < row) next++;
    for (const current of news.slice(Math.max(0, next - MOST_NEIGHBOURS), next + MOST_NEIGHBOURS)) {
      const isInPlace = current.wording.first <= bottom && current.wording.last >= top;
      const score = scoreOf(old, current, isInPlace);
      if (score > 0) candidates.push({ old: old.wording, current: current.wording, score });
      const shared = isInPlace ? countShared(old.words, current.words) : 0;
      if (shared > 0 && shared >= LEAST_SHARE_KEPT * old.words.size) absorbed.push(old.wording);
    }
  }
  const oldOf = new Map<Wording, Wording>();
  const paired = new Set<Wording>();
  for (const { old, current } of candidates.sort((a, b) => b.score - a.score)) {
    if (oldOf.has(current) || paired.has(old)) continue;
    oldOf.set(current, old);
    paired.add(old);
  }
  return { oldOf, kept: new Set([...paired, ...absorbed]) };
}
