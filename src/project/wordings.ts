/** The comments of a file as their words alone, so that a wrap, an indent or another marker is no change. */
import type { Document } from "../comments/document.js";
import { type Comment, startOf } from "../comments/model.js";
import { joined } from "../prose/words.js";
import { byteColumn } from "../text/bytes.js";
import type { Rows } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { commentsOn, paragraphsOf } from "./comment-text.js";
import type { Entry } from "./entry.js";

/** A block, or a run of line comments. */
export interface Wording extends Rows {
  run: Comment[];
  words: string;
}

/** The rows of some ranges, whose ends are not included, and `reach` more on each side. In order. */
export function rowsAround(ranges: readonly [number, number][], reach: number): number[] {
  const rows: number[] = [];
  for (const [first, end] of ranges) {
    for (let row = Math.max(first - reach, (rows.at(-1) ?? -1) + 1); row < end + reach; row++) rows.push(row);
  }
  return rows;
}

/** The comments that have a part on one of `rows`, and any words. Both are in order. */
export function wordingsOn(doc: Document, rows: readonly number[], metrics: Metrics): Wording[] {
  const wordings = Array.from(commentsOn(doc, rows, metrics), (run) => {
    const words = joined(paragraphsOf(doc, run)).text.replace(/[ \t]{2,}|\t/g, " ");
    return { run, words, first: run[0]!.first, last: run.at(-1)!.last };
  });
  return wordings.filter(({ words }) => words !== "");
}

export function entryOf(doc: Document, { run, words, first, last }: Wording): Entry {
  return { row: first, col: byteColumn(doc.line(first), startOf(run[0]!).col), last, text: words };
}

export function vocabularyOf(text: string): Set<string> {
  // Chinese and Japanese have no spaces, so each character is a word.
  return new Set(text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}_]+/gu));
}

export function countShared(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return shared;
}

/** The share of their words that two texts have in common, from 0 to 1. */
export function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * countShared(a, b)) / (a.size + b.size || 1);
}
