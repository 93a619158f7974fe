import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./editor.js";

/** A folder that goes when the test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "cp-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const PACKAGE = ["lua", "plugin", "rplugin", "package.json"];
const SOURCES = ["build.lua", "package-lock.json", "scripts", "src", "tsconfig.json"];

/** The plugin as it is installed, to be damaged: a package, or with `sources` a clone. */
export function copyOfPlugin({ built = true, sources = false } = {}) {
  const root = temporaryFolder();
  for (const part of [...PACKAGE, ...(built ? ["dist"] : []), ...(sources ? SOURCES : [])]) {
    cpSync(join(ROOT, part), join(root, part), { recursive: true });
  }
  return root;
}

/** A program, by default named `node`, that runs a script. It notes the process of each run. */
export function shim(script, path = join(temporaryFolder(), "node")) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\necho $$ >> '${path}.runs'\n${script}\n`, { mode: 0o755 });
  const numbers = (file) => (existsSync(file) ? readFileSync(file, "utf8").trim().split("\n").map(Number) : []);
  return { path, runs: () => numbers(`${path}.runs`), children: () => numbers(`${path}.children`) };
}

/** A line for a shim's script, which holds it up until `letGo` is called. */
export const WAIT_TO_BE_LET_GO = 'while [ ! -e "$0.go" ] && [ -e "$0" ]; do sleep 0.02; done';
export const letGo = ({ path }) => writeFileSync(`${path}.go`, "");

/** Comments a line, and tells by the result who did: Neovim's own gcc does not escape a closer. */
export async function whoToggles(editor) {
  await editor.command("silent! %bwipeout!");
  await editor.open("a.css", ["a /* b */"]);
  await editor.type("gcc");
  const [line] = await editor.lines();
  return { "/*a/*b*\\/*/": "host", "/*a/*b*/*/": "Neovim" }[line.replaceAll(" ", "")];
}

/** An orphan that has ended does not count. In a container, nothing may ever collect it. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export async function healthReport(editor) {
  await editor.command("checkhealth comment-pane");
  const report = (await editor.lines(0)).join("\n");
  await editor.command("bwipeout");
  return report;
}
