/** The file system, for names that need not be UTF-8. What cannot be read gives nothing. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { decode, encode, hasStrayBytes } from "../text/bytes.js";

/** What a name in a folder is. A link is not followed. */
export type Kind = Pick<fs.Stats, "isFile" | "isDirectory" | "isSymbolicLink">;

/** What Node puts in a name for a byte that is not UTF-8. */
const NOT_UTF8 = "\ufffd";

/** Most files are read into this, which spares the garbage collector. */
const space = Buffer.allocUnsafe(1024 * 1024);

function attempt<T>(path: string, action: (name: fs.PathLike) => T): T | undefined {
  try {
    return action(hasStrayBytes(path) ? encode(path) : path);
  } catch {
    return undefined;
  }
}

export function kindOf(path: string): Kind | undefined {
  return attempt(path, (name) => fs.lstatSync(name, { throwIfNoEntry: false }));
}

/** A folder, or a link to one. */
export function leadsToFolder(path: string): boolean {
  return attempt(path, (name) => fs.statSync(name).isDirectory()) === true;
}

export function kindsIn(folder: string): Map<string, Kind | undefined> | undefined {
  return attempt(folder, (name) => {
    const plain = fs.readdirSync(name, { withFileTypes: true });
    if (!plain.some(({ name }) => name.includes(NOT_UTF8))) return new Map(plain.map((entry) => [entry.name, entry]));
    const entries = fs.readdirSync(name, { withFileTypes: true, encoding: "buffer" as never });
    return new Map(entries.map((entry) => [decode(entry.name as never), entry]));
  });
}

/** The bytes of a plain file, which hold only until the next call. */
export function bytesOf(path: string, most: number): Buffer | "large" | undefined {
  return attempt(path, (name) => {
    // Or a named pipe would wait for a writer.
    const file = fs.openSync(name, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      const status = fs.fstatSync(file);
      if (!status.isFile()) return undefined;
      if (status.size > most) return "large";
      const bytes = status.size > space.length ? Buffer.allocUnsafe(status.size) : space;
      let [filled, count] = [0, 1];
      while (filled < status.size && count > 0) {
        filled += count = fs.readSync(file, bytes, filled, status.size - filled, filled);
      }
      return bytes.subarray(0, filled);
    } finally {
      fs.closeSync(file);
    }
  });
}

/** The path with no links in it, as far as it exists. */
export function realPath(path: string): string {
  const real = attempt(path, (name) => decode(fs.realpathSync.native(name, "buffer")));
  return real ?? (dirname(path) === path ? path : join(realPath(dirname(path)), basename(path)));
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => attempt(path, (name) => fs.statSync(name, { bigint: true })));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

export function isUnder(folder: string, path: string): boolean {
  return path.startsWith(join(folder, "/"));
}

/** It is the top of a repository, a submodule or a worktree. */
export function hasOwnGit(folder: string): boolean {
  return kindOf(join(folder, ".git")) !== undefined;
}

export async function inTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(join(tmpdir(), "comment-pane-"));
  try {
    return await use(folder);
  } finally {
    await fs.promises.rm(folder, { recursive: true, force: true }).catch(() => {});
  }
}
