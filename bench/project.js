// `node bench/project.js [FOLDER]`: `:Comment grep` beside :vimgrep and ripgrep, and `:Comment changes`.
// With no folder it searches a generated tree. The words are chosen for Go's sources, and that tree has them too.
import { execFileSync, spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { folder, inNeovim, median } from "./editor.js";
import * as files from "./files.js";

const RUNS = 3;
/** What each is, as a Vim pattern and for ripgrep, and the most that it may take of :vimgrep's time. */
const SEARCHES = [
  ["a rare word", "deadlock", "deadlock", 0.25],
  ["a usual word", "buffer", "buffer", 0.25],
  ["a word in most files", "return", "return", 0.5],
  ["no fixed text", String.raw`\<\u\{9}\d`, String.raw`\b[A-Z]{9}[0-9]`, 1],
  ["a doubled word", String.raw`\v<(\w+) \1>`, String.raw`\b(\w+) \1\b`, 1],
];
/** Nothing rules a line out for this one, so every file is scanned and all its text goes to Neovim. */
const HARDEST = SEARCHES.at(-1)[1];

// The `neovim` client takes over `console`.
const print = (...cells) =>
  process.stdout.write(`${cells.map((cell, i) => (i ? cell.padStart(10) : cell.padEnd(44))).join("")}\n`);
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;
const judged = (value, most, unit = "") => [`≤ ${most}${unit}`, value <= most ? "met" : "MISSED"];

function write(path, lines) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join("\n")}\n`);
}

function sizeOf(path) {
  const status = lstatSync(path);
  return status.isDirectory()
    ? readdirSync(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0)
    : status.size;
}

/** Two million lines in 5,000 files. */
function generatedTree() {
  const lines = files.python(400);
  for (let n = 0; n < 5000; n++) {
    const word = n % 50 === 0 ? "deadlock" : n % 7 === 0 ? "buffer" : "tray";
    write(join(folder, "tree", `part${n % 50}`, `file${n}.py`), [`${word} = 1  # the ${word}`, ...lines.slice(1)]);
  }
  return join(folder, "tree");
}

/** Runs `use` in a new Neovim in `tree`, which does not open archives. */
const inTree = (tree, use) =>
  inNeovim("start.txt", [], async (editor) => {
    await editor.lua("vim.fn.chdir(...) vim.cmd('autocmd! gzip\\nautocmd! tar\\nautocmd! zip')", tree);
    return use(editor);
  });

const timed = (editor, command) =>
  editor.lua("local start = vim.uv.hrtime() vim.cmd(...) return (vim.uv.hrtime() - start) / 1e6", command);

/** The median time of each command. They take turns. */
async function timesOf(tree, ...commands) {
  const times = commands.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, command] of commands.entries()) times[index].push(await inTree(tree, (e) => timed(e, command)));
  }
  return times.map(median);
}

function ripgrep(tree, pattern) {
  const start = performance.now();
  const { error } = spawnSync("rg", ["--line-number", "--engine=auto", pattern, tree], { maxBuffer: Infinity });
  return error ? "" : seconds(performance.now() - start);
}

/** The most megabytes that a child of Neovim holds during a command. */
async function peakMemory(editor, command) {
  const pid = await editor.lua("return vim.fn.getpid()");
  const done = timed(editor, command).then(() => true);
  let most = 0;
  while (!(await Promise.race([done, sleep(50)]))) {
    const processes = execFileSync("ps", ["-A", "-o", "ppid=,rss="]).toString();
    for (const [, parent, size] of processes.matchAll(/(\d+) +(\d+)/g)) {
      if (+parent === pid) most = Math.max(most, size);
    }
  }
  return most / 1024;
}

/** 200 files of 300 lines, each with changes to its code and its comments at both ends. */
function changedRepository(extension, lines) {
  const root = join(folder, `changed-${extension}`);
  const writeAll = (edit) => {
    for (let n = 0; n < 200; n++) write(join(root, `file${n}.${extension}`), lines.map(edit));
  };
  const git = (...args) => execFileSync("git", ["-c", "user.name=b", "-c", "user.email=b@b", ...args], { cwd: root });
  writeAll((line) => line);
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--message=start");
  writeAll((line, row) => (row % 140 < 10 ? line.replace("so far", "until now").replace("= 0", "= 1") : line));
  return root;
}

const tree = process.argv[2] ? realpathSync(process.argv[2]) : generatedTree();
print("", "ours", ":vimgrep", "ripgrep", "ratio", "target");
for (const [name, pattern, forRipgrep, most] of SEARCHES) {
  const ours = ["", "in=code "].map((key) => `Comment grep ${key}/${pattern}/`);
  const [theirs, ...times] = await timesOf(tree, `silent! vimgrep /${pattern}/j **/* | copen`, ...ours);
  times.forEach((time, index) => {
    const cells = [seconds(time), seconds(theirs), ripgrep(tree, forRipgrep), (time / theirs).toPrecision(2)];
    print(`grep, ${name}, in ${index ? "code" : "comments"}`, ...cells, ...judged(time / theirs, most));
  });
}

const names = readdirSync(tree).sort();
for (const share of [4, 2, 1]) {
  const some = names.filter((_, index) => index % share === 0);
  const paths = some.map((name) => name.replaceAll(" ", "\\ ")).join(" ");
  const [time] = await timesOf(tree, `Comment grep in=code /${HARDEST}/ ${paths}`);
  const bytes = some.reduce((sum, name) => sum + sizeOf(join(tree, name)), 0);
  print(`grep, a doubled word, in code, ${(bytes / 2 ** 20).toFixed(0)} MB`, seconds(time));
}
for (const key of ["", "in=code "]) {
  const peak = await inTree(tree, (editor) => peakMemory(editor, `Comment grep ${key}/${HARDEST}/`));
  print(
    `host's peak memory, in ${key ? "code" : "comments"}`,
    `${peak.toFixed(0)} MB`,
    "",
    "",
    "",
    ...judged(peak, 300, " MB"),
  );
}

for (const [language, extension, lines] of [
  ["Python", "py", files.python(300)],
  ["TypeScript", "ts", files.typescript(300)],
]) {
  const keys = ["", " in=code", " kind=removed", " kind=stale"];
  const times = await timesOf(changedRepository(extension, lines), ...keys.map((key) => `Comment changes${key}`));
  times.forEach((time, index) => {
    const name = `changes${keys[index]}, 200 files of ${language}`;
    print(name, seconds(time), "", "", "", ...judged(time / 1000, 1, " s"));
  });
}
rmSync(folder, { recursive: true });
process.exit(0);
