/** `:Comment grep`. The host finds the text to look in, and Neovim's own engine matches the pattern against it. */
import type { Document } from "../comments/document.js";
import type { Position } from "../text/lines.js";
import { inBatches } from "./batches.js";
import type { Ask, Entry, FileEntries, Project, Summary } from "./editor.js";
import { entryAt } from "./entry.js";
import { type Excerpt, placeOf, wrapsOf } from "./excerpt.js";
import { FixedText, isWord } from "./fixed-text.js";
import { withDocument } from "./languages.js";
import { listFiles } from "./listing.js";
import { Reader, type Source } from "./reader.js";
import { codeLines, commentLines, commentParagraphs } from "./searched-text.js";

export interface Search extends Project {
  pattern: string;
  /** The pattern may match a line end or name a line, so it needs all the code of a file at once. */
  multiline: boolean;
  paths: string[];
}

/** What a file gives to search. */
interface Searched {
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
async function matchedByEditor(files: readonly Searched[], ask: Ask): Promise<Entry[][]> {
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

/** Nothing, unless the fixed text decides for every excerpt. */
function matchedByText({ lines, excerpts }: Searched, fixed: FixedText): Entry[] | undefined {
  const places: Position[] = [];
  for (const excerpt of excerpts) {
    const byte = fixed.matchIn(excerpt.text);
    if (byte === undefined) return undefined;
    if (byte >= 0) places.push(placeOf(excerpt, byte));
  }
  return entriesAt(lines, places);
}

export async function grep(search: Search, ask: Ask): Promise<Summary> {
  const reader = new Reader(search, ask);
  const { files, note } = await listFiles(search, search.paths, reader);
  const [fixed, byLine] = [new FixedText(search.pattern), isWord(search.pattern)];
  const excerptsOf = (doc: Document, text: string) => {
    const rows = search.multiline ? [...doc.lines.keys()] : fixed.rowsIn(text, doc.lines);
    if (2 * rows.length > doc.lines.length) doc.owned.search();
    if (search.code) return codeLines(doc, rows);
    return byLine ? commentLines(doc, rows) : commentParagraphs(doc, rows, fixed, search.options);
  };

  await inBatches(files, ask, {
    async read(file) {
      const source = await reader.read(file, (utf8) => fixed.mayBeIn(utf8));
      return source && fixed.isIn(source.text) ? source : undefined;
    },
    sizeOf: ({ text }: Source) => text.length,
    async entriesOf(sources, hints) {
      const open: (Searched & { found: FileEntries })[] = [];
      const all = sources.map(({ path, buffer, text }, index) => {
        const file = withDocument(text, hints[index]!, (doc) => ({
          lines: doc.lines,
          excerpts: excerptsOf(doc, text),
        }));
        const entries = matchedByText(file, fixed);
        const found = { path, buffer, entries: entries ?? [] };
        if (!entries) open.push({ ...file, found });
        return found;
      });
      // A match must not run on into the next file.
      const groups = search.multiline ? open.map((file) => [file]) : [open];
      const matched = await Promise.all(groups.map((group) => matchedByEditor(group, ask)));
      matched.flat().forEach((entries, index) => (open[index]!.found.entries = entries));
      return all;
    },
  });
  return { skipped: reader.skipped, note };
}
