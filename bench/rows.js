// `node bench/rows.js [COLUMNS] [FOLDER EXTENSION]`: the screen rows that real files take in `prose` and `brief`, against
// those with no pane. With no folder, it takes Python's standard library and the C headers.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { folder, inNeovim, median } from "./editor.js";

const columns = Number(process.argv[2] ?? 140);
/** A window of 1,000 rows has all of a file this long laid out at once. */
const MOST_LINES = 1900;
const ROWS = `
  local most = 0
  for _, win in ipairs(vim.api.nvim_list_wins()) do most = math.max(most, vim.api.nvim_win_text_height(win, {}).all) end
  return most`;

const python = execFileSync("python3", ["-c", "import os; print(os.path.dirname(os.__file__))"]).toString().trim();
const [given, givenExtension] = process.argv.slice(3);
const sources = given
  ? [[given, given, givenExtension]]
  : [
      ["Python's standard library", python, ".py"],
      ["C headers", "/usr/include", ".h"],
    ];
for (const [name, source, extension] of sources) {
  const paths = readdirSync(source, { recursive: given !== undefined })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(source, file))
    .filter((path) => readFileSync(path, "utf8").split("\n").length <= MOST_LINES);
  const counts = await inNeovim(basename(paths[0]), [], async (editor) => {
    await editor.resize(columns, 1000);
    const found = [];
    for (const path of paths) {
      await editor.lua("vim.cmd('silent view ' .. vim.fn.fnameescape(...)) vim.cmd('syntax clear')", path);
      const rows = { plain: await editor.lua(ROWS) };
      for (const layout of ["prose", "brief"]) {
        await editor.input(`:CommentPane ${layout}<CR>`);
        rows[layout] = await editor.lua(ROWS);
      }
      found.push(rows);
      await editor.input(":CommentPane close<CR>:bwipeout<CR>");
    }
    return found;
  });
  const total = (kind) => counts.reduce((sum, rows) => sum + rows[kind], 0);
  for (const layout of ["prose", "brief"]) {
    const ratios = counts.map((rows) => rows[layout] / Math.max(1, rows.plain));
    process.stdout.write(
      `${name}, ${counts.length} files, ${layout}: ${(total(layout) / total("plain")).toFixed(2)} of the rows in all, ` +
        `${median(ratios).toFixed(2)} in the median file, fewer in ${ratios.filter((ratio) => ratio < 1).length}\n`,
    );
  }
}
rmSync(folder, { recursive: true });
process.exit(0);
