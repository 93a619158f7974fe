// Sessions with a pane: of this release, and of the one before.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { Editor, ROOT, sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
afterEach(() => editor.command("set sessionoptions& columns=200"));

/** It needs 113 columns for a pane that gives way. */
const WIDE = ["# Weigh it.", "weight = ".padEnd(75, "1"), "# Stop.", "stop()"];
const AUTO_OPEN = { pane: { auto_open: ["python"] } };
const savedLine = () => JSON.parse(readFileSync(editor.path("Session.vim"), "utf8").match(/_session = '(.*)'$/m)[1]);
const widths = (of) => of.eval("map(range(1, winnr('$')), 'winwidth(v:val)')");

/** Loads the session in a new Neovim, which must not stop at a prompt. */
async function restored({ width = 200, options = {} } = {}) {
  const other = await Editor.start({ width });
  onTestFinished(() => other.stop());
  await other.setup(options);
  await other.nvim.request("nvim_input", [`:source ${editor.path("Session.vim")}<CR>`]);
  await expect.poll(async () => (await other.nvim.request("nvim_get_mode", [])).blocking).toBe(false);
  await expect.poll(() => other.screen.text().join("\n"), { timeout: 10_000 }).toMatch(/a\.py.*All/);
  await other.settle();
  await other.settle();
  expect(await other.messages()).not.toMatch(/E\d+:|comment-pane:/);
  return other;
}

async function resize(of, columns) {
  await of.nvim.request("nvim_ui_try_resize", [columns, 40]);
  await of.settle();
}

test("a pane that is aside is saved as any other, and comes with the room", async () => {
  await editor.open("a.py", WIDE);
  await editor.type(":CommentPane auto<CR>", ":vertical 2resize 50<CR>", ":set columns=90<CR>");
  await editor.command("mksession! Session.vim");
  expect(savedLine()).toEqual([{ window: "a.py:1", pane: { layout: "auto", dragged: 50 } }]);
  const other = await restored({ width: 90 });
  expect(await widths(other)).toEqual([90]);
  await resize(other, 160);
  expect(await widths(other)).toEqual([109, 50]);
});

test("a pane that auto_open opened still gives way, and is there once", async () => {
  await editor.setup(AUTO_OPEN);
  await editor.open("a.py", WIDE);
  await editor.command("mksession! Session.vim");
  expect(savedLine()[0].pane).toEqual({ layout: "aligned" });
  const other = await restored({ options: AUTO_OPEN });
  expect(await widths(other)).toEqual(await widths(editor));
  await resize(other, 90);
  expect(await widths(other)).toEqual([90]);
});

test("the session's layout wins over that of auto_open", async () => {
  await editor.open("a.py", WIDE);
  await editor.command("CommentPane prose | set sessionoptions+=localoptions | mksession! Session.vim");
  const other = await restored({ options: AUTO_OPEN });
  expect(await other.pane()).toEqual(["Weigh it.", "Stop."]);
  await other.command("CommentPane close");
  expect(await other.eval("[&conceallevel, &shortmess]")).toEqual([0, await editor.eval("&shortmess")]);
});

test("a pane beside a split has its room again", async () => {
  await editor.open("a.py", WIDE);
  await editor.type(":CommentPane auto<CR>", ":vsplit<CR>", ":mksession! Session.vim<CR>");
  expect(await widths(editor)).toHaveLength(3);
  expect(await widths(await restored())).toEqual(await widths(editor));
});

test("with localoptions, the keys that a pane takes over are not saved", async () => {
  await editor.open("a.py", WIDE);
  await editor.command("CommentPane prose | set sessionoptions+=localoptions | mksession! Session.vim");
  const other = await restored();
  await other.type("2Gj");
  expect(await other.cursor()).toEqual([4, 0]);
  await other.type(":CommentPane close<CR>", "k");
  expect(await other.cursor()).toEqual([3, 0]);
});

test("one that the last release saved with localoptions opens whole", async () => {
  writeFileSync(editor.path("a.py"), "x = 1  # one\n# two\ny = 2\n");
  writeFileSync(editor.path("b.rs"), "/// Adds.\nfn add() {}\n");
  cpSync(join(ROOT, "test/sessions/localoptions.vim"), editor.path("Session.vim"));
  const other = await restored();
  const rows = await other.eval("map([2, 4], {_, w -> getbufline(winbufnr(w), 1, '$')})");
  expect(rows).toEqual([
    ["one", "two"],
    ["Adds.", ""],
  ]);
  await other.type(":CommentPane focus<CR>", "A!<Esc>", ":CommentPane close<CR>");
  expect(await other.eval("[getline(1), &conceallevel]")).toEqual(["x = 1  # one!", 0]);
});

test("the mappings that the last release saved with options name modules that still work", async () => {
  editor.isSpoiled = true;
  const saved = {
    "toggle-line": "operator'.start('toggle','_')",
    append: "start'.keys('end')",
    inner: "objects'.keys('inner')",
    next: "objects'.motion_keys(1)",
  };
  for (const [name, call] of Object.entries(saved)) {
    await editor.command(
      `noremap <silent> <expr> <Plug>(comment-pane-${name}) v:lua.require'comment-pane.keys.${call}`,
    );
  }
  await editor.open("a.py", ["x = 1", "y = 2"]);
  await editor.type("gcAone<Esc>", "jgcc", "gg0", ':execute "normal \\<LT>Plug>(comment-pane-next)"<CR>', "gUic");
  expect(await editor.lines()).toEqual(["x = 1  # ONE", "# y = 2"]);
});
