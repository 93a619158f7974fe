// Comments out each line of Svelte markup in turn. Svelte's parser must then read the file as if the line were deleted.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { documentOf, plugin, samplesIn } from "./samples.js";

const folders = process.argv.slice(2);
const absent = folders.find((folder) => !existsSync(folder));
if (folders.length === 0 || absent) {
  console.error(absent ? `there is no folder ${absent}` : "usage: node scripts/compare/svelte.js FOLDER...");
  process.exit(2);
}

const { parse } = createRequire(new URL("../../test/judges/", import.meta.url))("svelte/compiler");
const OPTIONS = { tabstop: 8, toggle: { padding: true, blank_lines: true, mark: "" } };
/** The fields of a node that change with a comment or with the layout. */
const IGNORED = /^(?:start|end|loc|name_loc|\w*[cC]omments?|metadata|styles|trailingComma|extra|parenthesized)$/;

function words(node) {
  if (typeof node === "string") return node;
  if (node === null || typeof node !== "object" || node.type === "Comment") return "";
  if (node.type === "Text") return node.data.replace(/\s+/g, "");
  return Object.entries(node)
    .map(([field, value]) => (IGNORED.test(field) ? "" : words(value)))
    .join("");
}

/** What the parser makes of the lines, less their comments. Nothing, if it refuses them. */
function readingOf(lines) {
  try {
    return words(parse(lines.join("\n"), { modern: true }));
  } catch {
    return undefined;
  }
}

/** Script and style elements are left out. */
function isMarkup(doc, row) {
  const hasCode = doc.line(row).trim() !== "" && doc.pieces(row).length === 0;
  return hasCode && !/<\/?(?:script|style)\b/.test(doc.line(row)) && doc.siteAt({ row, col: -1 }).depth === 0;
}

function toggled(doc, row) {
  return plugin.asReplacement(doc.lines, plugin.toggleLines(doc, { first: row, last: row }, "toggle", OPTIONS));
}

const totals = { files: 0, lines: 0, "came back": 0, deletable: 0, "read as deleted": 0 };
for (const sample of samplesIn(folders).filter(({ filetype }) => filetype === "svelte")) {
  const doc = documentOf(sample);
  if (readingOf(doc.lines) === undefined) continue;
  totals.files++;
  for (const [row, line] of [...doc.lines].entries()) {
    if (!isMarkup(doc, row)) continue;
    const change = toggled(doc, row);
    const [commented] = change.lines;
    totals.lines++;
    if (doc.whatIf(change, () => toggled(doc, row).lines[0]) === line) totals["came back"]++;

    const wanted = readingOf(doc.lines.with(row, ""));
    if (wanted === undefined) continue;
    totals.deletable++;
    if (readingOf(doc.lines.with(row, commented)) === wanted) totals["read as deleted"]++;
    else {
      console.log(`${sample.path}:${row + 1}: ${doc.siteAt({ row, col: -1 }).literal ?? "code"}: ${commented.trim()}`);
    }
  }
  doc.dispose();
}
console.table(totals);
