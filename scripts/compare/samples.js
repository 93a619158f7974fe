// The files in some folders, and the plugin's reading of them.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { filetypesOf } from "./judges.js";

const MOST_BYTES = 200_000;
const MODULES = [
  "comments/directives",
  "comments/document",
  "comments/model",
  "languages/directive-shapes",
  "languages/registry",
  "languages/resolve",
  "text/edits",
  "toggle/lines",
];

/** The plugin's own sources, bundled where their imports resolve as the host's do. */
async function loadPlugin() {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const contents = MODULES.map((name) => `export * from "./src/${name}.ts";`).join("");
  const options = { bundle: true, format: "esm", platform: "node", packages: "external" };
  await build({ stdin: { contents, resolveDir: root }, outfile: `${root}dist/compare.js`, ...options });
  return import("../../dist/compare.js");
}

export const plugin = await loadPlugin();

/** The text files that Neovim gives a filetype. */
export function samplesIn(folders) {
  const paths = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => existsSync(path) && statSync(path).isFile() && statSync(path).size <= MOST_BYTES)
    .sort();
  return filetypesOf(paths)
    .map((filetype, index) => {
      const text = readFileSync(paths[index], "utf8").replace(/^\ufeff/, "");
      return { path: paths[index], filetype, text: text.replace(/\r\n?/g, "\n") };
    })
    .filter(({ filetype, text }) => filetype !== "" && !text.includes("\0"));
}

export function documentOf({ path, text, filetype }) {
  const lines = text.split("\n");
  const hints = { filetype, name: basename(path), extension: extname(path).slice(1), commentstring: "", comments: "" };
  return new plugin.Document(lines, plugin.resolveLanguage(hints, lines).language);
}
