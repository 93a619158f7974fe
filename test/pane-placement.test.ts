// Where the pane stands, how wide it is, and that it comes back.
import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Editor, sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const filetypes = (of = editor) => of.eval("map(range(1, winnr('$')), {_, w -> getwinvar(w, '&filetype')})");

async function open(argument = "") {
  await editor.open("a.py", ["x = 1  # one", "# two"]);
  await editor.command(`CommentPane ${argument}`);
}

test.each([
  ["splitright", "", ["python", "commentpane", "c"]],
  ["splitright", "focus", ["python", "commentpane", "c"]],
  ["nosplitright", "focus", ["python", "commentpane", "c"]],
  ["nosplitright", "", ["c", "python", "commentpane"]],
])("with %s, :vsplit puts no file between code and pane (%s)", async (option, argument, order) => {
  await open(argument);
  await editor.type(`:set ${option} | vsplit b.c | set splitright&<CR>`);
  expect([await filetypes(), await editor.eval("&filetype")]).toEqual([order, "c"]);
});

test("a window that is split off the code spans both sides", async () => {
  await open();
  await editor.type(":split b.c<CR>");
  expect(await editor.eval("[winwidth(1), winheight(2) == winheight(3), getwinvar(3, '&filetype')]")).toEqual([
    200,
    1,
    "commentpane",
  ]);
});

test("a width that was dragged is kept, for another buffer and another size of screen", async () => {
  await open("focus");
  await editor.type("60<C-W>|", "<C-W>p");
  await editor.open("b.c", ["// other"]);
  for (const columns of [170, 200]) {
    await editor.nvim.request("nvim_ui_try_resize", [columns, 40]);
    await editor.settle();
    expect(await editor.eval("winwidth(2)")).toBe(60);
  }
});

test("the pane steps aside for a terminal, and comes back in its layout", async () => {
  await open("flow");
  await editor.type(":terminal cat<CR>");
  expect(await editor.eval("winnr('$')")).toBe(1);
  await editor.type("<C-^>");
  expect([await editor.pane(), await editor.eval("&wrap"), await editor.said()]).toEqual([["one", "two"], 0, []]);
});

describe("a session", () => {
  async function restored(check) {
    const other = await Editor.start({ args: ["-S", editor.path("Session.vim")] });
    await other.settle();
    await other.settle();
    expect(await other.messages()).not.toMatch(/E\d+:|comment-pane:/);
    await check(other).finally(() => other.stop());
  }

  async function expectFlow(other) {
    expect([await filetypes(other), await other.pane()]).toEqual([
      ["python", "commentpane"],
      ["one", "two"],
    ]);
    expect(await other.eval("getwinvar(1, '&wrap')")).toBe(0);
    await other.command("CommentPane close");
    expect(await other.eval("[&wrap, &conceallevel, &concealcursor]")).toEqual([1, 0, ""]);
  }

  test.each(["&", "-=blank", "+=localoptions", "+=options"])(
    "keeps the layout with sessionoptions%s",
    async (value) => {
      await open("flow");
      await editor.command(`set sessionoptions${value} | mksession! Session.vim | set sessionoptions&`);
      await restored(expectFlow);
    },
  );

  test("keeps the prose layout, a dragged width, and comments that were hidden with no pane", async () => {
    await open("prose");
    await editor.type("30<C-W>|", ":botright split a.py<CR>", ":Comment hide on<CR>", ":mksession! Session.vim<CR>");
    await restored(async (other) => {
      const rows = other.screen.text().filter((row) => row.startsWith("x = 1"));
      expect(rows).toEqual([expect.stringMatching(/^x = 1 {25}│ • one$/), "x = 1"]);
    });
  });

  test("keeps it when it is written as Neovim quits", async () => {
    const own = await Editor.start();
    writeFileSync(editor.path("a.py"), "x = 1  # one\n# two\n");
    await own.command(
      `edit ${editor.path("a.py")} | CommentPane flow | set sessionoptions-=blank sessionoptions-=curdir`,
    );
    await own.command(`autocmd VimLeavePre * mksession! ${editor.path("Session.vim")}`);
    await own.nvim.request("nvim_input", [":qall<CR>"]);
    await own.exited;
    await own.stop();
    await restored(expectFlow);
  });

  test("with the prose pane's local options, as the second release saved it, still loads", async () => {
    writeFileSync(editor.path("a.py"), "x = 1  # one\n# two\n");
    const lines = [
      ...[
        `edit ${editor.path("a.py")}`,
        "setlocal conceallevel=2",
        "rightbelow vsplit",
        "enew",
        "file commentpane://2/a.py",
      ],
      "setlocal statuscolumn=%1{v:lua.require'comment-pane.pane.layout.prose'.margin()}",
      ...["wincmd h", "doautoall SessionLoadPost", "redraw"],
      `let g:comment_pane_session = '[{"window":"a.py:1","options":{"conceallevel":0},"pane":{"layout":"prose"}}]'`,
    ];
    writeFileSync(editor.path("Session.vim"), `${lines.join("\n")}\n`);
    await restored(async (other) => {
      expect(await other.pane()).toEqual(["one", "two"]);
      await other.command("CommentPane close");
      expect(await other.eval("&conceallevel")).toBe(0);
    });
  });

  test("that holds only the pane's empty window, as the first release saved it, still loads", async () => {
    writeFileSync(editor.path("a.py"), "x = 1  # one\n# two\n");
    const lines = [`edit ${editor.path("a.py")}`, "rightbelow vsplit", "enew", "file commentpane://2/a.py", "wincmd h"];
    writeFileSync(editor.path("Session.vim"), [...lines, "doautoall SessionLoadPost", ""].join("\n"));
    await restored(async (other) => expect(await other.pane()).toEqual(["one", "two"]));
  });
});
