// gc beside Neovim's own: the same keys, and what users have built on it.
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { check } from "./support/arbitrary.js";
import { Editor, sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

describe("beside the built-in", () => {
  const ODD = [
    "%s <<off",
    "%s;",
    "#  %s",
    "#\t%s",
    " * %s",
    "<<  %s  >>",
    "# %s ",
    "%% %s",
    "⍝ %s",
    "# %s %s",
    "NB. %s",
  ];
  const syntax = fc.oneof(
    fc.constantFrom(["python", "# %s"], ["lua", "-- %s"], ["typescript", "// %s"], ["css", "/* %s */"]),
    fc.tuple(fc.constantFrom("pond", "ruby"), fc.constantFrom(...ODD)),
  );
  const line = fc.record({
    indent: fc.constantFrom("", "", "  ", "    "),
    text: fc.constantFrom("feed(carp)", "depth = 3", "é 名前 x", "a", ""),
    commented: fc.boolean(),
  });
  const MOVES = ["j", "k", "0", "^", "w", "$", "G", "gg", "2G"];
  const TOGGLES = ["gcc", "2gcc", "gcj", "gck", "gcip", "gcG", "gcl", "gcgc", ".", "Vgc", "Vjgc", "Vkgc", "vjgc", "<C-V>jgc", "gvgc"]; // prettier-ignore

  const START = `
    local filetype, commentstring, lines = ...
    vim.cmd("enew! | setlocal bufhidden=wipe filetype=" .. filetype)
    vim.bo.commentstring = commentstring
    vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
    vim.api.nvim_feedkeys(vim.keycode("V<Esc>"), "ntx", false)`;
  const TYPE = `
    vim.api.nvim_feedkeys(vim.keycode(...), "mtx", false)
    local function mark(name) return vim.api.nvim_buf_get_mark(0, name) end
    return {
      lines = vim.fn.getline(1, "$"),
      cursor = vim.api.nvim_win_get_cursor(0),
      marks = { mark("<"), mark(">") },
      range = { mark("[")[1], mark("]")[1] },
    }`;
  const PUT = `
    local cursor, marks = ...
    vim.api.nvim_win_set_cursor(0, cursor)
    vim.fn.setpos("'<", { 0, marks[1][1], math.min(marks[1][2] + 1, vim.v.maxcol), 0 })
    vim.fn.setpos("'>", { 0, marks[2][1], math.min(marks[2][2] + 1, vim.v.maxcol), 0 })`;

  /** Where ours differs on purpose, as `:help comment-pane-differences` lists it. */
  function differences(before, after, commentstring) {
    const range = before.lines.slice(after.range[0] - 1, after.range[1]);
    const isInText = ([row, col]) => col < 2 ** 31 - 1 && /\S/.test(before.lines[row - 1].slice(0, col));
    const closer = commentstring.replace(/^.*?%s/, "").trim();
    const nested = after.lines.some((text) => closer !== "" && text.split(closer).length > 2);
    return { text: nested || range.every((text) => text.trim() === ""), isInText };
  }

  test("the same keys leave the same text, cursor and Visual marks", async () => {
    const builtIn = await Editor.start({ args: ["--cmd", "let g:loaded_comment_pane = 1"] });
    onTestFinished(() => builtIn.stop());
    const both = (code, ...args) => Promise.all([editor, builtIn].map((each) => each.lua(code, ...args)));
    // Loading a syntax for each new buffer would take most of the time.
    await both("vim.cmd('syntax off')");
    editor.isSpoiled = true;
    const steps = fc.array(fc.tuple(fc.constantFrom("", ...MOVES), fc.constantFrom(...TOGGLES)), { maxLength: 6 });
    let compared = 0;

    const property = fc.asyncProperty(syntax, fc.array(line, { minLength: 1 }), steps, async (kind, parts, keys) => {
      const [filetype, commentstring] = kind;
      const lines = parts.map(({ indent, text, commented }) =>
        text && commented ? indent + commentstring.replace("%s", text) : indent + text,
      );
      await both(START, filetype, commentstring, ["first", ...lines]);
      let operator;
      for (const [move, toggle] of [["", "gcc"], ...keys]) {
        if (toggle !== ".") operator = toggle;
        const [before] = await both(TYPE, move);
        const [ours, theirs] = await both(TYPE, toggle);
        const { text, isInText } = differences(before, theirs, commentstring);
        // On code the built-in's text object is empty, and its gcgc comments the line.
        const grew = String(theirs.lines).length > String(before.lines).length;
        if (text || (operator === "gcgc" && grew)) return;
        expect(ours.lines).toEqual(theirs.lines);
        if (["gck", "gcip", "gcgc"].includes(operator)) expect(ours.cursor[0]).toBe(before.cursor[0]);
        else if (isInText(before.cursor) || isInText(theirs.cursor)) expect(ours.cursor[0]).toBe(theirs.cursor[0]);
        else expect(ours.cursor).toEqual(theirs.cursor);
        theirs.marks.forEach((mark, index) => {
          const length = isInText(mark) ? 1 : 2;
          expect(ours.marks[index].slice(0, length)).toEqual(mark.slice(0, length));
        });
        await both(PUT, ours.cursor, ours.marks);
        compared++;
      }
    });
    await check(property, 300, { inFull: true });
    expect(compared).toBeGreaterThan(700);
  });
});

const LAZYVIM = { command: "nnoremap gco o<Esc>Vcx<Esc><Cmd>normal gcc<CR>fxa<BS>" };
const INSERT_KEY = { command: "inoremap <buffer> <F2> <Cmd>normal gcc<CR>" };

// prettier-ignore
describe("the cursor and the selection", () => examples(editor, [
  ["a placeholder mapping", "a.css", "a {\n  top: 0;\n}", "jgcodd<Esc>", "a {\n  top: 0;\n  /* dd */\n}", LAZYVIM],
  ["inside a block", "a.c", "/* a\n */", "gcodd<Esc>", "/* a\n// dd\n */", { command: `${LAZYVIM.command}| setlocal fo= nocindent noai` }],
  ["in the pane, it comes back there", "a.c", "// a\nb();", [":CommentPane focus<CR>", "gcodd<Esc>", "0ia<Esc>"], "// a\n// add\nb();", LAZYVIM],
  ["a typed row of the pane still toggles", "a.c", "// a", [":CommentPane focus<CR>", "ox<Esc>gcc"], "// a\nx"],
  ["the dot does not drift", "a.py", "  a\n  b\n  c", "^gccj.j.", "  # a\n  # b\n  # c", { cursor: [3, 2] }],
  ["gv after a block", "a.c", "/*\n * a\n * b\n */\nc", ["V3jgc", "gvgc"], "// a\n// b\nc"],
  ["gv after its closer alone", "a.c", "/* a\n */\nc", ["jVgc", "gvgc"], "// a\nc"],
  ["gv after its opener alone", "a.c", "z\n/*\na */\nc", ["jVgc", "gvgc"], "z\n// a\nc"],
  ["the cursor does not slip off a closer", "a.c", "/*\n * a\n */\nc", "3Ggcgc", "a\nc", { cursor: [1, 0] }],
]));

// prettier-ignore
describe("a blank line", () => examples(editor, [
  ["keeps its indent", "a.py", "\t\n  ", "gcj", "\t#\n  #"],
  ["CTRL-O gcc starts a comment", "a.py", "  ", "A<C-O>gcca<Esc>", "  # a"],
  ["at the automatic indent", "a.py", "if a:", ["o", "<C-O>", "gcc", "b<Esc>"], "if a:\n    # b"],
  ["inside its closer", "a.css", "  ", "A<C-O>gcca<Esc>", "  /* a */"],
  ["in a block it needs none", "a.css", "/* a\n  \n*/", "jA<C-O>gccb<Esc>", "/* a\n  b\n*/"],
  ["so does :normal in a mapping", "a.py", "if a:", "o<F2>b<Esc>", "if a:\n    # b", INSERT_KEY],
  ["with CTRL-O before it", "a.py", "if a:", "o<F2>b<Esc>", "if a:\n    # b", { command: "inoremap <buffer> <F2> <C-O>:normal gcc<CR>" }],
  ["the key again takes it back", "a.html", "  ", "A<F2><F2>a<Esc>", "  a", INSERT_KEY],
  ["after text, typing goes on at the end", "a.py", "a", "Ab<F2>c<Esc>", "# abc", INSERT_KEY],
  ["after CTRL-C it is Normal mode", "a.py", "", ["i", "<C-C>", "gcc"], "#"],
  ["and after a pause that ended there", "a.py", "", ["i<C-O>:stopinsert<CR>", "gcc"], "#"],
]));

const PARSED = { command: "lua vim.treesitter.start() vim.treesitter.get_parser():parse(true)" };

// prettier-ignore
describe("the user's tree-sitter", () => examples(editor, [
  ["an injection comes back", "a.lua", "vim.cmd([[\n  set ruler\n]])", ["jgcc", "gcc"], SAME, PARSED],
  ["the line decides, and not the cursor", "a.lua", "vim.cmd([[set ruler]])", "frgcc", "-- vim.cmd([[set ruler]])", PARSED],
  ["C in ffi.cdef", "a.lua", "ffi.cdef([[\nint a;\nint b;\n]])", "jgcj", "ffi.cdef([[\n// int a;\n// int b;\n]])", PARSED],
  ["a range that leaves it", "a.lua", "vim.cmd([[\nset ruler\n]])\na()", "jgcG", 'vim.cmd([[\n" set ruler\n-- ]])\n-- a()', PARSED],
  ["and comes back", "a.lua", "vim.cmd([[\nset ruler\n]])\na()", ["jgcG", "gcG"], SAME, PARSED],
  ["the text object", "a.lua", 'vim.cmd([[\n" a\n" b\nset ruler\n]])', "jdgc", "vim.cmd([[\nset ruler\n]])", PARSED],
  [":Comment", "a.lua", "vim.cmd([[\nset ruler\n]])", ":2Comment<CR>", 'vim.cmd([[\n" set ruler\n]])', PARSED],
  ["from the pane", "a.lua", "vim.cmd([[\nset ruler\n]])", ["j:CommentPane focus<CR>", "gcc"], 'vim.cmd([[\n" set ruler\n]])', PARSED],
  ["an injection in an injection", "a.md", "```lua\nvim.cmd([[\nset ruler\n]])\n```", "3Ggcc", '```lua\nvim.cmd([[\n" set ruler\n]])\n```', PARSED],
  ["the tools still see a string", "a.lua", 'vim.cmd([[\n" a\n]]) -- b', ":%Comment kill<CR>", 'vim.cmd([[\n" a\n]])', PARSED],
]));

test("a query's commentstring", async () => {
  // Neovim 0.10 keeps a query that it has read, even after query.set(), so this needs an editor that has read none.
  const fresh = await Editor.start();
  onTestFinished(() => fresh.stop());
  const query = '((declaration) @a (#set! @a bo.commentstring "/* %s */"))';
  await fresh.lua("vim.treesitter.query.set('c', 'highlights', ...)", query);
  await fresh.open("a.c", ["int a;", "void b() {}"]);
  await fresh.command(PARSED.command);
  await fresh.type("gccjgcc");
  expect(await fresh.lines()).toEqual(["/* int a; */", "// void b() {}"]);
  expect(await fresh.said()).toEqual([]);
});

const hook = (body) => editor.lua(`Real = Real or vim.filetype.get_option; vim.filetype.get_option = ${body}`);

test("a hook in vim.filetype.get_option wins where it says something new", async () => {
  onTestFinished(() => hook("Real"));
  await editor.open("a.lua", ["a()", "b()", "c()"]);
  await editor.command(PARSED.command);
  await hook("function() return vim.fn.line('.') == 2 and '--- %s' or '-- %s' end");
  await editor.type("gccjgccjgcc");
  expect(await editor.lines()).toEqual(["-- a()", "--- b()", "-- c()"]);
  await hook("function() error('broken') end");
  await editor.type("gcc");
  expect((await editor.lines())[2]).toBe("c()");
});

test("a hook that only repeats the first line's marker does not choose it for the code", async () => {
  onTestFinished(() => hook("Real"));
  await editor.open("a.c", ["/// Feeds.", "void feed();"]);
  await editor.command(PARSED.command);
  await hook("function() return '/// %s' end");
  await editor.type("gcj");
  expect(await editor.lines()).toEqual(["// /// Feeds.", "// void feed();"]);
});

test.each([1, 300])("the first toggle of %i lines in a read-only file gives the plain warning", async (count) => {
  await editor.open("a.py", Array(count).fill("a"));
  await editor.type(":setlocal readonly<CR>", "gcG");
  expect((await editor.messages()).trim()).toMatch(/^W10: [^\n]*$/);
});

test.each(["gqq", "gww"])("so does the first %s on a comment", async (keys) => {
  await editor.open("a.py", ["# one two three four five six"]);
  await editor.type(":setlocal readonly textwidth=20<CR>", keys);
  expect((await editor.messages()).trim()).toMatch(/^W10: [^\n]*$/);
  expect(await editor.lines()).toEqual(["# one two three four", "# five six"]);
});
