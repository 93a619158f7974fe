// The files that the command line is tried on.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** The plain files under a folder, in order, but for git's own. */
export function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== ".git")
    .flatMap((entry) => {
      const path = join(resolve(folder), entry.name);
      if (entry.isDirectory()) return filesUnder(path);
      return entry.isFile() ? [path] : [];
    })
    .sort();
}

/** At most `count` items, from all over the list. */
export function spread(items, count) {
  const taken = Math.min(count, items.length);
  return Array.from({ length: taken }, (_, index) => items[Math.floor((index * items.length) / taken)]);
}
