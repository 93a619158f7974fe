// The host dying, hanging or missing, and buffers past the limits.
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test } from "vitest";
import { Editor } from "./support/editor.js";
import { copyOfPlugin, healthReport, isRunning, temporaryFolder } from "./support/host.js";

let editor;
afterEach(() => editor?.stop());

async function typingInThePane() {
  editor = await Editor.start();
  await editor.open("a.py", ["x = 1  # a"]);
  await editor.type(":CommentPane focus<CR>", "Ab");
  return editor.hostPid();
}

/** Makes time pass ten times as fast for the running host. The one that takes its place gets its usual time. */
const hurry = () =>
  editor.lua(`local host = require("comment-pane.host.process").running()
    local tick = host.tick
    function host:tick()
      for _ = 1, 10 do if not self.ended then tick(self) end end
    end`);

test.each(["SIGKILL", "SIGSTOP"])(
  "after %s in the middle of typing, nothing is lost and the next action works",
  async (signal) => {
    const pid = await typingInThePane();
    await hurry();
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
  await hurry();
  await expect.poll(() => editor.pane(), { timeout: 15_000 }).toEqual(["a"]);
});

describe("a healthy host is kept", () => {
  /** Sends a request that is too large to be written at once, and notes its end. */
  const SEND = `require("comment-pane.host").send("parse", function() return { args = "tag " .. ("a"):rep(1e6) } end,
    function(_, failure) vim.g.outcome = failure and failure.message or "answered" end)`;
  const outcome = () => expect.poll(() => editor.eval("get(g:, 'outcome', '')"), { timeout: 10_000 });
  const PATIENCE = 700;
  const shortenPatience = () =>
    editor.lua("require('comment-pane.host.connection').PATIENCE_MILLISECONDS = ...", PATIENCE);

  test("when Neovim is busy for longer than it waits", async () => {
    const pid = await typingInThePane();
    await shortenPatience();
    await editor.lua(`${SEND} vim.uv.sleep(${PATIENCE + 200})`);
    await outcome().toBe("answered");
    expect(await editor.hostPid()).toBe(pid);
  });

  test("when Neovim is suspended as it waits", async () => {
    const pid = await typingInThePane();
    await shortenPatience();
    process.kill(pid, "SIGSTOP");
    await editor.nvim.request("nvim_input", ["c"]);
    await sleep(100);
    editor.process.kill("SIGSTOP");
    await sleep(PATIENCE + 200);
    editor.process.kill("SIGCONT");
    await sleep(100);
    process.kill(pid, "SIGCONT");
    await editor.type("<Esc>");
    expect([await editor.lines(), await editor.hostPid()]).toEqual([["x = 1  # abc"], pid]);
  });

  test("when a small request has to wait behind a large one", async () => {
    const pid = await typingInThePane();
    process.kill(pid, "SIGSTOP");
    await editor.lua(`local host = require("comment-pane.host.process").get()
      host:send("status", { a = 1 }, function() end, 60000)
      ${SEND}
      -- Ten seconds pass.
      for _ = 1, 100 do host:tick() end`);
    process.kill(pid, "SIGCONT");
    await outcome().toBe("answered");
  });
});

test.each([
  ["quits", () => editor.nvim.request("nvim_input", ["<Esc>:qall!<CR>"]), false],
  ["quits with the host frozen", () => editor.nvim.request("nvim_input", ["<Esc>:qall!<CR>"]), true],
  ["is killed", () => editor.process.kill("SIGKILL"), false],
])("no Node process is left when Neovim %s", async (_, end, frozen) => {
  const pid = await typingInThePane();
  if (frozen) {
    await hurry();
    process.kill(pid, "SIGSTOP");
  }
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

describe("when the build changes", () => {
  const inDist = (root, name) => join(root, "dist", name);

  test("under a running host, a new one takes over as soon as the old one misses a part", async () => {
    const root = copyOfPlugin();
    editor = await Editor.start({ root });
    await editor.open("a.py", ["x = 1  # a"]);
    const page = readdirSync(join(root, "dist")).find((name) => name.startsWith("page-"));
    const server = readFileSync(inDist(root, "server.js"), "utf8");
    renameSync(inDist(root, page), inDist(root, "page-NEW.js"));
    writeFileSync(inDist(root, "server.js"), server.replace(page, "page-NEW.js"));
    await editor.type(":silent Comment export<CR>");
    expect([await editor.said(), existsSync(editor.path("a.py.html"))]).toEqual([[], true]);
    expect(await healthReport(editor)).toMatch(/updated while Neovim ran[^]*restart Neovim/);
  });

  test("a request that the new host does not know asks for a restart", async () => {
    const root = copyOfPlugin();
    editor = await Editor.start({ root });
    await editor.open("a.py", ["x = 1"]);
    appendFileSync(inDist(root, "server.js"), "\n");
    await editor.lua(
      `require("comment-pane.host").report(select(2, require("comment-pane.buffer.source").call(..., "retired", {})))`,
      editor.source,
    );
    await editor.settle();
    expect(await editor.said()).toEqual([expect.stringContaining("the plugin was updated: restart Neovim")]);
  });

  test.each([
    ["a grammar is gone", "tree-sitter-javascript.wasm", rmSync],
    ["a grammar is damaged", "tree-sitter-javascript.wasm", (path) => truncateSync(path, 1000)],
    ["the parser is gone", "web-tree-sitter.wasm", rmSync],
  ])("and %s, the scanner stands in and :checkhealth says so", async (_, file, damage) => {
    const root = copyOfPlugin();
    damage(inDist(root, file));
    editor = await Editor.start({ root });
    await editor.open("a.html", ["<script>", "f(<a />); // b", "</script>"]);
    await editor.type("jgcc");
    expect(await editor.lines()).toEqual(["<script>", "// f(<a />); // b", "</script>"]);
    await editor.open("a.js", ["a(); // b", "c();"]);
    await editor.type("jgcc", ":CommentPane<CR>");
    expect([await editor.pane(), await editor.said()]).toEqual([["b", "c();"], []]);
    expect(await healthReport(editor)).toMatch(/grammars that do not load: .*javascript[^]*npm run setup/);
  });
});

describe("when the host cannot start", () => {
  const withServer = (text) => {
    const root = copyOfPlugin();
    writeFileSync(join(root, "dist/server.js"), text);
    return { root };
  };
  const SITUATIONS = {
    "Node is missing": [/`node` is not on the PATH: install Node 20/, () => ({ path: temporaryFolder() })],
    "it is not built": [/not built: run `npm run setup` in/, () => ({ root: copyOfPlugin({ built: false }) })],
    "a part of its build is gone": [/did not start.*run `npm run setup` in/, () => withServer('import "./gone.js";')],
    "its build is of an older version": [/did not start.*run `npm run setup` in/, () => withServer("export {};")],
  };

  test.each(Object.keys(SITUATIONS))(
    "because %s, gc and gq are the built-in ones, and one message says what to run",
    async (name) => {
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
