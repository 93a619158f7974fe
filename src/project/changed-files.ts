/** The files that may differ from a revision, in a whole repository and its submodules. */
import { join, sep } from "node:path";
import { Blobs } from "./blobs.js";
import { ByFile } from "./by-file.js";
import { type Conversion, conversionsOf } from "./conversions.js";
import { type Difference, differencesIn, entriesIn, MODES, type TreeEntry } from "./differences.js";
import { hasOwnGit, isUnder, kindOf } from "./disk.js";
import type { ProjectFiles } from "./files.js";
import type { Git } from "./git.js";
import { byPath } from "./listing.js";
import { treeOf, type Trees } from "./revisions.js";

/** In place of the id of a blob. */
export const WORKING_TREE = Symbol("working tree");

export interface ChangedFile {
  path: string;
  /** The blobs of its two texts. One is missing where there is no plain file. */
  old?: string;
  current?: string | typeof WORKING_TREE;
  /** What has changed besides its text, such as its mode. */
  remarks: string[];
  /** It is a repository whose files are not compared. */
  unread?: "untracked" | "submodule";
  /** As git spells it. */
  name: string;
  blobs: Blobs;
  conversion?: Conversion;
}

function isPlainFile(entry: TreeEntry | undefined): boolean {
  return entry?.mode === MODES.file || entry?.mode === MODES.program;
}

function remarksOn({ old, current }: Difference): string[] {
  const what = (entry: TreeEntry) => (isPlainFile(entry) ? "file" : entry.mode === MODES.link ? "link" : "submodule");
  if (!old || !current) {
    return isPlainFile(old ?? current) ? [] : [`${old ? "deleted" : "new"} ${what((old ?? current)!)}`];
  }
  const remarks: string[] = [];
  if (old.name !== current.name) remarks.push(`renamed from ${old.name}`);
  if (what(old) !== what(current)) remarks.push(`the ${what(old)} is now a ${what(current)}`);
  else if (old.mode !== current.mode) {
    remarks.push(`mode changed from ${old.mode.slice(3)} to ${current.mode.slice(3)}`);
  } else if (old.mode === MODES.link && old.id !== current.id) remarks.push("the link leads elsewhere");
  return remarks;
}

/** The comparison of two trees in one repository. */
class Comparison {
  private blobs: Blobs;

  constructor(
    private git: Git,
    private trees: Trees,
    private files: ProjectFiles,
  ) {
    this.blobs = new Blobs(git);
  }

  async changedFiles(): Promise<ChangedFile[]> {
    const { git, trees } = this;
    const [{ differences, repositories }, oldEntries] = await Promise.all([
      differencesIn(git, trees),
      trees.current ? [] : entriesIn(git, trees.old),
    ]);
    const all = trees.current ? differences : this.withWhatGitCannotSee(differences, oldEntries);
    const own = all.map((difference) => this.fileOf(difference));
    const conversions = await conversionsOf(
      git,
      own.map(({ name }) => name),
    );
    for (const file of own) file.conversion = conversions.get(file.name);

    const inner: ChangedFile[][] = [];
    for (const difference of all) inner.push(await this.inSubmodule(difference));
    const untracked = repositories.map((name) => this.unread(name, "untracked"));
    return [
      ...own.filter(({ old, current, remarks }) => old || current || remarks.length > 0),
      ...inner.flat(),
      ...untracked,
    ];
  }

  private pathOf(name: string): string {
    return join(this.git.folder, name);
  }

  /** Adds the files whose stand-ins are modified, and the submodules, in which anything may have changed. */
  private withWhatGitCannotSee(differences: Difference[], oldEntries: readonly TreeEntry[]): Difference[] {
    const { folder } = this.git;
    const { standIns } = this.files;
    const byFile = new ByFile<Difference>();
    const deleted: Difference[] = [];
    for (const difference of differences) {
      const path = this.pathOf((difference.current ?? difference.old)!.name);
      const isUnwritten = !difference.current && standIns.get(path)?.modified && !kindOf(path);
      if (difference.current) byFile.set(path, difference);
      else if (!isUnwritten) deleted.push(difference);
    }
    const gone = new Set(deleted.map(({ old }) => old!.name));
    for (const old of oldEntries) {
      const path = this.pathOf(old.name);
      const mayDiffer = old.mode === MODES.submodule || (isPlainFile(old) && standIns.get(path)?.modified);
      if (mayDiffer && !gone.has(old.name) && !byFile.has(path)) byFile.set(path, { old, current: old });
    }
    for (const [path, { modified }] of standIns) {
      if (!modified || !isUnder(folder, path) || kindOf(path) || byFile.has(path)) continue;
      const name = path.slice(join(folder, sep).length).replaceAll(sep, "/");
      byFile.set(path, { current: { name, mode: MODES.file } });
    }
    return [...deleted, ...Array.from(byFile, ([, difference]) => difference)];
  }

  private fileOf(difference: Difference): ChangedFile {
    const { old } = difference;
    let { current } = difference;
    const { name } = (current ?? old)!;
    const path = this.pathOf(name);
    const kind = this.trees.current ? undefined : kindOf(path);
    // git does not say what an untracked name is.
    if (current && !old && kind?.isSymbolicLink()) current = { ...current, mode: MODES.link };
    // Outside a sparse checkout, a file is in the index alone.
    const isInWorkingTree = kind !== undefined || (!this.trees.current && this.files.standIns.get(path)?.modified);
    return {
      path,
      old: isPlainFile(old) ? old!.id : undefined,
      current: !isPlainFile(current) ? undefined : isInWorkingTree ? WORKING_TREE : current!.id,
      remarks: remarksOn({ old, current }),
      name,
      blobs: this.blobs,
    };
  }

  private unread(name: string, unread: "untracked" | "submodule"): ChangedFile {
    const remark =
      unread === "untracked" ? "an untracked repository" : "the submodule's commits are not here to compare";
    return { path: this.pathOf(name), remarks: [remark], unread, name, blobs: this.blobs };
  }

  private async inSubmodule({ old, current }: Difference): Promise<ChangedFile[]> {
    if (current?.mode !== MODES.submodule) return [];
    const path = this.pathOf(current.name);
    const oldCommit = old?.mode === MODES.submodule ? old.id : undefined;
    if (!hasOwnGit(path)) return oldCommit === current.id ? [] : [this.unread(current.name, "submodule")];
    const git = this.git.in(path);
    const commits = [oldCommit, this.trees.current && current.id];
    const trees = await Promise.all(commits.map((commit) => commit && treeOf(git, commit)));
    if (commits.some((commit, side) => commit && !trees[side])) return [this.unread(current.name, "submodule")];
    return new Comparison(git, { old: trees[0], current: trees[1] }, this.files).changedFiles();
  }
}

/** In order. */
export async function changedFiles(files: ProjectFiles, git: Git, trees: Trees): Promise<ChangedFile[]> {
  const changed = await new Comparison(git, trees, files).changedFiles();
  // An unwritten file in a submodule is found from both repositories.
  const isRepeated = (file: ChangedFile, next?: ChangedFile) =>
    file.path === next?.path && file.current === WORKING_TREE && next.current === WORKING_TREE;
  return changed.sort(byPath).filter((file, index) => !isRepeated(file, changed[index + 1]));
}
