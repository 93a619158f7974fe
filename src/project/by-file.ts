import { isSameFile } from "./disk.js";

/** Paths that some file system would take for one have the same key. */
function keyOf(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

/**
 * Values by the real path of a file, however that is spelled. On Windows and macOS, git may give a name in another case
 * than the disk does, or with its accents composed in another way.
 */
export class ByFile<Value> {
  private byKey = new Map<string, { path: string; value: Value }[]>();

  get(path: string): Value | undefined {
    return this.find(path)?.value;
  }

  has(path: string): boolean {
    return this.find(path) !== undefined;
  }

  set(path: string, value: Value): void {
    const known = this.find(path);
    if (known) known.value = value;
    else this.byKey.set(keyOf(path), [...(this.byKey.get(keyOf(path)) ?? []), { path, value }]);
  }

  *[Symbol.iterator](): Generator<[path: string, value: Value]> {
    for (const alike of this.byKey.values()) for (const { path, value } of alike) yield [path, value];
  }

  private find(path: string) {
    if (this.byKey.size === 0) return undefined;
    return this.byKey.get(keyOf(path))?.find((known) => known.path === path || isSameFile(known.path, path));
  }
}
