/** The lines that have changed since a revision. */
import type { Rows } from "../text/lines.js";
import { ByFile } from "./by-file.js";
import { changedFiles, WORKING_TREE } from "./changed-files.js";
import { linesOf, ProjectFiles } from "./files.js";
import { hunksOf } from "./pairing.js";
import type { Project } from "./project.js";
import { repositoryOf, treesOf } from "./revisions.js";
import { VersionReader } from "./versions.js";

/**
 * By the real path of each file that has any, in the whole repository. All the lines of a new file count. They are those
 * of the working tree, also where a range names another end.
 */
export async function linesChangedSince(project: Project, revision: string): Promise<ByFile<Rows[]>> {
  const files = new ProjectFiles(project);
  const git = await repositoryOf(project);
  const { old } = await treesOf(git, revision);
  const all = await changedFiles(files, git, { old });
  const changed = all.filter(({ current }) => current === WORKING_TREE);
  const reader = new VersionReader(changed, files);
  const rowsByPath = new ByFile<Rows[]>();
  try {
    for (const file of changed) {
      const { before, after } = await reader.read(file);
      const rows = hunksOf(linesOf(before), linesOf(after))
        .map(({ added: [first, end] }) => ({ first, last: end - 1 }))
        .filter(({ first, last }) => first <= last);
      if (rows.length > 0) rowsByPath.set(file.path, rows);
    }
  } finally {
    reader.close();
  }
  return rowsByPath;
}
