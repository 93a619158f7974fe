/** Reviews a change by its comments. */
import type { LanguageHints } from "../languages/resolve.js";
import type { Metrics } from "../text/width.js";
import { inBatches } from "./batches.js";
import { changedCode } from "./changed-code.js";
import { changedComments } from "./changed-comments.js";
import { changedFiles, type Versions, versionsOf } from "./changed-files.js";
import { withDocument } from "./documents.js";
import type { Entry, Report } from "./entry.js";
import { ProjectFiles } from "./files.js";
import type { Project, Summary } from "./project.js";

export interface Review {
  revision: string;
  list: "comments" | "code" | "removed" | "stale";
  options: Metrics;
}

function compared({ before, text }: Versions, hints: LanguageHints, { list, options }: Review): Entry[] {
  return withDocument(before, hints, (old) =>
    withDocument(text, hints, (doc) => (list === "code" ? changedCode(old, doc) : changedComments(old, doc, options))),
  );
}

export async function changes(project: Project, review: Review, report: Report): Promise<Summary> {
  const files = new ProjectFiles(project);
  const changed = (await changedFiles(files, review.revision)).filter(
    ({ deleted }) => review.list === "code" || !deleted,
  );
  for (const { old } of changed) old?.blobs.order(old.id);

  await inBatches(project, changed, report, {
    read: (file) => versionsOf(file, files),
    sizeOf: ({ before, text }: Versions) => before.length + text.length,
    async entriesOf(batch, hints) {
      return batch.map((change, index) => {
        const { path, standIn, deleted } = change;
        return { path, standIn, deleted, entries: compared(change, hints[index]!, review) };
      });
    },
  });
  return { skipped: files.skipped };
}
