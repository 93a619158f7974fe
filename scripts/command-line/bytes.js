// `node scripts/command-line/bytes.js FOLDER...` runs wrap and reflow on copies of real files, from the command line
// and in Neovim, and compares the bytes. It also runs the command line a second time. The copies stay if any differ.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNvim } from "../find-nvim.js";
import { filesUnder, spread } from "./files.js";

const EXTENSIONS = [".c", ".go", ".java", ".js", ".lua", ".pm", ".py", ".rb", ".rs", ".ts"];
const FILES_EACH = 100;
/** The arguments of the command line, and the same as an Ex command. */
const RUNS = [
  ["wrap --width 72", "Comment wrap width=72"],
  ["wrap", "Comment wrap"],
  ["reflow --width 72", "setlocal textwidth=72 | normal gggqG"],
  ["reflow", "normal gggqG"],
];

const nvim = findNvim();
const fileAt = (path) => fileURLToPath(new URL(path, import.meta.url));
const run = (program, args) => spawnSync(program, args, { encoding: "utf8", maxBuffer: Infinity });
const commandLine = (args, paths) => run(process.execPath, [fileAt("../../dist/cli.js"), ...args.split(" "), ...paths]);
const scratch = mkdtempSync(join(tmpdir(), "comment-pane-bytes-"));

/** Of one language. A generated file is left out, since only the editor would change it. */
function samplesAmong(paths) {
  const candidates = spread(paths, 2 * FILES_EACH);
  const { stderr } = commandLine("wrap --check", candidates);
  return spread(
    candidates.filter((path) => !stderr.includes(`${path}: skipped`)),
    FILES_EACH,
  );
}

function copiesOf(paths, name) {
  return paths.map((path, index) => {
    const folder = join(scratch, name.replaceAll(" ", ""), String(index));
    mkdirSync(folder, { recursive: true });
    copyFileSync(path, join(folder, basename(path)));
    return join(folder, basename(path));
  });
}

const all = process.argv.slice(2).flatMap(filesUnder);
const byLanguage = EXTENSIONS.map((extension) => samplesAmong(all.filter((path) => extname(path) === extension)));
console.log(EXTENSIONS.map((extension, index) => `${byLanguage[index].length} ${extension}`).join(", "));
const samples = byLanguage.flat();

for (const [args, command] of RUNS) {
  const ours = copiesOf(samples, args);
  const editors = copiesOf(samples, `${args}-editor`);
  process.stderr.write(commandLine(args, ours).stderr.replace(/.*: changed \d+ files\n/, ""));
  const inEditor = run(nvim, ["--clean", "-l", fileAt("edit.lua"), command, ...editors]);
  if (inEditor.status !== 0) throw new Error(inEditor.stderr);

  const results = ours.map((path) => readFileSync(path));
  const unlike = (paths) => ours.filter((_, index) => !results[index].equals(readFileSync(paths[index])));
  commandLine(args, ours);
  const [changed, differing, unsettled] = [samples, editors, ours].map(unlike);
  console.log(
    `${args}: ${changed.length} changed, ${differing.length} unlike the editor's, ${unsettled.length} changed again`,
  );
  for (const path of differing) console.log(`  unlike the editor's: ${path}`);
  for (const path of unsettled) console.log(`  changed again: ${path}`);
  if (differing.length + unsettled.length > 0) process.exitCode = 1;
}
if (!process.exitCode) rmSync(scratch, { recursive: true });
