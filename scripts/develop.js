// Makes a clone ready for `npm start`, `npm test` and the benchmark: all its packages, the build and a Neovim.
// They run this themselves, since npm leaves out a `pretest` and its like under ignore-scripts.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findNvim } from "./find-nvim.js";

const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, "utf8")).packages : {});

const installed = packagesIn("node_modules/.package-lock.json");
const isComplete = Object.entries(packagesIn("package-lock.json")).every(
  ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
);
if (!isComplete) execSync("npm ci --ignore-scripts", { stdio: "inherit" });
await import("./build.js");
findNvim();
