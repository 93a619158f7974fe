// `node scripts/build.js [folder]` builds the host and the command line into dist/, or into that folder.
// The result needs no node_modules. It replaces an earlier build only when it is complete and has been seen to load.
import { appendFileSync, chmodSync, copyFileSync, mkdirSync, mkdtempSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { fingerprint } from "../rplugin/node/comment-pane/sources.mjs";
import { move, remove } from "./building/files.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = process.argv[2] ?? join(root, "dist");
const ENTRY = "server.js";

// The `neovim` and `editorconfig` packages are CommonJS, and the latter reads its parser from its own folder.
const FOR_COMMON_JS = `import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);
const __dirname = require("node:url").fileURLToPath(new URL(".", import.meta.url));`;

// The `neovim` package loads this logging library even when it is given a logger, which doubles the host's start.
const withoutWinston = {
  name: "without-winston",
  setup(bundler) {
    bundler.onResolve({ filter: /^winston$/ }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** One file starts in half the time that its modules take to load one by one. What only an export needs is apart. */
function bundle(entryPoints, folder) {
  return build({
    absWorkingDir: root,
    entryPoints,
    outdir: folder,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    plugins: [withoutWinston],
    banner: { js: FOR_COMMON_JS },
    logLevel: "warning",
  });
}

async function buildInto(folder) {
  // Taken first, so that a source that changes meanwhile leaves the build stale.
  const builtFrom = fingerprint();
  await bundle(["src/host/server.ts"], folder);
  // By itself, since what it shares with the host would cut that into many small files.
  await bundle({ cli: "src/cli/main.ts", "cli-worker": "src/cli/worker.ts" }, folder);
  chmodSync(join(folder, "cli.js"), 0o755);
  // In the host's entry itself, so that the two take the place of the old ones in one step.
  appendFileSync(join(folder, ENTRY), builtFrom);
  const copy = (file) => copyFileSync(file, join(folder, basename(file)));
  const { resolve } = createRequire(import.meta.url);
  copy(resolve("web-tree-sitter/web-tree-sitter.wasm"));
  copy(createRequire(resolve("editorconfig")).resolve("@one-ini/wasm/one_ini_bg.wasm"));
  const { grammarFiles } = await import(pathToFileURL(join(folder, ENTRY)));
  grammarFiles().forEach(copy);
}

/** File by file and the entry last, so that a Neovim that starts a host meanwhile finds a whole build. */
async function moveToDist(folder) {
  const names = [...readdirSync(folder).filter((name) => name !== ENTRY), ENTRY];
  mkdirSync(dist, { recursive: true });
  for (const name of names) await move(join(folder, name), join(dist, name));
  for (const name of readdirSync(dist)) {
    if (!names.includes(name)) await remove(join(dist, name));
  }
}

const draft = mkdtempSync(join(root, ".build-"));
try {
  await buildInto(draft);
  await moveToDist(draft);
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
} finally {
  await remove(draft);
}
