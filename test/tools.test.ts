import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

// prettier-ignore
describe("commenting", () => examples(editor, [
  ["the default action", "a.py", "a\nb", ":%Comment<CR>", "# a\n# b"],
  ["block", "a.c", "a;\nb;", ":%Comment block<CR>", "/* a;\nb; */"],
  ["begin= and end=, and back", "a.py", "a\nb", [":%Comment begin=<LT><LT> end=>><CR>", ":2Comment begin=<LT><LT> end=>><CR>"], "<< a >>\nb"],
  ["col=", "a.py", "    a", ":Comment col=1<CR>", "#     a"],
  ["count= comes back", "a.py", "a", ":Comment count=2<CR>:Comment count=2<CR>", SAME],
  ["as= a filetype that only has a commentstring", "a.txt", "a", ":Comment as=lftp<CR>", "# a"],
  ["gc> and gc< with a dot", "a.py", "a\nb", "gc>j.gc<LT>l", "# a\n# # b"],
  ["Visual mode, through <Plug>", "a.py", "a\n# b", "Vj<Plug>(comment-pane-invert)", "# a\nb"],
  ["copy leaves the cursor on the live line", "a.py", "a b\nc", "wgcdj", "# a b\n# c\na b\nc", { cursor: [3, 2] }],
  ["yank into a register", "a.py", "a", '"xgcyy"xp', "# a\na", { register: "a\n" }],
  ["right, on each line", "a.css", "a b\nc d\ne", "w:%Comment right<CR>", "a /* b */\nc /* d */\ne"],
  ["right, in a string", "a.py", '"a b"', "fb:Comment right<CR>", SAME, { message: /inside a string/ }],
  ["tag turns lines on and off", "a.py", "a()  # dbg\n# b()  # dbg\n# dbg is a word\nc('dbg')", ":Comment tag dbg<CR>", "# a()  # dbg\nb()  # dbg\n# dbg is a word\nc('dbg')"],
  ["an element inside a line", "a.html", "<p>a <b>c</b> <br> d</p>", "fc:Comment element<CR>", "<p>a <!-- <b>c</b> --> <br> d</p>"],
  ["a JSX element", "a.jsx", "<a>\n  <B on={() => 1}>\n    c\n  </B>\n</a>", "3G:Comment element<CR>", "<a>\n  {/* <B on={() => 1}> */}\n  {/*   c */}\n  {/* </B> */}\n</a>"],
  ["a box", "a.py", "  a = 1\n  bb = 22", ":%Comment box<CR>", "  # ======= #\n  # a = 1   #\n  # bb = 22 #\n  # ======= #"],
]));

// prettier-ignore
describe("rearranging", () => examples(editor, [
  ["align to a column", "a.py", "a  # b\nlong_name = 1 # c", ":%Comment align col=8<CR>", "a      # b\nlong_name = 1  # c"],
  ["kill keeps tokens apart", "a.c", "int/* a */b = f(/* c */ 1); // d\n/*\n * e\n */", ":%Comment kill<CR>", "int b = f(1);", { register: "/* a */\n/* c */\n// d\n/*\n * e\n */" }],
  ["kill under :global", "a.py", "# a\nb  # a\nc  # d", ":g/# a/Comment kill<CR>", "b\nc  # d"],
  ["hoist turns a backward doc marker", "a.cpp", "int a; ///< b", ":Comment hoist<CR>", "/// b\nint a;"],
  ["convert one line", "a.c", "int a; // b", ":Comment convert block<CR>", "int a; /* b */"],
  ["convert with no such form", "a.py", "# a", ":Comment convert block<CR>", SAME, { message: /python has no block comments/ }],
  ["pad leaves rulers and directives", "a.go", "//go:build a\n//-----\n/*b*/", ":%Comment pad<CR>", "//go:build a\n//-----\n/* b */"],
  ["reflow with a width", "a.py", "# aaa bbb ccc", ":Comment reflow width=10<CR>", "# aaa bbb\n# ccc"],
  ["unwrap keeps items apart", "a.py", "# - a\n#   b\n# - c", ":Comment unwrap<CR>", "# - a b\n# - c"],
  ["one undo step", "a.c", "a; // b\nc; // d", ":%Comment hoist<CR>u", SAME],
]));

// prettier-ignore
describe("objects and motions", () => examples(editor, [
  ["dac on a trailing comment", "a.c", "a;   // b", "dac", "a;"],
  ["dac on lines", "a.py", "# a\n# b\nc", "dac", "c"],
  ["dac inline", "a.c", "f(a /* b */, /* c */ d);", "fbdacfcdac", "f(a, d);"],
  ["yic", "a.c", "/* 名前 */", "yic", SAME, { register: "名前" }],
  ["ic with an exclusive selection", "a.c", "/* a b */", "vicy", SAME, { register: "a b", command: "set selection=exclusive" }],
  ["cic with a dot", "a.py", "a  # b\nc  # d", "cicx<Esc>j.", "a  # x\nc  # x"],
  ["next, with a count", "a.py", "a\n# b\n# c\nd  # e\n# f", "2<Plug>(comment-pane-next)", SAME, { cursor: [4, 3] }],
  ["previous", "a.py", "# a\n# b\nc", "G<Plug>(comment-pane-previous)", SAME, { cursor: [1, 0] }],
]));

// prettier-ignore
describe("mistakes", () => examples(editor, [
  ["tgl", /"tgl".* toggle .* export$/],
  ["add size=2", /"size".*as, begin, end, count, col, width/],
  ["add as=klingon", /"klingon".*python/],
  ["add count=0", /"0" for count.*from 1/],
  ["align col=x", /"x" for col/],
  ["add end=x", /end= needs begin=/],
  ["convert box", /"box".*line or block/],
  ["kill all", /"all"/],
  ["tag", /needs the text/],
  ["list \\(", /bad pattern/],
].map(([args, message]) => [args, "a.py", "a  # b", `:Comment ${args}<CR>`, SAME, { message }])));

test("completion", async () => {
  const complete = (line) => editor.eval(`getcompletion('${line}', 'cmdline')`);
  expect(await complete("Comment co")).toEqual(["copy", "convert", "count=", "col="]);
  expect(await complete("%Comment convert ")).toEqual(["line", "block"]);
  expect(await complete("Comment add as=pyt")).toEqual(["as=python", "as=python2"]);
  expect(await complete("CommentPane f")).toEqual(["focus", "flow"]);
});

test("list", async () => {
  await editor.open("a.py", ["# one", "# two", "é = 1  # TODO three"]);
  const listed = async (keys) => (
    await editor.type(keys, ":lclose<CR>"),
    editor.eval("map(getloclist(0), {_, i -> [i.lnum, i.col, i.text]})")
  );
  expect(await listed(":Comment list<CR>")).toEqual([
    [1, 1, "one two"],
    [3, 9, "TODO three"],
  ]);
  expect(await listed(":Comment list \\<LT>TODO\\|FIXME<CR>")).toEqual([[3, 9, "TODO three"]]);
});

describe("export", () => {
  const page = (name) => readFileSync(editor.path(name), "utf8");

  test("each comment stands beside its highlighted code", async () => {
    await editor.open("a.py", [
      "# A *list*:",
      "# - one",
      "x = 1",
      "def f():",
      '    """Doc."""',
      "    return 'a'  # why",
    ]);
    await editor.type(":Comment export<CR>");
    const sections = page("a.py.html").match(/<section>.*?<\/section>/gs);
    expect(sections).toHaveLength(2);
    expect(sections[0]).toMatch(/<em>list<\/em>.*<li>one<\/li>.*x = <span class="hljs-number">1/s);
    expect(sections[1]).toMatch(/Doc\..*hljs-keyword">def/s);
    expect(sections[1]).toMatch(/return.*# why/s);
  });

  test("source text stays text", async () => {
    const hostile = [
      "// <script>a()</script> <img src=x onerror=a()>",
      "// [b](javascript:a()) [c](JaVa&#83;cript:a()) <javascript:a()> [d](data:text/html,x) ![e](https://example.com/e.png)",
      'x = "</code><script>a()</script>";',
    ];
    await editor.open("b.js", hostile);
    await editor.type(":Comment export out.html<CR>");
    expect(page("out.html")).not.toMatch(/<script|<img|href="(?!https:)/i);
    expect(page("out.html")).toContain("&lt;script&gt;");
  });

  test("only a bang replaces a file, and never the source", async () => {
    await editor.open("c.py", ["# one"]);
    writeFileSync(editor.path("old page.html"), "old");
    await editor.type(":Comment export old page.html<CR>", ":Comment! export c.py<CR>");
    expect([page("old page.html"), page("c.py")]).toEqual(["old", "# one\n"]);
    expect(await editor.said()).toEqual([expect.stringMatching(/exists/), expect.stringMatching(/source file itself/)]);
    await editor.type(":Comment! export old page.html<CR>");
    expect(page("old page.html")).toContain("<p>one</p>");
  });

  test("a file name is not a command", async () => {
    await editor.open("d.py", ["# one"]);
    await editor.type(":Comment export `touch made`<CR>");
    expect([existsSync(editor.path("made")), existsSync(editor.path("`touch made`"))]).toEqual([false, true]);
  });
});
