// A side with nothing in view is drawn blank. The next command there brings the cursor's line back.
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 120, height: 24 });

async function scrollPastTheComment(keys = ["<C-F>", "<C-F>"]) {
  await editor.open("a.py", ["# only note", ...Array.from({ length: 120 }, (_, n) => `v = ${n}`)]);
  await editor.type(":CommentPane prose<CR>:CommentPane focus<CR>", ...keys);
  const [pane] = await editor.paneWindows();
  return async () => (await editor.shown(pane)).join("\n").includes("only note");
}

test.each(["gg", "G", "zz", "0", "^", "k", "<Home>"])(
  "%s brings the row back, though it moves nothing",
  async (keys) => {
    const showsComment = await scrollPastTheComment();
    expect(await showsComment()).toBe(false);
    await editor.type(keys);
    expect(await showsComment()).toBe(true);
  },
);

test.each(["3<C-E>", ":echo 1<CR>", "<C-W>=", "<Esc>"])("%s leaves the view where it is", async (keys) => {
  const showsComment = await scrollPastTheComment();
  await editor.type(keys);
  expect(await showsComment()).toBe(false);
});

test("a scroll that is mapped to end in zz goes on", async () => {
  editor.isSpoiled = true;
  await editor.command("nnoremap <C-D> <C-D>zz");
  await scrollPastTheComment(Array(5).fill("<C-D>"));
  expect(await editor.eval("line('w0', win_getid(1))")).toBeGreaterThan(40);
});
