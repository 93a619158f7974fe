// A command that the pane passes on to the source fails and repeats as any other does.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

async function inEditedPane() {
  await editor.open("a.py", ["x = 1  # abcdef"]);
  await editor.command("setlocal readonly | let g:went_on = 0 | CommentPane focus");
  await editor.type("x", "<Cmd>messages clear<CR>");
}

async function takeMessages() {
  const messages = await editor.messages();
  await editor.command("messages clear");
  return messages;
}

const WRITES = [
  ["write", "E45"],
  ["update", "E45"],
  ["write no/such/folder.py", "E212"],
  ["write >> no/such/folder.py", "E212"],
  ["saveas no/such/folder.py", "E212"],
];
const OTHERS = [
  ["undo 99", "E830"],
  ["foldopen", "E490"],
  ["source no-such-file.vim", "E484"],
  ["lnext", "E776"],
  ["read %.missing", "E484"],
  ["set fileformat=none", "E474"],
];

describe.each([
  ["the line", [...WRITES, ...OTHERS], (command) => `:${command} | let g:went_on = 1<CR>`],
  ["a <Cmd>", WRITES, (command) => `<Cmd>${command} | let g:went_on = 1<CR>`],
  ["a macro", [WRITES[0], OTHERS[0]], (command) => `<Cmd>let @q = ":${command}\\r:let g:went_on = 1\\r"<CR>@q`],
])("the rest of %s does not run", (_, commands, keysFor) => {
  test.each(commands)("after :%s", async (command, error) => {
    await inEditedPane();
    await editor.type(keysFor(command));
    const messages = await takeMessages();
    expect(messages.match(/E\d+/g)).toEqual([error]);
    expect(messages).not.toMatch(/lua|traceback/);
    expect([await editor.eval("[g:went_on, &filetype]"), await editor.lines()]).toEqual([
      [0, "commentpane"],
      ["x = 1  # bcdef"],
    ]);
  });
});

test.each([":w | qa!<CR>", ":wq<CR>", "ZZ"])("%s does not quit when the write fails", async (keys) => {
  await inEditedPane();
  await editor.type(keys);
  expect([await takeMessages(), await editor.eval("winnr('$')")]).toEqual([expect.stringContaining("E45"), 2]);
});

test("a forwarded key that fails stops a macro", async () => {
  await inEditedPane();
  await editor.type('<Cmd>let @q = "zox"<CR>@q');
  expect([await takeMessages(), await editor.lines()]).toEqual([expect.stringMatching(/^E490/), ["x = 1  # bcdef"]]);
});

test("pcall and :catch see the failure, and :silent! hides it", async () => {
  await inEditedPane();
  expect(await editor.lua("return { pcall(vim.cmd.write) }")).toEqual([false, expect.stringContaining("E45")]);
  expect(await editor.lua("return (pcall(vim.cmd, 'silent! write'))")).toBe(true);
  await editor.type(":try | undo 99 | catch /E830/ | let g:went_on += 1 | endtry<CR>");
  await editor.type(":silent! write | silent! undo 99 | let g:went_on += 1<CR>");
  expect(await editor.eval("g:went_on")).toBe(2);
});

test("the history, the : register and @: hold what was typed", async () => {
  await editor.open("a.py", ["x = 1  # abcdef"]);
  await editor.type(":CommentPane focus<CR>", "x", "x", "x", "x", ":undo<CR>");
  expect(await editor.eval("[@:, histget(':'), histget(':', -2)]")).toEqual(["undo", "undo", "CommentPane focus"]);
  await editor.type("2@:");
  expect([await editor.lines(), await editor.eval("@:")]).toEqual([["x = 1  # bcdef"], "undo"]);
});

test("a command is passed on from Insert mode, which then goes on", async () => {
  await editor.open("a.py", ["x = 1  # one"]);
  await editor.type(":CommentPane focus<CR>", "A two<C-O>:set textwidth=33<CR> three<Esc>");
  expect([await editor.lines(), await editor.eval(`[getbufvar(${editor.source}, '&textwidth'), @:]`)]).toEqual([
    ["x = 1  # one two three"],
    [33, "set textwidth=33"],
  ]);
});
