/** Which files are under some paths. */
import { dirname, join, normalize, resolve, sep } from "node:path";
import { Refusal } from "../text/refusal.js";
import { ByFile } from "./by-file.js";
import { hasOwnGit, isUnder, kindOf, kindsIn, leadsToFolder, realPath } from "./disk.js";
import { Git, GitFailure, NO_GIT } from "./git.js";
import type { File, ProjectFiles } from "./files.js";

function isInRepository(folder: string): boolean {
  return hasOwnGit(folder) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

class Listing {
  /** By real path, so that a file with two names is read once. */
  readonly listed = new ByFile<File>();
  readonly unreadable: string[] = [];
  note: string | undefined;

  constructor(private files: ProjectFiles) {}

  /** A path that the user gave is read even if it is hidden, ignored or a link. */
  async addGiven(name: string): Promise<void> {
    const path = resolve(this.files.project.folder, name);
    const given = { path, real: realPath(path) };
    if (leadsToFolder(path)) {
      await this.addFolder(given, await this.namesByGit(given.real));
      for (const [real, { modified }] of this.files.standIns) {
        const isUnwritten = modified && isUnder(given.real, real) && !kindOf(real);
        if (isUnwritten) this.listed.set(real, { path: join(path, real.slice(given.real.length)), real });
      }
    } else if (kindOf(path) || this.files.standIns.has(given.real)) this.listed.set(given.real, given);
    else throw new Refusal(`no such file or folder: ${name}`);
  }

  /** Everything under a folder that git does not ignore. Nothing if git has no say there, or ignores all of it. */
  private async namesByGit(folder: string): Promise<string[] | undefined> {
    if (!process.env.GIT_DIR && !isInRepository(folder)) return undefined;
    if (!this.files.project.git) {
      this.note = `${NO_GIT}, so what it ignores was read too`;
      return undefined;
    }
    const git = new Git(this.files.project.git, folder);
    try {
      const names = await git.fields("ls-files", "--cached", "--others", "--exclude-standard");
      return names.length > 0 || hasOwnGit(folder) || !(await git.lineIfAny("check-ignore", ".")) ? names : undefined;
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      if (!error.isOutsideRepository) this.note = `what git ignores was read too (${error.message})`;
      return undefined;
    }
  }

  private async addFolder(folder: File, namesByGit: string[] | undefined): Promise<void> {
    const kinds = namesByGit
      ? new Map(namesByGit.map((name) => [normalize(name), kindOf(folder.real + sep + name)]))
      : kindsIn(folder.real);
    if (!kinds) {
      this.unreadable.push(folder.path);
      return this.files.skip("unreadable");
    }
    const [path, real] = [join(folder.path, sep), join(folder.real, sep)];
    for (const [name, kind] of kinds) {
      const file = { path: path + name, real: real + name };
      if (!namesByGit && name.startsWith(".")) continue;
      if (kind?.isFile()) this.listed.set(file.real, file);
      else if (kind?.isSymbolicLink()) this.addLink(file.path);
      else if (!kind?.isDirectory()) continue;
      else if (hasOwnGit(file.real)) await this.addFolder(file, await this.namesByGit(file.real));
      else if (!namesByGit) await this.addFolder(file, undefined);
    }
  }

  /** A link to a folder is not followed, as it is not by git: it may lead back, or out of the project. */
  private addLink(path: string): void {
    const real = realPath(path);
    if (!leadsToFolder(path) && !this.listed.has(real)) this.listed.set(real, { path, real });
  }
}

/** The files under `paths`, or else under the working folder, in order, and the folders that could not be read. */
export async function listFiles(
  files: ProjectFiles,
  paths: readonly string[],
): Promise<{ listed: File[]; unreadable: string[]; note?: string }> {
  const listing = new Listing(files);
  for (const path of paths.length > 0 ? paths : ["."]) await listing.addGiven(path);
  return {
    listed: Array.from(listing.listed, ([, file]) => file).sort(byPath),
    unreadable: listing.unreadable,
    note: listing.note,
  };
}
