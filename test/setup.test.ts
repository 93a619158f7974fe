// Options, keys and :checkhealth.
import { afterEach, expect, test } from "vitest";
import { Editor, ROOT } from "./support/editor.js";

let editor;
afterEach(() => editor.stop());

const mapped = (keys, mode = "n") => editor.lua("local map = vim.fn.maparg(...); return map", keys, mode);

test("a bad option gets a message that names it, and the good ones still count", async () => {
  editor = await Editor.start();
  await editor.setup({ colour: 1, pane: { layout: "wide" }, reflow: { width: "x" }, toggle: { mark: "~" } });
  await editor.open("a.py", ["a"]);
  await editor.type("gcc");
  expect(await editor.lines()).toEqual(["#~ a"]);
  expect(await editor.said()).toEqual([
    'comment-pane: option "pane.layout" must be "aligned" or "flow", not "wide"',
    'comment-pane: option "reflow.width" must be a whole number from 1 to 10000, not "x"',
    expect.stringMatching(/unknown option "colour"; use comment_column, keymaps/),
  ]);
});

test("a bad option of a buffer is named once", async () => {
  editor = await Editor.start();
  await editor.open("a.py", ["a"]);
  await editor.type(":let b:comment_pane = { 'toggle': { 'pading': 0 } }<CR>", "gcc", "gcc");
  expect(await editor.said()).toEqual([expect.stringContaining('"toggle.pading"')]);
});

test("a mapping that the user made is never replaced", async () => {
  editor = await Editor.start({
    args: ["--cmd", "nnoremap gcc x", "--cmd", "lua vim.keymap.set('n', 'gb', function() end)"],
  });
  await editor.setup({});
  expect([await mapped("gcc"), await mapped("gb"), await mapped("gc")]).toEqual([
    "x",
    expect.stringContaining("<Lua"),
    "<Plug>(comment-pane-toggle)",
  ]);
});

test.each([
  ["before the plugin loads", ["--cmd", "lua require('comment-pane').setup({ keymaps = false })"]],
  ["after it", ["-c", "lua require('comment-pane').setup({ keymaps = false })"]],
])("keymaps = false %s leaves Neovim's keys and the <Plug> forms", async (_, args) => {
  editor = await Editor.start({ args });
  await editor.open("a.css", ["a /* b */"]);
  expect([await mapped("gb"), await mapped("gq"), await mapped("ic", "o"), await mapped("gcc")]).toEqual([
    "",
    "",
    "",
    expect.stringContaining("<Lua"),
  ]);
  await editor.type("<Plug>(comment-pane-toggle-line)");
  expect(await editor.lines()).toEqual(["/* a /* b *\\/ */"]);
});

test("loaded late, into a buffer that is already open", async () => {
  editor = await Editor.start({ root: "/nonexistent" });
  await editor.open("a.c", ["int a; // b"]);
  await editor.lua("vim.opt.rtp:prepend(...) vim.cmd.runtime('plugin/comment-pane.lua')", ROOT);
  await editor.type("gcc", ":CommentPane<CR>");
  expect(await editor.pane()).toEqual(["int a; // b"]);
});

test(":checkhealth", async () => {
  editor = await Editor.start({ args: ["--cmd", "nnoremap gbc x"] });
  await editor.open("a.ts", ["// a"]);
  await editor.command("checkhealth comment-pane");
  const report = (await editor.lines(0)).join("\n");
  for (const fact of [
    /OK Neovim 0\./,
    /OK Node v/,
    /build is up to date/,
    /round trip takes [\d.]+ ms/,
    /typescript.*tree-sitter/,
    /gbc \(mode n\) is held by another mapping: x/,
  ]) {
    expect(report).toMatch(fact);
  }
  expect(report).not.toContain("ERROR");
});
