// Doc comments as the prose layout shows them.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { docComment, tokensOf } from "./support/doc-comments.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 200, height: 50 });

const rust = (text) => [...text.split("\n").map((line) => `/// ${line}`.trimEnd()), "fn f() {}"];
const starred = (text) => ["/**", ...text.split("\n").map((line) => ` * ${line}`.trimEnd()), " */", "f();"];
const python = (text) => ["def f():", ...`"""${text}\n"""`.split("\n").map((line) => `    ${line}`.trimEnd())];

async function open(file, lines) {
  await editor.open(file, ["top();", ...lines]);
  await editor.type(":CommentPane prose<CR>");
}

/** The pane's rows on the screen, without the margin. */
async function shown() {
  const [win] = await editor.paneWindows();
  const rows = await editor.shown(win);
  return rows
    .map((row) => row.slice(3))
    .join("\n")
    .trim();
}

/** Neovim 0.10 leaves a blank row for one that is hidden. */
async function expectShown(text) {
  const takesRowsAway = await editor.eval("has('nvim-0.11')");
  const same = (rows) => (takesRowsAway ? rows : rows.replace(/\n+/g, "\n"));
  expect(same(await shown())).toBe(same(text));
}

const look = (text) => editor.screen.attributesOf(text);

describe("what is shown", () => {
  // prettier-ignore
  const CASES = [
    ["links", "a.rs", rust("A [`Tray`], [one][tray], [two] and [three](crate::three), not x[i] or [1, 2].\n\n[two]: https://example.com\n[tray]: belt::Tray"),
      "A Tray, one, two and three, not x[i] or [1, 2]."],
    ["a link that leads to a script", "a.rs", rust("See [this](javascript:go()) now."), "See [this](javascript:go()) now."],
    ["a sentence that ends like a definition", "a.rs", rust("Stop it.\nThen start by calling\n[`go()`]:\n\n```\ngo();\n```"),
      /calling\sgo\(\):\n+ {2}go\(\);$/],
    ["gaps around an example", "a.rs", rust("# Use\n\n```no_run\n# use a;\nlet b = 1;\n\n## c\n```\n\nDone."), "Use\n\n  let b = 1;\n\n  # c\n\nDone."],
    ["only Rust has hidden lines", "a.rs", rust("Run:\n```sh\n# as root\nls\n```"), "Run:\n  # as root\n  ls"],
    ["half-typed markup", "a.rs", rust("A **b, [c](d and `e.\n\n```\n# f *g*"), "A **b, [c](d and `e.\n\n```\n  # f *g*"],
    ["a comment of nothing but markup", "a.rs", rust("[a]: https://example.com"), "[a]: https://example.com"],
    ["a plain comment beside a doc comment", "a.rs", ["// A `b` *c*.", "g();", ...rust("A `b` *c*.")], "A `b` *c*.\nA b c."],
    ["a table keeps its columns", "a.rs", rust("| a     | b |\n|-------|---|\n| `one` | 2 |"), "| a     | b |\n|-------|---|\n|  one  | 2 |"],
    ["Javadoc's lists and paragraphs", "A.java", starred("One.\n<p>\nTwo:\n<ol>\n<li>a</li>\n<li>b</li>\n</ol>\n<p>See {@link Belt#stop()}."),
      "One.\n\nTwo:\n1. a\n2. b\n\nSee Belt.stop()."],
    ["Javadoc's examples", "A.java", starred("Quote {@code <pre>}:\n<pre>{@code\nList<T> a = {b};\n}</pre>\n<pre>\na &lt;&lt; b\n</pre>"),
      "Quote <pre>:\n  List<T> a = {b};\n  a << b"],
    ["other HTML", "A.java", starred("A List<P>, an <img src=x> and a <b>half."), "A List<P>, an <img src=x> and a <b>half."],
    ["C#'s elements", "A.cs", rust('<summary>\nFills <see langword="null"/>.\n</summary>\n<param name="a">The load.</param>\n<returns>Grams.</returns>'),
      "Fills null.\nparam a The load.\nreturns Grams."],
    ["Sphinx", "a.py", python("Use :meth:`~a.B.c`, see :pep:`8`::\n\n    c(*a*)\n\nNotes\n-----\n.. deprecated:: 2.0\n\nGive `old' *args and **kw."),
      "Use c, see pep 8:\n\n    c(*a*)\n\nNotes\ndeprecated: 2.0\n\nGive `old' *args and **kw."],
    ["footnotes", "a.py", python("As in [1]_.\n\n.. [1] A book."), "As in [1].\n\n[1] A book."],
    ["JSDoc", "a.js", starred("Sets __proto__, as {@link a.b|this} does.\n@example\nf(`a`, *b*);"), "Sets __proto__, as this does.\n@example\n  f(`a`, *b*);"],
    ["Doxygen", "a.cpp", rust("Takes \\p size bytes, a char *a, *b.\n@code\nint a;\n@endcode"), "Takes size bytes, a char *a, *b.\n  int a;"],
    ["Go, above a declaration", "a.go", ["// Reads an [io.Reader].", "func f() {", "\t// Not [This].", "\tg()", "}"], "Reads an io.Reader.\nNot [This]."],
    ["Elixir", "a.ex", ['@doc """', "Gives `nil`.", '"""', "def f, do: nil"], "Gives nil."],
  ];
  test.each(CASES)("%s", async (_, file, lines, expected) => {
    await open(file, lines);
    if (expected instanceof RegExp) expect(await shown()).toMatch(expected);
    else await expectShown(expected);
  });
});

test("the screen shows generated comments without their markup, and the rows keep it", async () => {
  for (const { file, lines, shown: expected } of fc.sample(docComment(), { numRuns: 8, seed: 20261220 })) {
    await editor.reset();
    await open(file, lines);
    // A row may wrap in the middle of a word.
    expect(tokensOf(await shown()).join("")).toBe(tokensOf(expected).join(""));
    const rows = await editor.pane();
    await editor.command(`call setwinvar(${(await editor.paneWindows())[0]}, '&conceallevel', 0)`);
    expect(tokensOf(await shown()).join("")).toBe(tokensOf(rows.join(" ")).join(""));
    expect([await editor.pane(), await editor.lines()]).toEqual([rows, ["top();", ...lines]]);
  }
});

test("each kind of markup has its look, and 'conceallevel' turns them off and on", async () => {
  await open("a.kt", starred("Plain **firm** *slanted* `coded` [Linked].\n@param named it"));
  expect([look("firm").bold, look("slanted").italic, look("Linked").underline]).toEqual([true, true, true]);
  expect(look("named")).toEqual(look("coded"));
  expect(new Set(["Plain", "coded", "@param"].map((text) => look(text).foreground)).size).toBe(3);
  await editor.type("G:CommentPane focus<CR>:setlocal conceallevel=0<CR>:CommentPane focus<CR>");
  expect([await shown(), look("firm").bold]).toEqual([expect.stringContaining("**firm**"), undefined]);
  await editor.type(":CommentPane focus<CR>:setlocal conceallevel=2<CR>:CommentPane focus<CR>");
  expect(await shown()).toContain("Plain firm slanted");
});

describe("examples", () => {
  test("a doctest is highlighted, and its output is not", async () => {
    await open("a.py", python('Try it.\n\n>>> f("text") if a else 0\nwhile "so"'));
    expect([look('"text"').foreground, look("else").bold]).toEqual([expect.any(Number), true]);
    expect(look("while")).toEqual(look(">>>"));
  });

  test("a fence names its language, and no other file of Neovim's", async () => {
    await open("a.rs", rust("A:\n```python\nlambda: 1\n```\n```nosyntax\nlet b;\n```"));
    expect([look("lambda").bold, look("let b").bold, await editor.eval("g:syntax_on")]).toEqual([true, undefined, 1]);
  });

  test("PHP needs no opening tag", async () => {
    await open("a.php", ["<?php", ...starred("A:\n```\nforeach ($a as $b) {}\n```")]);
    expect(look("foreach").bold).toBe(true);
  });

  test("a parser is used where the code has one", async () => {
    await editor.open("a.lua", ["top()", "--- A:", "--- ```", "--- local held = 1", "--- ```", "f()"]);
    await editor.command("lua vim.treesitter.start() vim.api.nvim_set_hl(0, '@variable.lua', { italic = true })");
    await editor.type(":CommentPane prose<CR>");
    expect(look("held").italic).toBe(true);
  });

  test("closing the pane leaves no buffer behind", async () => {
    await open("a.rs", rust("A:\n```\nlet b;\n```"));
    await editor.type(":CommentPane close<CR>");
    expect(await editor.eval("len(getbufinfo({'bufloaded': 1}))")).toBe(1);
  });
});

test("a long entry of C# hangs under its text", async () => {
  await open("a.cs", [`/// <param name="tray">${"word ".repeat(40)}end</param>`, "void F(int tray) {}"]);
  const rows = (await shown()).split("\n");
  expect(rows.slice(1)).toContainEqual(expect.stringMatching(/^ {6}word/));
});

describe("edits", () => {
  test("what is typed in the pane is rendered once the cursor has left it", async () => {
    await open("a.rs", rust("One `a`."));
    await editor.type("G:CommentPane focus<CR>A");
    await editor.typeSlowly(" Or **b**.<CR>Two `c`");
    await expectShown("One a. Or b.\n\nTwo `c`");
    await editor.type("<Esc>gg0f`x", ":CommentPane focus<CR>");
    await expectShown("One a`. Or b.\n\nTwo c");
  });

  test("a key in the pane asks the host only to carry it over", async () => {
    await open("a.rs", rust("One `a`."));
    await editor.type("G:CommentPane focus<CR>A", " ");
    await editor.lua(`Asked = {}
      local host = require("comment-pane.host.process").running()
      local send = host.send
      function host:send(method, ...)
        Asked[#Asked + 1] = method ~= "status" and method or nil
        return send(self, method, ...)
      end`);
    await editor.typeSlowly("**b**");
    expect(await editor.lua("return Asked")).toEqual(Array(5).fill("sync"));
    expect((await editor.lines()).join("\n")).toContain("One `a`. **b**");
  });

  test("a new leader in the code changes the reading, though no row changes", async () => {
    await open("a.rs", rust("One `a`."));
    await editor.type(":2s,///,//,<CR>gg");
    await expectShown("One `a`.");
    await editor.type("u", "gg");
    await expectShown("One a.");
  });

  test("a fence that is broken shows the rest of its comment as written", async () => {
    await open("a.rs", rust("A:\n```\n# b\nc\n```"));
    await editor.type(":6s/```/``/<CR>gg");
    await expectShown("A:\n```\n  # b\n  c\n  ``");
  });
});

test("only the rows near the view have marks, wherever it goes", async () => {
  await open("a.rs", Array.from({ length: 3000 }, (_, index) => rust(`Is \`n${index}\`.`)).flat());
  for (const keys of ["G", "3000G", "<C-F>".repeat(8), "<C-B>".repeat(16)]) {
    await editor.type(keys);
    expect(await shown()).toMatch(/^(?:Is n\d+\.\s*)+$/);
  }
  const marks = `#vim.api.nvim_buf_get_extmarks(vim.fn.winbufnr(...), vim.api.nvim_create_namespace("comment-pane.rendering"), 0, -1, {})`;
  expect(await editor.lua(`return ${marks}`, (await editor.paneWindows())[0])).toBeLessThan(4500);
});

test("a paragraph that only <p> starts is one for Vim's keys too", async () => {
  await open("A.java", starred("One.\n<p>\nTwo.\n<p>Three."));
  await editor.type("G:CommentPane focus<CR>ggyip");
  expect(await editor.eval('@"')).toBe("One.\n");
});

test("gx follows a link from its label", async () => {
  await open(
    "a.rs",
    rust("See [the scale](https://example.com/s), [it] or https://example.com/u.\n\n[it]: https://example.com/t"),
  );
  await editor.lua("Opened = {} vim.ui.open = function(url) table.insert(Opened, url) end");
  await editor.type("G:CommentPane focus<CR>gg", "/scale<CR>gx", "/it<CR>gx", "/com.u<CR>gx");
  expect(await editor.lua("return Opened")).toEqual(["s", "t", "u"].map((page) => `https://example.com/${page}`));
});
