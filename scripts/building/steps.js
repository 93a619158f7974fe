// The steps of a build for the plugin's users. They work in a copy of the sources, so that a failure, which may be only
// the network's, harms nothing, and so that a developer's node_modules stays as it is.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { sourceFiles } from "../../rplugin/node/comment-pane/sources.mjs";
import { copyFiles } from "./files.js";

const NPM_NAMES = process.platform === "win32" ? ["npm.cmd", "npm.exe"] : ["npm"];
const INSTALL = [
  "npm ci --omit=dev --ignore-scripts --no-audit --no-fund --no-update-notifier",
  // esbuild's program is an optional package.
  "--include=optional",
  // With no network, npm's own retries take over a minute.
  "--fetch-retry-mintimeout=1000 --fetch-retry-maxtimeout=2000",
].join(" ");

/** A program has failed. `output` is its standard error. */
export class StepFailed extends Error {
  constructor(program, output) {
    super(`${program} failed`);
    this.output = output;
  }
}

export class NoNpm extends Error {
  message = "npm is not on the PATH";
}

async function finish(program, child) {
  let output = "";
  child.stderr.setEncoding("utf8").on("data", (text) => (output += text));
  const [status] = await once(child, "close");
  if (status !== 0) throw new StepFailed(program, output);
}

const stdio = ["ignore", "inherit", "pipe"];

export const copySources = (root, copy) => copyFiles(sourceFiles(), root, copy);

/** Installs only what the lock file names for the build, and runs none of the packages' scripts. */
export async function installPackages(copy) {
  // A Node that is not on the PATH has its npm beside it.
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), dirname(process.execPath)];
  const hasNpm = (folder) => NPM_NAMES.some((name) => existsSync(join(folder, name)));
  if (!folders.some(hasNpm)) throw new NoNpm();
  process.env.PATH = folders.join(delimiter);
  await finish("npm ci", spawn(INSTALL, { cwd: copy, stdio, shell: true, windowsHide: true }));
}

export async function buildFrom(copy, root) {
  const args = ["scripts/build.js", join(root, "dist")];
  await finish("scripts/build.js", spawn(process.execPath, args, { cwd: copy, stdio, windowsHide: true }));
}
