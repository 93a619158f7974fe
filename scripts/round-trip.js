// Empties real doc comments to their first line, writes the rest again in the prose pane, and compares.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { connect } from "./connect.js";
import { findNvim } from "./find-nvim.js";

const USAGE = `usage: node scripts/round-trip.js [options] FOLDER...
  --count N   how many comments to draw from each folder (default 75)
  --seed S    draw other ones
  --way WAY   only this way of writing: watching or blind
  --show      print the first difference in each comment that does not come back`;
const ROOT = fileURLToPath(new URL("..", import.meta.url));
const LANGUAGES = { ".py": "python", ".rs": "rust", ".java": "java", ".ts": "typescript", ".go": "go" };
const OPTIONS = { tabstop: 4, textwidth: 0, reflow: {} };
const [LEAST_ROWS, MOST_ROWS, MOST_LINES] = [3, 80, 3000];

async function loadPlugin() {
  const contents = ["comments/document", "languages/registry", "pane/prose/page"]
    .map((name) => `export * from "./src/${name}.ts";`)
    .join("");
  const options = { bundle: true, format: "esm", platform: "node", packages: "external" };
  await build({ stdin: { contents, resolveDir: ROOT }, outfile: `${ROOT}dist/round-trip.js`, ...options });
  return import("../dist/round-trip.js");
}

/** The doc comments of a file, each with its rows as the pane shows them. */
function docComments(plugin, path, lines) {
  const language = LANGUAGES[extname(path)];
  const doc = new plugin.Document(lines, { ...plugin.languages.get(language), grammar: undefined });
  const isDoc = ({ first, last, passage }) =>
    language === "go"
      ? /^(?:func|type|package|var|const) /.test(doc.line(last + 1))
      : passage[0].form.docstring || /^\s*\/(?:\*\*|\/[/!])/.test(lines[first]);
  const described = (row, index, rows) => {
    const isExample = row.block.kind === "verbatim";
    const [line] = row.block.lines;
    const tabs =
      isExample && (language === "go" || /[/*]/.test(line.lead)) && /(?<=^|[/*] ?)\t\s*$/.exec(line.lead)?.[0];
    return {
      text: plugin.textOfRow(row),
      typed: tabs ? tabs + row.body : plugin.textOfRow(row),
      kind: row.block.kind,
      gap: index > 0 ? row.first - rows[index - 1].last - 1 : 0,
      example: isExample ? line.lead + line.text : undefined,
      firstLine: row.prefix + line.text,
    };
  };
  const notes = plugin.notesIn(doc, { first: 0, last: lines.length - 1 }, OPTIONS).filter((note) => note.rows[0]);
  return notes
    .filter(isDoc)
    .map(({ first, rows }) => ({ path, first, line: rows[0].first, rows: rows.map(described) }));
}

/** Comments drawn at random, no two with the same text after the first paragraph. */
function draw(plugin, folder, count, seed) {
  const found = new Map();
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => LANGUAGES[extname(each)])) {
    const path = join(folder, name);
    if (!statSync(path).isFile()) continue;
    const lines = readFileSync(path, "utf8").split("\n");
    if (lines.length > MOST_LINES || lines[0].endsWith("\r")) continue;
    for (const comment of docComments(plugin, path, lines)) {
      const rest = comment.rows.slice(1).map(({ text }) => text);
      const key = createHash("sha1").update(seed + rest.join("\n"));
      if (comment.rows.length >= LEAST_ROWS && comment.rows.length <= MOST_ROWS) found.set(key.digest("hex"), comment);
    }
  }
  return [...found.keys()]
    .sort()
    .slice(0, count)
    .map((key) => found.get(key));
}

function startNeovim() {
  const settings =
    "lua vim.opt.rtp:prepend(vim.env.PLUGIN) vim.o.report = 1e9 vim.o.shiftwidth = 0 vim.g.loaded_python3_provider = 0";
  const proc = spawn(findNvim(), ["--embed", "--headless", "--clean", "-n", "--cmd", settings], {
    env: { ...process.env, PLUGIN: ROOT },
  });
  const client = connect(proc);
  const lua = (code, ...args) => client.request("nvim_exec_lua", [code, args]);
  const type = async (keys) => {
    await lua("vim.api.nvim_feedkeys(vim.keycode(...), 't', false)", keys);
    // A request may be served before the keys, if Neovim has other events to handle.
    while (await lua("return vim.fn.state('m') ~= ''"));
  };
  return { lua, type, stop: () => proc.kill("SIGKILL") };
}

const escaped = (text) => text.replaceAll("<", "<LT>");
const indentOf = ({ typed }) => /^\s*/.exec(typed)[0];

/** The keys for a row after Enter, which has copied the indent of the row above. */
function keysFor({ typed }, above) {
  const indent = indentOf(above);
  const text = typed.startsWith(indent) ? typed.slice(indent.length) : typed;
  return (text === typed && indent ? "0<C-D>" : "") + escaped(text);
}

const SHOWS_GAP = `local row = vim.fn.line(".") - 1
  return vim.api.nvim_win_text_height(0, { start_row = row, end_row = row }).fill > 0`;

/** Enter before each row, once more for each blank line in or after an example, and CTRL-J to break a line of prose. */
async function typeRows(nvim, rows, afterRow) {
  for (const [index, row] of rows.slice(1).entries()) {
    const above = rows[index];
    const blankRows = above.kind === "verbatim" || row.gap > 1 ? row.gap : 0;
    const breaksLine = row.gap === 0 && row.kind === "paragraph" && indentOf(row) === indentOf(above);
    await nvim.type((breaksLine ? "<C-J>" : "<CR>".repeat(1 + blankRows)) + keysFor(row, above));
    if (blankRows === 0) await afterRow?.(row);
  }
  await nvim.type("<Esc>");
}

/** Each starts in Insert mode, at the end of the first row. */
const WAYS = {
  /** Mends a gap that the pane shows wrongly, with Backspace or a blank row. */
  watching: (nvim, rows) =>
    typeRows(nvim, rows, async ({ gap }) => {
      const showsGap = await nvim.lua(SHOWS_GAP);
      if (showsGap !== gap > 0) await nvim.type(showsGap ? "<Home><BS><End>" : "<Up><End><CR><Down><End>");
    }),
  blind: (nvim, rows) => typeRows(nvim, rows),
};

const EMPTY = `local count, text = ...
  local row = vim.fn.line(".")
  vim.api.nvim_buf_set_lines(0, row - 1, row - 1 + count, true, { text })
  vim.fn.cursor(row, 1)`;

/** The source's lines after the comment has been emptied and written again. */
async function rewritten(nvim, { path, line, rows }, way) {
  await nvim.lua("vim.cmd.edit(vim.fn.fnameescape(...)) vim.cmd('setlocal noreadonly tabstop=4 textwidth=0')", path);
  await nvim.type(`${line + 1}G$:CommentPane prose<CR>:CommentPane focus<CR>`);
  // A concealed line leaves its gap to the next one, which would mislead SHOWS_GAP.
  await nvim.type(":setlocal conceallevel=0<CR>");
  await nvim.lua(EMPTY, rows.length, rows[0].firstLine);
  await nvim.type(`A${escaped(rows[0].text.slice(rows[0].firstLine.length))}`);
  await WAYS[way](nvim, rows);
  await nvim.type(":CommentPane close<CR>");
  return nvim.lua("local lines = vim.api.nvim_buf_get_lines(0, 0, -1, false) vim.cmd('bwipeout!') return lines");
}

const ASPECTS = {
  blocks: (row) => `${row?.kind} ${row?.text.replace(/(?<=\S) +/g, " ")}`,
  gaps: (row) => row.gap,
  examples: (row) => row.example,
};

/** The first row that differs, and in what. */
function firstDifference(before, after) {
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    const what = Object.keys(ASPECTS).find((name) => ASPECTS[name](before[index]) !== ASPECTS[name](after[index]));
    if (what) return { what, above: before[index - 1]?.text, before: before[index], after: after[index] };
  }
}

/** The rows with each line break between two lines of prose taken for a wrap. */
function unbroken(rows) {
  const joined = [];
  for (const row of rows) {
    const above = joined.at(-1);
    if (above && above.kind !== "verbatim" && row.kind === "paragraph" && row.gap === 0) {
      joined[joined.length - 1] = { ...above, text: `${above.text} ${row.text.trim()}` };
    } else joined.push(row);
  }
  return joined;
}

/** "breaks" means that only some line break within prose now reads as a wrap, or no longer does. */
function difference(before, after = []) {
  const found = firstDifference(before, after);
  return found && (firstDifference(unbroken(before), unbroken(after)) ?? { ...found, what: "breaks" });
}

const noCounts = () => ({ same: 0, breaks: 0, blocks: 0, gaps: 0, examples: 0 });
const text = { type: "string" };
const { values, positionals: folders } = parseArgs({
  options: { count: { ...text, default: "75" }, seed: { ...text, default: "" }, way: text, show: { type: "boolean" } },
  allowPositionals: true,
});
if (folders.length === 0 || !(values.count > 0) || (values.way && !WAYS[values.way])) {
  console.error(USAGE);
  process.exit(1);
}
const plugin = await loadPlugin();
const samples = folders.map((folder) => [folder, draw(plugin, folder, Number(values.count), values.seed)]);
const nvim = startNeovim();
for (const way of values.way ? [values.way] : Object.keys(WAYS)) {
  const table = {};
  const total = noCounts();
  for (const [folder, comments] of samples) {
    const counts = (table[folder] = noCounts());
    for (const comment of comments) {
      const after = docComments(plugin, comment.path, await rewritten(nvim, comment, way));
      const found = difference(comment.rows, after.find(({ first }) => first === comment.first)?.rows);
      for (const each of [counts, total]) each[found?.what ?? "same"]++;
      if (found && values.show) console.log(`${comment.path}:${comment.first + 1}`, JSON.stringify(found));
    }
  }
  console.log(way);
  console.table({ ...table, total });
}
nvim.stop();
