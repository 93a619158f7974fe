// Makes a clone ready to run: its packages, the build and a Neovim.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import { findNvim } from "./find-nvim.js";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// `npm ci` ends by building.
if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  execSync("npm ci", { stdio: "inherit" });
} else await import("./build.js");
findNvim();
