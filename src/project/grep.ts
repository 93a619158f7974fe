/** `:Comment grep`. The host finds the text to look in, and Neovim's own engine matches the pattern against it. */
import type { Document } from "../comments/document.js";
import type { Position } from "../text/lines.js";
import { inBatches } from "./batches.js";
import type { Ask, Entry, Project, Summary } from "./editor.js";
import { entryAt } from "./entry.js";
import { type Excerpt, placeOf, wrapsOf } from "./excerpt.js";
import { isWord, mayMatch } from "./fixed-text.js";
import { Languages, withDocument } from "./languages.js";
import { listFiles } from "./listing.js";
import { Reader, type Source } from "./reader.js";
import { codeLines, commentLines, commentParagraphs } from "./searched-text.js";

export interface Search extends Project {
  pattern: string;
  /** The pattern may match a line end or name a line, so it needs all the code of a file at once. */
  multiline: boolean;
  paths: string[];
}

/** The first match of each line, as :vimgrep lists them. */
async function matchesIn(lines: readonly string[], excerpts: readonly Excerpt[], ask: Ask): Promise<Entry[]> {
  if (excerpts.length === 0) return [];
  const text = `${excerpts.map(({ text }) => text).join("\n")}\n`;
  const matches = await ask("matches", { text, wraps: wrapsOf(excerpts) });
  const places: Position[] = [];
  for (let index = 0; index < matches.length; index += 2) {
    const excerpt = excerpts[matches[index]!]!;
    if (!excerpt.isFiller) places.push(placeOf(excerpt, matches[index + 1]!));
  }
  return places
    .sort((a, b) => a.row - b.row || a.col - b.col)
    .filter(({ row }, index) => row !== places[index - 1]?.row)
    .map((place) => entryAt(lines[place.row]!, place));
}

export async function grep(search: Search, ask: Ask): Promise<Summary> {
  const [reader, languages] = [new Reader(search, ask), new Languages(ask)];
  const { files, note } = await listFiles(search, search.paths, reader);
  const mayHold = mayMatch(search.pattern);
  const excerptsOf = (doc: Document) => {
    if (search.code) return codeLines(doc, search.multiline ? () => true : mayHold);
    return isWord(search.pattern) ? commentLines(doc, mayHold) : commentParagraphs(doc, mayHold, search.options);
  };

  await inBatches(files, ask, {
    async read(file) {
      const source = await reader.read(file);
      return source && mayHold(source.text) ? source : undefined;
    },
    sizeOf: ({ text }: Source) => text.length,
    async entriesOf(sources) {
      const hints = await languages.hintsOf(sources);
      return Promise.all(
        sources.map(async ({ path, buffer, text }, index) => {
          const entries = withDocument(text, hints[index]!, (doc) => matchesIn(doc.lines, excerptsOf(doc), ask));
          return { path, buffer, entries: await entries };
        }),
      );
    },
  });
  return { skipped: reader.skipped, note };
}
