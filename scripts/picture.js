// `node scripts/picture.js [BACKGROUND] [FILE]`: draws the real pane on both examples as an SVG picture.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Screen } from "../test/support/screen.js";
import { connect } from "./connect.js";
import { findNvim } from "./find-nvim.js";

const [background = "dark", file = "docs/pane.svg"] = process.argv.slice(2);
const [COLUMNS, ROWS, CELL_WIDTH, CELL_HEIGHT, MARGIN] = [124, 44, 8.4, 18, 10];

const proc = spawn(findNvim(), ["--embed", "--clean", "-n", "--cmd", "set runtimepath^=.", "examples/retry.rs"]);
const nvim = connect(proc);
const screen = new Screen();
nvim.on("notification", (name, events) => name === "redraw" && events.forEach((event) => screen.take(event)));
await nvim.request("nvim_ui_attach", [COLUMNS, ROWS + 1, { ext_linegrid: true, rgb: true }]);
await nvim.command(`set background=${background} noruler number statusline=\\ %{&ft=='commentpane'?'':expand('%:t')}`);
for (const keys of [
  ":botright 12split examples/print-number.asm<CR>:setlocal filetype=nasm<CR>:CommentPane auto<CR>20Gzt25G",
  ":1wincmd w<CR>:CommentPane auto<CR>",
  "/^pub struct<CR>:nohlsearch<CR>",
]) {
  await nvim.input(keys);
  await nvim.eval("1");
}
const normal = await nvim.request("nvim_get_hl", [0, { name: "Normal" }]);
proc.kill();

const STYLES = {
  bold: ' font-weight="bold"',
  italic: ' font-style="italic"',
  underline: ' text-decoration="underline"',
};
const colour = (number) => `#${number.toString(16).padStart(6, "0")}`;
const escaped = (text) => text.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`);
const at = (column) => (MARGIN + column * CELL_WIDTH).toFixed(1);

/** The cells of a row, joined where their highlight is the same. */
function runsOf(cells) {
  const runs = [];
  cells.forEach(([text, id], column) =>
    runs.at(-1)?.id === id ? (runs.at(-1).text += text) : runs.push({ id, column, text }),
  );
  return runs;
}

const shapes = screen.cells.slice(0, ROWS).flatMap((cells, row) =>
  runsOf(cells).flatMap(({ id, column, text }) => {
    const { foreground = normal.fg, background: fill, ...style } = screen.highlights.get(id) ?? {};
    const y = MARGIN + row * CELL_HEIGHT;
    const words = text.trim();
    const size = (length) => (length * CELL_WIDTH).toFixed(1);
    return [
      fill !== undefined &&
        `<rect x="${at(column)}" y="${y}" width="${size(text.length)}" height="${CELL_HEIGHT}" fill="${colour(fill)}"/>`,
      words &&
        `<text x="${at(column + text.indexOf(words))}" y="${y + 14}" textLength="${size(words.length)}" fill="${colour(foreground)}"${Object.keys(
          STYLES,
        )
          .map((name) => (style[name] ? STYLES[name] : ""))
          .join("")}>${escaped(words)}</text>`,
    ].filter(Boolean);
  }),
);
const [width, height] = [Math.round(COLUMNS * CELL_WIDTH) + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN];
writeFileSync(
  file,
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14" xml:space="preserve">
<rect width="100%" height="100%" rx="6" fill="${colour(normal.bg)}"/>
${shapes.join("\n")}
</svg>
`,
);
