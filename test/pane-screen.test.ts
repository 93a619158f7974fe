import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 100, height: 30 });

/** Line N has the code `opN` and a comment that starts with `cN`. Some code and some comments take several rows. */
const LINES = Array.from({ length: 300 }, (_, index) => {
  const n = index + 1;
  const code = `op${n} ${n % 11 === 0 ? "eax, ".repeat(14) : "eax"}`;
  return `${code} ; c${n} ${"long words here ".repeat([0, 4, 1, 9, 0, 6, 13][n % 7])}end`;
});

async function open(layout, lines = LINES) {
  await editor.open("a.asm", lines);
  await editor.command(`CommentPane ${layout}`);
  return { code: await editor.eval("win_getid()"), pane: (await editor.paneWindows())[0] };
}

/** The screen row of each line number that a window shows the start of. */
async function rowsOf(win, prefix) {
  const [{ winrow, winbar }] = await editor.eval(`getwininfo(${win})`);
  const starts = (await editor.shown(win)).map((text, row) => [
    new RegExp(`\\b${prefix}(\\d+)\\b`).exec(text)?.[1],
    row + winrow + winbar,
  ]);
  return Object.fromEntries(starts.filter(([n]) => n));
}

async function expectAligned({ code, pane }, after) {
  const [left, right] = [await rowsOf(code, "op"), await rowsOf(pane, "c")];
  const picture = `after ${after}\n${editor.screen.text().join("\n")}`;
  expect(Object.keys(left).length, picture).toBeGreaterThan(2);
  expect(right, picture).toEqual(left);
  expect(await editor.eval(`line('.', ${pane})`), picture).toBe(await editor.eval(`line('.', ${code})`));
}

const MOVES = [..."EEEEEEEEEYYYYYYYYYYDDFFUB"]
  .map((key) => `<C-${key}>`)
  .concat("zz", "G", "<C-B>", "zt", "gg", "150G", "zb", "/200\\><CR>", "zz", "25j", "40k", "H", "k", "L", "j");

describe.each([
  ["code", ""],
  ["pane", ":CommentPane focus<CR>"],
])("aligned, driven from the %s", (side, focus) => {
  test.each([
    "",
    "set smoothscroll",
    "set scrolloff=5",
    "set winbar=%f",
    "setlocal nowrap number",
    "setlocal winbar=code",
  ])("comments stay level through scrolling with '%s'", async (options) => {
    await editor.open("a.asm", LINES);
    await editor.command(options);
    const windows = await open("aligned");
    await editor.type(focus);
    for (const keys of MOVES) {
      await editor.type(keys);
      if (options.includes("smooth") && (await editor.eval("winsaveview().skipcol")) > 0 && side === "code") continue;
      await expectAligned(windows, keys);
    }
    await editor.command("windo setlocal winbar= wrap nonumber");
  });

  test("and through edits and resizes", async () => {
    const windows = await open("aligned");
    await editor.type(focus, "20G");
    const edits =
      side === "code"
        ? ["A more<Esc>", "dd", "u", "yyjo<Esc>", "3dd", "u"]
        : [`A${" and more".repeat(20)}<Esc>`, "u", "<C-R>", "onew<Esc>", "dd", "0wD"];
    for (const keys of [...edits, "20<C-W><LT>", "35<C-W>>", "<C-W>="]) {
      await editor.type(keys);
      await expectAligned(windows, keys);
    }
    for (const size of [
      [70, 20],
      [100, 30],
    ]) {
      await editor.nvim.request("nvim_ui_try_resize", size);
      await editor.settle();
      await expectAligned(windows, `a resize to ${size}`);
    }
  });

  test("and through folds", async () => {
    const windows = await open("aligned");
    await editor.command("4,9fold | 10,12fold | 20,120fold");
    await expectAligned(windows, "folding");
    await editor.type(focus);
    for (const keys of ["4G", "zo", "zc", "<C-E>", "<C-E>", "<C-D>", "<C-D>", "gg", "zR", "zM", "/60\\><CR>"]) {
      await editor.type(keys);
      await expectAligned(windows, keys);
    }
    expect(await editor.eval(`win_execute(${windows.code}, 'echo foldclosed(60)')`)).toContain("-1");
  });
});

test("another plugin's virtual lines and the mouse wheel keep the two sides level", async () => {
  const windows = await open("aligned");
  await editor.lua(`
    vim.diagnostic.set(vim.api.nvim_create_namespace("lint"), 0, { { lnum = 2, col = 0, message = "odd" } }, { virtual_lines = true })
    vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace("notes"), 4, 0, { virt_lines = { { { "one" } }, { { "two" } } } })`);
  await editor.settle();
  await expectAligned(windows, "virtual lines");
  for (let turn = 0; turn < 5; turn++) {
    await editor.nvim.request("nvim_input_mouse", ["wheel", "down", "", 0, 5, 80]);
    await editor.settle();
    await expectAligned(windows, "the wheel");
  }
  expect(await editor.eval("line('w0')")).toBeGreaterThan(3);
});

test("diff mode", async () => {
  await editor.open("b.asm", LINES.toSpliced(3, 0, "extra", "extra", "extra").toSpliced(12, 1, "changed"));
  await editor.command("diffthis | split");
  await editor.open("a.asm", LINES);
  await editor.command("diffthis | resize 22");
  const windows = await open("aligned");
  for (const keys of ["gg", "<C-E>", "<C-E>", "<C-E>", "<C-E>", "<C-Y>"]) {
    await editor.type(keys);
    await expectAligned(windows, keys);
  }
  await editor.command("diffoff!");
});

describe.each([
  ["code", ""],
  ["pane", ":CommentPane focus<CR>"],
])("flow, driven from the %s", (_, focus) => {
  test("the code is dense, and the current comment is level with it or else whole on the screen", async () => {
    const { code, pane } = await open("flow");
    await editor.type(focus);
    for (const keys of ["j", "5j", "15j", "G", "zz", "100G", "<C-E>", "<C-D>", "zt", "k", "gg"]) {
      await editor.type(keys);
      const line = await editor.eval("line('.')");
      const [left, right, shown] = [await rowsOf(code, "op"), await rowsOf(pane, "c"), await editor.shown(pane)];
      const picture = `after ${keys}\n${editor.screen.text().join("\n")}`;
      const rows = Object.values(left);
      expect(rows.at(-1) - rows[0], picture).toBe(rows.length - 1);
      const end = shown.findIndex((text, row) => row + 1 >= right[line] && text.endsWith("end"));
      expect(end, picture).toBeGreaterThanOrEqual(0);
      if (end < shown.length - 1) expect(right[line], picture).toBe(left[line]);
    }
  });
});

test("in flow the current comment is bright and the others are dim", async () => {
  await open("flow", ["a ; first", "  ; second", "b ; third"]);
  const dim = (await editor.lua("return vim.api.nvim_get_hl(0, { name = 'Comment' })")).fg;
  const colours = () => ["first", "second", "third"].map((text) => editor.screen.attributesOf(text).foreground === dim);
  expect(colours()).toEqual([false, false, true]);
  await editor.type("G");
  expect(colours()).toEqual([true, true, false]);
});

describe("concealing", () => {
  test("comments are hidden on every row that they wrap to, and only in the code window", async () => {
    for (const options of ["nolinebreak nobreakindent showbreak=", "linebreak breakindent showbreak=>>", "nowrap"]) {
      const { code } = await open("aligned", [...LINES.slice(0, 12), `    nop ; ${"名前が長い".repeat(20)}`]);
      await editor.command(`setlocal ${options}`);
      for (const keys of ["gg", "G", "12zl"]) {
        await editor.type(keys);
        // Scrolling sideways takes the cursor onto its line's comment, which then shows.
        const cursorRow = options === "nowrap" && keys === "12zl" ? (await editor.eval("winline()")) - 1 : Infinity;
        expect((await editor.shown(code)).toSpliced(cursorRow, 1).join("\n")).not.toMatch(
          /;|long|words|here|end|[名前]/,
        );
      }
      await editor.command("setlocal wrap nolinebreak nobreakindent showbreak=");
    }
  });

  test("another window on the same buffer looks as it did", async () => {
    await editor.open("a.asm", LINES);
    await editor.command("split");
    const other = await editor.eval("win_getid(2)");
    const before = await editor.shown(other);
    for (const command of ["CommentPane", "CommentPane flow", "CommentPane"]) {
      await editor.command(command);
      expect(await editor.shown(other)).toEqual(before);
    }
  });

  test("the cursor's line shows its comment in Insert and Visual mode", async () => {
    const { code } = await open("aligned", ["a ; one", "b ; two"]);
    const shown = async (keys) => (await editor.type(keys), (await editor.shown(code)).slice(0, 2));
    expect(await shown("i")).toEqual(["a ; one", "b"]);
    expect(await shown("<Down>")).toEqual(["a", "b ; two"]);
    expect(await shown("<Esc>")).toEqual(["a", "b"]);
    expect(await shown("v")).toEqual(["a", "b ; two"]);
    expect(await shown("<Esc>")).toEqual(["a", "b"]);
  });

  test("directives and inline comments stay in view, and so do the quotes of JSON", async () => {
    await editor.open("a.jsonc", ["// prettier-ignore", '{ /* inline */ "key": 1 } // gone']);
    await editor.command("CommentPane");
    expect((await editor.shown(await editor.eval("win_getid()"))).slice(0, 2)).toEqual([
      "// prettier-ignore",
      '{ /* inline */ "key": 1 }',
    ]);
    expect(editor.screen.attributesOf("inline")).not.toEqual(editor.screen.attributesOf("prettier"));
  });

  test("tree-sitter highlighting is no obstacle", async (context) => {
    await editor.open("a.lua", ["local a = 1 -- TODO one"]);
    if (!(await editor.lua("return (pcall(vim.treesitter.start))"))) return context.skip();
    await editor.command("CommentPane");
    expect(editor.screen.text()[0]).toMatch(/^local a = 1 +│ TODO one$/);
  });

  test(":Comment hide needs no pane, follows edits, and toggles", async () => {
    await editor.open("a.py", ["a = 1  # one"]);
    await editor.type(":Comment hide<CR>", "ob = 2  # two<Esc>0");
    expect(editor.screen.text().slice(0, 2)).toEqual(["a = 1", "b = 2"]);
    await editor.type(":Comment hide<CR>");
    expect(editor.screen.text().slice(0, 2)).toEqual(["a = 1  # one", "b = 2  # two"]);
  });
});

test("the pane wraps at words, hangs its lists, and fits short comments", async () => {
  const { pane } = await open("aligned", ["a ; - one two three four five six seven eight nine ten eleven"]);
  expect((await editor.shown(pane)).slice(0, 2)).toEqual([
    " - one two three four five six seven eight nine",
    "   ten eleven",
  ]);
  await editor.open("b.asm", ["a ; a comment of twenty-nine cells"]);
  expect(await editor.eval(`winwidth(${pane})`)).toBe(32);
});

test(":Comment shows a preview, and leaves nothing behind if it is called off", async () => {
  await editor.open("a.c", ["int a; // one", "long total;    // two"]);
  await editor.type(":%Comment align");
  expect(editor.screen.text()[0]).toBe("int a;      // one");
  await editor.type("<Esc>", "gcc");
  expect(await editor.lines()).toEqual(["// int a; // one", "long total;    // two"]);
});
