/** The file system, for names that need not be UTF-8. What cannot be read gives nothing. */
import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decode, encode } from "../text/bytes.js";

function attempt<T>(path: string, action: (name: Buffer) => T): T | undefined {
  try {
    return action(encode(path));
  } catch {
    return undefined;
  }
}

/** Of a link itself. */
export function statusOf(path: string): Stats | undefined {
  return attempt(path, (name) => lstatSync(name));
}

/** Of what a link leads to. */
export function targetStatusOf(path: string): Stats | undefined {
  return attempt(path, (name) => statSync(name));
}

export function namesIn(folder: string): string[] | undefined {
  return attempt(folder, (name) => readdirSync(name, "buffer").map(decode));
}

export function bytesOf(path: string): Buffer | undefined {
  return attempt(path, (name) => readFileSync(name));
}

/** The path with no links in it, as far as it exists. */
export function realPath(path: string): string {
  const real = attempt(path, (name) => decode(realpathSync.native(name, "buffer")));
  return real ?? (dirname(path) === path ? path : join(realPath(dirname(path)), basename(path)));
}

export function isUnder(folder: string, path: string): boolean {
  return path.startsWith(join(folder, "/"));
}

/** It is the top of a repository, a submodule or a worktree. */
export function hasOwnGit(folder: string): boolean {
  return statusOf(join(folder, ".git")) !== undefined;
}
