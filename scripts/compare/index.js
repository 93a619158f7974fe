// Compares the comments that the plugin finds in folders of samples with those of Pygments and of tree-sitter grammars.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { grammars, pygments } from "./judges.js";
import { documentOf, plugin, samplesIn } from "./samples.js";

const USAGE = `usage: node scripts/compare/index.js [options] FOLDER...
  --show PATTERN     print the lines in dispute, for the filetypes that match
  --pygments FOLDER  a checkout of Pygments, in place of the installed one
  --cache FILE       keep the samples and the judges' verdicts there for the next run`;
const SHOWN_LINES = 3;

async function judgedSamples(folders, pygmentsFolder) {
  const samples = samplesIn(folders);
  const [lexed, parsed] = [pygments(samples, pygmentsFolder), await grammars(samples)];
  return samples.map((sample, index) => ({ ...sample, verdicts: { Pygments: lexed[index], grammars: parsed[index] } }));
}

/** For each character: "comment", "either" if it is right both ways, and nothing for code. */
function kindsOf(text, spans) {
  const kinds = new Array(text.length);
  for (const [start, end, kind] of spans) kinds.fill(kind, start, end);
  return kinds;
}

/** Our verdict. Delimiters, directives, docstrings and POD are not the judges' to decide. */
function ourSpans(sample) {
  const doc = documentOf(sample);
  const { lines } = doc;
  let offset = 0;
  const starts = lines.map((line) => (offset += line.length + 1) - line.length - 1);
  const spans = plugin.commentsIn(doc, { first: 0, last: lines.length - 1 }).flatMap((comment) =>
    comment.lines.flatMap(({ row, start, textStart, textEnd, end }) => [
      [starts[row] + start, starts[row] + end, "either"],
      [
        starts[row] + textStart,
        starts[row] + textEnd,
        comment.directive || comment.form.docstring || comment.form.open === "=pod" ? "either" : "comment",
      ],
    ]),
  );
  doc.dispose();
  return spans;
}

/** The lines where either side sees a comment: `same`, `taken` if only we do, or `missed` if only the judge does. */
function compare(text, ours, theirs) {
  const rows = { same: [], taken: [], missed: [] };
  let start = 0;
  for (const [row, line] of text.split("\n").entries()) {
    const has = (pattern, our, their) =>
      line
        .split("")
        .some((char, col) => ours[start + col] === our && theirs[start + col] === their && pattern.test(char));
    if (has(/\S/, "comment", undefined)) rows.taken.push(row);
    else if (has(/\w/, undefined, "comment")) rows.missed.push(row);
    else if (has(/\S/, "comment", "comment")) rows.same.push(row);
    start += line.length + 1;
  }
  return rows;
}

function show({ sample, judge, rows }) {
  const lines = sample.text.split("\n");
  for (const kind of ["taken", "missed"].filter((kind) => rows[kind].length > 0)) {
    console.log(`${kind} ${rows[kind].length}, ${judge}, ${sample.filetype}: ${sample.path}`);
    const firstOfRuns = rows[kind].filter((row, index) => rows[kind][index - 1] !== row - 1);
    for (const row of firstOfRuns.slice(0, SHOWN_LINES)) {
      console.log(`  ${row + 1}: ${lines[row].trim().slice(0, 140)}`);
    }
  }
}

function summary(results) {
  const lines = (kind) => results.reduce((sum, { rows }) => sum + rows[kind].length, 0);
  const files = (kind) => results.filter(({ rows }) => rows[kind].length > 0).length;
  return {
    filetypes: new Set(results.map(({ sample }) => sample.filetype)).size,
    files: results.length,
    "files, taken": files("taken"),
    "files, missed": files("missed"),
    "lines, same": lines("same"),
    "lines, taken": lines("taken"),
    "lines, missed": lines("missed"),
  };
}

const string = { type: "string" };
const { values, positionals } = parseArgs({
  options: { show: string, pygments: string, cache: string },
  allowPositionals: true,
});
const absent = positionals.find((folder) => !existsSync(folder));
if (positionals.length === 0 || absent) {
  console.error(absent ? `there is no folder ${absent}` : USAGE);
  process.exit(2);
}

const cached = values.cache && existsSync(values.cache);
const samples = cached ? JSON.parse(readFileSync(values.cache)) : await judgedSamples(positionals, values.pygments);
if (values.cache && !cached) writeFileSync(values.cache, JSON.stringify(samples));

const wanted = new RegExp(`^(?:${values.show ?? ".*"})$`);
const results = samples
  .filter(({ filetype }) => plugin.languages.has(filetype) && wanted.test(filetype))
  .flatMap((sample) => {
    const verdicts = Object.entries(sample.verdicts).filter(([, spans]) => spans);
    const ours = verdicts.length > 0 && kindsOf(sample.text, ourSpans(sample));
    return verdicts.map(([judge, spans]) => ({
      sample,
      judge,
      rows: compare(sample.text, ours, kindsOf(sample.text, spans)),
    }));
  });
if (values.show) results.sort((a, b) => a.sample.filetype.localeCompare(b.sample.filetype)).forEach(show);
console.table(
  Object.fromEntries(
    ["Pygments", "grammars"].map((name) => [name, summary(results.filter(({ judge }) => judge === name))]),
  ),
);
