// With `auto` or `auto_open`, the pane is there only while there is room for it.
import { writeFileSync } from "node:fs";
import { afterEach, describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 160, height: 30 });
afterEach(() => editor.type("<Esc>", ":diffoff! | set columns=160 equalalways& splitright&<CR>"));

/** Its code is 75 columns wide, so with the cursor's, the separator and the pane's 36 it needs 113. */
const LINES = Array.from({ length: 60 }, (_, n) => [
  `# Weigh parcel ${n}, and then stop`,
  "# the belt.",
  `weight_${n} = `.padEnd(75, "1"),
]).flat();

const widths = () => editor.eval("map(range(1, winnr('$')), 'winwidth(v:val)')");
const hasPane = async () => (await editor.paneWindows()).length > 0;
const OPEN_SIDE_BAR = ":topleft 30vnew | setlocal winfixwidth<CR>";

async function resize(columns) {
  await editor.nvim.request("nvim_ui_try_resize", [columns, 30]);
  await editor.settle();
}

async function open(command = "CommentPane auto") {
  await editor.open("a.py", LINES);
  await editor.command(command);
}

async function autoOpen(pane = {}) {
  await editor.setup({ pane: { auto_open: ["python"], ...pane } });
  await editor.open("a.py", LINES);
}

describe.each([
  ["auto", open],
  ["auto_open", autoOpen],
])("with %s", (_, start) => {
  test("the pane needs the code's columns and 36 more, and takes none of the code's", async () => {
    await start();
    await editor.command("call append('$', '# ' .. repeat('wide ', 20))");
    await resize(113);
    expect(await widths()).toEqual([76, 36]);
    await resize(112);
    expect([await widths(), editor.screen.text()[0]]).toEqual([[112], LINES[0]]);
    expect(await editor.eval("[&conceallevel, &concealcursor, len(getbufinfo())]")).toEqual([0, "", 1]);
    await resize(113);
    expect(await widths()).toEqual([76, 36]);
  });

  test.each(["equalalways", "noequalalways", "splitright"])("a split gets half the screen (%s)", async (option) => {
    await start();
    const before = await widths();
    await editor.type(`:set ${option} | vsplit<CR>`);
    expect((await widths()).toSorted()).toEqual([79, 80]);
    await editor.type(":quit<CR>");
    expect(await widths()).toEqual(before);
  });

  test("the pane is aside for a diff, however wide", async () => {
    writeFileSync(editor.path("b.txt"), "x\n");
    await start();
    await editor.type(":diffsplit b.txt<CR>");
    expect([await hasPane(), editor.screen.text()]).toEqual([false, expect.arrayContaining([`  ${LINES[0]}`])]);
    await editor.type(":quit<CR>", ":diffoff<CR>");
    expect(await hasPane()).toBe(true);
  });

  test.each([160, 130])("a side bar leaves its width as it was, at %i columns", async (columns) => {
    await start();
    await resize(columns);
    const [[, before], [pane]] = [await widths(), await editor.paneWindows()];
    for (const keys of [OPEN_SIDE_BAR, OPEN_SIDE_BAR.replace("topleft", "botright")]) {
      await editor.type(keys);
      expect([await editor.eval("winwidth(0)"), await editor.paneWindows()]).toEqual([30, columns > 130 ? [pane] : []]);
      await editor.type(":quit<CR>");
      expect((await widths())[1]).toBe(before);
    }
  });

  test("closing it while it is aside is final", async () => {
    await start();
    await resize(90);
    await editor.type(":CommentPane close<CR>");
    await resize(160);
    expect(await hasPane()).toBe(false);
  });

  test.each(["", "open", "focus", "auto"])(":CommentPane %s opens it with no room", async (argument) => {
    await start();
    await resize(90);
    await editor.type(`:CommentPane ${argument}<CR>`, "j");
    const before = await widths();
    expect(before).toHaveLength(2);
    await editor.type(OPEN_SIDE_BAR);
    expect(await hasPane()).toBe(false);
    await editor.type(":quit<CR>");
    expect(await widths()).toEqual(before);
  });

  test("a named layout stays", async () => {
    await start();
    await editor.command("CommentPane aligned");
    await resize(70);
    expect(await hasPane()).toBe(true);
  });
});

test("auto_open waits for room, and a further file does not force it", async () => {
  await resize(90);
  await autoOpen();
  await editor.open("b.py", LINES);
  expect(await hasPane()).toBe(false);
  await editor.open("c.py", ["x = 1  # short"]);
  expect(await editor.pane()).toEqual(["short"]);
  await editor.type("<C-^>");
  expect(await hasPane()).toBe(false);
  await resize(160);
  expect(await hasPane()).toBe(true);
});

test("a command opens it in a diff, for as long as that diff lasts", async () => {
  await open("diffthis | CommentPane auto");
  expect(await hasPane()).toBe(true);
  await editor.type(":diffoff<CR>", ":diffthis<CR>");
  expect(await hasPane()).toBe(false);
});

test("a diff has its own 'wrap', and the user's afterwards, although the pane had borrowed it", async () => {
  await open(`call append(2, 'x = 1  # ' .. repeat('long ', 30)) | CommentPane auto`);
  const wraps = [];
  for (const command of ["echo", "diffthis", "diffthis", "diffoff | CommentPane close"]) {
    await editor.type(`:${command}<CR>`);
    wraps.push(await editor.eval("&wrap"));
  }
  expect(wraps).toEqual([0, 0, 0, 1]);
});

test("floating windows, long lines and a sign column take no room", async () => {
  await open();
  await resize(113);
  const panes = await editor.paneWindows();
  await editor.lua("vim.api.nvim_open_win(0, true, { relative = 'editor', row = 1, col = 1, width = 99, height = 9 })");
  await editor.type("j", ":quit<CR>", ":setlocal signcolumn=yes<CR>", "GA + 1234567<Esc>");
  expect(await editor.paneWindows()).toEqual(panes);
});

test("other windows keep their widths as it goes and comes", async () => {
  await resize(200);
  await open("20vnew | botright 40vnew | 2wincmd w | vertical 1resize 20 | vertical resize 138 | CommentPane auto");
  const before = await widths();
  await editor.type(":diffthis<CR>");
  expect(await widths()).toEqual([before[0], before[1] + before[2] + 1, before[3]]);
  await editor.type(":diffoff<CR>");
  expect(await widths()).toEqual(before);
});

describe("a width that the user gave it", () => {
  test("is enough if it is less than 36, and is kept while it is aside", async () => {
    await open();
    await editor.type(":vertical 2resize 25<CR>");
    await resize(102);
    expect(await widths()).toEqual([76, 25]);
    await resize(101);
    expect(await hasPane()).toBe(false);
    await resize(160);
    expect(await widths()).toEqual([134, 25]);
  });

  test("may squeeze the code", async () => {
    await open();
    await editor.type(":vertical 2resize 120<CR>", "j");
    expect(await widths()).toEqual([39, 120]);
  });

  test("may be an option", async () => {
    await resize(100);
    await autoOpen({ width: 20 });
    expect(await widths()).toEqual([79, 20]);
  });
});

describe("the line under the cursor stays on its row", () => {
  const rowOf = (text) => editor.screen.text().findIndex((row) => row.includes(text));

  test.each(["zt", "zz", "zb", "zt5<C-Y>"])("after %s", async (keys) => {
    await open();
    await editor.type("93G", keys);
    const row = rowOf("weight_30 ");
    for (const change of [90, 160, ":vsplit | wincmd p<CR>", "<C-W>p:quit<CR>"]) {
      await (typeof change === "number" ? resize(change) : editor.type(change));
      expect([rowOf("weight_30 "), await hasPane()], String(change)).toEqual([
        row,
        change === 160 || String(change).includes("quit"),
      ]);
    }
  });

  test("from the pane, on the same word", async () => {
    await open();
    await editor.type("93Gzz", ":CommentPane focus<CR>", "fp");
    const row = rowOf("parcel 30,");
    await resize(90);
    expect([rowOf("parcel 30,"), await editor.eval("[&filetype, expand('<cword>')]")]).toEqual([
      row,
      ["python", "parcel"],
    ]);
  });
});

test("the pane waits for the end of what is being typed in it", async () => {
  await open();
  await editor.type(":CommentPane focus<CR>", "ggA One");
  await resize(90);
  await editor.type(" two.");
  expect(await hasPane()).toBe(true);
  await editor.type("<Esc>");
  expect([await hasPane(), (await editor.lines())[1]]).toEqual([false, "# the belt. One two."]);
});

test("an Insert in the code goes on as one change", async () => {
  await open();
  await editor.type("GIa");
  await resize(90);
  expect(await hasPane()).toBe(false);
  await editor.type("b");
  await resize(160);
  await editor.type("c<Esc>");
  expect([await hasPane(), (await editor.lines()).at(-1)]).toEqual([true, `abc${LINES.at(-1)}`]);
  await editor.type("u");
  expect(await editor.lines()).toEqual(LINES);
});

test.each(["auto", "prose"])(
  "a screen that leaves the code of %s no column does not move the cursor",
  async (layout) => {
    await open(`CommentPane ${layout}`);
    await editor.type("18GIa");
    await resize(60);
    await editor.type("b<Esc>");
    expect((await editor.lines())[17]).toBe(`ab${LINES[17]}`);
  },
);

test.each(["auto", "aligned"])("the quickfix window spans both sides of %s", async (layout) => {
  await open(`CommentPane ${layout}`);
  const before = await widths();
  await editor.type(":vimgrep /weight_1/ % | copen<CR>");
  expect(await widths()).toEqual([...before, 160]);
  await editor.type(":cclose<CR>");
  expect(await widths()).toEqual(before);
});

describe("a pane that fits its comments", () => {
  test.each([
    ["the pane", ":CommentPane focus<CR>A"],
    ["the code", "A"],
  ])("grows as they are typed in %s, up to half the room, and does not shrink", async (_, keys) => {
    await editor.open("a.py", ["x = 1  # one"]);
    await editor.type(":CommentPane<CR>", keys, ...Array(8).fill(" more"));
    const [, grown] = await widths();
    expect([grown > 44, grown < 60]).toEqual([true, true]);
    await editor.type(" more".repeat(20));
    await editor.type("<Esc>", "u", OPEN_SIDE_BAR, ":quit<CR>");
    expect(await widths()).toEqual([79, 80]);
  });

  test("keeps a width that it was given", async () => {
    await editor.open("a.py", ["x = 1  # one"]);
    await editor.type(":CommentPane focus<CR>", "30<C-W>|", `A${" more".repeat(12)}<Esc>`);
    expect((await widths())[1]).toBe(30);
  });
});

test.each([
  ["a.asm", ["start:", "    mov ax, 1", "    ret"], 3],
  ["a.s", [".text", "f:", "    movq %rdi, %rax"], 3],
  ["a.asm", ["; Starts.", "start:", "    ret"], 1],
  ["a.py", ["a = 1", "b = 2", "c = 3"], 1],
])("auto gives each line a row only in assembly with no comments yet: %s %j", async (file, lines, rows) => {
  await editor.open(file, lines);
  await editor.command("CommentPane auto");
  expect(await editor.pane()).toHaveLength(rows);
});
