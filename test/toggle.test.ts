import { describe, expect, test } from "vitest";
import { languages } from "../src/languages/registry.js";
import { Editor, sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

// prettier-ignore
describe("the marker", () => examples(editor, [
  ["NASM", "a.asm", "  mov eax, 1", "gcc", "  ; mov eax, 1"],
  ["a dialect outlasts commenting the whole file", "a.s", "mov r0, #4\nbx lr", ["gcG", "gcG"], SAME],
  ["fixed Fortran keeps its columns", "a.f", "      X = 1\nC     Y = 2\n   10 CONTINUE", "gccjgccjgcc", "C     X = 1\n      Y = 2\nC  10 CONTINUE"],
  ["free Fortran", "a.f90", "      call b", "gcc", "      ! call b"],
  ["PHP code, attributes and page", "a.php", "<p>a</p>\n<?php\n#[Attr]\n# old();", "gcc3Ggccjgcc", "<!-- <p>a</p> -->\n<?php\n// #[Attr]\nold();"],
  ["PHP in a page does not stay live", "a.php", "<p><?= $a ?></p>", "gcc", "<?php /* <p><?= $a ?></p> */ ?>"],
  ["JSX in a fence", "a.md", "```tsx\n<a>\n  <b />\n</a>\n```", "3Ggcc", "```tsx\n<a>\n  {/* <b /> */}\n</a>\n```"],
  ["for the text object too", "a.sh", "#! /bin/sh\n# a", "jdgc", "#! /bin/sh"],
  ["a name in capitals", "POND.PAS", "a := 1;", "gcc", "// a := 1;"],
  ["a user's commentstring wins", "a.c", "int a;", "gcc", "/* int a; */", { command: "setlocal commentstring=/*\\ %s\\ */" }],
  ["also when it is set from Lua", "a.sql", "  a", "gcc", "  # a", { command: "lua vim.bo.commentstring = '# %s'" }],
  ["with no commentstring, one message", "a.zzq", "a", "gcc", SAME, { message: /set 'commentstring'/ }],
  ["a buffer that is not modifiable", "a.c", "a", "gcc", SAME, { command: "setlocal nomodifiable", message: /not modifiable/ }],
]));

// prettier-ignore
describe("code in strings and tags", () => examples(editor, [
  ["gb there", "a.ts", "a = html`\n<b>c</b>\n`;", "jfcgbl", "a = html`\n<b><!-- c --></b>\n`;"],
  ["the text object there", "a.ts", "a = html`\n<!-- b -->\n<i>\n`;", "jdgc", "a = html`\n<i>\n`;"],
  ["one among text", "a.erb", "<p><%#= a %></p>", "fagbl", "<p><%= a %></p>"],
]));

// prettier-ignore
describe("blocks", () => examples(editor, [
  ["gbc inside a block removes its delimiters", "a.c", "/*\n * a();\n *   b();\n */", "jgbc", "a();\n  b();"],
  ["gb over lines", "a.c", "  a();\n  b();", "gbj", "  /* a();\n  b(); */"],
  ["gb with a motion", "a.c", "f(a, b);", "fagbt)", "f(/* a, b */);"],
  ["gb after a slash", "a.c", "a/b", "$gbl", "a/ /* b */"],
  ["gb on a Visual block", "a.c", "a = 1 + 2;\nb = 3 + 4;", "f+<C-V>jllgb", "a = 1 /* + 2 */;\nb = 3 /* + 4 */;"],
  ["gb to the line ends", "a.c", "a b\nc defg", "w<C-V>j$gb", "a /* b */\nc /* defg */"],
  ["gv then gb takes it back", "a.c", "f(abc);", "faviwgbgvgb", SAME],
  ["gb with an exclusive selection", "a.c", "f(abc);", "faviwgb", "f(/* abc */);", { command: "set selection=exclusive" }],
  ["gb inside a string comes back", "a.c", 's = "a b";', ['fagbl', 'F/vf/gb'], SAME],
]));

// prettier-ignore
describe("options", () => examples(editor, [
  ["padding", "a.py", "if a:\n    b", "gcj", "#if a:\n#    b", { setup: { toggle: { padding: false } } }],
  ["blank_lines", "a.py", "a\n\nb", "gcG", "# a\n\n# b", { setup: { toggle: { blank_lines: false } } }],
  ["column", "a.py", "if a:\n    b\n    c", ["jgcj", "jgcc"], "if a:\n#     b\n    c", { setup: { toggle: { column: 1 } } }],
  ["mark", "a.py", "# why\na", ["gcj"], "#~ # why\n#~ a", { setup: { toggle: { mark: "~" } } }],
  ["a buffer's own", "a.py", "a", "gcc", "#a", { command: "let b:comment_pane = { 'toggle': { 'padding': v:false } }" }],
]));

// prettier-ignore
describe("what survives", () => examples(editor, [
  ["the cursor's place in the text", "a.py", "one two\nthree", "wgcj", "# one two\n# three", { cursor: [1, 6] }],
  ["also upwards, and through a dot", "a.py", "one\ntwo three", ["Gwgck", "."], SAME, { cursor: [2, 4] }],
  ["a mark's column", "a.py", "one two", "wma0gcc`a", "# one two", { cursor: [1, 6] }],
  ["registers", "a.py", "one", "yiwgcc", "# one", { register: "one" }],
  ["a closed fold is one line", "a.py", "a\nb\nc", "zfjgcc", "# a\n# b\nc"],
  ["the marks of the change", "a.py", "a\nb\nc", "gcjG'[d']", "c"],
  ["a macro and :global", "a.py", "a\nb\nc\nd", "qqgccjq@q:g/d/normal gcc<CR>", "# a\n# b\nc\n# d"],
  ["the text object repeats", "a.py", "# a\nb\n# c\n# d", "dgcG.", "b"],
  ["the text object calls off its operator on code", "a.py", "a", "cgc", SAME],
]));

// prettier-ignore
describe("starting a comment", () => examples(editor, [
  ["gco goes into the body", "a.py", "if a:\n    b", "gcox<Esc>", "if a:\n    # x\n    b"],
  ["gcO", "a.html", "  <p>", "gcOx<Esc>", "  <!-- x -->\n  <p>"],
  ["gco in a block", "a.c", "/*\n * a\n */", "jgcob<Esc>", "/*\n * a\n * b\n */"],
  ["gcA at the neighbours' column", "a.asm", "nop     ; a\nret", "jgcAb<Esc>", "nop     ; a\nret     ; b"],
  ["gcA in a block that is there", "a.c", "a; /* b */", "gcA c<Esc>", "a; /* b c */"],
  ["one undo step", "a.py", "a", "gcox<Esc>u", SAME],
  ["under :normal", "a.py", "a\nb", ":%normal gcAx<CR>", "a  # x\nb  # x"],
  ["keys meant as text do not run as commands", "a.sh", "a \\\nb", "gcAdd<Esc>", SAME, { message: /continuation/ }],
]));

test.each([3, 300])("marks and extmarks keep their places over %i lines", async (count) => {
  await editor.open(
    "a.css",
    Array.from({ length: count }, () => "a { top: 0; }"),
  );
  await editor.type("jwma", "gggcG");
  expect(await editor.eval('getpos("\'a")[1:2]')).toEqual([2, 6]);
  await editor.lua("vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('t'), 1, 7, { end_col = 10 })");
  await editor.type("gggcG");
  const [[, row, col, { end_col }]] = await editor.lua(
    "return vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('t'), 0, -1, { details = true })",
  );
  expect([row, col, end_col]).toEqual([1, 4, 7]);
});

test("extmarks keep their places among lines that are set at once", async () => {
  await editor.open("a.py", Array(200).fill("one two"));
  const MARKS = "local namespace, api = vim.api.nvim_create_namespace('t'), vim.api";
  await editor.lua(`${MARKS}
    api.nvim_buf_set_extmark(0, namespace, 50, 0, { right_gravity = false })
    api.nvim_buf_set_extmark(0, namespace, 100, 4, { end_row = 150, end_col = 3 })`);
  await editor.type("gcG");
  const marks = await editor.lua(`${MARKS} return api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })`);
  expect(marks.map(([, row, col, { end_row, end_col }]) => [row, col, end_row, end_col])).toEqual([
    [50, 0, undefined, undefined],
    [100, 6, 150, 5],
  ]);
  expect(await editor.lines()).toEqual(Array(200).fill("# one two"));
});

test("the table has at least 150 filetypes that Neovim knows", async () => {
  const known = await editor.eval("getcompletion('', 'filetype')");
  expect(known.filter((name) => languages.has(name)).length).toBeGreaterThanOrEqual(150);
});

test("in every filetype with a commentstring, gcc makes a comment and gcc again restores the line", async () => {
  const own = await Editor.start();
  // Loading every syntax would take most of the time.
  await own.command("syntax off");
  const results = await own.lua(`
    local results = {}
    for _, filetype in ipairs(vim.fn.getcompletion("", "filetype")) do
      vim.cmd("silent! enew! | setglobal commentstring= comments&")
      vim.api.nvim_set_current_line("       alpha beta")
      vim.cmd("silent! setfiletype " .. filetype)
      if vim.bo.commentstring ~= "" and vim.bo.modifiable and vim.bo.buftype == "" then
        vim.cmd("normal gcc")
        local commented = vim.api.nvim_get_current_line()
        vim.cmd("normal gcc")
        results[filetype] = { commented, vim.api.nvim_get_current_line(), vim.trim(vim.bo.commentstring:match("^(.-)%%s") or "") }
      end
      vim.cmd("silent! bwipeout!")
    end
    return results`);
  await own.stop();
  expect(Object.keys(results).length).toBeGreaterThan(200);
  const wrong = Object.entries(results).filter(([filetype, [commented, restored, own]]) => {
    const openers = languages.get(filetype)?.forms.map(({ open }) => open) ?? [own];
    return restored !== "       alpha beta" || !openers.some((open) => commented.trimStart().startsWith(open));
  });
  expect(wrong).toEqual([]);
});
