// What npm runs before it packs or installs this folder: the build. It fetches the packages if they are missing, as
// they are after `npm run setup`, and in the clone that npm makes for a global install from git.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { installPackages } from "./building/steps.js";

try {
  createRequire(import.meta.url).resolve("esbuild");
} catch {
  process.env.npm_config_global = "false";
  await installPackages(fileURLToPath(new URL("..", import.meta.url)));
}
await import("./build.js");
