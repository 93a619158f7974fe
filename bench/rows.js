// `node bench/rows.js [COLUMNS]`: the screen rows that real files take in the prose layout, against those with no pane.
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
for (const [name, source, extension] of [
  ["Python's standard library", python, ".py"],
  ["C headers", "/usr/include", ".h"],
]) {
  const paths = readdirSync(source)
    .filter((file) => file.endsWith(extension))
    .map((file) => join(source, file))
    .filter((path) => readFileSync(path, "utf8").split("\n").length <= MOST_LINES);
  const pairs = await inNeovim(basename(paths[0]), [], async (editor) => {
    await editor.resize(columns, 1000);
    const found = [];
    for (const path of paths) {
      await editor.lua("vim.cmd('silent view ' .. vim.fn.fnameescape(...)) vim.cmd('syntax clear')", path);
      const plain = await editor.lua(ROWS);
      await editor.input(":CommentPane prose<CR>:CommentPane focus<CR>");
      found.push([await editor.lua(ROWS), plain]);
      await editor.input(":CommentPane close<CR>:bwipeout<CR>");
    }
    return found;
  });
  const total = (side) => pairs.reduce((sum, pair) => sum + pair[side], 0);
  const ratios = pairs.map(([prose, plain]) => prose / Math.max(1, plain));
  process.stdout.write(
    `${name}, ${pairs.length} files: ${(total(0) / total(1)).toFixed(2)} of the rows in all, ${median(ratios).toFixed(2)} in ` +
      `the median file, fewer in ${ratios.filter((ratio) => ratio < 1).length}\n`,
  );
}
rmSync(folder, { recursive: true });
process.exit(0);
