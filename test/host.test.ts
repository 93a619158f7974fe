// The host dying, hanging or missing, and buffers past the limits.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test } from "vitest";
import { Editor, ROOT } from "./support/editor.js";

let editor;
afterEach(() => editor?.stop());

async function typingInThePane() {
  editor = await Editor.start();
  await editor.open("a.py", ["x = 1  # a"]);
  await editor.type(":CommentPane focus<CR>", "Ab");
  return editor.hostPid();
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.each(["SIGKILL", "SIGSTOP"])(
  "after %s in the middle of typing, nothing is lost and the next action works",
  async (signal) => {
    const pid = await typingInThePane();
    process.kill(pid, signal);
    await editor.type("c", "<CR>d<Esc>", ":CommentPane focus<CR>gggcc");
    expect(await editor.lines()).toEqual(["# x = 1  # abc", "       # d"]);
    expect([await editor.messages(), isRunning(pid)]).toEqual(["", false]);
  },
);

test("CTRL-C ends the wait for a frozen host, and what was typed arrives later", async () => {
  const pid = await typingInThePane();
  process.kill(pid, "SIGSTOP");
  await editor.nvim.request("nvim_input", ["c"]);
  await sleep(500);
  await editor.type("<C-C>", "<Esc>");
  expect(await editor.said()).toEqual([expect.stringContaining("interrupted")]);
  expect(await editor.lines()).toEqual(["x = 1  # abc"]);
});

test("typing in the code goes on while the host is frozen, and the pane catches up", async () => {
  editor = await Editor.start();
  await editor.open("a.py", ["x = 1"]);
  await editor.command("CommentPane");
  const pid = await editor.hostPid();
  process.kill(pid, "SIGSTOP");
  for (const key of "A  # a") await editor.nvim.request("nvim_input", [key]);
  expect([await editor.lines(), isRunning(pid)]).toEqual([["x = 1  # a"], true]);
  await expect.poll(() => editor.pane(), { timeout: 15_000 }).toEqual(["a"]);
});

test.each([
  ["quits", () => editor.nvim.request("nvim_input", ["<Esc>:qall!<CR>"]), false],
  ["quits with the host frozen", () => editor.nvim.request("nvim_input", ["<Esc>:qall!<CR>"]), true],
  ["is killed", () => editor.process.kill("SIGKILL"), false],
])("no Node process is left when Neovim %s", async (_, end, frozen) => {
  const pid = await typingInThePane();
  if (frozen) process.kill(pid, "SIGSTOP");
  void end();
  await editor.exited;
  await expect.poll(() => isRunning(pid), { timeout: 15_000 }).toBe(false);
});

test("the host starts once a source file is open, and forgets a buffer that is wiped out", async () => {
  editor = await Editor.start();
  const buffers = () => editor.lua("return require('comment-pane.host').call('status', { test = true }).buffers");
  expect(
    await editor.lua(
      "return vim.tbl_filter(function(name) return name:find('^comment.pane') end, vim.tbl_keys(package.loaded))",
    ),
  ).toEqual([]);
  expect(await editor.hostPid()).toBeUndefined();
  await editor.open("a.js", ["a"]);
  expect([await editor.hostPid(), await buffers()]).toEqual([expect.any(Number), 1]);
  await editor.command("bwipeout");
  expect(await buffers()).toBe(0);
});

describe("when the host cannot start", () => {
  let folder;
  afterEach(() => rmSync(folder, { recursive: true }));
  const copy = (...parts) => parts.forEach((part) => cpSync(join(ROOT, part), join(folder, part), { recursive: true }));

  const SITUATIONS = {
    "Node is missing": [/`node` is not on the PATH: install Node 20/, () => ({ path: folder })],
    "it is not built": [/not built: run `npm ci` in/, () => (copy("lua", "plugin", "rplugin"), { root: folder })],
    "its packages are gone": [
      /did not start.*run `npm ci` in/,
      () => (copy("lua", "plugin", "rplugin", "dist", "package.json"), { root: folder }),
    ],
  };

  test.each(Object.keys(SITUATIONS))(
    "because %s, gc and gq are the built-in ones, and one message says what to run",
    async (name) => {
      folder = mkdtempSync(join(tmpdir(), "cp-"));
      const [advice, prepare] = SITUATIONS[name];
      const { root, path } = prepare();
      editor = await Editor.start({ root });
      if (path) await editor.lua("vim.env.PATH = ...", path);
      await editor.open("a.lua", ["a", "b", "c"]);
      await editor.type("gcj", "gcgc", "gcj", "gqj");
      expect(await editor.lines()).toEqual(["-- a b", "c"]);
      expect(await editor.said()).toEqual([expect.stringMatching(advice)]);
      await editor.type(":messages clear<CR>", ":CommentPane<CR>");
      expect([await editor.said(), await editor.eval("winnr('$')")]).toEqual([[expect.stringMatching(advice)], 1]);
    },
  );
});

test.each([
  ["lines", () => Array(300_001).fill("x = 1"), /300001 lines, and the limit is 300000/],
  ["bytes", () => Array(3300).fill(`x = "${"a".repeat(10_240)}"`), /MB, and the limit is 32 MB/],
])("past the limit on %s, the pane refuses and gc on a few lines works", async (_, lines, reason) => {
  editor = await Editor.start();
  await editor.open("a.py", lines());
  await editor.type(":CommentPane<CR>", "3000Ggcj");
  expect(await editor.said()).toEqual([expect.stringMatching(reason)]);
  expect(await editor.eval("map(getline(2999, 3002), {_, line -> line[:2]})")).toEqual(["x =", "# x", "# x", "x ="]);
});
