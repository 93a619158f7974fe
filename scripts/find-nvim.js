import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

function isRecent(command) {
  const [, major, minor] =
    /NVIM v(\d+)\.(\d+)/.exec(spawnSync(command, ["--version"], { encoding: "utf8" }).stdout ?? "") ?? [];
  return Number(major) > 0 || Number(minor) >= 10;
}

function isDebian() {
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

function fail(text) {
  console.error(text);
  process.exit(1);
}

/** A Neovim of 0.10 or later: NVIM_BIN, the one on the PATH, or on Debian a private one. */
export function findNvim() {
  const chosen = process.env.NVIM_BIN;
  if (chosen) return isRecent(chosen) ? chosen : fail(`NVIM_BIN is ${chosen}, which is not a Neovim of 0.10 or later.`);
  if (isRecent("nvim")) return "nvim";
  if (!isDebian()) {
    fail(
      "Neovim 0.10 or later is needed. Install it with your package manager (brew install neovim, winget install Neovim.Neovim) or from neovim.io, then put it on the PATH or in NVIM_BIN.",
    );
  }
  const unpack = fileURLToPath(new URL("unpack-nvim", import.meta.url));
  return execFileSync(unpack, ["forky"], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}
