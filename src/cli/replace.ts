/** Replaces the contents of a file, which stays whole if that fails. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { encode } from "../text/bytes.js";
import { Refusal } from "../text/refusal.js";
import { causeOf } from "./output.js";

function withFile<T>(path: Buffer, flags: string, use: (file: number) => T): T {
  const file = fs.openSync(path, flags, 0o600);
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

function writeFrom(file: number, bytes: Uint8Array, start: number): void {
  for (let at = start; at < bytes.length;) at += fs.writeSync(file, bytes, at, bytes.length - at, at);
}

/** What the file grows by is written first, so that a full disk shows before any old byte is gone. */
function overwrite(file: number, bytes: Uint8Array, size: number): void {
  try {
    writeFrom(file, bytes, size);
  } catch (error) {
    fs.ftruncateSync(file, size);
    throw error;
  }
  writeFrom(file, bytes.subarray(0, size), 0);
  fs.ftruncateSync(file, bytes.length);
}

function takesOwner(file: number, { uid, gid }: fs.Stats): boolean {
  try {
    const own = fs.fstatSync(file);
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(file, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** False, and nothing has changed, if a new file cannot have the old one's owner. */
function renameOver(path: string, bytes: Uint8Array, status: fs.Stats): boolean {
  const draft = encode(join(dirname(path), `.comment-pane-${process.pid}-${Date.now()}.tmp`));
  try {
    const isReady = withFile(draft, "wx", (file) => {
      if (!takesOwner(file, status)) return false;
      fs.writeFileSync(file, bytes);
      fs.fchmodSync(file, status.mode);
      return true;
    });
    if (isReady) fs.renameSync(draft, encode(path));
    return isReady;
  } catch (error) {
    const { syscall } = error as NodeJS.ErrnoException;
    throw syscall === "open" ? new Refusal(`its folder cannot be written: ${causeOf(error)}`) : error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/**
 * `path` has no symbolic links in it. A new file takes the old one's place in one step, unless that would lose a hard
 * link or the owner. Nothing here waits, so no handler of a signal runs half way through.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  const name = encode(path);
  // Opened for writing, so that a read-only file is refused.
  const [status, current] = withFile(name, "r+", (file) => [fs.fstatSync(file), fs.readFileSync(file)] as const);
  // It has been written under another of its names.
  if (current.equals(after)) return;
  if (!current.equals(before)) throw new Refusal("it has changed since it was read");
  if (status.nlink === 1 && renameOver(path, after, status)) return;
  withFile(name, "r+", (file) => overwrite(file, after, status.size));
}
