// Copying, moving and removing files in ways that also work on Windows.
//
// There, cpSync() and rmSync() crash or do nothing under a path that is not ASCII, on some releases of Node 22 and 24
// (nodejs/node 54476, 61878 and 61067). copyFile() and the rm() that gives a promise do not share their code.
import { copyFile, mkdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const LOCKED = ["EBUSY", "EPERM", "ENOTEMPTY"];
const PAUSES_MILLISECONDS = [50, 100, 200, 400, 800, 1600];

/** Windows keeps a file locked for a moment after it has run, as esbuild's has, or while a virus scanner reads it. */
async function onceUnlocked(action) {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      return await action();
    } catch (error) {
      if (!LOCKED.includes(error.code)) throw error;
    }
    await sleep(pause);
  }
  return action();
}

/** Removes a file or a whole folder, if it is there. */
export const remove = (path) => onceUnlocked(() => rm(path, { recursive: true, force: true }));

export const move = (from, to) => onceUnlocked(() => rename(from, to));

/** Copies the files with these relative paths from one folder to another. */
export async function copyFiles(files, from, to) {
  for (const file of files) {
    await mkdir(dirname(join(to, file)), { recursive: true });
    await copyFile(join(from, file), join(to, file));
  }
}
