// `npm run bench`: ours beside the built-in, the pane, start-up and memory, in one table.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { BASE, folder, inNeovim, inTurns, median, nvim, PLUGIN } from "./editor.js";
import * as files from "./files.js";

const only = new RegExp(process.argv[2] ?? "");

// The `neovim` client takes over `console`.
const print = (line) => process.stdout.write(`${line}\n`);
const figure = (value) => (value < 10 ? value.toFixed(2) : value.toFixed(0));

const rows = [["", "ours", "plain", "ratio", "target", ""]];

/** `measure` gives our figure, or ours and the built-in's. `most` bounds the figure, or else the ratio. */
async function row(name, unit, most, measure) {
  if (!only.test(name)) return;
  const [ours, theirs] = [await measure()].flat();
  const judged = theirs ? ours / theirs : ours;
  const target =
    most === undefined ? ["", ""] : [`≤ ${most}${theirs ? "" : ` ${unit}`}`, judged <= most ? "met" : "MISSED"];
  rows.push([
    name,
    `${figure(ours)} ${unit}`,
    theirs ? `${figure(theirs)} ${unit}` : "",
    theirs ? judged.toPrecision(2) : "",
    ...target,
  ]);
}

const beside =
  (name, lines, use, useBuiltIn = use) =>
  async () => [await inNeovim(name, lines, use), await inNeovim(name, lines, useBuiltIn, { plugin: false })];
const TEXT = " and then some more words".repeat(8);

const times = (count, step) => Array(count).fill(step);
const PYTHON = files.python(10_000);
const SERVER = ":lua Bench.attach_server()<CR>";
const STATEMENTS = times(20, [..." + row.size * 2", ...times(15, "<BS>")]).flat();

for (const layout of ["aligned", "prose"]) {
  const open = `:CommentPane ${layout}<CR>`;
  const pair = (keys, then = "") => [`${keys}${open}${then}`, `${keys}${then.replace(/^:.*?<CR>/, "")}`];
  const typing = [...TEXT, ...TEXT];
  await row(`j, ${layout}`, "ms", 1.8, () => inTurns("a.py", PYTHON, pair("5001G"), times(600, "j")));
  await row(`CTRL-D, ${layout}`, "ms", 1.8, () => inTurns("a.py", PYTHON, pair("1001G"), times(250, "<C-D>")));
  await row(`a key in the code, ${layout}`, "ms", 1.8, () => inTurns("a.py", PYTHON, pair("5009G", "A"), STATEMENTS));
  await row(`a key in the pane, ${layout}`, "ms", 2.5, () =>
    inTurns("a.py", PYTHON, pair("5004G", ":CommentPane focus<CR>A"), typing),
  );
  for (const [name, most, starts, steps] of [
    ["j", 1.8, pair(`${SERVER}5001G`), times(600, "j")],
    ["a key in the code", 1.8, pair(`${SERVER}5009G`, "A"), STATEMENTS],
    ["a key in the pane", 2.5, pair(`${SERVER}5004G`, ":CommentPane focus<CR>A"), typing],
  ]) {
    await row(`${name}, ${layout}, with a server`, "ms", most, () => inTurns("a.py", PYTHON, starts, steps));
  }
  await row(`a key before a comment past the edge, ${layout}`, "ms", 1.8, () =>
    inTurns("a.asm", files.assembly(10_000), [`5003G:CommentPane ${layout}<CR>40<C-W>|f,i`, "5003Gf,i"], STATEMENTS),
  );
}

const RUST = files.rustMethods(10_000);
const RUST_FUNCTIONS = files.rustFunctions(10_000);
for (const layout of ["prose", "brief"]) {
  const pair = (keys, then = "") => [`${keys}:CommentPane ${layout}<CR>${then}`, keys + then.replace(/^:.*?<CR>/, "")];
  for (const [name, most, starts, steps] of [
    ["j", 1.8, pair("5015G"), times(300, "j")],
    ["CTRL-D", 1.8, pair("1015G"), times(100, "<C-D>")],
    ["a key in the code", 1.8, pair("5018G", "A"), STATEMENTS],
    ["a key in the pane", 2.5, pair("5001G", ":CommentPane focus<CR>A"), [...TEXT, ...TEXT]],
  ]) {
    await row(`${name}, ${layout}, dense markup`, "ms", most, () => inTurns("a.rs", RUST, starts, steps));
  }
  await row(`j, ${layout}, dense markup on functions`, "ms", 1.8, () =>
    inTurns("a.rs", RUST_FUNCTIONS, pair("5015G"), times(300, "j")),
  );
}

for (const [name, file, lines, line] of [
  ["Python", "a.py", PYTHON, 5004],
  ["dense markup", "a.rs", RUST, 5001],
]) {
  await row(`a key in the pane reaches the file, ${name}`, "ms", undefined, () =>
    inNeovim(file, lines, async (e) => {
      await e.lua("Bench.watch_changes()");
      await e.input(`${line}G:CommentPane prose<CR>:CommentPane focus<CR>A`);
      await e.keystroke(TEXT);
      return median(await e.lua("return Bench.delays"));
    }),
  );
}

const LONG_PYTHON = files.python(100_000);
const CODE_SEARCH = `:lua require("comment-pane").setup({ pane = { search = "code" } })<CR>:CommentPane prose<CR>`;
for (const [name, pattern, count] of [
  ["a word on many lines, also of comments", "rows", 300],
  ["a word on every 10,000th line", "total_\\d000(", 30],
]) {
  const search = `50001G/${pattern}<CR>`;
  await row(`n in the code, 100,000 lines, ${name}`, "ms", 2, () =>
    inTurns("a.py", LONG_PYTHON, [CODE_SEARCH + search, search], times(count, "n")),
  );
}

// What a second window costs with no help from the plugin.
const bound = (keys) => [`${keys}:setlocal scrollbind cursorbind | vsplit<CR>`, keys];
await row("j, two windows with 'scrollbind'", "ms", undefined, () =>
  inTurns("a.py", PYTHON, bound("5001G"), times(600, "j")),
);
await row("CTRL-D, two windows with 'scrollbind'", "ms", undefined, () =>
  inTurns("a.py", PYTHON, bound("1001G"), times(250, "<C-D>")),
);

const unseen = (editor, keys) => editor.keys(keys);
await row("gcc", "ms", 1.2, () => inTurns("a.py", PYTHON, ["5005G"], times(600, "gcc")));
await row("gcc in TypeScript", "ms", 2, () => inTurns("a.ts", files.typescript(10_000), ["5005G"], times(600, "gcc")));
await row(":g/return/normal gcc, 1,000 lines", "ms", 2, () =>
  // The undo leaves nothing that the host has answered ahead.
  inTurns("a.py", PYTHON, ["gg"], times(12, ":g/return/normal gcc<CR>"), async (editor, keys) => {
    const time = await editor.typed(keys);
    return editor.input("u").then(() => time);
  }),
);
await row("gcG, with no redraw", "ms", 1.5, () => inTurns("a.py", PYTHON, ["gg"], times(30, "gggcG"), unseen));
for (const [name, file, lines] of [
  ["gcG repeated after u", "a.py", PYTHON],
  ["gcG repeated after u, in TypeScript", "a.ts", files.typescript(10_000)],
]) {
  await row(name, "ms", 1.5, () =>
    inTurns(file, lines, ["gg"], times(30, "gggcG"), async (editor, keys) => {
      const time = await editor.keys(keys);
      return editor.keys("u").then(() => time);
    }),
  );
}
await row(
  "gq on a paragraph, 10,000 comment lines",
  "ms",
  0.5,
  beside("a.py", files.comments(10_000), (e) => e.repeated("gq3j", 5001, 100, "u")),
);
await row(
  "gqG, 10,000 comment lines",
  "ms",
  0.02,
  beside(
    "a.py",
    files.comments(10_000),
    (e) => e.repeated("gqG", 1, 5, "u"),
    (e) => e.keys("gqG"),
  ),
);
await row("a key with while_typing", "ms", 4, () =>
  inNeovim("a.py", files.comments(10_000), (e) => e.input("5001GA").then(() => e.keystroke(TEXT)), {
    setup: { reflow: { while_typing: true } },
  }),
);

for (const layout of ["aligned", "prose"]) {
  const open = `:CommentPane ${layout}<CR>`;
  for (const [name, file, lines, opening] of [
    ["10,000 lines of Python", "a.py", PYTHON, 200],
    ["100,000 lines of Python", "a.py", files.python(100_000), 250],
    ["10,000 lines of TypeScript", "a.ts", files.typescript(10_000), 300],
  ]) {
    await row(`${layout} opens, ${name}`, "ms", opening, async () => {
      const runs = [];
      for (let run = 0; run < 5; run++) runs.push(await inNeovim(file, lines, (e) => e.typed(open)));
      return median(runs);
    });
  }
  for (const [name, file, lines] of [
    ["100,000 lines of Python", "a.py", files.python(100_000)],
    ["10,000 lines of TypeScript", "a.ts", files.typescript(10_000)],
    ["one comment of 2,000 lines", "a.c", files.oneBlock(2000)],
    ["one comment of 20,000 lines", "a.c", files.oneBlock(20_000)],
  ]) {
    await row(`a key in ${layout}, ${name}`, "ms", undefined, () =>
      inNeovim(file, lines, (e) =>
        e
          .input(`${lines.length / 2 + (file === "a.c" ? 3 : 4)}G${open}:CommentPane focus<CR>A`)
          .then(() => e.keystroke(TEXT)),
      ),
    );
  }
}

for (const [name, file, make] of [
  ["a block", "a.c", files.oneBlock],
  ["line comments", "a.py", files.comments],
]) {
  for (const size of [40, 2000]) {
    for (const [keys, timed] of [
      ["o", 0],
      ["Esc", 2],
    ]) {
      await row(`${keys} in prose, ${name} of ${size.toLocaleString("en")} lines`, "ms", undefined, () =>
        inNeovim(file, make(size), async (e) => {
          await e.input(`${size / 2 + 2}G:CommentPane prose<CR>:CommentPane focus<CR>`);
          const rounds = [];
          while (rounds.length < 9) rounds.push([await e.typed("o"), await e.typed("x"), await e.typed("<Esc>")]);
          return median(rounds.map((round) => round[timed]));
        }),
      );
    }
  }
}

for (const [name, file, make, sizes] of [
  ["one line of N bytes", "a.py", files.longLine, [200_000, 2_000_000]],
  ["comments nested N deep", "a.rs", files.nested, [5000, 50_000]],
  ["an unclosed comment of N lines", "a.c", files.unclosed, [10_000, 100_000]],
]) {
  for (const size of sizes) {
    await row(`pane opens, ${name.replace("N", size.toLocaleString("en"))}`, "ms", undefined, () =>
      inNeovim(file, make(size), (e) => e.lua("vim.cmd('syntax off')").then(() => e.keys(":CommentPane<CR>"))),
    );
  }
}

await row("added to Neovim's start-up", "ms", 1, () => {
  const log = join(folder, "startup.log");
  for (let run = 0; run < 31; run++) spawnSync(nvim, ["--headless", ...BASE, ...PLUGIN, "--startuptime", log, "+quit"]);
  return median(
    [...readFileSync(log, "utf8").matchAll(/([\d.]+) +[\d.]+: sourcing .*plugin\/comment-pane\.lua/g)].map(([, time]) =>
      Number(time),
    ),
  );
});
await row("cold start, to the host's first answer", "ms", undefined, () => {
  const probe =
    "lua local start = vim.uv.hrtime() require('comment-pane.host').call('status', { bench = true }) io.write((vim.uv.hrtime() - start) / 1e6)";
  return median(
    Array.from({ length: 7 }, () =>
      Number(spawnSync(nvim, ["--headless", ...BASE, ...PLUGIN, "-c", probe, "+quit"]).stdout),
    ),
  );
});

const withPane = (e) => e.keys(":CommentPane<CR>").then(e.memory);
await row("host's memory, 10,000 lines of Python", "MB", 150, () => inNeovim("a.py", files.python(10_000), withPane));
await row("host's memory, 100,000 lines of Python", "MB", undefined, () =>
  inNeovim("a.py", files.python(100_000), withPane),
);
await row("host's memory, 10,000 lines of TypeScript", "MB", 150, () =>
  inNeovim("a.ts", files.typescript(10_000), withPane),
);

/** The growth over one round of work, after two that let the heap reach its working size. */
const growth = (round) => async (e) => {
  await round(e);
  await round(e);
  const before = await e.memory();
  await round(e);
  return Math.max(0, (await e.memory()) - before);
};
await row("its growth over 10,000 edits", "MB", 10, () =>
  inNeovim(
    "a.ts",
    files.typescript(1000),
    growth((e) => e.repeated("gcc", 504, 10_000)),
  ),
);
await row("its growth over 200 buffers opened and wiped", "MB", 10, () =>
  inNeovim(
    "a.ts",
    files.typescript(1000),
    growth((e) =>
      e.repeated(":CommentPane<CR>:CommentPane<CR>", 1, 200, `:bwipeout<CR>:silent edit ${join(folder, "a.ts")}<CR>`),
    ),
  ),
);

rmSync(folder, { recursive: true });
const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
print(
  `${spawnSync(nvim, ["--version"]).stdout.toString().split("\n")[0]}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`,
);
for (const cells of rows) {
  print(
    cells
      .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
      .join("  ")
      .trimEnd(),
  );
}
process.exit(0);
