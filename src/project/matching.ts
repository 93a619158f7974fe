/** The matches in the excerpts of files, as entries. */
import type { Position } from "../text/lines.js";
import { type Entry, entryAt } from "./entry.js";
import { type Excerpt, placeOf, wrapsOf } from "./excerpt.js";
import type { FixedText } from "./fixed-text.js";

/**
 * Searches each line of `text` for the pattern. `wraps` and the answer are pairs of a line's index and a byte in it. A
 * line is searched on after a match only from its next wrap.
 */
export type Matcher = (text: string, wraps: number[]) => Promise<number[]>;

/** What a file gives to search. */
export interface Searched {
  lines: readonly string[];
  excerpts: readonly Excerpt[];
}

/** The first match of each line, as :vimgrep lists them. */
function entriesAt(lines: readonly string[], places: Position[]): Entry[] {
  return places
    .sort((a, b) => a.row - b.row || a.col - b.col)
    .filter(({ row }, index) => index === 0 || row !== places[index - 1]!.row)
    .map((place) => entryAt(lines[place.row]!, place));
}

/** Has the matcher search all of `files` at once. */
export async function matchedBy(matcher: Matcher, files: readonly Searched[]): Promise<Entry[][]> {
  const all = ([] as Excerpt[]).concat(...files.map(({ excerpts }) => excerpts));
  const text = `${all.map(({ text }) => text).join("\n")}\n`;
  const matches = all.length > 0 ? await matcher(text, wrapsOf(all)) : [];
  let [index, end] = [0, 0];
  return files.map(({ lines, excerpts }) => {
    const places: Position[] = [];
    for (end += excerpts.length; index < matches.length && matches[index]! < end; index += 2) {
      const excerpt = all[matches[index]!]!;
      if (!excerpt.isFiller) places.push(placeOf(excerpt, matches[index + 1]!));
    }
    return entriesAt(lines, places);
  });
}

/** Nothing, unless every excerpt can be judged without the matcher. */
export function matchedByText({ lines, excerpts }: Searched, fixed: FixedText): Entry[] | undefined {
  const places: Position[] = [];
  for (const excerpt of excerpts) {
    const byte = fixed.matchIn(excerpt.text);
    if (byte === undefined) return undefined;
    if (byte >= 0) places.push(placeOf(excerpt, byte));
  }
  return entriesAt(lines, places);
}
