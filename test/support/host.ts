import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./editor.js";

/** A folder that goes when the test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "cp-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The plugin as it is installed, to be damaged. */
export function copyOfPlugin({ built = true } = {}) {
  const root = temporaryFolder();
  for (const part of ["lua", "plugin", "rplugin", "package.json", ...(built ? ["dist"] : [])]) {
    cpSync(join(ROOT, part), join(root, part), { recursive: true });
  }
  return root;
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
