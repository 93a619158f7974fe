/** Asks git which files may differ from a revision. */
import { join, sep } from "node:path";
import { Refusal } from "../text/refusal.js";
import { Blobs } from "./blobs.js";
import { hasOwnGit, isUnder, kindOf, realPath } from "./disk.js";
import type { FileText, Project } from "./project.js";
import { Git, GitFailure } from "./git.js";
import { byPath } from "./listing.js";
import type { ProjectFiles } from "./files.js";

export interface ChangedFile {
  path: string;
  deleted: boolean;
  /** What the revision has of it. */
  old?: { blobs: Blobs; id: string };
}

async function repositoryOf({ git: program, folder }: Project): Promise<Git> {
  if (!program) throw new Refusal("git is not on the PATH");
  const git = new Git(program, folder);
  try {
    return git.in(realPath(await git.line("rev-parse", "--show-toplevel")));
  } catch (error) {
    if (!(error instanceof GitFailure && error.isOutsideRepository)) throw error;
    throw new Refusal("the working folder is not in a git repository");
  }
}

/** The tree of a revision, if there is one. As for git diff, `main...` is where this branch left main. */
async function treeOf(git: Git, revision: string): Promise<string | undefined> {
  const idOf = (name: string) => git.lineIfAny("rev-parse", "--verify", "--quiet", "--end-of-options", name);
  const isFork = revision.endsWith("...");
  let id = await idOf(isFork ? revision.slice(0, -3) : revision);
  if (id && isFork) id = await git.lineIfAny("merge-base", "--end-of-options", id, "HEAD");
  return id && /^\w+$/.test(id) ? idOf(`${id}^{tree}`) : undefined;
}

/** The objects of a tree's plain files and submodules, by name. */
async function contentsOf(git: Git, tree: string | undefined) {
  const [files, submodules] = [new Map<string, string>(), new Map<string, string>()];
  for (const record of tree ? await git.fields("ls-tree", "-r", tree) : []) {
    const [, mode, id, name] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(record)!;
    if (mode === "160000") submodules.set(name!, id!);
    else if (mode!.startsWith("100")) files.set(name!, id!);
  }
  return { files, submodules };
}

/** The tracked files that differ from a tree, each with the name that it had there. */
async function differingFrom(git: Git, tree: string | undefined): Promise<Map<string, string>> {
  if (!tree) return new Map((await git.fields("ls-files")).map((name) => [name, name]));
  const fields = await git.fields("diff", "--name-status", "--find-renames", "--ignore-submodules=dirty", tree, "--");
  const names = new Map<string, string>();
  for (let index = 0; index < fields.length;) {
    const [status, old] = [fields[index++]!, fields[index++]!];
    names.set(status.startsWith("R") ? fields[index++]! : old, old);
  }
  return names;
}

/** With no `tree`, every file is new. */
async function changedIn(git: Git, tree: string | undefined, texts: ProjectFiles): Promise<ChangedFile[]> {
  const [{ files, submodules }, oldNames, untracked] = await Promise.all([
    contentsOf(git, tree),
    differingFrom(git, tree),
    git.fields("ls-files", "--others", "--exclude-standard"),
  ]);
  // A name with a slash at its end is another repository, which is no part of this one.
  const names = new Set([...oldNames.keys(), ...submodules.keys(), ...untracked.filter((name) => !name.endsWith("/"))]);
  for (const [path, { modified }] of texts.standIns) {
    const name = path.slice(join(git.folder, "/").length).replaceAll(sep, "/");
    if (modified && isUnder(git.folder, path) && (files.has(name) || !kindOf(path))) names.add(name);
  }

  const blobs = new Blobs(git);
  let changed: ChangedFile[] = [];
  for (const name of names) {
    const [path, oldName] = [join(git.folder, name), oldNames.get(name) ?? name];
    const id = files.get(oldName);
    const kind = kindOf(path);
    const exists = kind ? kind.isFile() : texts.standIns.get(path)?.modified === true;
    if (exists || id) changed.push({ path, deleted: !exists, old: id ? { blobs, id } : undefined });
    if (!kind?.isDirectory() || !hasOwnGit(path)) continue;
    const commit = submodules.get(oldName);
    const itsTree = commit && (await treeOf(git.in(path), commit));
    if (commit && !itsTree) texts.skip("unreadable");
    else changed = changed.concat(await changedIn(git.in(path), itsTree, texts));
  }
  return changed;
}

/** In the whole repository and its submodules, in order. */
export async function changedFiles(texts: ProjectFiles, revision: string): Promise<ChangedFile[]> {
  const git = await repositoryOf(texts.project);
  const tree = await treeOf(git, revision);
  // HEAD names nothing before the first commit.
  if (!tree && revision !== "HEAD") throw new Refusal(`unknown revision "${revision}"`);
  const files = await changedIn(git, tree, texts);
  // An unwritten buffer in a submodule is found from both repositories.
  return files.sort(byPath).filter(({ path }, index) => path !== files[index + 1]?.path);
}

export interface Versions extends FileText {
  before: string;
  deleted: boolean;
}

/** Nothing if they are the same, or one cannot be read. */
export async function versionsOf(
  { path, deleted, old }: ChangedFile,
  files: ProjectFiles,
): Promise<Versions | undefined> {
  const now = deleted ? { path, text: "" } : await files.read({ path, real: path });
  if (!now) return undefined;
  const before = old ? files.textOf(await old.blobs.read(old.id, files.project.limits.bytes)) : "";
  return before === undefined || before === now.text ? undefined : { ...now, before, deleted };
}
