// What is asked of the pane's buffer as a file is done to the source.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const SOURCE = "x = 1  # one\n# two\ny = 2  # three\n";
const EDITED = SOURCE.replace("one", "one!");
const onDisk = (name = "a.py") => readFileSync(editor.path(name), "utf8");
const sourceName = () => editor.eval(`bufname(${editor.source})`);

async function inPane(...commands) {
  rmSync(editor.path("b.py"), { force: true });
  await editor.open("a.py", SOURCE);
  for (const command of commands) await editor.command(command);
  editor.isSpoiled = commands.some((command) => /^(autocmd|nnoremap)/.test(command));
  await editor.command("CommentPane focus");
}

describe.each([
  ["typed", (command) => editor.type(`:${command}<CR>`)],
  ["from a mapping", (command) => editor.type(`<Cmd>${command}<CR>`)],
])("a command that is %s:", (_, run) => {
  test.each([
    ["saveas b.py", SOURCE, EDITED, "b.py"],
    ["write b.py", SOURCE, EDITED, "a.py"],
    ["2,3write b.py", SOURCE, "# two\ny = 2  # three\n", "a.py"],
    ["write! >> b.py", SOURCE, EDITED, "a.py"],
    ["file b.py | write", SOURCE, EDITED, "b.py"],
    ["write ++ff=dos b.py", SOURCE, EDITED.replaceAll("\n", "\r\n"), "a.py"],
  ])(":%s", async (command, old, written, name) => {
    await inPane();
    await editor.type("A!<Esc>");
    await run(command);
    expect([onDisk(), onDisk("b.py"), await sourceName()]).toEqual([old, written, name]);
    expect([await editor.eval("bufname()"), await editor.said()]).toEqual([
      expect.stringMatching(`^commentpane://\\d+/${name}$`),
      [],
    ]);
  });

  test(":file", async () => {
    await inPane();
    await run("file b.py");
    expect([await sourceName(), existsSync(editor.path("b.py"))]).toEqual(["b.py", false]);
  });

  test(":saveas does not replace a file without !", async () => {
    await inPane();
    writeFileSync(editor.path("b.py"), "kept\n");
    await run("saveas b.py");
    expect([onDisk("b.py"), await sourceName(), await editor.messages()]).toEqual([
      "kept\n",
      "a.py",
      expect.stringContaining("E13"),
    ]);
    await editor.command("messages clear");
  });

  test(":edit! reverts, and the cursor stays", async () => {
    await inPane();
    await editor.type("GA!<Esc>");
    await run("edit!");
    expect([await editor.lines(), (await editor.cursor())[0]]).toEqual([SOURCE.split("\n").slice(0, 3), 3]);
  });

  test(":wall writes once", async () => {
    await inPane("let g:writes = 0", "autocmd BufWritePost a.py let g:writes += 1");
    await editor.type("A!<Esc>");
    await run("wall");
    expect([onDisk(), await editor.eval("g:writes")]).toEqual([EDITED, 1]);
  });
});

test.each([
  [":silent !cp % b.py<CR>", SOURCE],
  [":silent write !cat > b.py<CR>", SOURCE],
  [":silent 2write !cat > b.py<CR>", "# two\n"],
  [":set fileformat=dos<CR>:write b.py<CR>", SOURCE.replaceAll("\n", "\r\n")],
])("%s names the source", async (keys, written) => {
  await inPane();
  await editor.type(keys);
  expect([onDisk("b.py"), await editor.eval("&filetype")]).toEqual([written, "commentpane"]);
  expect(await editor.eval("histget(':')")).not.toContain("lua");
});

test(":read names the source, and what it reads is comment", async () => {
  await inPane();
  await editor.type("j:read !echo %<CR>");
  expect((await editor.lines())[2]).toBe("# a.py");
});

test.each([
  [":bnext<CR>", "c.py"],
  [":bprevious<CR>", "b.py"],
  [":buffer #<CR>", "b.py"],
  ["<C-^>", "b.py"],
  ["Q", "c.py"],
])("%s goes from the source's buffer", async (keys, name) => {
  await editor.open("b.py", ["# b"]);
  await editor.open("a.py", SOURCE);
  await editor.command("badd c.py | badd d.py | nnoremap Q <Cmd>bnext<CR>");
  await editor.type(":CommentPane focus<CR>", keys, ":nunmap Q<CR>");
  expect([await editor.eval("bufname(winbufnr(1))"), await editor.eval("winnr('$')")]).toEqual([name, 2]);
});

describe("the cursor stays with its line", () => {
  const FORMATTED = ["import os", "", "x = 1 # one", "", "# two", "y = 2 # three"];

  test.each([
    [
      "a formatter replaces every line",
      () => editor.lua("vim.api.nvim_buf_set_lines(..., 0, -1, false, select(2, ...))", editor.source, FORMATTED),
    ],
    [
      "the file is reloaded",
      () => (writeFileSync(editor.path("a.py"), `${FORMATTED.join("\n")}\n`), editor.command("edit!")),
    ],
  ])("when %s", async (_, change) => {
    await inPane();
    await editor.type("G");
    await change();
    await editor.settle();
    await editor.type("A!<Esc>");
    expect(await editor.lines()).toEqual(FORMATTED.with(5, "y = 2 # three!"));
  });

  test("when lines arrive in the middle of a burst of keys", async () => {
    await inPane();
    await editor.type(`GA and<Cmd>call appendbufline(${editor.source}, 0, 'z = 0')<CR> four<Esc>`);
    expect([(await editor.lines())[3], await editor.said()]).toEqual(["y = 2  # three and four", []]);
  });
});

test("plugins that watch the source hear of each edit", async () => {
  await inPane("let g:heard = []", "autocmd TextChanged,InsertLeave <buffer> call add(g:heard, getline(1))");
  await editor.type("x", "A!<Esc>", "u");
  expect(await editor.eval("uniq(g:heard)")).toEqual(["x = 1  # ne", "x = 1  # ne!", "x = 1  # ne"]);
});

test("a mark that is set in the pane is the source's", async () => {
  await inPane();
  await editor.type("GmamB", "ggOnew<Esc>", ":CommentPane close<CR>");
  expect(await editor.eval(`[line("'a"), line("'B")]`)).toEqual([4, 4]);
});

test.each(["ddP", "3ddP", "jddP", "GddP"])("%s changes nothing", async (keys) => {
  await inPane();
  await editor.typeSlowly(keys);
  expect(await editor.lines()).toEqual(SOURCE.split("\n").slice(0, 3));
});

test("the user's own mappings hold, and theirs for undo and folds reach the code", async () => {
  // Neovim 0.11 takes a line off a manual fold when a plugin edits its first line, so this one has a line to spare.
  await inPane("nnoremap za :let g:own = 1<CR>", "nnoremap <Space> zc", "nnoremap <C-z> u", "1,3fold | %foldopen");
  await editor.type("za", "x", "<C-z>", "gg<Space>");
  expect([await editor.eval("g:own"), (await editor.lines())[0]]).toEqual([1, "x = 1  # one"]);
  expect(await editor.eval("win_execute(win_getid(1), 'echon foldclosed(2)')")).toBe("1");
});
