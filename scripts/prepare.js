// What npm runs before it packs or installs this folder: the build.
//
// For `npm install --global git+URL`, which is also how pre-commit installs a hook, npm runs this in a clone that has
// no packages: the install that should have fetched them was global too (seen with npm 11).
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
