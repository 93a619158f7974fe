// `npm start [file]`: Neovim with this plugin alone, and the pane open.
import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { copyFiles } from "./building/files.js";
import { findNvim } from "./find-nvim.js";

const EXAMPLES = ["print-number.asm", "rate_limit.py", "retry.rs"];

/** Copies, so that trying things out leaves the clone as it is. */
async function examples() {
  const folder = mkdtempSync(join(tmpdir(), "comment-pane-"));
  await copyFiles(EXAMPLES, "examples", folder);
  return EXAMPLES.map((name) => join(folder, name));
}

const cwd = process.env.INIT_CWD ?? process.cwd();
const files = process.argv[2] ? [resolve(cwd, process.argv[2])] : await examples();
const args = [
  "--clean",
  "--cmd",
  "lua vim.opt.runtimepath:prepend(vim.env.COMMENT_PANE_ROOT)",
  "-c",
  "lua require('comment-pane').setup({ pane = { layout = 'auto' } })",
  "-c",
  "CommentPane",
  "--",
  ...files,
];
const env = { ...process.env, COMMENT_PANE_ROOT: process.cwd() };
process.exit(spawnSync(findNvim(), args, { cwd, env, stdio: "inherit" }).status ?? 1);
