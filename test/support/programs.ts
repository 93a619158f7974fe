/** Outside programs and files that some tests take as their judge. */
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { beforeEach } from "vitest";

const isInstalled = (name) =>
  isAbsolute(name) ? existsSync(name) : process.env.PATH.split(delimiter).some((path) => existsSync(join(path, name)));

/** Set by .ci/run: the slow tests run in full, and none is skipped for a missing program. */
export const ALL_TESTS = Boolean(process.env.ALL_TESTS);

const reported = new Set();

/**
 * Skips the tests of this file or `describe` block if a program or an absolute path is missing, and says which.
 * With ALL_TESTS they fail instead. Returns whether all are there.
 */
export function needs(...names) {
  const missing = names.filter((name) => !isInstalled(name));
  const reason = `${missing.join(" and ")} ${missing.length > 1 ? "are" : "is"} not installed`;
  if (missing.length > 0) {
    beforeEach((context) => {
      if (ALL_TESTS) throw new Error(reason);
      if (!reported.has(reason)) process.stderr.write(`Skipping tests: ${reason}\n`);
      reported.add(reason);
      context.skip(reason);
    });
  }
  return missing.length === 0;
}
