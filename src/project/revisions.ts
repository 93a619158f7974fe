/** What a revision, or a range of two, names in a repository. */
import { Refusal } from "../text/refusal.js";
import { realPath } from "./disk.js";
import { Git, GitFailure, NO_GIT } from "./git.js";
import type { Project } from "./project.js";

/** The two trees that are compared. */
export interface Trees {
  /** With none, every file is new. */
  old?: string;
  /** With none, it is the working tree. */
  current?: string;
}

const RANGE = /^(.*?)(\.{2,3})(.*)$/s;

export async function repositoryOf({ git: program, folder }: Project): Promise<Git> {
  if (!program) throw new Refusal(NO_GIT);
  const git = new Git(program, folder);
  try {
    return git.in(realPath(await git.line("rev-parse", "--show-toplevel")));
  } catch (error) {
    if (!(error instanceof GitFailure && error.isOutsideRepository)) throw error;
    throw new Refusal("the working folder is not in a git repository");
  }
}

async function idOf(git: Git, name: string): Promise<string | undefined> {
  const id = await git.lineIfAny("rev-parse", "--verify", "--quiet", "--end-of-options", name);
  // `^main` gives an id with its caret.
  return id && /^\w+$/.test(id) ? id : undefined;
}

export async function treeOf(git: Git, revision: string): Promise<string | undefined> {
  // After a colon comes a path or some text, which would take `^{tree}` for more of itself.
  const id = revision.includes(":") ? await idOf(git, revision) : revision;
  return id && idOf(git, `${id}^{tree}`);
}

async function known(name: string, id: Promise<string | undefined>): Promise<string> {
  const found = await id;
  if (!found) throw new Refusal(`unknown revision "${name}"`);
  return found;
}

/** The commit at which two revisions parted. */
async function forkOf(git: Git, names: [string, string]): Promise<string> {
  const ids = await Promise.all(names.map((name) => known(name, idOf(git, name))));
  const fork = await git.lineIfAny("merge-base", ...ids);
  if (!fork) throw new Refusal(`${names.join(" and ")} have no commit in common; a shallow clone may lack it`);
  return fork;
}

/** The old revision and the new one, as git diff reads them. But `main...` ends at the working tree. */
async function endsOf(git: Git, range: string): Promise<[string, string?]> {
  const [, left, dots, right] = RANGE.exec(range) ?? [];
  if (dots === "..") return [left || "HEAD", right || "HEAD"];
  if (dots === "...") return [await forkOf(git, [left || "HEAD", right || "HEAD"]), right || undefined];
  if (range.endsWith("^!")) return [range.slice(0, -1), range.slice(0, -2)];
  const [, first = range, second] = /^(\S+) +(\S+)$/.exec(range) ?? [];
  return [first, second];
}

export async function treesOf(git: Git, revision: string): Promise<Trees> {
  // One revision may hold dots or a space, as `:/wait...` does.
  const whole = await treeOf(git, revision);
  // HEAD names nothing before the first commit.
  if (whole || revision === "HEAD") return { old: whole };
  const ends = await endsOf(git, revision);
  const [old, current] = await Promise.all(ends.map((name) => name && known(name, treeOf(git, name))));
  return { old, current };
}
