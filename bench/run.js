// `npm run bench`: ours beside the built-in, the pane, start-up and memory, in one table.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "../scripts/connect.js";
import { findNvim } from "../scripts/find-nvim.js";
import * as files from "./files.js";

const nvim = findNvim();
const folder = mkdtempSync(join(tmpdir(), "comment-pane-bench-"));
const only = new RegExp(process.argv[2] ?? "");
const BASE = ["--clean", "-n", "--cmd", "let g:loaded_python3_provider = 0"];
const PLUGIN = ["--cmd", "lua vim.opt.runtimepath:prepend(vim.uv.cwd())"];

// The `neovim` client takes over `console`.
const print = (line) => process.stdout.write(`${line}\n`);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const figure = (value) => (value < 10 ? value.toFixed(2) : value.toFixed(0));

/** Runs `use` in a Neovim with a UI of 160 by 50 that has `lines` open, and with the plugin a warm host. */
async function inNeovim(name, lines, use, { plugin = true, setup } = {}) {
  const path = join(folder, name);
  writeFileSync(path, `${lines.join("\n")}\n`);
  const proc = spawn(nvim, ["--embed", ...BASE, ...(plugin ? PLUGIN : [])]);
  const client = connect(proc);
  const lua = (code, ...args) => client.request("nvim_exec_lua", [code, args]);
  await client.request("nvim_ui_attach", [160, 50, { ext_linegrid: true }]);
  await lua("Bench = dofile('bench/measure.lua') vim.o.report = 1e9");
  if (setup) await lua("require('comment-pane').setup(...)", setup);
  await lua("vim.cmd.edit(vim.fn.fnameescape(...))", path);
  if (plugin) await lua("return 1").then(() => lua("Bench.host_memory()"));
  const editor = {
    lua,
    keys: (keys) => lua("return Bench.keys(...)", keys),
    repeated: async (...args) => median(await lua("return Bench.repeated(...)", ...args)),
    memory: async () => (await lua("return Bench.host_memory()")) / 2 ** 20,
    /** From sending a key until Neovim has drawn it and is idle again. */
    async keystroke(text) {
      const times = [];
      for (const key of text) {
        const start = performance.now();
        await client.request("nvim_input", [key]);
        await client.request("nvim_eval", ["1"]);
        times.push(performance.now() - start);
        if (plugin) await lua("Bench.host_memory()");
      }
      return median(times);
    },
    input: (keys) => client.request("nvim_input", [keys]).then(() => lua("return 1")),
  };
  try {
    return await use(editor);
  } finally {
    proc.kill("SIGKILL");
  }
}

const rows = [["", "ours", "built-in", "ratio", "target", ""]];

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

const gccTyped = (e) => e.input("5005G").then(() => e.keystroke(Array(600).fill("gcc")));
await row("gcc, 10,000 lines of Python", "ms", 3, beside("a.py", files.python(10_000), gccTyped));
await row(
  "gcc in a macro, with no redraw",
  "ms",
  3,
  beside("a.py", files.python(10_000), (e) => e.repeated("gcc", 5005, 600)),
);
await row(
  "gcG, 10,000 lines of Python",
  "ms",
  5,
  beside("a.py", files.python(10_000), (e) => e.repeated("gcG", 1, 30)),
);
await row("gcc, 10,000 lines of TypeScript", "ms", undefined, beside("a.ts", files.typescript(10_000), gccTyped));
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

for (const [name, file, lines, opening, key] of [
  ["10,000 lines of Python", "a.py", files.python(10_000), 300, 4],
  ["100,000 lines of Python", "a.py", files.python(100_000), undefined, 16],
  ["10,000 lines of TypeScript", "a.ts", files.typescript(10_000), 300, 4],
  ["100,000 lines of TypeScript", "a.ts", files.typescript(100_000), undefined, 16],
]) {
  await row(`pane opens, ${name}`, "ms", opening, () => inNeovim(file, lines, (e) => e.keys(":CommentPane<CR>")));
  await row(`a key in the pane, ${name}`, "ms", key, () =>
    inNeovim(file, lines, (e) =>
      e.input(`${lines.length / 2 + 4}G:CommentPane focus<CR>A`).then(() => e.keystroke(TEXT)),
    ),
  );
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
