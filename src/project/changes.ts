/** `:Comment changes`. */
import type { LanguageHints } from "../languages/resolve.js";
import { inBatches } from "./batches.js";
import { changedCode } from "./changed-code.js";
import { changedComments } from "./changed-comments.js";
import { changedFiles } from "./changed-files.js";
import type { Ask, Entry, Project, Summary } from "./project.js";
import { withDocument } from "./languages.js";
import { ProjectFiles, type FileText } from "./files.js";

export interface Review extends Project {
  revision: string;
}

interface Change extends FileText {
  before: string;
  deleted: boolean;
}

function compared({ before, text }: Change, hints: LanguageHints, { code, options }: Review): Entry[] {
  return withDocument(before, hints, (old) =>
    withDocument(text, hints, (doc) => (code ? changedCode(old, doc) : changedComments(old, doc, options))),
  );
}

export async function changes(review: Review, ask: Ask): Promise<Summary> {
  const reader = new ProjectFiles(review, ask);
  const files = (await changedFiles(review, review.revision, reader)).filter(({ deleted }) => review.code || !deleted);
  for (const { old } of files) old?.blobs.order(old.id);

  await inBatches(files, ask, {
    async read({ path, deleted, old }) {
      const source = deleted ? { path, text: "" } : await reader.read({ path, real: path });
      if (!source) return undefined;
      const before = old ? reader.textOf(await old.blobs.read(old.id, review.limits.bytes)) : "";
      return before === undefined || before === source.text ? undefined : { ...source, before, deleted };
    },
    sizeOf: ({ before, text }: Change) => before.length + text.length,
    async entriesOf(batch, hints) {
      return batch.map((change, index) => {
        const { path, buffer, deleted } = change;
        return { path, buffer, deleted, entries: compared(change, hints[index]!, review) };
      });
    },
  });
  return { skipped: reader.skipped };
}
