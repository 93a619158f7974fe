// Where the rows of the pane wrap on the screen, and where the lines that are typed there do in the file.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples } from "./support/examples.js";

const editor = sharedEditor({ width: 100, height: 30 });

async function shownRows(...docstring) {
  await editor.open("a.py", ["def weigh(parcel):", ...docstring.map((line) => `    ${line}`.trimEnd()), "    pass"]);
  await editor.command("CommentPane prose");
  return editor.shown((await editor.paneWindows())[0]);
}

describe("on the screen", () => {
  test("a Google-style entry hangs", async () => {
    const rows = await shownRows('"""Weigh.', "", "Args:", `    parcel (Box): ${"word ".repeat(20)}end.`, '"""');
    const first = rows.findIndex((row) => row.includes("parcel (Box)"));
    expect(rows[first + 1].indexOf("word")).toBe(rows[first].indexOf("parcel") + 4);
  });

  test("a dotted name stays on one row", async () => {
    const rows = await shownRows(`"""${"See a.scale.in.the.hall ".repeat(8)}now."""`);
    expect(rows.join("\n").match(/a\.scale\.in\.the\.hall/g)).toHaveLength(8);
  });

  test("'breakat' is given back, and the user's own is kept", async () => {
    await shownRows('"""Weigh."""');
    await editor.type(":CommentPane<CR>");
    await expect.poll(() => editor.eval("&breakat")).toContain(".");
    await editor.type(":set breakat=.,<CR>", ":CommentPane prose<CR>");
    expect(await editor.eval("&breakat")).toBe(".,");
    await editor.command("set breakat&");
  });
});

const MORE = " and then on past the end of the line";
const prose = (keys) => [":CommentPane prose<CR>", ":CommentPane focus<CR>", keys];
const aligned = (keys) => [":CommentPane aligned<CR>", ":CommentPane focus<CR>", keys];
const typing = { setup: { reflow: { while_typing: true } } };

// prettier-ignore
describe("in the file", () => examples(editor, [
  ["Rust's trailing comment stays on its line", "a.rs", "f(); // go", prose(`A${MORE}<Esc>`), `f(); // go${MORE}`],
  ["in the aligned layout too", "a.lua", "f() -- go", aligned(`A${MORE}<Esc>`), `f() -- go${MORE}`, typing],
  ["and with while_typing in the code", "a.py", "f()  # go", `A${MORE}<Esc>`, `f()  # go${MORE}`, typing],
  ["where Neovim still wraps the code", "a.py", "f()  # go", `A${MORE}<CR>x${MORE} too<Esc>`, `f()  # go${MORE}\nx${MORE}\ntoo`, typing],
  ["C's goes on", "a.c", "f(); // go", prose(`A${MORE}<Esc>`), "f(); // go and then on past the end of\n     // the line"],
  ["Make's help stays on its line", "Makefile", "all: ## Go", prose(`A${MORE}<Esc>`), `all: ## Go${MORE}`],
  ["an entry in Go does not hang", "a.go", "// a: the one\n// b: go on\nvar x", prose(`GA${MORE}<Esc>`), "// a: the one\n// b: go on and then on past the end of\n// the line\nvar x"],
  ["a split link stays split", "a.py", "# It is in `the long guide to all of the\n# scales <https://example.com/s>`_.\nx", prose("Iso <Esc>"), "# so It is in\n# `the long guide to all of the\n# scales <https://example.com/s>`_.\nx"],
  ["a docstring that shrinks to a line takes its closer", "a.py", 'def f():\n    """Go on and on past the end of the\n    line.\n    """', prose("0wD<Esc>"), 'def f():\n    """Go"""'],
], { before: [":setlocal textwidth=40<CR>"] }));
