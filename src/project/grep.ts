/** `:Comment grep`. The host finds the text to look in, and Neovim's own engine matches the pattern against it. */
import type { Document } from "../comments/document.js";
import { byteColumn, columnOfByte } from "../text/bytes.js";
import { isBlank, type Position, trimEnd } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { inBatches } from "./batches.js";
import { codeReader } from "./code-text.js";
import { commentsOn, type Excerpt, paragraphsOf } from "./comment-text.js";
import type { Ask, Entry, Project, Summary } from "./editor.js";
import { entryAt } from "./entry.js";
import { mayMatch } from "./fixed-text.js";
import { listFiles } from "./listing.js";
import { Reader, type Source, withDocument } from "./reader.js";

export interface Search extends Project {
  pattern: string;
  /** The pattern may match a line end or name a line, so it needs all the code of a file at once. */
  multiline: boolean;
  paths: string[];
}

type Filter = (text: string) => boolean;

function commentExcerpts(doc: Document, mayHold: Filter, metrics: Metrics): Excerpt[] {
  const excerpts: Excerpt[] = [];
  for (const run of commentsOn(doc, metrics, (row) => mayHold(doc.line(row)))) {
    for (const paragraph of paragraphsOf(doc, run)) if (mayHold(paragraph.text)) excerpts.push(paragraph);
    // A marker such as REM or `=begin` is no code, so its word is found among the comments.
    for (const { lines } of run) {
      for (const { row, start, textStart, textEnd, end } of lines) {
        const line = doc.line(row);
        if (!/\w/.test(line.slice(start, textStart) + line.slice(textEnd, end))) continue;
        excerpts.push({ text: line.slice(start, end), starts: [0], places: [{ row, col: start }] });
      }
    }
  }
  return excerpts;
}

/** One for each line that `mayHold` a match, with a space for each comment. A line with no code has no place. */
function codeExcerpts(doc: Document, mayHold: Filter): Excerpt[] {
  const excerpts: Excerpt[] = [];
  const codeOf = codeReader(doc);
  doc.lines.forEach((line, row) => {
    if (!mayHold(line)) return;
    const parts = codeOf(row);
    const excerpt: Excerpt = { text: "", starts: [], places: [] };
    excerpts.push(excerpt);
    if (parts.length > 1 && parts.every(({ text }) => isBlank(text))) return;
    for (const { col, text } of parts) {
      if (excerpt.starts.length > 0) excerpt.text += " ";
      excerpt.starts.push(excerpt.text.length);
      excerpt.places.push({ row, col });
      excerpt.text += text;
    }
    if (parts.length > 1 && isBlank(parts.at(-1)!.text)) excerpt.text = trimEnd(excerpt.text);
  });
  return excerpts;
}

function wrapsOf(excerpts: readonly Excerpt[]): number[] {
  const wraps: number[] = [];
  excerpts.forEach(({ text, starts, places }, index) => {
    for (let part = 1, byte = 0; part < starts.length && places[part]!.row > places[0]!.row; part++) {
      wraps.push(index, (byte += byteColumn(text, starts[part]!, starts[part - 1])));
    }
  });
  return wraps;
}

function placeOf({ text, starts, places }: Excerpt, byte: number): Position | undefined {
  const col = columnOfByte(text, byte);
  const part = starts.findLastIndex((start) => start <= col);
  const place = places[part];
  return place && { row: place.row, col: place.col + col - starts[part]! };
}

/** The first match of each line, as :vimgrep lists them. */
async function matchesIn(lines: readonly string[], excerpts: readonly Excerpt[], ask: Ask): Promise<Entry[]> {
  if (excerpts.length === 0) return [];
  const text = `${excerpts.map(({ text }) => text).join("\n")}\n`;
  const matches = await ask("matches", { text, wraps: wrapsOf(excerpts) });
  const places: Position[] = [];
  for (let index = 0; index < matches.length; index += 2) {
    const place = placeOf(excerpts[matches[index]!]!, matches[index + 1]!);
    if (place) places.push(place);
  }
  return places
    .sort((a, b) => a.row - b.row || a.col - b.col)
    .filter(({ row }, index) => row !== places[index - 1]?.row)
    .map((place) => entryAt(lines[place.row]!, place));
}

export async function grep(search: Search, ask: Ask): Promise<Summary> {
  const reader = new Reader(search, ask);
  const { files, note } = await listFiles(search, search.paths, reader);
  const mayHold = mayMatch(search.pattern);
  const excerptsOf = (doc: Document) =>
    search.code
      ? codeExcerpts(doc, search.multiline ? () => true : mayHold)
      : commentExcerpts(doc, mayHold, search.options);

  await inBatches(files, ask, {
    async read(file) {
      const source = await reader.read(file);
      return source && mayHold(source.text) ? source : undefined;
    },
    sizeOf: ({ text }: Source) => text.length,
    async entriesOf(sources) {
      const hints = await reader.hintsOf(sources);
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
