/** The lines that have changed since a revision. */
import type { Rows } from "../text/lines.js";
import { ByFile } from "./by-file.js";
import { changedFiles, versionsOf } from "./changed-files.js";
import { linesOf, ProjectFiles } from "./files.js";
import { hunksOf } from "./pairing.js";
import type { Project } from "./project.js";

/** By the real path of each file that has any, in the whole repository. All the lines of a new file count. */
export async function linesChangedSince(project: Project, revision: string): Promise<ByFile<Rows[]>> {
  const files = new ProjectFiles(project);
  const changed = (await changedFiles(files, revision)).filter(({ deleted }) => !deleted);
  for (const { old } of changed) old?.blobs.order(old.id);
  const rowsByPath = new ByFile<Rows[]>();
  for (const file of changed) {
    const versions = await versionsOf(file, files);
    if (!versions) continue;
    const rows = hunksOf(linesOf(versions.before), linesOf(versions.text))
      .map(({ added: [first, end] }) => ({ first, last: end - 1 }))
      .filter(({ first, last }) => first <= last);
    if (rows.length > 0) rowsByPath.set(file.path, rows);
  }
  return rowsByPath;
}
