// What an edit in the prose layout does to the file.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const narrow = { command: "setlocal textwidth=24" };
const TWO = "# One two three four\n# five six seven eight\n# nine ten.\nx = 1";

// prettier-ignore
const EDITS = [
  ["a word that fits changes only its line", "a.py", TWO, "$ii <Esc>", "# One two three four\n# five six seven eight\n# nine teni .\nx = 1", narrow],
  ["one that does not refills from there", "a.py", TWO, "/six<CR>iand more <Esc>", "# One two three four\n# five and more six\n# seven eight nine ten.\nx = 1", narrow],
  ["words changed in several lines keep the breaks", "a.py", TWO, ":s/e\\>/E/g<CR>", "# OnE two threE four\n# fivE six seven eight\n# ninE ten.\nx = 1", narrow],
  ["the end of a paragraph is deleted", "a.py", TWO, "/ nine<CR>D", "# One two three four\n# five six seven eight\nx = 1", narrow],
  ["no break starts a line with a list marker", "a.py", TWO, "/nine<CR>i- <Esc>", "# One two three four\n# five six seven eight -\n# nine ten.\nx = 1", narrow],
  ["Enter splits a paragraph", "a.py", TWO, "/six<CR>i<CR><Esc>", "# One two three four\n# five\n#\n# six seven eight nine\n# ten.\nx = 1", narrow],
  ["J joins two", "a.py", "# One.\n#\n# Two.\nx = 1", "J", "# One. Two.\nx = 1"],
  ["a deleted paragraph takes its gap along", "a.py", "# One.\n#\n# Two.\n#\n# Three.\nx = 1", "jddgg", "# One.\n#\n# Three.\nx = 1"],
  ["list items have no gap", "a.py", "# - one\n# - three\nx = 1", "o- two<Esc>", "# - one\n# - two\n# - three\nx = 1"],
  ["but text after a list has", "a.py", "# - one\nx = 1", "oDone.<Esc>", "# - one\n#\n# Done.\nx = 1"],
  ["nor have tags", "a.js", "/**\n * @param a one\n */\nf();", "o@param b two<Esc>", "/**\n * @param a one\n * @param b two\n */\nf();"],
  ["a line of an example is never refilled", "a.py", "# Use:\n#\n#     go(1)\nx = 1", "GA + go(2) + go(3) + go(4)<Esc>ogo(5)<Esc>", "# Use:\n#\n#     go(1) + go(2) + go(3) + go(4)\n#     go(5)\nx = 1", narrow],
  ["a put is a new paragraph", "a.py", "# One.\nx = 1\n# Two.\ny = 2", "yyjpggP", "# One.\n#\n# One.\nx = 1\n# Two.\n#\n# One.\ny = 2"],
  ["ddP changes nothing", "a.py", "# One.\nx = 1  # Two.\n# Three.\ny = 2", "ddPjddPGddp", SAME],
  ["text that is typed again is no put", "a.py", "x = 1  # One.\n# Two.\ny = 2", "GddoTwo.<Esc>", "x = 1  # One.\n       #\n       # Two.\ny = 2"],
  ["a trailing comment goes, and its code stays", "a.py", "x = 1  # One.\ny = 2  # Two.", "ddD", "x = 1\ny = 2"],
  ["its second paragraph moves up beside the code", "a.py", "x = 1  # One.\n       #\n       # Two.", "dd", "x = 1  # Two."],
  ["an emptied comment keeps its marker, and its row", "a.py", "# One.\nx = 1", "DaTwo.<Esc>", "# Two.\nx = 1"],
  ["a one-line block opens out", "a.java", "/** One. */\nclass A {}", "oTwo.<Esc>", "/**\n * One.\n *\n * Two.\n */\nclass A {}"],
  ["a docstring grows", "a.py", 'def f():\n    """One."""\n    pass', "oTwo.<Esc>", 'def f():\n    """One.\n\n    Two.\n    """\n    pass'],
  ["the closer follows the last paragraph", "a.c", "/* One.\n\n   Two. */\nint n;", "Gdd", "/* One. */\nint n;"],
  ["and the opener the first", "a.c", "/* One.\n\n   Two. */\nint n;", "OZero.<Esc>jdd", "/* Zero.\n\n   Two. */\nint n;"],
  ["a docstring that is a whole body stays", "a.py", 'def f():\n    """One."""', "dd", 'def f():\n    """ """'],
  ["text stays text", "a.c", "/* One. */\nint n;", "A */ n++;<Esc>", "/* One. *\\/ n++; */\nint n;"],
  ["Chinese joins and breaks without a space", "a.py", "# 一二三四五六七八九十一\n# 二三。\nx = 1", "i零<Esc>", "# 零一二三四五六七八九十\n# 一二三。\nx = 1", narrow],
  ["an Insert is one undo step", "a.py", TWO, "A More words here.<CR>And here.<Esc>u", SAME, narrow],
  ["gq", "a.py", "# One two\n# three four.\nx = 1", "gqq", "# One two three four.\nx = 1"],
  ["gcc takes the whole paragraph", "a.py", "x = 1\n# one two\n# three.\ny = 2", "gcc", "x = 1\none two\nthree.\ny = 2"],
  ["ic, and ]c", "a.py", "# One.\nx = 1\n# Two\n# more.\ny = 2", "]ccicNew.<Esc>", "# One.\nx = 1\n# New.\ny = 2"],
  ["a mapping that comments a placeholder", "a.py", "# One.\nx = 1", ":nnoremap <buffer> Q oq<LT>Esc><LT>Cmd>normal gcc<LT>CR>fqa<LT>BS><CR>QTwo.<Esc>", "# One.\n#\n# Two.\nx = 1"],
  ["a pane with no comment says how to start one", "a.py", "x = 1", "inote<Esc>", SAME, { message: /gcA/, register: "note" }],
];

const before = ["G:CommentPane prose<CR>", ":CommentPane focus<CR>", "gg0"];
describe("keys typed in one burst", () => examples(editor, EDITS, { before }));
describe("keys typed one by one", () => examples(editor, EDITS, { before, slowly: true }));

// prettier-ignore
describe("from the code", () => examples(editor, [
  ["gco", "a.py", "x = 1\ny = 2", "gcoNew.<Esc>", "x = 1\n# New.\ny = 2", { pane: "New." }],
  ["gcO", "a.c", "int x;\nint y;", "GgcONew.<Esc>", "int x;\n// New.\nint y;", { pane: "New." }],
  ["gcO under a comment adds to it", "a.py", "# Old.\nx = 1", "GgcONew.<Esc>", "# Old.\n#\n# New.\nx = 1"],
  ["gcA in a block-only language", "a.css", "a { }", "gcANew.<Esc>", "a { } /* New. */"],
  ["a new comment and its text are one undo step", "a.py", "x = 1", "gcANew.<Esc>u", SAME],
  ["gcc", "a.py", "x = 1\ny = 2", "gcc", "# x = 1\ny = 2", { pane: "x = 1" }],
], { before: [":CommentPane prose<CR>"] }));

test("a prose pane and an aligned one on the same file follow each other", async () => {
  await editor.open("a.py", ["# One two", "# three.", "x = 1"]);
  await editor.command("setlocal textwidth=40");
  await editor.type(":CommentPane aligned<CR>", ":botright split a.py<CR>", ":CommentPane prose<CR>");
  await editor.type(":CommentPane focus<CR>", "A Four.<Esc>");
  const rows = await Promise.all(
    (await editor.paneWindows()).map((win) => editor.eval(`getbufline(winbufnr(${win}), 1, '$')`)),
  );
  expect(rows).toEqual([["One two", "three. Four.", ""], ["One two three. Four."]]);
});

test("a comment stays beside its code when lines go further down", async () => {
  await editor.open("a.c", ["/* One. */", "int a; // Two.", "       // More.", "", "// Three.", "int b;"]);
  await editor.type("G:CommentPane prose<CR>", ":CommentPane focus<CR>", "dd", "gg");
  expect(editor.screen.text().find((row) => row.startsWith("int a;"))).toContain("One.");
});

test("a range that is written from the pane is that of the paragraph's lines", async () => {
  await editor.open("a.py", ["x = 1", "# One two", "# three.", "y = 2  # Four."]);
  await editor.type(":CommentPane prose<CR>", ":CommentPane focus<CR>", ":1write! part.py<CR>");
  expect(await editor.eval("readfile('part.py')")).toEqual(["# One two", "# three."]);
});

test("typing stays in its paragraph when lines arrive above it", async () => {
  await editor.open("a.py", ["# One.", "x = 1", "# Two.", "y = 2"]);
  await editor.type("G:CommentPane prose<CR>", ":CommentPane focus<CR>", "A And ");
  await editor.command(`call appendbufline(${editor.source}, 0, ['# Zero.', 'z = 0'])`);
  await editor.type("more.<Esc>");
  expect((await editor.lines())[4]).toBe("# Two. And more.");
});
