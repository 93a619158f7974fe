// `node scripts/command-line/languages.js FOLDER...` compares the language that the command line gives each text file
// with the one that follows from its filetype in Neovim. Of each extension it takes a limited number, so that the
// commonest do not hide the rest.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { findNvim } from "../find-nvim.js";
import { filesUnder, spread } from "./files.js";

const MOST_OF_AN_EXTENSION = 300;
const fileAt = (path) => fileURLToPath(new URL(path, import.meta.url));

async function loadDetection() {
  const contents = 'export * from "./cli/filetypes/detection.ts"; export * from "./languages/resolve.ts";';
  const stdin = { contents, resolveDir: fileAt("../../src") };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", platform: "node", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function textFilesUnder(folders) {
  const byExtension = new Map();
  for (const path of folders.flatMap(filesUnder)) {
    if (!byExtension.has(extname(path))) byExtension.set(extname(path), []);
    byExtension.get(extname(path)).push(path);
  }
  return [...byExtension.values()]
    .flatMap((paths) => spread(paths, MOST_OF_AN_EXTENSION))
    .filter((path) => !readFileSync(path).includes(0));
}

const { filetypeOf, hintsOf, resolveLanguage } = await loadDetection();
const paths = textFilesUnder(process.argv.slice(2));
const neovim = ["--clean", "--noplugin", "-l", fileAt("filetypes.lua")];
const filetypes = JSON.parse(execFileSync(findNvim(), neovim, { input: JSON.stringify(paths), stdio: "pipe" }));

/** Its name, if it has comments that a sweep would look at. */
function languageOf(path, text, filetype) {
  const { language } = resolveLanguage(hintsOf(path, text, filetype), text.split("\n"));
  return language.forms.length > 0 && !language.prose ? language.name : "none";
}

const verdicts = paths.map((path, index) => {
  const text = readFileSync(path, "utf8")
    .replace(/^\ufeff/, "")
    .replaceAll("\r\n", "\n");
  return {
    path,
    ours: languageOf(path, text, filetypeOf(path, text)),
    neovims: languageOf(path, text, filetypes[index]),
  };
});

function report(which, isCounted) {
  const counted = verdicts.filter(isCounted);
  const agreed = counted.filter(({ ours, neovims }) => ours === neovims).length;
  console.log(`${agreed} of ${counted.length} agree (${((100 * agreed) / counted.length).toFixed(2)}%): ${which}`);
}
report("files that the command line has a language for", ({ ours }) => ours !== "none");
report("files that either has a language for", ({ ours, neovims }) => ours !== "none" || neovims !== "none");

const disputes = new Map();
for (const { path, ours, neovims } of verdicts.filter(({ ours, neovims }) => ours !== neovims)) {
  const kind = `${ours} here, ${neovims} in Neovim`;
  disputes.set(kind, [...(disputes.get(kind) ?? []), path]);
}
for (const [kind, found] of [...disputes].sort((a, b) => b[1].length - a[1].length)) {
  console.log(`${found.length} ${kind}, such as ${spread(found, 3).join(" ")}`);
}
