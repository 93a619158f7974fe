// The Neovims that the benchmark drives.
import { spawn } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "../scripts/connect.js";
import { findNvim } from "../scripts/find-nvim.js";

export const nvim = findNvim();
export const folder = mkdtempSync(join(tmpdir(), "comment-pane-bench-"));
export const BASE = ["--clean", "-n", "--cmd", "let g:loaded_python3_provider = 0"];
export const PLUGIN = ["--cmd", "lua vim.opt.runtimepath:prepend(vim.uv.cwd())"];

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs `use` in a Neovim with a UI of 160 by 50 that has `lines` open, and with the plugin a warm host. */
export async function inNeovim(name, lines, use, { plugin = true, setup } = {}) {
  const path = join(folder, name);
  writeFileSync(path, `${lines.join("\n")}\n`);
  const proc = spawn(nvim, ["--embed", ...BASE, ...(plugin ? PLUGIN : [])]);
  const client = connect(proc);
  const lua = (code, ...args) => client.request("nvim_exec_lua", [code, args]);
  const rest = () => lua("return 1").then(() => plugin && lua("Bench.host_memory()"));
  let drawnAt = 0;
  client.on("notification", (name) => name === "redraw" && (drawnAt = performance.now()));
  await client.request("nvim_ui_attach", [160, 50, { ext_linegrid: true }]);
  await lua("Bench = dofile('bench/measure.lua') vim.o.report = 1e9");
  if (setup) await lua("require('comment-pane').setup(...)", setup);
  await lua("vim.cmd.edit(vim.fn.fnameescape(...))", path);
  await rest();
  const editor = {
    lua,
    resize: (...size) => client.request("nvim_ui_try_resize", size),
    keys: (keys) => lua("return Bench.keys(...)", keys),
    repeated: async (...args) => median(await lua("return Bench.repeated(...)", ...args)),
    memory: async () => (await lua("return Bench.host_memory()")) / 2 ** 20,
    input: (keys) => client.request("nvim_input", [keys]).then(rest),
    /** From sending keys until the last of their redraws has arrived. What the host does after that is waited for. */
    async typed(keys) {
      const start = performance.now();
      await client.request("nvim_input", [keys]);
      await client.request("nvim_eval", ["1"]);
      const time = drawnAt - start;
      await rest();
      return time;
    },
    async keystroke(text) {
      const times = [];
      for (const key of text) times.push(await editor.typed(key));
      return median(times);
    },
  };
  try {
    return await use(editor);
  } finally {
    proc.kill("SIGKILL");
  }
}

/**
 * The medians of `measure` for each of `steps`, with the plugin and in a plain Neovim. The two take turns, so that both
 * meet the same machine. `starts` are the keys that each is given first.
 */
export function inTurns(name, lines, starts, steps, measure = (editor, keys) => editor.typed(keys)) {
  const both = async (editors) => {
    const times = [[], []];
    for (const [index, editor] of editors.entries()) await editor.input(starts[index] ?? starts[0]);
    for (const step of steps) {
      for (const [index, editor] of editors.entries()) times[index].push(await measure(editor, step));
    }
    return times.map(median);
  };
  return inNeovim(name, lines, (ours) => inNeovim(name, lines, (plain) => both([ours, plain]), { plugin: false }));
}
