// Neovim runs what gc makes of the continuation lines of Vim script.
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

test.each([
  ["jgcc", ["b", "c"]],
  ["jjgcc", ["a", "c"]],
  ["jgc2j", []],
  ["jgbj", ["c"]],
  ["j:Comment copy<CR>", ["a", "b", "c"]],
])("after %s the list is %j", async (keys, list) => {
  await editor.open("a.vim", ["let g:list = [", "  \\ 'a',", "  \\'b',", "    \\ 'c',", "  \\ ]"]);
  await editor.type(keys);
  await editor.save();
  await editor.command("source %");
  expect(await editor.eval("g:list")).toEqual(list);
});

test("in Vim9 script, gcc on a line nearby does not answer for a continuation line", async () => {
  await editor.open("a.vim", ["vim9script", "echo 1", "syn match A", "  \\ /a/"]);
  await editor.type("jgcc", "Ggcc");
  expect(await editor.lines()).toEqual(["vim9script", "# echo 1", "syn match A", "  #\\ /a/"]);
});
