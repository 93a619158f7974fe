// Random editing on both sides of a real pane.
import fc from "fast-check";
import { expect, test } from "vitest";
import { check, codeLines, withDocument } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

const FILES = [
  [
    "a.c",
    "c",
    [
      "/*",
      " * one two",
      " */",
      "int a; // three",
      "",
      "int b; /* four */",
      "// five",
      'char *s = "//";',
      "#define X \\",
      "  1",
    ],
  ],
  [
    "a.py",
    "python",
    [
      "# one",
      "def f():",
      '    """Two.',
      "",
      '    Three."""',
      "    a = 1  # four",
      '    s = """',
      "    # data",
      '    """',
    ],
  ],
  ["a.asm", "asm-semicolon", ["; one", "start:", "  mov a, 1 ; two", "           ; three", "  ret"]],
  ["a.js", "javascript", ["// one", "let a = 1; // two", "/** three */", "let b = `", "// data`;"]],
];
const MOVES = ["gg", "G", "j", "k", "w", "$", "2G", "4G", "6G"];
const IN_PANE = [
  "x",
  "dd",
  "dj",
  "D",
  "J",
  "ccnew<Esc>",
  "A */ \\<Esc>",
  'I""" <Esc>',
  "onew<Esc>",
  "Onew<Esc>",
  "i<CR><Esc>",
  "I<BS><Esc>",
  "yyp",
  "ddp",
  "Vjd",
  "yyVp",
  ">>",
  "~",
  ".",
  "dG",
  "qqA!<Esc>jq@q",
  ":g/e/d<CR>",
  ":%s/o/0/ge<CR>",
  ":sort<CR>",
  ":move 0<CR>",
];
const IN_CODE = ["dd", "yyp", "J", "x", "Ay<Esc>", "oz<Esc>", "ddp", "gcc", "gcj", ">>", "qqI <Esc>jq@q"];

const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("pane"), fc.constantFrom(...MOVES), fc.constantFrom(...IN_PANE)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("code"), fc.constantFrom(...MOVES), fc.constantFrom(...IN_CODE)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom("pane", "code"), fc.constant(""), fc.constantFrom("u", "<C-R>")) },
);

async function freshRows(file, lines) {
  const code = `
    local file, lines = ...
    local buf = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_lines(buf, 0, -1, false, lines)
    vim.bo[buf].filetype = vim.filetype.match({ filename = file }) or "asm"
    vim.b[buf].comment_pane = { language = select(3, ...) }
    vim.cmd("tab sbuffer " .. buf .. " | CommentPane focus")
    local rows = vim.api.nvim_buf_get_lines(0, 0, -1, false)
    vim.cmd("CommentPane close | tabclose | bwipeout! " .. buf)
    return rows`;
  return editor.lua(code, file, lines, FILES.find(([name]) => name === file)[1]);
}

test("the pane never changes the code, and always equals a fresh one", async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...FILES),
    fc.array(step, { minLength: 4, maxLength: 10 }),
    async ([file, language, start], steps) => {
      await editor.reset();
      await editor.open(file, start);
      await editor.command("CommentPane");
      const windows = { code: await editor.eval("win_getid()"), pane: (await editor.paneWindows())[0] };
      const code = (lines) => withDocument(language, lines, codeLines);
      let before = start;
      for (const [side, move, keys] of steps) {
        await editor.type(`<Cmd>call win_gotoid(${windows[side]})<CR>`, move, keys, "<Esc>");
        const lines = await editor.lines();
        if (side === "pane" && move !== "") expect(code(lines)).toEqual(code(before));
        before = lines;
        expect(await editor.pane()).toEqual(await freshRows(file, lines));
        expect((await editor.said()).join("\n")).not.toMatch(/E\d+|internal|\.lua|changed while/);
      }
      await editor.type(`<Cmd>call win_gotoid(${windows.pane})<CR>`, "99u", ":messages clear<CR>");
      expect(await editor.lines()).toEqual(start);
    },
  );
  await check(property, 60);
});
