// zo, zc and za in `brief`.
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 120, height: 20 });
const LINES = ["weigh", "seal"].flatMap((verb) => ["/// It.", "///", `/// Does ${verb}.`, `fn ${verb}() {`, "}", ""]);

/** The comments that show whole after some keys. */
async function openAfter(...keys) {
  await editor.type(...keys);
  const rows = await editor.shown((await editor.paneWindows())[0]);
  return rows.flatMap((row) => /Does (\w+)/.exec(row)?.[1] ?? []);
}

async function start() {
  await editor.open("a.rs", LINES);
  await editor.type("4G", ":CommentPane brief<CR>");
}

test("in the code, they act on the current comment, which stays as it was left", async () => {
  await start();
  expect(await openAfter("zo")).toEqual(["weigh"]);
  expect(await openAfter("10G", "za")).toEqual(["weigh", "seal"]);
  expect(await openAfter("ggO// New.<CR><C-u>use a;<Esc>", "/fn weigh<CR>")).toEqual(["weigh", "seal"]);
  expect(await openAfter("zc")).toEqual(["seal"]);
  expect(await openAfter("/fn seal<CR>", "za")).toEqual([]);
});

test("in the pane, zc folds the cursor's comment, and zo keeps it open", async () => {
  await start();
  expect(await openAfter(":CommentPane focus<CR>", "j", "zc")).toEqual([]);
  expect(await editor.cursor()).toEqual([1, 0]);
  expect(await openAfter("za", "A More.<Esc>", "G")).toEqual(["weigh", "seal"]);
  expect(await openAfter("gg", "za", ":CommentPane focus<CR>")).toEqual([]);
});

test.each(["", ":CommentPane focus<CR>"])("the code's own folds come first, after '%s'", async (keys) => {
  await start();
  const code = await editor.eval("win_getid()");
  const isClosed = () => editor.eval(`trim(win_execute(${code}, 'echo foldclosed(4) > 0'))`).then(Number);
  await editor.type(":4,5fold<CR>", keys, "zo");
  expect(await isClosed()).toBe(0);
  await editor.type("za");
  expect(await isClosed()).toBe(1);
  expect(await openAfter("zo", "zo")).toEqual(["weigh"]);
  expect([await openAfter("zc"), await isClosed()]).toEqual([[], 0]);
  await editor.type("zc");
  expect(await isClosed()).toBe(1);
});

test("the code has the keys back in another layout", async () => {
  await start();
  await editor.type(":CommentPane prose<CR>");
  expect(await editor.eval("maparg('zo', 'n')")).toBe("");
});
