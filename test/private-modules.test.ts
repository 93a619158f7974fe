// The plugin uses two private parts of Neovim. A release that lacks them costs a feature, and raises no error.
import { afterEach, expect, test } from "vitest";
import { Editor } from "./support/editor.js";

let editor;
afterEach(() => editor.stop());

test("with no host and no vim._comment, gc says so and changes nothing", async () => {
  editor = await Editor.start();
  await editor.setup({ node: editor.path("no-such-node") });
  await editor.open("a.py", ["# a", "b"]);
  await editor.type("gcc");
  expect(await editor.lines()).toEqual(["a", "b"]);
  await editor.type("u");

  for (const loader of ["error('module not found')", "return {}"]) {
    await editor.lua(
      `package.loaded["vim._comment"] = nil; package.preload["vim._comment"] = function() ${loader} end`,
    );
    for (const keys of ["gcc", "dgc"]) {
      await editor.command("messages clear");
      await editor.type(keys);
      expect(await editor.lines()).toEqual(["# a", "b"]);
      expect(await editor.messages()).toMatch(/^comment-pane: this Neovim's own gc cannot stand in[^\n]*$/);
    }
  }
});

test("with no table of highlighters, gc and the pane still work", async () => {
  editor = await Editor.start();
  const lines = ["--- Adds.", "--- ```lua", "--- add(1)", "--- ```", "local a = 1 -- one"];
  await editor.open("a.lua", lines);
  await editor.lua(`
    vim.treesitter.stop()
    require("vim.treesitter.languagetree")
    package.loaded["vim.treesitter.highlighter"] = {}
    vim.treesitter.highlighter = {}`);
  await editor.type("Ggcc");
  expect(await editor.lines()).toEqual(lines.with(-1, "-- local a = 1 -- one"));
  await editor.type("u", ":CommentPane prose<CR>", "gg");
  expect((await editor.pane()).join("\n")).toMatch(/Adds\.[^]*add\(1\)[^]*one/);
  expect(await editor.said()).toEqual([]);
});
