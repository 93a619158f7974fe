// One build at a time in a plugin's folder, however many editors and hooks start one.
//
// Each process makes a folder of its own to work in, and goes ahead only if it then sees no other in use. Two that see
// each other both step back. Unlike one shared lock, a folder that a killed process has left can be removed by anyone,
// with no risk that another process has just taken it over.
import { mkdtempSync, readdirSync, statSync, utimes } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { remove } from "./files.js";

const WORK_FOLDER = /^\.build-by-(\d+)-/;
const TOUCH_EVERY_MILLISECONDS = 1000;
/** A process id alone proves nothing, since ids are used again. */
const ABANDONED_AFTER_MILLISECONDS = 15_000;
const MOST_PAUSE_MILLISECONDS = 400;

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    // It is another user's.
    return error.code === "EPERM";
  }
}

function isInUse(folder) {
  const pid = Number(WORK_FOLDER.exec(basename(folder))[1]);
  const touchedAt = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return isRunning(pid) && Math.abs(Date.now() - touchedAt) < ABANDONED_AFTER_MILLISECONDS;
}

function workFolders(root) {
  return readdirSync(root)
    .filter((name) => WORK_FOLDER.test(name))
    .map((name) => join(root, name));
}

/** Waits until this process has the only work folder that is in use. */
async function takeTurn(root) {
  for (;;) {
    if (!workFolders(root).some(isInUse)) {
      const own = mkdtempSync(join(root, `.build-by-${process.pid}-`));
      if (!workFolders(root).some((folder) => folder !== own && isInUse(folder))) return own;
      await remove(own);
    }
    await sleep(Math.random() * MOST_PAUSE_MILLISECONDS);
  }
}

/** A folder that will not go does not spoil a build. The next one tries again. */
const tryToRemove = (folder) => remove(folder).catch(() => {});

/** Runs `work` with an empty folder in `root`, while no other process does. It must not block, or the turn is lost. */
export async function inTurn(root, work) {
  const own = await takeTurn(root);
  const touch = () => utimes(own, new Date(), new Date(), () => {});
  const touching = setInterval(touch, TOUCH_EVERY_MILLISECONDS);
  try {
    const abandoned = workFolders(root).filter((folder) => folder !== own && !isInUse(folder));
    await Promise.all(abandoned.map(tryToRemove));
    return await work(own);
  } finally {
    clearInterval(touching);
    await tryToRemove(own);
  }
}
