/** The matches in the excerpts of files, as entries. */
import type { Position } from "../text/lines.js";
import type { Ask, Entry } from "./project.js";
import { entryAt } from "./entry.js";
import { type Excerpt, placeOf, wrapsOf } from "./excerpt.js";
import type { FixedText } from "./fixed-text.js";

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

/** Has the editor search all of `files` at once. */
export async function matchedByEditor(files: readonly Searched[], ask: Ask): Promise<Entry[][]> {
  const all = ([] as Excerpt[]).concat(...files.map(({ excerpts }) => excerpts));
  const text = `${all.map(({ text }) => text).join("\n")}\n`;
  const matches = all.length > 0 ? await ask("matches", { text, wraps: wrapsOf(all) }) : [];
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

/** Nothing, unless the host can judge every excerpt by itself. */
export function matchedByText({ lines, excerpts }: Searched, fixed: FixedText): Entry[] | undefined {
  const places: Position[] = [];
  for (const excerpt of excerpts) {
    const byte = fixed.matchIn(excerpt.text);
    if (byte === undefined) return undefined;
    if (byte >= 0) places.push(placeOf(excerpt, byte));
  }
  return entriesAt(lines, places);
}
