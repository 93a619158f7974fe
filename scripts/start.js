// `npm start [file]`: Neovim with this plugin alone, and the pane open.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { findNvim } from "./find-nvim.js";

/** A copy, so that trying things out leaves the clone as it is. */
function example() {
  const copy = join(mkdtempSync(join(tmpdir(), "comment-pane-")), "print-number.asm");
  copyFileSync("examples/print-number.asm", copy);
  return copy;
}

const cwd = process.env.INIT_CWD ?? process.cwd();
const file = process.argv[2] ? resolve(cwd, process.argv[2]) : example();
const args = [
  "--clean",
  "--cmd",
  "lua vim.opt.runtimepath:prepend(vim.env.COMMENT_PANE_ROOT)",
  "-c",
  "CommentPane",
  "--",
  file,
];
const env = { ...process.env, COMMENT_PANE_ROOT: process.cwd() };
process.exit(spawnSync(findNvim(), args, { cwd, env, stdio: "inherit" }).status ?? 1);
