// Commands in the pane that leave, delete or keep a buffer mean the source, and are refused as they would be in the code.
import { writeFileSync } from "node:fs";
import { afterEach, describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const buffersShown = () =>
  editor.eval("map(range(1, winnr('$')), {_, w -> substitute(bufname(winbufnr(w)), ':.*', '', '')})");

async function inPane() {
  await editor.open("b.py", ["# other"]);
  await editor.open("a.py", ["# one", "x = 1"]);
  await editor.command("CommentPane focus");
}

describe("with 'nohidden' and a changed source", () => {
  afterEach(() => editor.command("set hidden"));

  test.each([
    [":edit b.py<CR>", "E37"],
    [":view b.py<CR>", "E37"],
    [":find b.py<CR>", "E37"],
    [":buffer b.py<CR>", "E37"],
    [":enew<CR>", "E37"],
    [":edit<CR>", "E37"],
    ["<Cmd>lua vim.cmd.edit('b.py')<CR>", "E37"],
    [":bdelete<CR>", "E89"],
    [":bunload<CR>", "E89"],
  ])("%s is refused, and the pane stays", async (keys, error) => {
    await inPane();
    await editor.type("A!<Esc>", ":set nohidden<CR>", keys);
    const messages = await editor.messages();
    await editor.command("messages clear");
    expect([messages.match(/E\d+/g), await buffersShown()]).toEqual([[error], ["a.py", "commentpane"]]);
    expect(await editor.pane()).toEqual(["one!", ""]);
  });

  test(":edit! gives the change up", async () => {
    await inPane();
    await editor.type("A!<Esc>", ":set nohidden<CR>", ":edit! b.py<CR>");
    expect([await editor.pane(), await editor.eval(`bufloaded(${editor.source})`)]).toEqual([["other"], 0]);
  });
});

test.each(["", "<C-W>p"])(
  "%s:bdelete deletes the file's buffer, and the pane goes on to the last one",
  async (keys) => {
    await inPane();
    await editor.type(`${keys}:bdelete<CR>`);
    expect([await editor.eval(`buflisted(${editor.source})`), await buffersShown()]).toEqual([
      0,
      ["b.py", "commentpane"],
    ]);
    expect(await editor.pane()).toEqual(["other"]);
  },
);

test("the rest of the line after :only runs in the source", async () => {
  await inPane();
  await editor.type(":only | call append('$', bufname())<CR>");
  expect([await editor.lines(), await buffersShown()]).toEqual([["# one", "x = 1", "a.py"], ["a.py"]]);
});

test(":edit with a command runs it in the file", async () => {
  writeFileSync(editor.path("c.py"), "a = 1\nb = 2\n");
  await inPane();
  await editor.type(":edit +2 c.py | let g:at = getline('.')<CR>");
  expect([await editor.eval("g:at"), await buffersShown()]).toEqual(["b = 2", ["c.py", "commentpane"]]);
});
