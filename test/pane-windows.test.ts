// The pane's life among windows, buffers and files.
import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Editor, sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const onDisk = (name = "a.py") => readFileSync(editor.path(name), "utf8");
const paneBuffers = () => editor.eval("len(filter(getbufinfo(), {_, b -> b.name =~ '^commentpane:'}))");
const windowOptions = () =>
  editor.lua(`
  local values = {}
  for name, info in pairs(vim.api.nvim_get_all_options_info()) do
    if info.scope == "win" and name ~= "scroll" then values[name] = vim.api.nvim_get_option_value(name, { win = 0 }) end
  end
  return values`);

async function open(argument = "") {
  await editor.open("a.py", ["x = 1  # one", "# two"]);
  await editor.command(`CommentPane ${argument}`);
}

async function expectGone() {
  expect([await editor.eval("winnr('$')"), await paneBuffers()]).toEqual([1, 0]);
}

test("open and close do not toggle, and the cursor stays in the code", async () => {
  await open("open");
  await editor.command("CommentPane open");
  expect([await editor.eval("&filetype"), await editor.eval("winnr('$')")]).toEqual(["python", 2]);
  await editor.command("CommentPane close | CommentPane close");
  await expectGone();
});

test("the side and the width are options", async () => {
  await editor.setup({ pane: { side: "left", width: 33 } });
  await open();
  expect([await editor.eval("winnr()"), await editor.eval("winwidth(1)")]).toEqual([2, 33]);
});

test("auto_open", async () => {
  await editor.setup({ pane: { auto_open: ["asm"] } });
  await editor.open("a.py", ["# one"]);
  expect(await editor.pane()).toBeUndefined();
  await editor.open("a.asm", ["; one"]);
  expect([await editor.pane(), await editor.eval("&filetype")]).toEqual([["one"], "asm"]);
});

test.each(["aligned", "flow"])(
  "%s gives every window option back, also to splits and to the buffer",
  async (layout) => {
    await editor.open("a.py", ["# one"]);
    const before = await windowOptions();
    await editor.command(`CommentPane ${layout} | split`);
    expect(await windowOptions()).toEqual(before);
    await editor.type(":close<CR>", ":hide enew<CR>", ":CommentPane close<CR>", "<C-^>");
    expect(await windowOptions()).toEqual(before);
    await editor.command(`CommentPane ${layout} | CommentPane`);
    expect(await windowOptions()).toEqual(before);
  },
);

test.each([":w<CR>", ":update<CR>", ":wq<CR>", ":x<CR>", "ZZ", ":wall<CR>", "<C-W>p:w<CR>"])(
  "%s holds every edit so far",
  async (keys) => {
    await open("focus");
    await editor.type(`A!<Esc>${keys}`);
    expect(onDisk()).toBe("x = 1  # one!\n# two\n");
    expect(await editor.eval(`getbufvar(${editor.source}, '&modified')`)).toBe(0);
  },
);

test("a write from the pane runs the source's autocommands, and can take another name", async () => {
  await open("focus");
  await editor.command(`autocmd BufWritePre <buffer=${editor.source}> call append('$', '# three')`);
  await editor.type(":w copy.py<CR>");
  expect([onDisk("copy.py"), await editor.pane()]).toEqual(["x = 1  # one\n# two\n# three\n", ["one", "two", "three"]]);
});

test("the pane follows its window to another buffer, and back", async () => {
  await open();
  await editor.open("b.c", ["// other"]);
  expect([await editor.pane(), await paneBuffers()]).toEqual([["other"], 1]);
  await editor.type("<C-^>");
  expect(await editor.pane()).toEqual(["one", "two"]);
});

test("keys that come right after a change of buffer edit the new buffer's comments", async () => {
  await editor.open("b.c", ["// other"]);
  await open();
  await editor.type(":e b.c<CR><C-W>lA!<Esc>:w<CR>");
  expect([onDisk("b.c"), await editor.lines()]).toEqual(["// other!\n", ["x = 1  # one", "# two"]]);
});

test("a file opened in the pane, or followed with gf, goes to the code window", async () => {
  writeFileSync(editor.path("b.c"), "// see a.py.\n");
  await open("focus");
  await editor.type(":edit b.c<CR>");
  expect([await editor.eval("bufname(winbufnr(1))"), await editor.pane()]).toEqual(["b.c", ["see a.py."]]);
  await editor.type(":CommentPane focus<CR>wgf");
  expect([await editor.eval("bufname()"), await editor.pane()]).toEqual(["a.py", ["one", "two"]]);
});

test.each(["", "focus"])(":edit! %s", async (where) => {
  await open(where);
  await editor.command(`call setbufline(${editor.source}, 2, '# new')`);
  await editor.type(":edit!<CR>");
  expect(await editor.pane()).toEqual(["one", "two"]);
  await editor.command(`call win_gotoid(${(await editor.paneWindows())[0]})`);
  await editor.type("ggA!<Esc>");
  expect((await editor.lines())[0]).toBe("x = 1  # one!");
});

test("a reload after an outside change", async () => {
  await open("focus");
  writeFileSync(editor.path("a.py"), "# a\n# b\n# c\n");
  utimesSync(editor.path("a.py"), new Date(), new Date(Date.now() + 5000));
  await editor.command("checktime");
  expect(await editor.pane()).toEqual(["a", "b", "c"]);
});

test("a formatter that replaces the whole buffer, even in the middle of an Insert", async () => {
  await open("focus");
  await editor.type("A!");
  await editor.lua(
    "vim.api.nvim_buf_set_lines(..., 0, -1, false, { 'x = 1 # one!', '', 'y = 2 # three' })",
    editor.source,
  );
  await editor.settle();
  await editor.type("?<Esc>");
  expect([await editor.lines(), await editor.pane()]).toEqual([
    ["x = 1 # one!?", "", "y = 2 # three"],
    ["one!?", "", "three"],
  ]);
});

test("a change of filetype", async () => {
  await editor.open("a.py", ["a # b // c"]);
  await editor.command("CommentPane | setlocal filetype=c");
  expect(await editor.pane()).toEqual(["c"]);
});

test.each([
  ["", ":only<CR>"],
  ["focus", ":only<CR>"],
  ["focus", ":bwipeout<CR>"],
  ["", ":execute 'bwipeout' winbufnr(2)<CR>"],
  ["focus", ":close<CR>"],
  ["", ":close<CR>"],
])("'%s' then %s leaves the source alone on screen", async (where, keys) => {
  await open(where);
  await editor.type(keys);
  await expectGone();
  expect(editor.screen.text().slice(0, 2)).toEqual(["x = 1  # one", "# two"]);
});

test.each(["", "focus"])("wiping the source out (%s) leaves no rows of it", async (where) => {
  await open(where);
  await editor.type(`:bwipeout ${editor.source}<CR>`);
  expect(editor.screen.text().join("")).not.toMatch(/one|two/);
  expect(await editor.eval("getbufvar(winbufnr(1), '&filetype')")).toBe("");
});

test("two panes, on two buffers and on one", async () => {
  await open();
  await editor.command("botright split");
  await editor.open("b.c", ["// other"]);
  await editor.type(":CommentPane focus<CR>A!<Esc>");
  expect(await editor.lines()).toEqual(["// other!"]);
  await editor.type(":CommentPane focus<CR>:buffer a.py<CR>", ":CommentPane focus<CR>ggA!<Esc>");
  expect(editor.screen.text().filter((row) => /^x = 1 +│ one!$/.test(row))).toHaveLength(2);
  await editor.type(":q<CR>");
  expect(await editor.pane()).toEqual(["one!", "two"]);
});

test.each([":q<CR>", ":wq<CR>", "<C-W>l:qall<CR>", "<C-W>lA!<Esc>:wqall<CR>", "<C-W>lA!<Esc>:q<CR>ZZ"])(
  "%s quits",
  async (keys) => {
    const own = await Editor.start();
    await own.open("a.py", ["# one"]);
    await own.command("CommentPane");
    await own.nvim.request("nvim_input", [keys]);
    expect(await own.exited).toBe(0);
    expect(readFileSync(own.path("a.py"), "utf8")).toBe(keys.includes("!") ? "# one!\n" : "# one\n");
    await own.stop();
  },
);

test("a :q that Neovim refuses leaves the pane open", async () => {
  await open();
  await editor.type("A!<Esc>:q<CR>", ":messages clear<CR>");
  expect(await editor.pane()).toEqual(["one!", "two"]);
});

test.each(["", "focus", "flow"])("a saved session brings the pane back (%s)", async (argument) => {
  await open(argument);
  await editor.command("mksession! Session.vim");
  const restored = await Editor.start({ args: ["-S", editor.path("Session.vim")] });
  await restored.settle();
  await restored.settle();
  expect([await restored.eval("winnr('$')"), await restored.pane()]).toEqual([2, ["one", "two"]]);
  expect(await restored.messages()).not.toMatch(/E\d+:|comment-pane:/);
  await restored.command("CommentPane close");
  expect(await restored.eval("&wrap")).toBe(1);
  await restored.stop();
});

test("an unknown argument names the choices", async () => {
  await open("sideways");
  expect(await editor.said()).toEqual([
    'comment-pane: unknown argument "sideways"; use focus, aligned, flow, open, close',
  ]);
});

test("the pane has its own syntax, and checks spelling only in prose", async () => {
  await editor.open("a.c", ["// - TODO @param `xyzzy` https://example.com/a mispeled"]);
  await editor.type(":CommentPane focus<CR>");
  const groups = await editor.eval("map([1, 3, 8, 15, 23], {_, col -> synIDattr(synID(1, col, 1), 'name')})");
  expect(groups).toEqual(["List", "Todo", "Tag", "Code", "Link"].map((name) => `commentpane${name}`));
  await editor.type(":setlocal spell<CR>0w]s");
  expect(await editor.eval("expand('<cword>')")).toBe("mispeled");
});
