import { execFileSync, spawn, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach } from "vitest";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Gives each test an empty folder in which to run the built command line. */
export function workingFolder() {
  const here = {
    folder: "",
    path: (name) => join(here.folder, name),
    read: (name) => readFileSync(here.path(name), "utf8"),

    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(here.path(name)), { recursive: true });
        writeFileSync(here.path(name), content);
      }
    },

    git: (...args) =>
      execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args], { cwd: here.folder }),

    /** `args` is a list, or a string of words. */
    run(args, { program = CLI, ...options } = {}) {
      const words = Array.isArray(args) ? args : args.split(" ");
      const how = { cwd: here.folder, encoding: "utf8", ...options };
      const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...words], how);
      return { status, stdout, stderr };
    },

    start: (args) => spawn(process.execPath, [CLI, ...args.split(" ")], { cwd: here.folder }),
  };
  beforeEach(() => {
    here.folder = realpathSync(mkdtempSync(join(tmpdir(), "comment-pane-test-")));
    chmodSync(here.folder, 0o755);
  });
  afterEach(() => rmSync(here.folder, { recursive: true }));
  return here;
}
