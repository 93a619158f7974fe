/** Asks git which entries of one repository differ between two trees. */
import { copyFileSync, existsSync, statSync, utimesSync } from "node:fs";
import { join, resolve } from "node:path";
import { inTemporaryFolder } from "./disk.js";
import type { Git } from "./git.js";
import type { Trees } from "./revisions.js";

export const MODES = { file: "100644", program: "100755", link: "120000", submodule: "160000" };

/** A file, a link or a submodule, as git has it. */
export interface TreeEntry {
  name: string;
  mode: string;
  /** With none, it is only in the working tree. */
  id?: string;
}

/** An entry that was added has no `old`, and one that was deleted no `current`. */
export interface Difference {
  old?: TreeEntry;
  current?: TreeEntry;
}

const ZEROS = /^0+$/;

function entryOf(name: string, mode: string, id: string): TreeEntry | undefined {
  return ZEROS.test(mode) ? undefined : { name, mode, id: ZEROS.test(id) ? undefined : id };
}

export async function entriesIn(git: Git, tree: string | undefined): Promise<TreeEntry[]> {
  const records = tree ? await git.fields("ls-tree", "-r", tree) : [];
  return records.map((record) => {
    const [, mode, id, name] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(record)!;
    return { name: name!, mode: mode!, id };
  });
}

async function gitDiff(git: Git, { old, current }: Trees): Promise<Difference[]> {
  const from = old ?? (await git.line("hash-object", "-t", "tree", "--stdin"));
  const flags = ["--raw", "--no-abbrev", "--find-renames", "--ignore-submodules=dirty"];
  const fields = await git.fields("diff", ...flags, from, ...(current ? [current] : []), "--");
  const differences: Difference[] = [];
  for (let index = 0; index < fields.length;) {
    const [oldMode, mode, oldId, id, status] = fields[index++]!.slice(1).split(" ");
    const oldName = fields[index++]!;
    const name = status!.startsWith("R") ? fields[index++]! : oldName;
    differences.push({ old: entryOf(oldName, oldMode!, oldId!), current: entryOf(name, mode!, id!) });
  }
  return differences;
}

/** git reads a file again if it may have changed in the second in which the index was written. */
function copyWithTime(index: string, copy: string): void {
  const written = Math.floor(statSync(index).mtimeMs / 1000);
  copyFileSync(index, copy);
  utimesSync(copy, written, written);
}

/** git finds a rename only to a name in its index, so a copy of the index is given the untracked names. */
function gitDiffWithUntracked(git: Git, old: string, untracked: readonly string[]): Promise<Difference[]> {
  return inTemporaryFolder(async (folder) => {
    const copy = join(folder, "index");
    const index = resolve(git.folder, await git.line("rev-parse", "--git-path", "index"));
    if (existsSync(index)) copyWithTime(index, copy);
    const withCopy = git.with({ GIT_INDEX_FILE: copy });
    // Any id will do: with no times in its entry, git reads a file itself.
    const entries = untracked.map((name) => `${MODES.file} ${old}\t${name}\0`).join("");
    const quietly = ["-c", "core.splitIndex=false", "-c", `core.hooksPath=${folder}`];
    await withCopy.run([...quietly, "update-index", "-z", "--index-info"], entries);
    return gitDiff(withCopy, { old });
  });
}

/** Untracked files count as added. `repositories` are the untracked ones, which are no part of this one. */
export async function differencesIn(
  git: Git,
  trees: Trees,
): Promise<{ differences: Difference[]; repositories: string[] }> {
  const [tracked, others] = await Promise.all([
    gitDiff(git, trees),
    trees.current ? [] : git.fields("ls-files", "--others", "--exclude-standard"),
  ]);
  const repositories = others.filter((name) => name.endsWith("/")).map((name) => name.slice(0, -1));
  const untracked = others.filter((name) => !name.endsWith("/"));
  if (trees.old && untracked.length > 0 && tracked.some(({ current }) => !current)) {
    return { differences: await gitDiffWithUntracked(git, trees.old, untracked), repositories };
  }
  const added = untracked.map((name) => ({ current: { name, mode: MODES.file } }));
  return { differences: [...tracked, ...added], repositories };
}
