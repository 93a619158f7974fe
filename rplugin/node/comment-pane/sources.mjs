// What a build is made from, and whether the build in dist/ was made from the sources as they are now. That is told by
// their content, since git, a copy and an archive all change the times of files.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** It ends in a slash. */
const root = fileURLToPath(new URL("../../..", import.meta.url));

/** All that scripts/build.js reads, but for the packages. */
const SOURCES = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "rplugin/node/comment-pane/",
  "scripts/build.js",
  "scripts/building/",
  "src/",
];
/** Swap files, backups, .DS_Store and their like. */
const LITTER = /^[.#]|~$/;

function filesIn(folder) {
  return readdirSync(root + folder, { withFileTypes: true })
    .filter(({ name }) => !LITTER.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}${entry.name}/`) : folder + entry.name));
}

/** The paths of the source files from the plugin's folder, in the same order on every system. */
export function sourceFiles() {
  return SOURCES.flatMap((path) => (path.endsWith("/") ? filesIn(path) : path)).sort();
}

/** The line that the host's bundle gets if it is built from these sources. */
export function fingerprint() {
  const hash = createHash("sha256");
  for (const file of sourceFiles()) hash.update(`${file}\0${readFileSync(root + file, "utf8")}\0`);
  return `// Built from the sources ${hash.digest("hex")}\n`;
}

/** "fresh", "stale" or "missing"; or nothing for an installed package, which has no sources. */
export function buildState() {
  if (!SOURCES.every((path) => existsSync(root + path))) return undefined;
  const bundle = `${root}dist/server.js`;
  if (!existsSync(bundle)) return "missing";
  try {
    return readFileSync(bundle).includes(fingerprint()) ? "fresh" : "stale";
  } catch {
    // An update may be moving the files just now. If it is something else, a build will name it.
    return "stale";
  }
}
