// :Comment wrap, by itself and on saving.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const lines = (...parts) => parts.join("\n");
const LONG = "# The pump runs until the tank is full and rests.";
const WRAPPED = "# The pump runs until the tank is full\n# and rests.";
const WRAP = ":Comment wrap<CR>";
const AT_40 = lines(
  "# The belt moves each parcel over to the",
  "# scale, which weighs it and then prints",
  "# a label for the lid of each one of the",
  "# parcels.",
  "x",
);

// prettier-ignore
describe("at 'textwidth'", () => examples(editor, [
  ["from the long line on", "a.py", lines("# It is", "# simple, as", "# the pump runs until the tank is full and", "# rests."), WRAP, lines("# It is", "# simple, as", "# the pump runs until the tank is full", "# and rests.")],
  ["the next note stays apart", "a.py", lines(LONG, "# Drain it", "# Clean it"), WRAP, lines(WRAPPED, "# Drain it", "# Clean it")],
  ["a range", "a.py", lines(LONG, "x", LONG), ":3Comment wrap<CR>", lines(LONG, "x", WRAPPED)],
  ["width=", "a.py", "# It pumps and rests.", ":Comment wrap width=12<CR>", "# It pumps\n# and rests."],
  ["a list item hangs", "a.py", "# - The pump runs until the tank is full and rests.", WRAP, "# - The pump runs until the tank is full\n#   and rests."],
  ["a line that cannot be broken is no reason to refill", "a.py", lines("# It is in", "# https://example.com/pumps/and/their/tanks", "# and", "# nowhere else."), WRAP, SAME],
  ["a file with no comment gets no message", "a.py", "x = 1", WRAP, SAME],
  ["nor does plain text", "a.txt", LONG.slice(2), WRAP, SAME],
  ["from the pane", "a.py", lines("# It fits.", "x", LONG), [":CommentPane prose<CR>", ":CommentPane focus<CR>", WRAP], lines("# It fits.", "x", WRAPPED)],
], { before: [":setlocal textwidth=40<CR>"] }));

// prettier-ignore
describe("with no 'textwidth'", () => examples(editor, [
  ["the file's width", "a.py", lines(AT_40, LONG), WRAP, lines(AT_40, WRAPPED)],
  ["which a line may pass a little", "a.py", lines(AT_40, "# The pump runs until the tank is filled."), WRAP, SAME],
  ["else 79", "a.py", lines(LONG, "x", `${LONG} It waits for the tank to drain again.`), WRAP, lines(LONG, "x", `${LONG} It waits for the tank to`, "# drain again.")],
]));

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
