// How the prose layout looks.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 100, height: 30 });
const collapses = () => editor.eval("has('nvim-0.11')");

const paragraph = (name, lines) =>
  Array.from({ length: lines }, (_, n) => `${n ? "# and" : `# ${name}`} so the words run on to the end of the line,`);

/** The code `opN` is described by a comment that starts with `cN`. Some stretches have none, and `sN` stands alone. */
const LINES = Array.from({ length: 320 }, (_, index) => {
  const n = index + 1;
  if (n > 150 && n < 230) return [`op${n}()`];
  if (n % 31 === 0) return ["", ...paragraph(`s${n}`, 3), "", `op${n}()`];
  if (n % 13 === 0) return [`op${n}()  # c${n} ${"trailing words ".repeat(n % 7)}`.trimEnd()];
  if (n % 17 === 0) return [...paragraph(`c${n}`, 4), "#", ...paragraph("More", 5), `op${n}()`];
  return n % 5 === 0 ? [...paragraph(`c${n}`, 1 + (n % 4)), `op${n}()`] : [`op${n}()`];
}).flat();
const DESCRIBED = new Set(LINES.flatMap((line) => /\bc(\d+)/.exec(line)?.[1] ?? []));
const lineOf = (text) => LINES.findIndex((line) => line.includes(text)) + 1;

async function open(lines = LINES, file = "a.py") {
  await editor.open(file, lines);
  await editor.command("CommentPane prose");
  return { code: await editor.eval("win_getid()"), pane: (await editor.paneWindows())[0] };
}

async function expectPage({ code, pane }, after, { folded = false } = {}) {
  const [left, right] = [await editor.shown(code), await editor.shown(pane)];
  const picture = `after ${after}\n${editor.screen.text().join("\n")}`;
  const isDense = await collapses();
  left.forEach((text, row) => {
    const [op, comment] = [/^\s*(?:\d+ )?op(\d+)/.exec(text)?.[1], /• c(\d+)/.exec(right[row])?.[1]];
    if (!folded || op) expect(comment, picture).toBe(DESCRIBED.has(op) ? op : undefined);
    // An empty row is a blank line of the file, or is there for the pane's text.
    const isNeeded = [right[row], right[row + 1]].some((each) => each !== "") || /s\d|^$/.test(right[row - 1] ?? "");
    const followsStandalone = right.slice(Math.max(0, row - 6), row).some((each) => /• s/.test(each)) || row < 6;
    if (isDense && text === "") expect(isNeeded || followsStandalone, picture).toBe(true);
  });
  expect(left.join("") + right.join(""), picture).toMatch(/op\d/);
}

const MOVES = [..."EEEEEEEEEEEEEEEEYYYYYYYYYYYYYYYYYYDDFFDDDDDFFFUBBBUUB"]
  .map((key) => `<C-${key}>`)
  .concat("zz", "G", "<C-B>", "zt", "gg", "60G", "zb", "/[cp]250\\><CR>", "zz", "25j", "40k", "H", "k", "L", "j");

describe.each([
  ["code", ""],
  ["pane", ":CommentPane focus<CR>"],
])("driven from the %s", (side, focus) => {
  test.each(["", "set scrolloff=5", "set winbar=%f", "setlocal number"])(
    "each comment starts on its code's row through scrolling with '%s'",
    async (options) => {
      await editor.open("a.py", LINES);
      await editor.command(options);
      const windows = await open();
      await editor.type(focus);
      for (const keys of MOVES) {
        await editor.type(keys);
        await expectPage(windows, keys);
        if (keys.startsWith("<C-")) expect((await editor.shown(windows.code)).join(""), keys).not.toContain("#");
        else if (side === "code") await editor.type(":call search('^op', 'cW')<CR>");
      }
      await editor.command("windo setlocal winbar= nonumber");
    },
  );

  test("and through edits and resizes", async () => {
    await editor.setup({ pane: { width: 0.5 } });
    const windows = await open();
    await editor.type(`${lineOf("op20(")}G`, focus);
    const edits =
      side === "code"
        ? ["A + 1<Esc>", "ox = 1<Esc>", "u", "jdd", "u"]
        : [`A${" and more".repeat(20)}<Esc>`, "u", "<C-R>", "oNew.<Esc>", "dd", "0wD", "A one<CR>two", "<Esc>"];
    for (const keys of [...edits, "20<C-W><LT>", "30<C-W>>"]) {
      await editor.type(keys);
      await expectPage(windows, keys);
    }
    for (const size of [
      [70, 20],
      [100, 30],
    ]) {
      await editor.nvim.request("nvim_ui_try_resize", size);
      await editor.settle();
      await expectPage(windows, `a resize to ${size}`);
    }
  });

  test("and through folds", async () => {
    const windows = await open();
    const fold = (from, to) => `${lineOf(`op${from}(`)},${lineOf(`op${to}(`)}fold`;
    await editor.command([fold(3, 11), fold(12, 16), fold(19, 120)].join(" | "));
    await editor.type(focus);
    for (const keys of ["j", "<C-E>", "<C-D>", "<C-D>", "gg", "zR", "zM", "/[cp]60\\><CR>"]) {
      await editor.type(keys);
      await expectPage(windows, keys, { folded: true });
    }
    expect((await editor.shown(windows.code)).join("\n")).toContain("op60()");
  });

  test("and under the mouse wheel, over either side", async () => {
    const windows = await open();
    await editor.type(`${lineOf("op130(")}G`, focus);
    for (const column of [5, 90, 5, 90]) {
      for (let turn = 0; turn < 12; turn++) {
        await editor.nvim.request("nvim_input_mouse", ["wheel", "down", "", 0, 5, column]);
        await editor.settle();
        await expectPage(windows, `the wheel at ${column}`);
      }
    }
    expect(await editor.eval(`line('w0', ${windows.code})`)).toBeGreaterThan(lineOf("op200("));
  });
});

const SIFT = [
  "# A header that stands alone.",
  "",
  "def sift(heap):",
  '    """Sift it."""',
  "    # Bubble up the smaller child until we hit a leaf, then put",
  "    # the new item there and sift it down.",
  "    end = len(heap)",
  "    pos = 0",
  "    return pos  # done",
];

describe("on a small file", () => {
  async function opened() {
    await editor.setup({ pane: { width: 44 } });
    const { code } = await open(SIFT);
    await editor.type("3G");
    return async () => (await editor.shown(code)).filter((row) => row !== "~");
  }

  test("comments take no row in the code, and flow beside it", async (context) => {
    if (!(await collapses())) return context.skip();
    await opened();
    expect(
      editor.screen
        .text()
        .slice(0, 6)
        .map((row) => row.replace(/ *│\s*/, " | ").trim()),
    ).toEqual([
      "| • A header that stands alone.",
      "|",
      "def sift(heap): | • Sift it.",
      "end = len(heap) | • Bubble up the smaller child until we hit",
      "pos = 0 | a leaf, then put the new item there and",
      "| sift it down.",
    ]);
  });

  test("j and k step over a comment, and any other way in shows it whole", async () => {
    const shown = await opened();
    const lineAfter = async (keys) => (await editor.type(keys), (await editor.cursor())[0]);
    expect([await lineAfter("j"), await lineAfter("k"), await lineAfter("kkk")]).toEqual([7, 3, 2]);
    for (const keys of ["6G", "/new item<CR>", "7GVk"]) {
      await editor.type("<Esc>3G", keys);
      expect((await shown()).join("\n"), keys).toMatch(/# Bubble up[^]*# the new item/);
    }
    await editor.type("<Esc>6G", ":CommentPane focus<CR>");
    expect((await shown()).join("\n")).not.toContain("#");
  });

  test("dj takes the next line in view, and not a part of the comment between", async (context) => {
    if (!(await collapses())) return context.skip();
    await opened();
    await editor.type("dj");
    expect(await editor.lines()).toEqual(SIFT.toSpliced(2, 5));
  });

  test("focus goes to the comment and back to the code, or to the same word and back", async () => {
    await opened();
    await editor.type("8Gww", ":CommentPane focus<CR>");
    expect(await editor.eval("getline('.')")).toMatch(/^Bubble/);
    await editor.type(":CommentPane focus<CR>");
    expect(await editor.cursor()).toEqual([8, 8]);
    await editor.type("/item<CR>", ":CommentPane focus<CR>");
    expect(await editor.eval("expand('<cword>')")).toBe("item");
    await editor.type("?leaf<CR>", ":CommentPane focus<CR>");
    expect([(await editor.cursor())[0], await editor.eval("expand('<cword>')")]).toEqual([5, "leaf"]);
  });

  test("the current comment and its code are highlighted", async () => {
    await opened();
    await editor.type("8G");
    const lit = (text) => editor.screen.attributesOf(text).background !== undefined;
    expect(["Bubble", "len(heap)", "Sift it", "def sift"].map(lit)).toEqual([true, true, false, false]);
  });

  test.each(["2G", "2Gi", "/Sift it", ":CommentPane focus<CR>gg"])(
    "%s takes the highlight off that code",
    async (keys) => {
      await opened();
      await editor.type("8G", keys);
      expect(editor.screen.attributesOf("len(heap)").background).toBeUndefined();
    },
  );

  test("another window on the buffer looks as it did", async () => {
    await editor.open("a.py", SIFT);
    await editor.command("split");
    const other = await editor.eval("win_getid(2)");
    const before = await editor.shown(other);
    await editor.type(":CommentPane prose<CR>", "3G", ":split<CR>", "gg");
    expect((await editor.shown(other)).slice(0, 7)).toEqual(before.slice(0, 7));
    expect(await editor.eval("[&wrap, &conceallevel]")).toEqual([1, 0]);
  });

  test(":Comment hide collapse needs no pane, and stays on for the next buffer", async () => {
    await editor.open("a.py", SIFT);
    await editor.type("3G", ":Comment hide collapse<CR>");
    await editor.open("b.c", ["int a; // one", "// two", "int b;"]);
    expect(editor.screen.text().slice(0, 2)).toEqual(["int a;", (await collapses()) ? "int b;" : ""]);
    await editor.type(":Comment hide off<CR>");
    expect(editor.screen.text()[1]).toBe("// two");
  });
});

test("a header taller than the window can be scrolled through from the code", async () => {
  const header = Array.from({ length: 70 }, (_, n) => [`# Note ${n}.`, "#"]).flat();
  const { pane, code } = await open([...header, "", "op()"]);
  await editor.type("G");
  const seen = new Set();
  for (let turn = 0; turn < 14; turn++) {
    for (const row of await editor.shown(pane)) seen.add(/Note \d+/.exec(row)?.[0]);
    await editor.type("<C-U>");
    expect((await editor.shown(code)).filter((row) => row.includes("#")).length, `turn ${turn}`).toBeLessThan(2);
  }
  seen.delete(undefined);
  expect(seen.size).toBe(70);
});

test.each([
  ["a.jsonc", ["{", "  // one", '  "key": "value" // two', "}"], '"key": "value"'],
  ["a.md", ["Top", "", "<!-- one -->", "Some *stress* and `code`."], "Some *stress* and `code`."],
])("%s keeps its look", async (file, lines, text) => {
  const { code } = await open(lines, file);
  const shown = (await editor.shown(code)).map((row) => row.trim());
  expect([shown.includes(text), shown.join("").includes("one")]).toEqual([true, false]);
  expect(editor.screen.text().find((row) => row.includes(text))).toContain("• one");
});

test.each([
  ["prose", "a.py", SIFT, "A header that stands alone."],
  ["aligned", "a.asm", ["; Adds.", "add a, b ; sum", "ret ; out"], "Adds."],
])("auto takes %s, and the code keeps the columns that it needs", async (layout, file, lines, first) => {
  await editor.open(file, lines);
  await editor.command("CommentPane auto");
  const rows = await editor.pane();
  expect([rows[0], rows.length === lines.length, await editor.eval("winwidth(0)")]).toEqual([
    first,
    layout === "aligned",
    21,
  ]);
});
