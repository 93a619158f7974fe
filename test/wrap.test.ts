// :Comment wrap, by itself and on saving.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const lines = (...parts) => parts.join("\n");
const LONG = "# The pump runs until the tank is full and rests.";
const WRAPPED = "# The pump runs until the tank is full\n# and rests.";
const WRAP = ":Comment wrap<CR>";

// prettier-ignore
describe("at 'textwidth'", () => examples(editor, [
  ["from the long line on", "a.py", lines("# It is", "# simple, as", "# the pump runs until the tank is full and", "# rests."), WRAP, lines("# It is", "# simple, as", "# the pump runs until the tank is full", "# and rests.")],
  ["a range", "a.py", lines(LONG, "x", LONG), ":3Comment wrap<CR>", lines(LONG, "x", WRAPPED)],
  ["nor does plain text", "a.txt", LONG.slice(2), WRAP, SAME],
  ["from the pane", "a.py", lines("# It fits.", "x", LONG), [":CommentPane prose<CR>", ":CommentPane focus<CR>", WRAP], lines("# It fits.", "x", WRAPPED)],
], { before: [":setlocal textwidth=40<CR>"] }));

describe("on saving", () => {
  const open = async (...text) => {
    await editor.open("a.py", text);
    await editor.command("setlocal textwidth=40 | autocmd BufWritePre <buffer> Comment wrap");
  };

  test("the cursor stays on its word, and marks on their code", async () => {
    await open(LONG, "first = 1", LONG, "last = 2");
    await editor.type("2Gwma", "4Gmb", "3G$b", ":silent w<CR>");
    expect(await editor.eval("readfile(@%)")).toEqual(lines(WRAPPED, "first = 1", WRAPPED, "last = 2").split("\n"));
    expect(await editor.eval(`[expand('<cword>'), line('.'), getpos("'a")[1:2], line("'b"), &modified]`)).toEqual([
      "rests",
      5,
      [3, 7],
      6,
      0,
    ]);
    expect(await editor.said()).toEqual([]);
  });

  test("nothing changes if all fits", async () => {
    await open("# It pumps,", "# and then it rests.", "x");
    const state = () => editor.eval("[undotree().seq_last, getcurpos(), getjumplist(), getchangelist()]");
    await editor.type("$");
    const before = await state();
    await editor.type(":silent w<CR>");
    expect(await state()).toEqual(before);
    expect(await editor.said()).toEqual([]);
  });

  test.each([":CommentPane focus<CR>:silent w<CR>", ":new<CR>:silent wall<CR>"])(
    "from another window: %s",
    async (keys) => {
      await open("x", "# It pumps.");
      await editor.type(`:call setline(2, '${LONG}')<CR>`, keys);
      expect(await editor.eval("readfile('a.py')")).toEqual(["x", ...WRAPPED.split("\n")]);
      expect(await editor.said()).toEqual([]);
    },
  );
});
