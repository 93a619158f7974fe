// The command line beside gofmt, `node -e 0`, and the tools that wrap the comments of one language.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { filesUnder } from "../scripts/command-line/files.js";

const USAGE = `usage: node bench/command-line.js [--runs N] [--go FOLDER] [--python FOLDER --octowrap PROGRAM]
  [--c FOLDER --clang-format PROGRAM] [--typescript FOLDER --oxfmt PROGRAM]
A part is left out if its folder is. gofmt must be on the PATH.`;
const WIDTH = 80;
const STARTS = 31;
const MOST_MEGABYTES = 400;

/** `comment` matches the start of a line that is all comment. The tools work in a flat copy of the folder. */
const RIVALS = [
  {
    program: "octowrap",
    language: "python",
    extensions: [".py"],
    comment: /^\s*#/,
    args: () => ["--line-length", `${WIDTH}`, "."],
  },
  {
    program: "clang-format",
    language: "c",
    extensions: [".c", ".h"],
    comment: /^\s*(?:\/[/*]|\* )/,
    args: (names) => ["-i", `--style={BasedOnStyle: LLVM, ColumnLimit: ${WIDTH}}`, ...names],
  },
  {
    program: "oxfmt",
    language: "typescript",
    extensions: [".ts"],
    comment: /^\s*(?:\/[/*]|\* )/,
    settings: { ".oxfmtrc.json": JSON.stringify({ printWidth: WIDTH, jsdoc: { lineWrappingStyle: "balance" } }) },
    args: () => ["."],
  },
];

const fileAt = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = fileAt("../dist/cli.js");
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(milliseconds < 1000 ? 3 : 2)} s`;
const judged = (value, most) => `at most ${most}: ${value <= most ? "met" : "MISSED"}`;

/** In milliseconds. A status is no failure, since each tool has files that it cannot read or would change. */
function timed(program, args, options) {
  const start = performance.now();
  const { error } = spawnSync(program, args, { maxBuffer: Infinity, ...options });
  if (error) throw error;
  return performance.now() - start;
}

/** The median of each measure. They take turns, so that all meet the same machine. */
function inTurns(runs, ...measures) {
  const rounds = Array.from({ length: runs }, () => measures.map((measure) => measure()));
  return measures.map((_, index) => median(rounds.map((round) => round[index])));
}

function compareTimes(what, [ours, theirs], other, most) {
  const ratio = ours / theirs;
  console.log(
    `${what}: ${seconds(ours)}; ${other}: ${seconds(theirs)}; ratio ${ratio.toFixed(2)}, ${judged(ratio, most)}`,
  );
}

function smallFile(env, note = "") {
  const input = readFileSync(fileAt("../examples/rate_limit.py"));
  const args = [CLI, "wrap", "--width", "60", "--stdin-filename", join(tmpdir(), "rate_limit.py")];
  const times = inTurns(
    STARTS,
    () => timed(process.execPath, args, { input, env }),
    () => timed(process.execPath, ["-e", "0"], { input: "", env }),
  );
  compareTimes(`a small file on standard input${note}`, times, "node -e 0", 3);
}

/** Of the whole process, with its threads. */
function peakMegabytes(args, cwd) {
  const report = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity };
  const { stderr } = spawnSync(process.execPath, ["--import", `data:text/javascript,${report}`, ...args], options);
  return Math.round(/peak (\d+)\n$/.exec(stderr)[1] / 1024);
}

function goSources(cwd, runs) {
  const check = [CLI, "wrap", "--check", "--width", `${WIDTH}`];
  const times = inTurns(
    runs,
    () => timed(process.execPath, check, { cwd }),
    () => timed("gofmt", ["-l", "."], { cwd }),
  );
  compareTimes("wrap --check on Go's sources", times, "gofmt -l", 1);
  const names = readdirSync(cwd).sort();
  for (const paths of [names.filter((_, index) => index % 2 === 1), names]) {
    const peak = peakMegabytes([...check, ...paths], cwd);
    console.log(`peak memory, ${paths.length} of ${names.length} entries: ${peak} MB, ${judged(peak, MOST_MEGABYTES)}`);
  }
}

function besideRival({ language, extensions, comment, settings = {}, args, program: name }, program, folder, runs) {
  const sources = filesUnder(folder).filter((path) => extensions.includes(extname(path)));
  const names = sources.map((path, index) => `file${index}${extname(path)}`);
  const scratch = mkdtempSync(join(tmpdir(), "comment-pane-bench-"));
  const textsIn = (copy) => names.map((name) => readFileSync(join(copy, name), "utf8"));
  const isLong = (line) => comment.test(line) && line.replaceAll("\t", " ".repeat(8)).trimEnd().length > WIDTH;
  const longLines = (texts) => texts.flatMap((text) => text.split("\n")).filter(isLong).length;

  const tools = [
    { name: "comment-pane", run: (cwd) => timed(process.execPath, [CLI, "wrap", "--width", `${WIDTH}`], { cwd }) },
    { name, run: (cwd) => timed(program, args(names), { cwd }) },
  ];
  const onFreshCopy = (tool) => () => {
    const copy = join(scratch, tool.name);
    mkdirSync(copy, { recursive: true });
    sources.forEach((path, index) => copyFileSync(path, join(copy, names[index])));
    for (const [name, text] of Object.entries(settings)) writeFileSync(join(copy, name), text);
    return tool.run(copy);
  };
  const times = inTurns(runs, ...tools.map(onFreshCopy));

  const before = sources.map((path) => readFileSync(path, "utf8"));
  console.log(`\n${sources.length} files of ${language}, with ${longLines(before)} long comment lines`);
  tools.forEach((tool, index) => {
    const copy = join(scratch, tool.name);
    const first = textsIn(copy);
    tool.run(copy);
    const changed = (old, texts) => texts.filter((text, at) => text !== old[at]).length;
    const counts = `${changed(before, first)} files changed, ${changed(first, textsIn(copy))} again by a second run`;
    console.log(`  ${tool.name}: ${seconds(times[index])}, ${longLines(first)} long lines left, ${counts}`);
  });
  rmSync(scratch, { recursive: true });
}

const flags = ["runs", "go", ...RIVALS.flatMap(({ program, language }) => [program, language])];
const { values } = parseArgs({ options: Object.fromEntries(flags.map((flag) => [flag, { type: "string" }])) });
const runs = Number(values.runs ?? 3);
if (!(runs >= 1) || RIVALS.some(({ program, language }) => !values[program] !== !values[language])) {
  console.error(USAGE);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}; medians`);
// Node reads those certificates as it starts, which can double `node -e 0` and so flatters the ratio.
const { NODE_EXTRA_CA_CERTS: certificates, ...plainEnv } = process.env;
smallFile(plainEnv);
if (certificates) smallFile(process.env, ", with NODE_EXTRA_CA_CERTS");
if (values.go) goSources(values.go, runs);
for (const rival of RIVALS.filter(({ language }) => values[language])) {
  besideRival(rival, values[rival.program], values[rival.language], runs);
}
