import { describe, expect, test } from "vitest";
import { displayWidth } from "../src/text/width.js";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const at30 = (list, options) => examples(editor, list, { before: [":setlocal textwidth=30<CR>"], ...options });
const LONG = "aaa bbb ccc ddd eee fff ggg hhh iii";
const lines = (...parts) => parts.join("\n");

// prettier-ignore
describe("blocks", () => at30([
  ["a one-line block grows stars", "a.c", `/** ${LONG} */`, "gqq", lines("/**", " * aaa bbb ccc ddd eee fff ggg", " * hhh iii", " */")],
]));

// prettier-ignore
describe("markup", () => at30([
  ["one sentence a line", "a.py", "# One, e.g. This. Two is\n# here. Three.", "gqG", "# One, e.g. This.\n# Two is here.\n# Three.", { setup: { reflow: { sentence_per_line: true } } }],
]));

// prettier-ignore
describe("left alone", () => at30([
  ["a fence that opens above the range", "a.rs", lines("/// ```", ...Array(60).fill("/// a"), `/// ${LONG}`, "/// ```"), "Gkgqk", SAME],
]));

const FORMATTER =
  "lua _G.shout = function() vim.cmd(('%d,%ds/int/INT/e'):format(vim.v.lnum, vim.v.lnum + vim.v.count - 1)) return 0 end vim.bo.formatexpr = 'v:lua.shout()'";

// prettier-ignore
describe("with the built-in", () => at30([
  ["a range with no comment goes to formatexpr", "a.c", "int a;", "gqq", "INT a;", { command: FORMATTER }],
  ["and to formatprg", "a.c", "int a;", "gqq", "INT A;", { command: "setlocal formatprg=tr\\ a-z\\ A-Z" }],
  ["comments do not", "a.c", "// int\n// a", "gqG", "// int a", { command: FORMATTER }],
  ["a mixed range goes to the formatter first", "a.c", "// a\n// b\nint c;", "gqG", "// a b\nINT c;", { command: FORMATTER }],
  ["but not with gw", "a.c", "// a\n// b\nint c;", "gwG", "// a b\nint c;", { command: FORMATTER }],
  ["prose between comments", "a.md", "a\nb\n<!-- c\nd -->\ne\nf\n\n```\ng\nh\n```", "gqG", "a b\n<!-- c d -->\ne f\n\n```\ng\nh\n```"],
  ["a commit message", "COMMIT_EDITMSG", "Subject\n\na\nb #1\n# c\n# d", "gqG", "Subject\n\na b #1\n# c d"],
  ["gw on prose keeps the cursor and the last selection", "a.txt", "x\n\na\nb\nc", ["v<Esc>4Ggwip", "rBgvrX"], "X\n\na B c"],
  ["a dot repeats over prose and comments", "a.tex", "a\nb\n\n% c\n% d\n\ne\nf", "gqjjj.jj.", "a b\n\n% c d\n\ne f"],
  ["gq} steps on, as Neovim's does", "a.tex", "a\nb\n\n% c\n% d\n\ne\nf", "gq}..", "a b\n\n% c d\n\ne f"],
  ["a count", "a.py", "# a\n# b\n# c", "2gqq", "# a b\n# c"],
  ["gqgq and gww", "a.py", `# ${LONG}`, "gqgqu0gww", "# aaa bbb ccc ddd eee fff ggg\n# hhh iii", { cursor: [1, 0] }],
  ["gq leaves the cursor on the last line", "a.py", `  # ${LONG}\nx`, "gqq", "  # aaa bbb ccc ddd eee fff\n  # ggg hhh iii\nx", { cursor: [2, 2] }],
  ["gqc, with a dot", "a.py", "# a\n# b\nx\n# c\n# d", "jgqcG.", "# a b\nx\n# c d"],
  ["gqc on code", "a.py", "x", "gqc", SAME, { message: /no comment/ }],
  ["one undo step", "a.md", "a\nb\n<!-- c\nd -->", "gqGu", SAME],
  ["formatexpr, for those without our keys", "a.c", "// a\n// b\nint c;\nint d;", [":normal! gq2j<CR>"], "// a b\nint c;\nint d;", { command: "setlocal formatexpr=v:lua.require'comment-pane'.formatexpr()" }],
]));

test("an LSP client's formatter runs on the code, and the comments are still ours", async () => {
  await editor.open("a.c", ["// a", "// b", "int   c;"]);
  await editor.lua(`
    local edit = { range = { start = { line = 2, character = 3 }, ["end"] = { line = 2, character = 6 } }, newText = " " }
    local answers = { initialize = { capabilities = { documentRangeFormattingProvider = true } }, ["textDocument/rangeFormatting"] = { edit } }
    vim.lsp.start({ name = "spaces", cmd = function(dispatchers)
      local closed, id = false, 0
      return {
        request = function(method, _, callback) id = id + 1; callback(nil, answers[method]); return true, id end,
        notify = function() return true end,
        is_closing = function() return closed end,
        terminate = function() closed = true; dispatchers.on_exit(0, 0) end,
      }
    end })
    vim.wait(2000, function() return vim.bo.formatexpr ~= "" end)`);
  await editor.type(":CommentPane<CR>", "gqG");
  expect([await editor.lines(), await editor.pane()]).toEqual([
    ["// a b", "int c;"],
    ["a b", ""],
  ]);
});

const typing = { setup: { reflow: { while_typing: true, width: 30 } } };
// prettier-ignore
const TYPING = [
  ["a long paragraph", "a.py", "", `i# ${LONG} ${LONG}<Esc>`, "# aaa bbb ccc ddd eee fff ggg\n# hhh iii aaa bbb ccc ddd eee\n# fff ggg hhh iii", { ...typing, cursor: [3, 16] }],
  ["deleting pulls words up", "a.py", "# aaa bbb ccc ddd eee fff ggg\n# hhh", "fbi<C-W>x <Esc>", "# x bbb ccc ddd eee fff ggg\n# hhh", typing],
  ["and further", "a.py", "# aaa bbb ccc ddd eee fff ggg\n# hhh", "fci<C-W><Esc>", "# aaa ccc ddd eee fff ggg hhh", typing],
  ["the note below is not pulled up", "a.py", "# warm it\n# drop it", "A now<Esc>", "# warm it now\n# drop it", typing],
  ["a line that is cut short stays in its paragraph", "a.py", "# aaa bbb ccc ddd eee fff ggg\n# hhh", "A<C-W><C-W><C-W>x<Esc>", "# aaa bbb ccc ddd x hhh", typing],
  ["Enter splits a paragraph", "a.py", "# aaa bbb", "fbi<CR>x<Esc>", "# aaa\n# xbbb", typing],
  ["a starless block", "a.c", "/*\n   a\n*/", `jA ${LONG}<Esc>`, "/*\n   a aaa bbb ccc ddd eee fff\n   ggg hhh iii\n*/", typing],
  ["Enter continues the leader, and its break stays", "a.py", "", `i## ${LONG}<CR>x<Esc>`, "## aaa bbb ccc ddd eee fff ggg\n## hhh iii\n## x", typing],
  ["Enter continues a list", "a.c", "// 1. a", "A<CR>b<CR><CR>c<Esc>", "// 1. a\n// 2. b\n//\n// c", typing],
  ["Enter after a trailing comment starts code", "a.py", "a  # b", "A<CR>c<Esc>", "a  # b\nc", typing],
  ["code and strings are left alone", "a.py", "", `is = "# ${LONG}"<CR>x<Esc>`, `s = "# ${LONG}"\nx`, typing],
  ["the Insert is one undo step", "a.py", "# a", `A ${LONG}<CR>b<Esc>u`, SAME, typing],
  ["in the pane", "a.rb", "x  # a", `<Cmd>CommentPane focus<CR>A ${LONG}<Esc>`, "x  # a aaa bbb ccc ddd eee fff\n   # ggg hhh iii", { ...typing, cursor: [2, 10] }],
  ["in the pane too it is one undo step", "a.py", "x  # a", `<Cmd>CommentPane focus<CR>A ${LONG} ${LONG}<Esc>u`, SAME, typing],
  ["the prose layout does its own filling", "a.py", "# a\nx", `<Cmd>CommentPane prose<CR>:CommentPane focus<CR>A ${LONG}<Esc>`, "# a aaa bbb ccc ddd eee fff\n# ggg hhh iii\nx", typing],
  ["a list in the pane", "a.py", "# - a", "<Cmd>CommentPane focus<CR>A<CR>b<Esc>", "# - a\n# - b", typing],
];
describe("while typing in one burst", () => examples(editor, TYPING));
describe("while typing key by key", () =>
  examples(
    editor,
    TYPING.map((each) => each.with(3, each[3].replace("<Cmd>", ":"))),
    { slowly: true },
  ));

describe("while typing, nothing is lost or reordered", () => {
  const words = Array.from({ length: 80 }, (_, index) => `word${"abcdefg".slice(0, index % 7)}`);
  const expectFilled = async () => {
    const result = await editor.lines();
    expect(result.flatMap((line) => line.split(" ").slice(1))).toEqual(["start", ...words]);
    expect(Math.max(...result.map(({ length }) => length))).toBeLessThanOrEqual(30);
  };
  const start = async () => {
    await editor.setup(typing.setup);
    await editor.open("a.py", ["# start"]);
  };

  test.each(["", ":CommentPane focus<CR>"])("at full speed %s", async (where) => {
    await start();
    await editor.type(where);
    for (const key of `A ${words.join(" ")}`) await editor.nvim.request("nvim_input", [key]);
    await editor.type("<Esc>");
    await expectFilled();
  });

  test("from a macro", async () => {
    await start();
    await editor.lua("vim.fn.setreg('q', ...)", `A ${words.join(" ")}\x1b`);
    await editor.type("@q");
    await expectFilled();
  });

  test.each(["", ":CommentPane focus<CR>"])("with a completion menu open %s", async (where) => {
    await start();
    await editor.type(where, ":set completeopt=menuone,noselect<CR>", "A");
    for (const word of words) await editor.type(" wo", "<C-N>", word.slice(2));
    await editor.type("<Esc>", ":set completeopt&<CR>");
    await expectFilled();
  });
});

test("display width agrees with strdisplaywidth()", async () => {
  const samples = [
    "café",
    "cafe\u0301",
    "名前",
    "ｆｕｌｌ",
    "ｶﾅ",
    "한글",
    "😀",
    "a\tb\tc",
    "\x01",
    "\u200b",
    "\ufeff",
    "Ωж",
    "→…",
    "ไทย",
    "\u00ad",
  ];
  // Neovim counts a sequence of emoji as one glyph from 0.11 on.
  if (await editor.eval("has('nvim-0.11')")) samples.push("👨‍👩‍👧", "🇳🇴", "❤️", "👍🏽");
  const expected = await editor.lua(
    "return vim.tbl_map(function(text) return vim.fn.strdisplaywidth('x' .. text) - 1 end, ...)",
    samples,
  );
  expect(samples.map((text) => [text, displayWidth(text, { tabstop: 8 }, 1) - 1])).toEqual(
    samples.map((text, index) => [text, expected[index]]),
  );
});

describe("widths follow the running Neovim", () => {
  const words = "हिन्दी क्षत्रिय বাংলা শব্দ தமிழ் ｶﾞｷﾞｸﾞ ทำ سلام 🌡 ❤️ 👨‍👩‍👧 🇳🇴 👍🏽 → ☀ \u1112\u1161\u11ab".split(" ");

  test.each([
    ["by default", "", ""],
    ["with 'noemoji'", "set noemoji", "set emoji"],
    ["with 'ambiwidth'", "set ambiwidth=double", "set ambiwidth&"],
    ["with 'noarabicshape'", "set noarabicshape", "set arabicshape"],
    ["with 'vartabstop'", "setlocal vartabstop=3,5,2", ""],
    [
      "with setcellwidths()",
      "call setcellwidths([[0x2600, 0x2600, 2], [0x1f321, 0x1f321, 1]])",
      "call setcellwidths([])",
    ],
  ])("%s", async (_, set, reset) => {
    await editor.open(
      "a.rb",
      words.map((word) => `\t\t\t\tx = "${word}"  # ${"a".repeat(90)} b`),
    );
    await editor.command(set);
    await editor.type(":setlocal textwidth=100<CR>", "gqG");
    const columns = await editor.eval("map(getline(1, '$'), {_, line -> strdisplaywidth(matchstr(line, '.*#'))})");
    await editor.command(reset);
    // Each comment goes on under its own marker.
    expect(words.map((word, index) => [word, columns[2 * index + 1]])).toEqual(
      words.map((word, index) => [word, columns[2 * index]]),
    );
  });
});
