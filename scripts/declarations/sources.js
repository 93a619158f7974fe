// The files that the two measurements read, their syntax trees, and the plugin's own functions.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const MOST_LINES = 5000;
export const METRICS = { tabstop: 8 };

const EXTENSIONS = {
  typescript: [".ts"],
  python: [".py"],
  rust: [".rs"],
  go: [".go"],
  java: [".java"],
  c: [".c"],
  cpp: [".h", ".hpp", ".hxx", ".cc", ".cpp"],
  lua: [".lua"],
};

async function loadPlugin() {
  const modules = ["comments/document", "comments/grammars", "languages/registry", "text/edits"];
  const contents = [...modules, "declarations/doc-start", "declarations/extent"]
    .map((name) => `export * from "./src/${name}.ts";`)
    .join("");
  const options = { bundle: true, format: "esm", platform: "node", packages: "external" };
  await build({ stdin: { contents, resolveDir: ROOT }, outfile: `${ROOT}dist/declarations.js`, ...options });
  return import("../../dist/declarations.js");
}

export const plugin = await loadPlugin();

/** At most `count` files, drawn by a hash of their names. */
function filesIn(folder, language, count) {
  const hash = (name) => createHash("sha1").update(name).digest("hex");
  return readdirSync(folder, { recursive: true })
    .filter((name) => EXTENSIONS[language].includes(extname(name)) && !/testdata|fixtures|node_modules/.test(name))
    .map((name) => ({ path: join(folder, name), key: hash(name) }))
    .filter(({ path }) => statSync(path).isFile())
    .sort((a, b) => a.key.localeCompare(b.key))
    .slice(0, count)
    .map(({ path }) => path);
}

/**
 * Prints a line for each folder on the command line. `trials` is given a language, a file's lines and the root of its
 * tree, and yields the `row` of each trial and the reason for a `miss`.
 */
export function measure(usage, trials) {
  const options = { show: { type: "boolean" }, files: { type: "string", default: "300" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [language, ...folders] = positionals;
  if (!EXTENSIONS[language] || folders.length === 0) {
    console.error(`usage: node ${usage} [--show] [--files N] ${Object.keys(EXTENSIONS).join("|")} FOLDER...`);
    process.exit(2);
  }
  for (const folder of folders) {
    let [total, right, inAnotherForm] = [0, 0, 0];
    for (const path of filesIn(folder, language, Number(values.files))) {
      const lines = readFileSync(path, "utf8").split(/\r?\n/);
      if (lines.length > MOST_LINES) continue;
      const tree = plugin.parserFor(language).parse(lines.join("\n"));
      for (const { row, miss } of trials(language, lines, tree.rootNode)) {
        total++;
        if (miss?.startsWith("another form")) inAnotherForm++;
        if (!miss) right++;
        else if (values.show) console.log(`${path}:${row + 1}: ${miss}: ${lines[row].trim().slice(0, 90)}`);
      }
      tree.delete();
    }
    const percent = (count) => `${((100 * count) / total).toFixed(1)}%`;
    const place = inAnotherForm > 0 ? `; in the same place ${percent(right + inAnotherForm)}` : "";
    console.log(`${folder}: ${right} of ${total}, ${percent(right)}${place}`);
  }
}
