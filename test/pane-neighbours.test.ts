// The pane beside what Neovim and other plugins draw and listen to.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 140, height: 24 });
const LINES = [
  "x = 0",
  "# Warm the kiln, and keep teh door shut until the dial on the front of it has",
  "# stopped, or teh glaze runs.",
  "a = 1  # teh end",
];

const lint = (...places) =>
  editor
    .lua(
      `vim.diagnostic.config({ virtual_text = true, signs = true })
    vim.diagnostic.set(vim.api.nvim_create_namespace("lint"), ..., vim.tbl_map(function(at)
      return { lnum = at[1], col = at[2], end_col = at[2] + 3, message = "ODD" }
    end, select(2, ...)))`,
      editor.source,
      places,
    )
    .then(() => editor.settle());
const screen = () => editor.screen.text().join("\n");

describe("a diagnostic on hidden text", () => {
  test.each([
    [
      "prose",
      [
        [0, 88, 91],
        [1, 0, 3],
      ],
    ],
    [
      "aligned",
      [
        [2, 12, 15],
        [3, 0, 3],
      ],
    ],
  ])("is on the same word in %s, and one on code is not", async (layout, places) => {
    await editor.open("a.py", LINES);
    await editor.command(`CommentPane ${layout}`);
    await lint([0, 0], [2, 14], [3, 9]);
    expect(await editor.lua("return #vim.diagnostic.get()")).toBe(3);
    await editor.type(":CommentPane focus<CR>");
    const found = await editor.lua("return vim.diagnostic.get(0)");
    expect(found.map(({ lnum, col, end_col }) => [lnum, col, end_col])).toEqual(places);
  });

  test("comes and goes by the user's settings", async () => {
    await editor.open("a.py", LINES.toSpliced(1, 1));
    await editor.command("CommentPane prose");
    const inPane = async () => (await editor.shown((await editor.paneWindows())[0])).join("\n").includes("ODD");
    await lint([1, 14]);
    expect(await inPane()).toBe(true);
    for (const [call, shows] of [
      ["enable(false)", false],
      ["enable()", true],
      ["config({ virtual_text = false })", false],
    ]) {
      await editor.command(`lua vim.diagnostic.${call}`);
      expect(await inPane(), call).toBe(shows);
    }
  });

  test("keeps its comment from collapsing where there is no pane", async () => {
    await editor.open("a.py", LINES);
    await editor.command("Comment hide collapse");
    await lint([2, 14]);
    expect(screen()).toMatch(/# Warm[^]*# stopped.*ODD/);
    await lint();
    expect(screen()).not.toContain("#");
  });
});

test("a sign on a collapsed line shows in the pane's margin, as text, until it goes", async (context) => {
  if (!(await editor.eval("has('nvim-0.11')"))) return context.skip();
  await editor.open("a.py", LINES);
  await editor.command("CommentPane prose");
  await editor.command(
    "lua vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('git'), 2, 0, { sign_text = '%' })",
  );
  await expect.poll(screen).toContain("│%• Warm");
  await editor.command("lua vim.api.nvim_buf_clear_namespace(0, vim.api.nvim_create_namespace('git'), 0, -1)");
  await expect.poll(screen).toContain("│ • Warm");
});

test.each(["prose", "aligned"])(
  "a diff stays level beside %s from either side, and shows a comment that differs",
  async (layout) => {
    const lines = Array.from({ length: 60 }, (_, n) => [
      `# Note ${n} ${"goes on ".repeat(n % 9)}`.trim(),
      `op${n}()`,
    ]).flat();
    await editor.open("b.py", lines.with(4, "# Older."));
    await editor.open("a.py", lines);
    await editor.command(`vertical diffsplit b.py | windo setlocal nofoldenable`);
    await editor.command(`execute bufwinnr('a.py') 'wincmd w' | CommentPane ${layout}`);
    expect(screen()).toMatch(/# Older.*# Note 2 /);
    for (const keys of ["j", "<C-D>", "<C-E>", "G", ":CommentPane focus<CR>", "gg", "30j"]) {
      await editor.type(keys);
      const rows = editor.screen.text().filter((row) => /op\d/.test(row));
      expect(rows.length, keys).toBeGreaterThan(5);
      for (const row of rows) expect(row, keys).toMatch(/op(\d+)\(\).*op\1\(\)/);
    }
    await editor.command("diffoff!");
  },
);

test("other listeners see no keys of ours as the pane follows", async () => {
  editor.isSpoiled = true;
  await editor.open(
    "a.py",
    Array.from({ length: 200 }, (_, n) => `op${n}()  # c${n}`),
  );
  await editor.type(":120,130fold | CommentPane prose<CR>", "L");
  await editor.lua("Seen = '' vim.on_key(function(key) Seen = Seen .. vim.fn.keytrans(key) end)");
  await editor.type("j", "<C-E>", "G", "125G", "gg");
  expect(await editor.lua("return Seen")).toBe("j<C-E>G125Ggg");
});

test("with 'mousescroll' at ver:0 the wheel does nothing", async () => {
  await editor.open("a.py", Array.from({ length: 60 }, (_, n) => [`op${n}()`, `# c${n}`]).flat());
  await editor.type(":set mousescroll=ver:0 | CommentPane prose<CR>");
  const before = screen();
  await editor.type("<ScrollWheelDown><5,5>", "<ScrollWheelDown><120,5>");
  expect(screen()).toBe(before);
  await editor.command("set mousescroll&");
});

test("animated scrolling is off while a pane is open, unless the user has chosen", async () => {
  const switches = (buf) =>
    editor.eval(`map(['snacks_scroll', 'minianimate_config'], {_, name -> getbufvar(${buf}, name)})`);
  const off = [false, { scroll: { enable: false } }];
  await editor.open("a.py", LINES);
  await editor.type(":CommentPane prose<CR>", ":CommentPane aligned<CR>");
  expect([await switches(editor.source), await switches("winbufnr(2)")]).toEqual([off, off]);
  await editor.type(":CommentPane<CR>");
  expect(await switches(editor.source)).toEqual(["", ""]);
  await editor.type(":let b:snacks_scroll = v:true | CommentPane<CR>", ":CommentPane<CR>");
  expect(await switches(editor.source)).toEqual([true, ""]);
});

test("opening the pane again makes no more namespaces", async () => {
  await editor.open("a.py", LINES);
  const counts = [];
  for (let turn = 0; turn < 4; turn++) {
    await editor.type(":CommentPane prose<CR>", ":CommentPane<CR>");
    counts.push(await editor.eval("len(nvim_get_namespaces())"));
  }
  expect(new Set(counts).size).toBe(1);
});

test(":mkview leaves the session's file alone", async () => {
  await editor.open("a.py", LINES);
  await editor.type(
    ":mksession! S.vim | let v:this_session = ''<CR>",
    ":CommentPane<CR>",
    ":source S.vim<CR>",
    ":CommentPane open<CR>",
  );
  const before = readFileSync(editor.path("S.vim"), "utf8");
  await editor.type(":mkview! view.vim<CR>");
  expect(readFileSync(editor.path("S.vim"), "utf8")).toBe(before);
});

describe("the width that fits", () => {
  const widths = () => editor.eval("map(getwininfo(), 'v:val.width')");

  test.each([
    ["", 81],
    ["setlocal textwidth=72 |", 73],
  ])("gives a new file's code its usual columns (%s)", async (command, columns) => {
    await editor.open("a.py", ["# Kilns."]);
    await editor.command(`${command} CommentPane prose`);
    expect((await widths())[0]).toBe(columns);
  });

  test("grows with typed code but not with its comment, and does not shrink again", async () => {
    await editor.open("a.asm", ["nop ; rest"]);
    await editor.type(":CommentPane auto<CR>", `A${" and rest".repeat(5)}<Esc>`);
    expect((await widths())[0]).toBe(21);
    await editor.type("o", ...Array(8).fill("db 1,"), "<Esc>");
    const [grown] = await widths();
    await editor.type("dd");
    expect([grown > 40, (await widths())[0]]).toEqual([true, grown]);
  });

  test("does not grow for a long line that was only written", async () => {
    await editor.open("a.asm", [`db ${"1, ".repeat(20)}1`, ...Array(40).fill("nop ; rest")]);
    await editor.type(":CommentPane auto<CR>", ":write<CR>");
    expect((await widths())[0]).toBe(21);
  });

  test.each(["nosplitright", "splitright", "noequalalways"])("shares its room with a split (%s)", async (option) => {
    await editor.open("a.py", LINES);
    await editor.type(`:set ${option} | CommentPane prose<CR>`, ":vsplit<CR>");
    expect(Math.min(...(await widths()))).toBeGreaterThan(20);
    expect(await editor.eval("winwidth(0)")).toBeGreaterThanOrEqual(46);
    await editor.command("set splitright& equalalways&");
  });
});
