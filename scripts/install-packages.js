// Installs all the packages of the lock file, unless they are there already.
import { execSync } from "node:child_process";
import { hasPackages } from "./building/packages.js";

if (!hasPackages(".", { dev: true })) execSync("npm ci --ignore-scripts", { stdio: "inherit" });
