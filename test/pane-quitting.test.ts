// An edit that is in the pane only, because the host cannot run, stops Neovim from quitting as a changed buffer does.
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Editor } from "./support/editor.js";

const NO_NODE = { node: "/no/such/node" };

async function withUnsentEdit(layout = "aligned") {
  const editor = await Editor.start({ width: 120 });
  onTestFinished(() => editor.stop());
  await editor.open("a.py", ["x = 1  # one"]);
  await editor.type(`:CommentPane ${layout}<CR>`, ":CommentPane focus<CR>");
  await editor.setup(NO_NODE);
  await editor.type("A two<Esc>");
  expect(await editor.lines()).toEqual(["x = 1  # one"]);
  return editor;
}

/** Whether Neovim is still there after these keys. */
async function survives(editor, keys) {
  const typed = editor.type(keys).then(() => true);
  return Promise.race([typed.catch(() => false), editor.exited.then(() => false)]);
}

const IN_CODE = "<Cmd>1wincmd w<CR>";
const IN_PANE = "<Cmd>2wincmd w<CR>";

test.each(["aligned", "auto"])("in %s no way to quit loses it, and it is saved once Node is back", async (layout) => {
  const editor = await withUnsentEdit(layout);
  const inCode = [":qa<CR>", ":wqa<CR>", ":xa<CR>", ":wq<CR>", ":q<CR>", ":x<CR>", "ZZ", ":w<CR>:qa<CR>"];
  const inPane = [":qa<CR>", ":wqa<CR>", ":wq<CR>", "ZZ"];
  for (const keys of [...inCode.map((each) => IN_CODE + each), ...inPane.map((each) => IN_PANE + each)]) {
    // A write leaves nothing but the edit in the way.
    await editor.type(`${IN_CODE}<Cmd>silent write | messages clear<CR>`);
    expect(await survives(editor, keys), keys).toBe(true);
    expect([await editor.pane(), await editor.messages()], keys).toEqual([
      ["one two"],
      expect.stringContaining("has not reached the file"),
    ]);
  }
  await editor.setup({});
  expect(await survives(editor, `${IN_CODE}:wq<CR>`)).toBe(false);
  expect(readFileSync(editor.path("a.py"), "utf8")).toBe("x = 1  # one two\n");
});

test.each([`${IN_CODE}:w<CR>:q!<CR>`, ":qa!<CR>"])("%s still quits", async (keys) => {
  expect(await survives(await withUnsentEdit(), keys)).toBe(false);
});

test("a pane that is aside keeps it, and gives it back if it is closed", async () => {
  const editor = await withUnsentEdit("auto");
  await editor.type(IN_CODE, ":diffthis<CR>");
  expect([await editor.pane(), await survives(editor, ":qa<CR>")]).toEqual([undefined, true]);
  await editor.type(":diffoff<CR>");
  expect(await editor.pane()).toEqual(["one two"]);
  await editor.type(":diffthis<CR>", ":CommentPane close<CR>");
  expect(await editor.eval('[@", len(getbufinfo())]')).toEqual(["one two", 1]);
});
