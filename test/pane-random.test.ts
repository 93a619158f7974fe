// Random editing on both sides of a real pane.
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commentsIn } from "../src/comments/model.js";
import { runsOf } from "../src/comments/runs.js";
import { check, codeLines, OPTIONS, withDocument } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 90, height: 50 });
/** It gets the same keys one by one, and opens a fresh pane after each step. */
const twin = sharedEditor({ width: 90, height: 50 });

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
  [
    "a.rs",
    "rust",
    [
      "//! A header that stands by itself, and is wrapped",
      "//! over two lines.",
      "",
      "/// Sorts the trays, of which there are more than one",
      "/// could ever count.",
      "///",
      "/// - heavy ones go low",
      "/// - light ones go high",
      "fn sort(a_long_name: u32, another_long_name: u32, and_one_more_name: u32) {",
      "    go(); // one more remark, which runs on past the edge of the window",
      "}",
    ],
  ],
  ["a.js", "javascript", ["// one", "let a = 1; // two", "/** three */", "let b = `", "// data`;"]],
];
const MOVES = ["gg", "G", "j", "k", "w", "$", "2G", "4G", "6G"];
/** Each names one paragraph or one sentence. */
const ON_ONE_PARAGRAPH = "dap dip cipnew<Esc> gUip >ip Vipd vipJ das dis casnew<Esc> visd d} d{ d) d( c}new<Esc>".split(
  " ",
);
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
  "A<C-J>new<Esc>",
  "I<BS><BS><Esc>",
  "o```<CR>a<CR><CR>b<Esc>",
  "yipP",
  ...ON_ONE_PARAGRAPH,
];
const IN_CODE = ["dd", "yyp", "J", "x", "Ay<Esc>", "oz<Esc>", "ddp", "gcc", "gcj", ">>", "qqI <Esc>jq@q"];

/** What other programs and plugins do to the source, whose number is in `g:source`. */
const FROM_OUTSIDE = [
  "<Cmd>call writefile([''] + getbufline(g:source, 1, '$'), bufname(g:source)) | call win_execute(win_getid(1), 'edit!')<CR>",
  "<Cmd>call win_execute(win_getid(1), 'silent %!cat')<CR>",
  "<Cmd>call nvim_buf_set_lines(g:source, 0, -1, 0, [''] + getbufline(g:source, 1, '$'))<CR>",
  "A one<Cmd>call appendbufline(g:source, 0, '')<CR> two<Esc>",
].map((keys) => `<Cmd>silent! call win_execute(win_getid(1), 'silent update')<CR>${keys}`);

const from = fc.constantFrom;
const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(from("pane"), from(...MOVES), from(...IN_PANE)) },
  { weight: 2, arbitrary: fc.tuple(from("code"), from(...MOVES), from(...IN_CODE)) },
  { weight: 2, arbitrary: fc.tuple(from("pane", "code"), from(""), from("u", "<C-R>")) },
  { weight: 2, arbitrary: fc.tuple(from("pane", "code"), from(...MOVES), from(...FROM_OUTSIDE)) },
);

const WINDOW_NUMBERS = { code: 1, pane: 2 };
const squeezed = (lines) => lines.join("").replace(/\s/g, "");

/** Whether all of `wanted` is in `text`, in order. */
const isAmong = (wanted, text) =>
  [...text].reduce((found, char) => found + (char === wanted[found]), 0) >= wanted.length;

async function begin(nvim, [file, language, lines], layout) {
  await nvim.reset();
  await nvim.setup({ pane: { width: 40 }, reflow: { width: 56 }, language });
  await nvim.open(file, lines);
  await nvim.command(`let g:source = bufnr() | set noautoread nofoldenable | $ | CommentPane ${layout}`);
}

/** Both windows, whatever they are scrolled to: the files are shorter than the screen. */
async function picture(nvim, side) {
  const windows = await nvim.eval("[win_getid(1), win_getid(2)]");
  const [code, pane] = await Promise.all(windows.map((win) => nvim.shown(win)));
  const rows = code.map((text, row) => `${text.replace(/^~$/, "")} | ${pane[row]}`.trim());
  return { side, rows: rows.join("\n").replace(/(\n\|)+$/, "") };
}

/** Closes the twin's pane and opens another, with the cursor where it is in the editor. */
async function reopen(layout, side) {
  const cursor = await editor.cursor();
  await twin.command(
    `CommentPane close | $ | call winrestview({'topline': 1}) | CommentPane ${layout} | ${WINDOW_NUMBERS[side]}wincmd w`,
  );
  await twin.lua("vim.api.nvim_win_set_cursor(0, ...)", cursor);
  await twin.settle();
}

test.each(["aligned", "prose"])(
  "in %s the pane never changes the code, and always looks like a fresh one",
  async (layout) => {
    const property = fc.asyncProperty(
      from(...FILES),
      fc.array(step, { minLength: 4, maxLength: 8 }),
      async (file, steps) => {
        const [, language, start] = file;
        await Promise.all([editor, twin].map((nvim) => begin(nvim, file, layout)));
        const code = (lines) => withDocument(language, lines, codeLines);
        let before = start;
        for (const [side, move, keys] of steps) {
          const enter = `<Cmd>${WINDOW_NUMBERS[side]}wincmd w<CR>`;
          await editor.type(`${enter}${move}${keys}<Esc>`);
          const lines = await editor.lines();
          if (side === "pane" && IN_PANE.includes(keys)) expect(code(lines)).toEqual(code(before));
          before = lines;
          expect((await editor.said()).join("\n")).not.toMatch(/E\d+|Invalid|internal|\.lua|changed while/);

          await twin.lua("vim.api.nvim_buf_set_lines(..., 0, -1, false, select(2, ...))", twin.source, lines);
          await reopen(layout, side);
          expect(await editor.pane()).toEqual(await twin.pane());
          await Promise.all([editor, twin].map(toTheTop));
          const shown = await picture(editor, side);
          expect(shown).toEqual(await picture(twin, side));
          const visible = squeezed(await editor.shown(await editor.eval("win_getid(1)")));
          expect(isAmong(squeezed(code(lines)), visible), visible).toBe(true);
        }
        if (steps.some(([, , keys]) => FROM_OUTSIDE.includes(keys))) return;
        await editor.type("<Cmd>2wincmd w<CR>", "99u", ":messages clear<CR>");
        expect(await editor.lines()).toEqual(start);
      },
    );
    await check(property, 40);
  },
);

/** The lines of each comment but the one on `row`, with no regard to how they are parted into comments. */
function otherComments(language, lines, row) {
  return withDocument(language, lines, (doc) =>
    runsOf(doc, commentsIn(doc, { first: 0, last: lines.length - 1 }), OPTIONS)
      .filter((run) => row < run[0].first || row > run.at(-1).last)
      .flatMap((run) => run.flatMap((comment) => comment.lines.map((line) => doc.line(line.row).slice(line.start)))),
  );
}

test.each(["aligned", "prose"])(
  "in %s no command that names one paragraph or sentence changes another comment",
  async (layout) => {
    const steps = fc.array(fc.tuple(from(...MOVES), from("0", "w", "$"), from(...ON_ONE_PARAGRAPH, "A<C-J>new<Esc>")), {
      minLength: 4,
      maxLength: 8,
    });
    const property = fc.asyncProperty(from(...FILES), steps, async (file, typed) => {
      await begin(editor, file, layout);
      await editor.type("<C-W>w");
      for (const [move, within, keys] of typed) {
        await editor.type(move + within);
        const line = await editor.lua(
          "return (require('comment-pane.pane.panes').here().mirror.map:lines(vim.fn.line('.')))",
        );
        const others = otherComments(file[1], await editor.lines(), line - 1);
        await editor.type(`${keys}<Esc>`);
        const now = otherComments(file[1], await editor.lines(), -1);
        expect(isAmong(others, now), `${keys} left ${now.join("\n")}`).toBe(true);
      }
    });
    await check(property, 20);
  },
);

/** Scrolls up with no move of the cursor, if an edit has scrolled the top away. */
const toTheTop = (nvim) => nvim.type("40<C-Y>");

test("in prose the file does not depend on how fast the keys come", async () => {
  const keys = from(
    ...IN_PANE.filter((each) => !/[*"@>]|move|sort/.test(each.replace(/<[\w-]+>/g, ""))),
    "A and so on and on<Esc>",
  );
  const steps = fc.array(fc.tuple(from(...MOVES), keys), { minLength: 2, maxLength: 5 });
  const property = fc.asyncProperty(from(...FILES), steps, async (file, typed) => {
    await Promise.all([editor, twin].map((nvim) => begin(nvim, file, "prose")));
    await Promise.all([editor, twin].map((nvim) => nvim.type("<C-W>w", "ggA<Esc>")));
    for (const [move, edit] of typed) {
      await twin.typeSlowly(`${move}${edit}`);
      await twin.type("<Esc>");
    }
    await editor.type(typed.map(([move, edit]) => `${move}${edit}<Esc>`).join(""));
    expect(await editor.lines()).toEqual(await twin.lines());
  });
  await check(property, 25);
});

test("keys in the pane that overtake the host's answers give the file that waiting for each gives", async () => {
  const key = fc.tuple(fc.constantFrom(..."ab .*/", "<BS>", "word "), fc.nat(3));
  const property = fc.asyncProperty(
    fc.constantFrom(...FILES),
    fc.constantFrom("aligned", "prose"),
    fc.array(key, { minLength: 15, maxLength: 15 }),
    async ([name, , lines], layout, keys) => {
      for (const each of [editor, twin]) {
        await each.reset();
        await each.open(name, lines);
        await each.type(`:CommentPane ${layout}<CR>`, ":CommentPane focus<CR>GA", "so ");
      }
      for (const [typed, pause] of keys) {
        await editor.nvim.request("nvim_input", [typed]);
        if (pause > 0) await sleep(pause);
      }
      await twin.type(...keys.map(([typed]) => typed));
      // The last key must reach the file with no other after it.
      await expect.poll(() => editor.lines()).toEqual(await twin.lines());
      for (const each of [editor, twin]) await each.type("<Esc>", "u");
      expect(await editor.lines()).toEqual(await twin.lines());
    },
  );
  await check(property, 12);
});
