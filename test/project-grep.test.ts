// :Comment grep
import { cpSync, existsSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, sharedEditor } from "./support/editor.js";
import { needs } from "./support/programs.js";
import { projectIn } from "./support/project.js";

const editor = sharedEditor();
const project = projectIn(editor);
const { found, write } = project;
const places = async () => (await project.items()).map(({ name, lnum, col }) => `${name}:${lnum}:${col}`);

test("comments and code share out the lines, in the order of paths, and no file is loaded", async () => {
  write({
    "lib/c.lua": ["local s = '-- tray'", "print(s) -- a tray, a tray"],
    "b.c": ["int tray; /* é tray */ f(/* a */ tray);", "/* empty the", " * tray */"],
    "a.py": ['"""The tray."""', "x = 1  # type: tray"],
    "run.bat": ["REM tray"],
  });
  await found("grep tray");
  expect(await places()).toEqual(["a.py:1:8", "b.c:1:17", "b.c:3:4", "lib/c.lua:2:15", "run.bat:1:5"]);
  expect(await editor.said()).toEqual(["comment-pane: 5 matches in 4 files"]);
  expect(await editor.eval("[&buftype, len(getbufinfo({'bufloaded': 1}))]")).toEqual(["quickfix", 2]);
  expect(await found("grep in=code tray")).toEqual(["a.py:2", "b.c:1", "lib/c.lua:1"]);
  await found("grep in=code /f( *tray/");
  expect(await places()).toEqual(["b.c:1:25"]);
  expect(await found("grep /RE[M]/")).toEqual(["run.bat:1"]);
});

test("on this project's Lua, the two sides together are :vimgrep's lines", async () => {
  cpSync(join(ROOT, "lua"), project.folder, { recursive: true });
  const ours = new Set([...(await found("grep line")), ...(await found(String.raw`grep in=code /l[i]ne/`))]);
  await editor.command("noautocmd vimgrep /line/j **/*");
  const theirs = (await project.items()).map(({ name, lnum }) => `${name}:${lnum}`);
  expect(theirs.length).toBeGreaterThan(300);
  expect([...ours].sort()).toEqual(theirs.sort());
});

test("a long list is one list, whole and in order, also when it takes the place of an open one", async () => {
  write({ "a.py": Array(1500).fill("# tray"), "b.py": Array(700).fill("# é tray") });
  await found("grep tray b.py");
  const lists = await editor.eval("getqflist({'nr': '$'}).nr");
  const lines = (name, count) => Array.from({ length: count }, (_, row) => `${name}:${row + 1}`);
  expect(await found("grep tray")).toEqual([...lines("a.py", 1500), ...lines("b.py", 700)]);
  expect(await editor.eval("[getqflist({'nr': '$', 'idx': 0, 'title': 0}), line('$')]")).toEqual([
    { nr: lists + 1, idx: 1, title: ":Comment grep tray" },
    2200,
  ]);
});

test("the text of a JSX element is no comment, wherever the element starts", async () => {
  const starts = ["x = ", "f(", "f(() => ", "x = a ? b : ", "export default ", "x = a &&\n  "];
  const closed = (start) => `${start}<p>a // tray\n</p>${start.startsWith("f(") ? ")" : ""}`;
  write(Object.fromEntries(starts.map((start, index) => [`${index}.jsx`, [closed(start)]])));
  write({ "html.js": ["x = a < b ? '<p></p>' : 1 // tray"] });
  expect(await found("grep tray")).toEqual(["html.js:1"]);
});

test("a phrase is found across a wrap, and not across a paragraph, an item or code", async () => {
  write({
    "a.rs": ["/// Über the", "/// scale, and the", "/// scale.", "/// > on the", "/// > scale", "fn a() {}"],
    "b.c": [
      "/* Put on the",
      " * scale; off the",
      " *",
      " * scale the",
      " * - scale */",
      "// the",
      "int a;",
      "// scale",
    ],
    "c.py": ["# 包裹放在", "# 秤上"],
  });
  await found(String.raw`grep /the\W\+scale\|放在秤上/`);
  expect(await places()).toEqual(["a.rs:1:11", "a.rs:2:16", "a.rs:4:10", "b.c:1:11", "c.py:1:9"]);
  expect(await found(String.raw`grep /the \zsscale/`)).toEqual(["a.rs:2", "a.rs:3", "a.rs:5", "b.c:2"]);
  expect(await found("grep /^scale/")).toEqual(["b.c:4", "b.c:8"]);
});

test("a pattern means what it does in a search", async () => {
  write({ "a.py": ["# Tray", "# tray", "# trays a/b|c", "f(1,  # one", "  2)"] });
  await editor.command("set ignorecase smartcase | let @/ = 'b|c'");
  expect(await found(String.raw`grep /\<tra\S\>/`)).toEqual(["a.py:1", "a.py:2"]);
  expect(await found("grep Tray")).toEqual(["a.py:1"]);
  await editor.command("set ignorecase& smartcase&");
  expect(await found(String.raw`grep /\v(Tray|a[/]b)/`)).toEqual(["a.py:1", "a.py:3"]);
  expect(await found("grep //")).toEqual(["a.py:3"]);
  expect(await found(String.raw`grep in=code /,\n\s*2/`)).toEqual(["a.py:4"]);
});

test("a file has the language that it would have if opened", async () => {
  editor.isSpoiled = true;
  await editor.setup({ languages: { toy: { line: ["%%"] } } });
  await editor.lua(`
    vim.filetype.add({ extension = { toy = "toy", odd = "odd" } })
    vim.cmd("autocmd filetypedetect BufRead *.one setfiletype lua")
    vim.cmd("autocmd BufRead */deep/*.c set ft=sql")
    vim.cmd("autocmd FileType odd setlocal commentstring=!!%s")
    vim.cmd("autocmd BufRead *.two let g:was_read = 1")
    vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.two", callback = function(event)
      vim.bo[event.buf].filetype = "c"
    end })
    vim.o.modeline = true`);
  const lines = ["-- tray", "%% tray", "!! tray", "// tray", "# tray", "; tray"];
  write(Object.fromEntries(["a, b|c.one", "a.toy", "a.odd", "a.two", "deep/a.c"].map((name) => [name, lines])));
  write({ "POND.PAS": ["{ tray }"], script: ["#!/bin/sh", ...lines], "modeline.c": [...lines, "-- vim: ft=lua"] });
  const expected = [
    "POND.PAS:1",
    "a, b|c.one:1",
    "a.odd:3",
    "a.toy:2",
    "a.two:4",
    "deep/a.c:1",
    "modeline.c:1",
    "script:6",
  ];
  expect(await found("grep tray")).toEqual(expect.arrayContaining(expected));
  expect(await found("grep in=code tray")).toEqual(expect.arrayContaining(["a.toy:1", "deep/a.c:4", "modeline.c:4"]));
  expect(await editor.eval("[exists('g:was_read'), &eventignore]")).toEqual([0, ""]);
});

test("a buffer stands in for its file, written or not, and the list opens from the pane", async () => {
  write({ "a.py": ["# tray", "x = 1"] });
  await editor.command("edit new.py | call setline(1, '# tray') | edit a.py | CommentPane");
  await editor.type("ccy = 2<CR>z = 3  # tray<Esc>", ":CommentPane focus<CR>");
  expect(await found("grep tray")).toEqual(["a.py:2", "new.py:1"]);
  await editor.command("clast");
  expect(await editor.pane()).toEqual(["tray"]);
});

test("encodings, line ends, odd names and links work, and what is skipped is counted", async () => {
  const utf16 = Buffer.from("\ufeffx = 1\r\n# é tray\r\n", "utf16le");
  write({
    "-dash.py": ["# é tray"],
    "big-endian.py": Buffer.from(utf16).swap16(),
    "latin.py": Buffer.from("# é tray\n", "latin1"),
    "little endian.py": utf16,
    "märk.py": "\ufeff# é tray\r\n",
    ".hidden/a.py": ["# é tray"],
    "binary.py": "# é tray\0",
    "long.py": "\n".repeat(300_001),
    "huge.py": "",
  });
  truncateSync(project.path("huge.py"), 33 * 2 ** 20);
  for (const [target, name] of [
    [".", "loop"],
    ["self", "self"],
    ["latin.py", "again.py"],
  ]) {
    symlinkSync(target, project.path(name));
  }
  await found("grep /é tray$/");
  expect(await places()).toEqual([
    "-dash.py:1:3",
    "big-endian.py:2:3",
    "latin.py:1:3",
    "little endian.py:2:3",
    "märk.py:1:3",
  ]);
  expect(await editor.said()).toEqual([
    "comment-pane: 5 matches in 5 files; skipped 1 binary, 1 unreadable, 2 too large",
  ]);
  expect(await found(String.raw`grep tray -dash.py little\ endian.py .hidden`)).toEqual([
    "-dash.py:1",
    ".hidden/a.py:1",
    "little endian.py:2",
  ]);
});

test("bad input gets one message, runs nothing and leaves the list", async () => {
  write({ "a.py": ["# tray"] });
  await found("grep tray");
  for (const [args, message] of [
    ["", "grep needs a word or a /pattern/"],
    ["/tray", "the pattern /tray has no closing slash"],
    ["/a/b/", '"b/" follows the pattern; write a slash in it as \\/'],
    ["/a\\(/", 'bad pattern "a\\(": Unmatched \\('],
    [String.raw`/\%#=1\(t*\)*\1\d/`, "Pattern uses more memory than 'maxmempattern'"],
    ["in=all tray", 'bad value "all" for in; use code or comments'],
    ["tray in=code", "in=code goes before the pattern"],
    ["tray `touch\\ ran`", "no such file or folder: `touch ran`"],
  ]) {
    expect(await found(`grep ${args}`)).toEqual(["a.py:1"]);
    expect(await editor.said()).toEqual([`comment-pane: ${message}`]);
  }
  expect(existsSync(project.path("ran"))).toBe(false);
});

test("paths are completed after the pattern", async () => {
  write({ "my lib/a.py": [], "main.py": [] });
  const completed = (line) => editor.lua("return vim.fn.getcompletion(..., 'cmdline')", `Comment ${line}`);
  expect(await completed("gr")).toEqual(["grep"]);
  expect(await completed("grep ")).toEqual(["in=code"]);
  expect(await completed("grep in=code /a m")).toEqual([]);
  expect(await completed("grep /a b/ m")).toEqual(["main.py", "my\\ lib/"]);
  expect(await completed("grep a my\\ lib/")).toEqual(["my\\ lib/a.py"]);
});

test.each([
  ["a slow pattern", "slow.py", ""],
  ["a slow filetype rule", "slow.rule", "vim.cmd('for n in range(9999) | for m in range(999) | endfor | endfor')"],
])("CTRL-C stops %s, and the usual host goes on", async (_, name, work) => {
  write({ "a.py": ["x = 1"], [name]: [`# ${"a".repeat(80)}`] });
  await editor.command("edit a.py");
  const host = await editor.hostPid();
  const rule = `function() vim.fn.writefile({}, "begun") ${work} return "python" end`;
  await editor.lua(`vim.filetype.add({ filename = { [...] = ${rule} } })`, name);
  // The old engine takes hours over this pattern.
  await editor.nvim.request("nvim_input", [String.raw`:Comment grep /\%#=1${".*".repeat(12)}\d/ ${name}<CR>`]);
  await expect.poll(() => existsSync(project.path("begun")), { timeout: 20_000 }).toBe(true);
  await editor.type("<C-c>", "gcc");
  expect(await editor.said()).toEqual(["comment-pane: interrupted"]);
  expect(await editor.eval("getline(1)")).toBe("# x = 1");
  await expect.poll(() => editor.lua("return vim.api.nvim_get_proc_children(vim.fn.getpid())")).toEqual([host]);
});

describe("in a repository", () => {
  needs("git");

  test("what git ignores is left out unless it is named, also in a submodule", async () => {
    const file = ["# tray"];
    project.commit({ "sub/.gitignore": ["no.py"], "sub/a.py": file, "sub/no.py": file }, "sub");
    project.commit({ ".gitignore": ["out/"], ".ci/a.py": file, "gone.py": file, "out/b.py": file });
    project.git("rm", "--quiet", "gone.py");
    write({ "untracked.py": file });
    expect(await found("grep tray")).toEqual([".ci/a.py:1", "sub/a.py:1", "untracked.py:1"]);
    expect(await found("grep tray out")).toEqual(["out/b.py:1"]);
  });
});

test("the manual's recipe renames a word in the code alone", async () => {
  write({ "a.py": ["# The tray.", "tray = tray + trays  # one tray"] });
  while ((await found(String.raw`grep in=code /\<tray\>/`)).length > 0) {
    await editor.command(String.raw`cdo s/\%#tray/bin/ | update`);
  }
  expect(await editor.eval("readfile('a.py')")).toEqual(["# The tray.", "bin = bin + trays  # one tray"]);
});
