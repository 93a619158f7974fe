// Neovim's own undo in the pane, which no mapping of the plugin sees, moves through the source's history.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

describe.each(["prose", "aligned"])("in %s", (layout) => {
  async function afterEditsOnBothSides() {
    await editor.open("a.py", ["# abcdef", "x = 1"]);
    await editor.type(`:CommentPane ${layout}<CR>`, "GA2<Esc>", "ggA!<Esc>", ":CommentPane focus<CR>", "gg0");
    await editor.type("x", "x", "A<CR>More.<Esc>");
  }
  const text = async () => (await editor.lines()).filter((line) => line !== "#").join("|");
  const STATES = [
    "# abcdef|x = 1",
    "# abcdef|x = 12",
    "# abcdef!|x = 12",
    "# bcdef!|x = 12",
    "# cdef!|x = 12",
    "# cdef!|# More.|x = 12",
  ];

  test("a wrapped u and CTRL-R go through every step, those of the code too", async () => {
    await afterEditsOnBothSides();
    await editor.command(
      "nnoremap <buffer> <expr> u 'u'| nnoremap <buffer> <C-R> <Cmd>call feedkeys(\"\\<LT>C-R>\", 'in')<CR>",
    );
    const seen = [];
    for (const key of [..."uuuuuu", ...new Array(6).fill("<C-R>")]) {
      await editor.type(key);
      seen.push(STATES.indexOf(await text()));
    }
    expect(seen).toEqual([4, 3, 2, 1, 0, 0, 1, 2, 3, 4, 5, 5]);
  });

  test("a count, a burst of keys and Lua", async () => {
    await afterEditsOnBothSides();
    await editor.type(":normal! 4u<CR>");
    expect(await text()).toBe(STATES[1]);
    await editor.type("<Cmd>lua vim.cmd.redo()<CR>".repeat(3));
    expect([await text(), (await editor.pane())[0]]).toEqual([STATES[4], "cdef!"]);
    await editor.type("gg0x", "<Cmd>normal! 2u<CR>");
    expect(await text()).toBe(STATES[3]);
  });

  test("g- reaches another branch, and CTRL-R keeps to the current one", async () => {
    await afterEditsOnBothSides();
    await editor.type("u", "gg0x", "<Cmd>normal! g-<CR>");
    expect(await text()).toBe(STATES[5]);
    await editor.type("<Cmd>normal! 2u<CR>", "<Cmd>execute 'normal! 2' . nr2char(18)<CR>");
    expect(await text()).toBe(STATES[5]);
  });

  test("an undo and a redo in one go, as a plugin makes to show a difference, change nothing", async () => {
    await afterEditsOnBothSides();
    const step = () => editor.eval(`undotree(${editor.source}).seq_cur`);
    const before = await step();
    await editor.type("<Cmd>execute 'silent earlier 4' | silent later 4<CR>");
    expect([await text(), await step()]).toEqual([STATES[5], before]);
  });
});

test("u works when a FileType autocommand sets 'foldmethod', and a plugin that loads late gets its u", async () => {
  editor.isSpoiled = true;
  await editor.command("autocmd FileType * setlocal foldmethod=indent");
  await editor.open("a.py", ["# abc", "x = 1"]);
  await editor.type(":CommentPane focus<CR>", "x", "x", "u");
  await editor.command(
    `call writefile(['nnoremap <expr> u execute("let g:own = 1") . "u"'], 'late.vim') | source late.vim`,
  );
  await editor.type("u");
  expect([await editor.lines(), await editor.eval("g:own")]).toEqual([["# abc", "x = 1"], 1]);
});
