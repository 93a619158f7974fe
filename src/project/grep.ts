/** `:Comment grep`. The host finds the text to look in, and Neovim's own engine matches all but a plain word. */
import type { Document } from "../comments/document.js";
import { inBatches } from "./batches.js";
import type { Ask, FileEntries, Project, Summary } from "./project.js";
import { FixedText, isWord } from "./fixed-text.js";
import { withDocument } from "./languages.js";
import { listFiles } from "./listing.js";
import { matchedByEditor, matchedByText, type Searched } from "./matching.js";
import { ProjectFiles, type FileText } from "./files.js";
import { codeLines, commentLines, commentParagraphs } from "./searched-text.js";

export interface Search extends Project {
  pattern: string;
  /** The pattern may match a line end or name a line, so it needs all the code of a file at once. */
  multiline: boolean;
  paths: string[];
}

export async function grep(search: Search, ask: Ask): Promise<Summary> {
  const reader = new ProjectFiles(search, ask);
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
    sizeOf: ({ text }: FileText) => text.length,
    async entriesOf(sources, hints) {
      const forEditor: (Searched & { found: FileEntries })[] = [];
      const all = sources.map(({ path, buffer, text }, index) => {
        const file = withDocument(text, hints[index]!, (doc) => ({
          lines: doc.lines,
          excerpts: excerptsOf(doc, text),
        }));
        const entries = matchedByText(file, fixed);
        const found = { path, buffer, entries: entries ?? [] };
        if (!entries) forEditor.push({ ...file, found });
        return found;
      });
      // A match must not run on into the next file.
      const groups = search.multiline ? forEditor.map((file) => [file]) : [forEditor];
      const matched = await Promise.all(groups.map((group) => matchedByEditor(group, ask)));
      matched.flat().forEach((entries, index) => (forEditor[index]!.found.entries = entries));
      return all;
    },
  });
  return { skipped: reader.skipped, note };
}
