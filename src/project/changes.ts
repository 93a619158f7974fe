/** `:Comment changes`. */
import type { LanguageHints } from "../languages/resolve.js";
import { inBatches } from "./batches.js";
import { changedCode, codeOf } from "./changed-code.js";
import { changedComments, wordingOf } from "./changed-comments.js";
import { type ChangedFile, changedFiles } from "./changed-files.js";
import type { Ask, Entry, Project, Summary } from "./editor.js";
import { Languages, withDocument } from "./languages.js";
import { Reader, type Source } from "./reader.js";

export interface Review extends Project {
  revision: string;
}

type Change = ChangedFile & Source;

/** What the revision has of each file, with one call of git for each repository. */
async function oldContents(files: readonly ChangedFile[]): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  const olds = files.flatMap(({ old }) => old ?? []);
  for (const git of new Set(olds.map(({ git }) => git))) {
    const ids = olds.filter((old) => old.git === git).map(({ id }) => id);
    (await git.contents(ids)).forEach((bytes, index) => contents.set(ids[index]!, bytes));
  }
  return contents;
}

function compared(before: string, after: string, hints: LanguageHints, { code, options }: Review): Entry[] {
  if (before === after) return [];
  if (code) return changedCode(withDocument(before, hints, codeOf), withDocument(after, hints, codeOf));
  const wording = (text: string) => withDocument(text, hints, (doc) => wordingOf(doc, options));
  return changedComments(wording(before), wording(after));
}

export async function changes(review: Review, ask: Ask): Promise<Summary> {
  const [reader, languages] = [new Reader(review, ask), new Languages(ask)];
  const files = await changedFiles(review, review.revision, reader);

  await inBatches(files, ask, {
    async read(file) {
      const { path, deleted, old } = file;
      if (deleted && !review.code) return undefined;
      if (old && old.size === undefined) return reader.skip("unreadable");
      if (old && old.size! > review.limits.bytes) return reader.skip("large");
      const source = deleted ? { text: "" } : await reader.read({ path, real: path });
      return source && { ...file, ...source };
    },
    sizeOf: ({ text, old }: Change) => text.length + (old?.size ?? 0),
    async entriesOf(batch) {
      const [hints, contents] = await Promise.all([languages.hintsOf(batch), oldContents(batch)]);
      return batch.map(({ path, buffer, deleted, old, text }, index) => {
        const before = old ? reader.textOf(contents.get(old.id)!) : "";
        const entries = before === undefined ? [] : compared(before, text, hints[index]!, review);
        return { path, buffer, deleted, entries };
      });
    },
  });
  return { skipped: reader.skipped };
}
