/** Reviews a change by its comments. */
import type { Document } from "../comments/document.js";
import { languages } from "../languages/registry.js";
import type { LanguageHints } from "../languages/resolve.js";
import type { Metrics } from "../text/width.js";
import { inBatches } from "./batches.js";
import { changedCode, changedText, endsInComment } from "./changed-code.js";
import { changedComments } from "./changed-comments.js";
import { type ChangedFile, changedFiles } from "./changed-files.js";
import { withDocument } from "./documents.js";
import type { FileEntries, Report } from "./entry.js";
import { ProjectFiles } from "./files.js";
import type { Finding } from "./finding.js";
import type { Project, SkipReason, Summary } from "./project.js";
import { Removals } from "./removals.js";
import { repositoryOf, treesOf } from "./revisions.js";
import { staleComments } from "./stale-comments.js";
import { VersionReader, type Versions } from "./versions.js";

export interface Review {
  /** Or a range of two. */
  revision: string;
  /** Comments that are new or reworded, changes of code, comments that are gone, or those whose code has changed. */
  list: "comments" | "code" | "removed" | "stale";
  options: Metrics;
}

const CANNOT_JUDGE: Record<SkipReason, string> = {
  binary: "a binary file",
  unreadable: "a file that cannot be read",
  large: "a file that is too large to read",
};

function withDocuments<T>(
  { before, after }: Versions,
  hints: LanguageHints,
  use: (old: Document, doc: Document) => T,
): T {
  return withDocument(before, hints, (old) => withDocument(after, hints, (doc) => use(old, doc)));
}

/** Everything in a changed file that is not known to be a comment. */
function codeFindings(versions: Versions, hints: LanguageHints): Finding[] {
  const { file, before, after, skipped } = versions;
  const remarks = [...versions.remarks];
  const inText = withDocuments(versions, hints, (old, doc) => {
    // Of any other language only a marker is known, which may stand in a string.
    const isKnown = hints.custom !== undefined || languages.has(doc.language.name);
    if (isKnown && !endsInComment(old) && !endsInComment(doc)) return changedCode(old, doc);
    const changed = changedText(old, doc);
    if (changed.length === 0 && before !== after) remarks.push("the newline at the end changed");
    return changed;
  });
  const change = !file.old ? "new" : file.current ? "changed" : "deleted";
  if (skipped) remarks.push(`${change}: ${CANNOT_JUDGE[skipped]}`);
  else if (change !== "changed" && inText.length + remarks.length === 0) remarks.push(`${change} file`);
  const onFile: Finding[] = remarks.length > 0 ? [{ row: 0, col: 0, text: remarks.join("; "), kind: "code" }] : [];
  return [...onFile, ...inText];
}

/** Whether a list can have anything to say of a file. */
function concerns(list: Review["list"], { old, current, unread }: ChangedFile): boolean {
  if (list === "code" || unread) return true;
  return list === "removed" ? Boolean(old ?? current) : Boolean(current && (old || list === "comments"));
}

function noteOn(untracked: readonly ChangedFile[]): string | undefined {
  const names = untracked.map(({ name }) => name);
  const shown = [...names.slice(0, 3), ...(names.length > 3 ? [`${names.length - 3} more`] : [])].join(", ");
  return shown ? `skipped the untracked ${names.length > 1 ? "repositories" : "repository"} ${shown}` : undefined;
}

export async function changes(
  project: Project,
  { revision, list, options }: Review,
  report: Report<Finding>,
): Promise<Summary> {
  const files = new ProjectFiles(project);
  const git = await repositoryOf(project);
  const all = await changedFiles(files, git, await treesOf(git, revision));
  const changed = all.filter((file) => concerns(list, file));
  const removals = new Removals();

  function findingsIn(versions: Versions, hints: LanguageHints): Finding[] {
    if (list === "code") return codeFindings(versions, hints);
    return withDocuments(versions, hints, (old, doc) => {
      if (list === "stale") return staleComments(old, doc, options);
      const { written, removed } = changedComments(old, doc, options);
      if (list === "comments") return written;
      removals.noteWritten(written);
      return removed;
    });
  }

  const reader = new VersionReader(changed, files);
  try {
    await inBatches(project, changed, list === "removed" ? removals.holdingBack(report) : report, {
      async read(file) {
        const versions = await reader.read(file);
        if (list === "code") return versions.isChanged ? versions : undefined;
        if (versions.skipped || file.unread === "submodule") return files.skip(versions.skipped ?? "unreadable");
        return versions.before === versions.after ? undefined : versions;
      },
      sizeOf: ({ before, after }: Versions) => before.length + after.length,
      async entriesOf(batch, hints) {
        return batch.map((versions, index): FileEntries<Finding> => {
          const { path, standIn, isElsewhere } = versions;
          return { path, standIn, isElsewhere, entries: findingsIn(versions, hints[index]!) };
        });
      },
    });
  } finally {
    reader.close();
  }
  if (list === "removed") await report(removals.gone(), { done: changed.length, total: changed.length });
  const untracked = list === "code" ? [] : changed.filter(({ unread }) => unread === "untracked");
  return { skipped: files.skipped, note: noteOn(untracked) };
}
