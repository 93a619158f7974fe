/** Searches a project's comments, or its code. This finds the text to look in, and a matcher judges all but a plain word. */
import type { Document } from "../comments/document.js";
import type { Metrics } from "../text/width.js";
import { inBatches } from "./batches.js";
import { withDocument } from "./documents.js";
import type { FileEntries, Report } from "./entry.js";
import { ProjectFiles } from "./files.js";
import { FixedText, isWord } from "./fixed-text.js";
import { listFiles } from "./listing.js";
import { matchedBy, matchedByText, type Matcher, type Searched } from "./matching.js";
import type { FileText, Project, Summary } from "./project.js";
import { codeLines, commentLines, commentParagraphs } from "./searched-text.js";

export interface Search {
  /** In Vim's syntax. */
  pattern: string;
  /** The pattern may match a line end or name a line, so it needs all the code of a file at once. */
  multiline: boolean;
  paths: string[];
  /** Look at the code, and not at the comments. */
  code: boolean;
  options: Metrics;
}

export async function grep(project: Project, search: Search, matcher: Matcher, report: Report): Promise<Summary> {
  const files = new ProjectFiles(project);
  const { listed, note } = await listFiles(files, search.paths);
  const [fixed, byLine] = [new FixedText(search.pattern), isWord(search.pattern)];
  const excerptsOf = (doc: Document, text: string) => {
    const rows = search.multiline ? [...doc.lines.keys()] : fixed.rowsIn(text, doc.lines);
    if (2 * rows.length > doc.lines.length) doc.owned.search();
    if (search.code) return codeLines(doc, rows);
    return byLine ? commentLines(doc, rows) : commentParagraphs(doc, rows, fixed, search.options);
  };

  await inBatches(project, listed, report, {
    async read(file) {
      const read = await files.read(file, (utf8) => fixed.mayBeIn(utf8));
      return read && fixed.isIn(read.text) ? read : undefined;
    },
    sizeOf: ({ text }: FileText) => text.length,
    async entriesOf(batch, hints) {
      const forMatcher: (Searched & { found: FileEntries })[] = [];
      const all = batch.map(({ path, standIn, text }, index) => {
        const file = withDocument(text, hints[index]!, (doc) => ({
          lines: doc.lines,
          excerpts: excerptsOf(doc, text),
        }));
        const entries = matchedByText(file, fixed);
        const found = { path, standIn, entries: entries ?? [] };
        if (!entries) forMatcher.push({ ...file, found });
        return found;
      });
      // A match must not run on into the next file.
      const groups = search.multiline ? forMatcher.map((file) => [file]) : [forMatcher];
      const matched = await Promise.all(groups.map((group) => matchedBy(matcher, group)));
      matched.flat().forEach((entries, index) => (forMatcher[index]!.found.entries = entries));
      return all;
    },
  });
  return { skipped: files.skipped, note };
}
