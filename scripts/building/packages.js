// Whether node_modules holds what the lock file names.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, "utf8")).packages : {});

/** With `dev`, the packages for the tests and the linters count too. */
export function hasPackages(root, { dev }) {
  const installed = packagesIn(join(root, "node_modules/.package-lock.json"));
  return Object.entries(packagesIn(join(root, "package-lock.json")))
    .filter(([path, locked]) => path !== "" && !locked.optional && (dev || !locked.dev))
    .every(([path, locked]) => installed[path]?.version === locked.version);
}
