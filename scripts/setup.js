// `npm run setup` builds the plugin for its users, and leaves nothing but dist/. The packages go into a copy of the
// source, so that a failure, which may be only the network's, harms nothing.
import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const LEAST_NODE = 20;
const root = fileURLToPath(new URL("..", import.meta.url));
const [packages, dist] = [join(root, "node_modules"), join(root, "dist")];
const remove = (folder) => rmSync(folder, { recursive: true, force: true });

function buildIn(copy) {
  for (const name of ["package.json", "package-lock.json", "tsconfig.json", "scripts", "src"]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  // A Node that is not on the PATH has its npm beside it.
  process.env.PATH += delimiter + dirname(process.execPath);
  const options = { cwd: copy, stdio: "inherit" };
  // esbuild's program is an optional package.
  execSync("npm ci --omit=dev --include=optional --ignore-scripts --no-audit --no-fund", options);
  execFileSync(process.execPath, ["scripts/build.js", dist], options);
}

function setUp() {
  if (parseInt(process.versions.node) < LEAST_NODE) {
    throw new Error(`Node is ${process.version}, and ${LEAST_NODE} or later is needed`);
  }
  // In node_modules, a copy that an interrupted run has left goes with the next run.
  mkdirSync(packages, { recursive: true });
  const copy = mkdtempSync(join(packages, ".setup-"));
  try {
    buildIn(copy);
  } finally {
    remove(copy);
  }
}

try {
  setUp();
} catch (error) {
  const kept = existsSync(join(dist, "server.js")) ? " The earlier build is still in place." : "";
  console.error(`${error.message}\ncomment-pane.nvim was not built.${kept}`);
  process.exit(1);
}
remove(packages);
console.log("comment-pane.nvim is built.");
