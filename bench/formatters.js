// `node bench/formatters.js FORMATTER [--count 300] [--width 80] [--show] FOLDER...`: formats real files, sweeps them
// with `:Comment wrap` and with `gqG`, and formats them again. It changes no file, and fails if anything goes wrong.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createPatch } from "diff";
import { build } from "esbuild";
import { FORMATTERS } from "./formatters/tools.js";

const LARGEST_FILE = 200_000;

/** It imports the plugin's sources, so it is bundled where their imports resolve as the host's do. */
async function loadJudge() {
  const entry = fileURLToPath(new URL("formatters/judge.js", import.meta.url));
  const bundle = new URL(`../dist/judge-${process.pid}.js`, import.meta.url);
  const options = { bundle: true, format: "esm", platform: "node", packages: "external" };
  await build({ entryPoints: [entry], outfile: fileURLToPath(bundle), ...options });
  return import(bundle).finally(() => rmSync(bundle, { force: true }));
}

/** In an order that looks random and is always the same. */
function pathsIn(folders, filetypes) {
  const found = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => extname(name) in filetypes && !/node_modules|testdata|fixtures/.test(name))
      .map((name) => ({ path: join(folder, name), key: createHash("md5").update(name).digest("hex") })),
  );
  return found.sort((a, b) => a.key.localeCompare(b.key)).map(({ path }) => path);
}

/** The file as its formatter leaves it. Nothing if it is huge or does not parse, or if the formatter never rests. */
async function formatted(path, filetype, formatter) {
  try {
    const written = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
    if (written.length > LARGEST_FILE || written.trim() === "") return undefined;
    const source = await formatter.format(written, filetype);
    return source === written || source === (await formatter.format(source, filetype)) ? source : undefined;
  } catch {
    return undefined;
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "300" },
    width: { type: "string", default: "80" },
    show: { type: "boolean" },
  },
});
const [name, ...folders] = positionals;
const formatter = FORMATTERS[name];
if (!formatter || folders.length === 0) {
  console.error(`Give one of ${Object.keys(FORMATTERS).join(", ")}, and then some folders.`);
  process.exit(2);
}

// A formatter that is not installed says so here, and is not taken for one that can read no file.
await formatter.format("", Object.values(formatter.filetypes)[0]);
const { judge, SWEEPS } = await loadJudge();
const counts = Object.fromEntries(Object.keys(SWEEPS).map((sweep) => [sweep, { changed: 0 }]));
let files = 0;
for (const path of pathsIn(folders, formatter.filetypes)) {
  if (files === Number(values.count)) break;
  const filetype = formatter.filetypes[extname(path)];
  const source = await formatted(path, filetype, formatter);
  if (source === undefined) continue;
  files++;
  for (const [sweep, count] of Object.entries(counts)) {
    const verdict = await judge(source, filetype, formatter, sweep, Number(values.width));
    if (verdict) count.changed++;
    for (const [fault, next] of verdict?.faults ?? []) {
      count[fault] = (count[fault] ?? 0) + 1;
      process.exitCode = 1;
      console.log(`${path}: after ${sweep}, ${fault}`);
      if (values.show) console.log(createPatch("", verdict.text, next, "", "", { context: 3 }).replace(/[^@]*/, ""));
    }
  }
}
for (const [sweep, { changed, ...faults }] of Object.entries(counts)) {
  const wrong = Object.entries(faults).map(([fault, count]) => `${fault}: ${count}`);
  console.log(`${name}, ${sweep}: ${changed} of ${files} files changed; ${wrong.join("; ") || "nothing went wrong"}`);
}
