// Every way of scrolling goes from end to end: no step sticks or turns back, and the sides stay level.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "./support/arbitrary.js";
import { ROOT, sharedEditor } from "./support/editor.js";
import { pythonLibrary } from "./support/judges.js";
import { needs } from "./support/programs.js";

const editor = sharedEditor({ width: 110, height: 24 });

/**
 * Reads the screen inside Neovim, which is much quicker than a round trip for each key. Each number in the code's
 * gutter and each row of the pane's text is looked up on the screen, and `Record` keeps what is found after each key.
 */
const RECORDER = `
  local code, pane = ...
  Frames = {}
  local function rows_of(win)
    local info, rows = vim.fn.getwininfo(win)[1], {}
    for row = info.winrow, info.winrow + info.height - 1 do
      local text = ""
      for col = info.wincol, info.wincol + math.min(info.width, 24) - 1 do text = text .. vim.fn.screenstring(row, col) end
      rows[#rows + 1] = text
    end
    return rows
  end
  function Record()
    vim.cmd("doautocmd <nomodeline> SafeState | redraw")
    local map, level = require("comment-pane.pane.panes").of(code).mirror.map, {}
    local left, right = rows_of(code), rows_of(pane)
    for row = vim.fn.line("w0", pane), map.starts and vim.fn.line("w$", pane) or 0 do
      local at = vim.fn.screenpos(pane, row, 1).row
      local is_first = row == 1 or map:anchor(row - 1) ~= map:anchor(row)
      if is_first and not map:stands_alone(row) and (right[at] or ""):find("•") then
        level[#level + 1] = { map:anchor(row), tonumber(left[at]:match("%d+")) or 0 }
      end
    end
    Frames[#Frames + 1] = { code = left, pane = right, level = level }
  end`;

const WAYS = [
  ["<C-E>", "<C-Y>", 1],
  ["3<C-E>", "3<C-Y>", 3],
  ["<ScrollWheelDown><5,5>", "<ScrollWheelUp><5,5>", 3],
  ["<ScrollWheelDown><100,5>", "<ScrollWheelUp><100,5>", 3],
  ["<C-D>", "<C-U>", 11],
  ["<C-F>", "<C-B>", 20],
  ["<PageDown>", "<PageUp>", 20],
];
const OPTIONS = ["scrolloff=0", "scrolloff=8", "scrolloff=999", "smoothscroll", "smoothscroll scrolloff=8"];

/** The frames from using a key until the screen has stayed the same for a while. */
async function framesOf(key) {
  await editor.lua("Frames = {} Record()");
  for (let turn = 0; turn < 200; turn++) {
    await editor.type(`${key}<Cmd>lua Record()<CR>`.repeat(12));
    if (
      await editor.lua(
        "return vim.deep_equal(Frames[#Frames].code, Frames[#Frames - 6].code) and vim.deep_equal(Frames[#Frames].pane, Frames[#Frames - 6].pane)",
      )
    ) {
      break;
    }
  }
  return editor.lua("return Frames");
}

/**
 * The first letters of each row. Markup is left out, since it shows on the pane's cursor line. So are rows that Neovim
 * marks as cut off, and numbers with no text.
 */
const textOf = (rows) => rows.map((row) => row.replace(/^(<<<|\.\.\.|@@@).*|^ *\d* *$|\W/g, "").slice(0, 8));
const picture = (frame) => frame.code.map((row, index) => `${row} | ${frame.pane[index]}`).join("\n");

/** Whether what `lower` shows is what `upper` shows, moved up by `rows`. A line that is cut may be left out. */
function isMovedBy(upper, lower, rows) {
  return ["code", "pane"].every((side) => {
    const [before, after] = [textOf(upper[side]).slice(rows), textOf(lower[side])];
    return before.every((text, row) => text === after[row] || text === "" || after[row] === "");
  });
}

function expectSteady(frames, direction, rows) {
  const last = frames.findIndex((frame) => picture(frame) === picture(frames.at(-1)));
  for (const [index, frame] of frames.entries()) {
    const context = `step ${index} of ${last}\n${index ? picture(frames[index - 1]) : ""}\nto\n${picture(frame)}`;
    for (const [line, beside] of frame.level) expect(beside, context).toBe(line);
    if (index === 0 || index > last) continue;
    const [upper, lower] = direction > 0 ? [frames[index - 1], frame] : [frame, frames[index - 1]];
    // A line that wraps goes whole without 'smoothscroll', and the last step may be short.
    const amounts = Array.from({ length: rows + 4 }, (_, n) => n + 1).slice(index < last ? rows - 1 : 0);
    expect(picture(frame), context).not.toBe(picture(frames[index - 1]));
    expect(
      amounts.some((amount) => isMovedBy(upper, lower, amount)),
      context,
    ).toBe(true);
  }
}

async function scrollThrough([name, lines], layout, side, options, [down, up, rows]) {
  await editor.reset();
  await editor.setup({ pane: { width: 50 } });
  await editor.open(name, lines);
  await editor.command(`set ${options} | setlocal number | CommentPane ${layout}`);
  await editor.lua(RECORDER, await editor.eval("win_getid()"), (await editor.paneWindows())[0]);
  const start = (await editor.lua("Record() return Frames"))[0];
  await editor.type(side === "pane" ? ":CommentPane focus<CR>" : "", "<C-U>");
  const downwards = await framesOf(down);
  expectSteady(downwards, 1, rows);
  expect(await editor.eval("line('w$', win_getid(1))"), picture(downwards.at(-1))).toBe(lines.length);
  const upwards = await framesOf(up);
  expectSteady(upwards, -1, rows);
  expect(isMovedBy(start, upwards.at(-1), 0), picture(upwards.at(-1))).toBe(true);
  expect(await editor.eval("line('w0', win_getid(2))")).toBe(1);
  await editor.command("windo setlocal nonumber");
}

const from = fc.constantFrom;
const scrolls = (files, ways = WAYS) =>
  fc.asyncProperty(from(...files), from("code", "pane"), from(...OPTIONS), from(...ways), (file, ...how) =>
    scrollThrough(file, "prose", ...how),
  );
const read = (path) => [basename(path), readFileSync(path, "utf8").split("\n").slice(0, -1)];

const notes = (name, count, leader) =>
  Array.from({ length: count }, (_, n) => [`${leader}${name} ${n} holds.`, leader.trimEnd()]).flat();
const code = (name, count) => Array.from({ length: count }, (_, n) => `${name}${n} = 0`);
/** A tall header, a tall docstring, a stretch with no comment, and a comment that outlasts the code. */
const EXTREMES = [
  ...notes("Header", 15, "# "),
  "",
  "class Kiln:",
  '    """Fire pots.',
  "",
  ...notes("Rule", 15, "    "),
  '    """',
  ...code("a", 30),
  `# ${"A long paragraph. ".repeat(12)}`.trimEnd(),
  ...code("b", 3),
  ...notes("Last", 14, "# "),
  "end = 0",
];

test("a file of extremes", () => check(scrolls([["a.py", EXTREMES]]), 8));

test("rendered comments, in brief", () => {
  const file = read(join(ROOT, "examples/retry.rs"));
  const property = fc.asyncProperty(from(...OPTIONS), from(...WAYS), (options, way) =>
    scrollThrough([file[0], [...file[1], ...file[1], ...file[1]]], "brief", "code", options, way),
  );
  return check(property, 3);
});

test("the examples, in aligned", () => {
  const file = read(join(ROOT, "examples/print-number.asm"));
  const property = fc.asyncProperty(from(...OPTIONS), from(...WAYS), (options, way) =>
    scrollThrough(file, "aligned", "code", options, way),
  );
  return check(property, 3);
});

describe("real files", () => {
  const isThere = needs("python3", "/usr/include/stdio.h");
  const paths = isThere
    ? [join(pythonLibrary(), "textwrap.py"), join(pythonLibrary(), "heapq.py"), "/usr/include/stdio.h"]
    : [];
  // A row at a time takes long, so that is left to FUZZ.
  const ways = WAYS.slice(process.env.FUZZ ? 0 : 1);
  test("a scroll from a tall header keeps its size under 'scrolloff'", () =>
    scrollThrough(read(paths[2]), "prose", "code", "smoothscroll scrolloff=8", WAYS[2]));
  test("a scroll keeps its size where wrapping by hand starts and ends", () =>
    scrollThrough(read(paths[1]), "prose", "code", "smoothscroll scrolloff=8", WAYS[2]));
  test("scroll from end to end", () => check(scrolls(paths.map(read), ways), 4));
});
