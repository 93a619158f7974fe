import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

async function sectionsOf(file, lines) {
  await editor.open(file, lines);
  await editor.type(":Comment! export page.html<CR>");
  return readFileSync(editor.path("page.html"), "utf8").match(/<section>.*?<\/section>/gs);
}

const textOf = (html) => html.replace(/<[^>]*>/g, "");

test("a wrapped paragraph is one, and notes stay apart", async () => {
  const [section] = await sectionsOf("a.py", ["# It fills the", "# tank.", "# It rests.", "x = 1"]);
  expect(section).toMatch(/<p>It fills the tank\.<\/p><p[^>]*>It rests\.<\/p>/);
});

test("what looks like Markdown keeps its characters", async () => {
  const text = "Call __init__ with *a*, `b`, [c](d) and \\*e at 2*i + 2*j.";
  const [section] = await sectionsOf("a.py", [`# ${text}`, "#", "# 7) last", "x = 1"]);
  expect(textOf(section)).toContain(`${text}7) last`);
});

test("a dialect that is Markdown is rendered", async () => {
  const comment = [
    "# Use",
    "It is *fast*, see [it].",
    "```",
    "a * b",
    "```",
    "a | b",
    "--|--",
    "1 | 2",
    "",
    "[it]: https://example.com",
  ];
  const [section] = await sectionsOf("a.rs", [...comment.map((text) => `/// ${text}`), "fn f() {}"]);
  expect(section).toMatch(
    /<h3>Use<\/h3>.*<em>fast<\/em>.*<a href="https:\/\/example.com">it<.*<pre[^>]*>a \* b<\/pre>.*<td>1</s,
  );
  expect(textOf(section)).not.toContain("```");
});

test("Markdown lets no script through either", async () => {
  const [section] = await sectionsOf("a.rs", [
    "/// <script>a()</script> [b](javascript:a()) ![c](https://example.com/c.png)",
    "fn f() {}",
  ]);
  expect(section).not.toMatch(/<script|<img|href="(?!https:)/i);
});

test("a header with a modeline is prose", async () => {
  const [section] = await sectionsOf("a.c", ["/* The pump. -*- c -*-", " *", " * It fills tanks.", " */", "int a;"]);
  expect(section).toContain("<p>The pump. -*- c -*-</p><p>It fills tanks.</p>");
});

test("trailing comments stay on their lines, in one section", async () => {
  const code = ["def f():", "    a = 1  # one", "    b = 2  # two", "    return a"];
  const sections = await sectionsOf("a.py", ["# Adds.", ...code]);
  expect(sections.map(textOf)).toEqual([`Adds.${code.join("\n")}\n`]);
});

test("a drawing keeps its shape, whatever tabs it has", async () => {
  const [section] = await sectionsOf("a.c", [
    "/*",
    "\tIt looks like this:",
    "",
    "\t+-------+",
    "\t|\t|",
    "        +-------+",
    "*/",
  ]);
  expect(section).toContain(">+-------+\n|       |\n+-------+</pre>");
});

const starred = (text) => ["/**", ...text.split("\n").map((line) => ` * ${line}`), " */", "f();"];
const slashed = (text) => [...text.split("\n").map((line) => `/// ${line}`), "f();"];
const proseOf = async (file, lines) => /<div class="prose">(.*?)<\/div>/s.exec((await sectionsOf(file, lines))[0])[1];

test("Javadoc's harmless elements are rendered, without their attributes", async () => {
  const text = `One <b onclick="a()">b</b>.<p>Two {@link A#b c}.\n<ul><li>d</li>\n<li>e &lt; f</li></ul>
<table><tr><th>g</th><th>h</th></tr>\n<tr><td>{@code i}</td><td>j</td></tr></table>`;
  expect((await proseOf("A.java", starred(text))).replace(/ class="\w+"/g, "")).toBe(
    "<p>One <strong>b</strong>.</p><p>Two <span>c</span>.</p><ul><li>d</li></ul><ul><li>e &lt; f</li></ul>" +
      "<table><tr><th>g</th><th>h</th></tr><tr><td><code>i</code></td><td>j</td></tr></table>",
  );
});

test.each([
  "<script>a()</script>",
  "<img src=a onerror=b()>",
  '<iframe src="https://example.com"></iframe>',
  '<a href="javascript:a()">b</a>',
  '<a href="java&#115;cript:a()">b</a>',
  '<a href=" javascript:a()">b</a>',
  '<a href="//example.com">b</a>',
  "[a](data:text/html,b)",
  "[a](file:///b)",
])("%s stays text", async (written) => {
  const prose = await proseOf("a.ts", starred(`See ${written} now.`));
  expect(prose).not.toMatch(/<(?!\/?p>|a href="https:|\/a>)/);
  expect(textOf(prose)).toContain(
    written.replace("&#115;", "s").replace(/[<>"]/g, (char) => ({ "<": "&lt;", ">": "&gt;", '"': "&quot;" })[char]),
  );
});

test("a link may be relative, or mail, and one to a name in the code leads nowhere", async () => {
  const prose = await proseOf(
    "a.rs",
    slashed("[a](../b.html#c), [d](mailto:e@example.com), [`F`].\n\n[`F`]: crate::F"),
  );
  expect(prose).toBe(
    '<p><a href="../b.html#c">a</a>, <a href="mailto:e@example.com">d</a>, <span class="reference"><code>F</code></span>.</p>',
  );
});

test("an example is highlighted, without its hidden lines", async () => {
  const prose = await proseOf("a.rs", slashed("Use:\n```\n# use a;\nlet b;\n\nc();\n```"));
  expect(prose).toContain('<span class="hljs-keyword">let</span>');
  expect(textOf(prose)).toBe("Use:let b;\n\nc();");
});

test("a Sphinx directive is no heading", async () => {
  const prose = await proseOf("a.py", ['"""Fills it.', "", ".. versionadded:: 2.0", "    With ``tank``.", '"""']);
  expect(prose).toMatch(/<p class="tag"><span class="mark">versionadded:<\/span> 2.0<\/p><p[^>]*>With <code>tank/);
});

test("Swift's parameters are a list, however they are lined up", async () => {
  const text =
    "- Parameters:\n  - a:          The `load`, which is\n                in grams.\n  - controller: It stops.";
  const items = (await proseOf("a.swift", slashed(text))).match(/<li>.*?<\/li>/g);
  expect(items.map((item) => textOf(item).replace(/ +/g, " "))).toEqual([
    "Parameters:",
    "a: The load, which is in grams.",
    "controller: It stops.",
  ]);
});

test("a long line of code wraps under its indent", async () => {
  const [section] = await sectionsOf("a.py", [`    a = ${"b + ".repeat(40)}c`]);
  expect(section).toContain('<span class="long" style="--hang: 8ch">    a = b');
});

test.each([
  ["a.ex", ['@doc """', "Gives `nil`.", '"""', "def f, do: nil"], "def f"],
  ["a.jl", ['"""', "Gives `nil`.", '"""', "f() = nothing"], "f()"],
  ["a.graphql", ['"""', "Gives `nil`.", '"""', "type F { a: Int }"], "type F"],
  ["a.clj", ["(defn f", '  "Gives `nil`."', "  [] nil)"], "(defn f"],
  ["a.el", ["(defun f ()", '  "Gives `nil\'."', "  nil)"], "(defun f"],
])("the docstring in %s stands beside what it describes", async (file, lines, header) => {
  const section = (await sectionsOf(file, ["", "(a)", "", ...lines])).at(-1);
  expect(section).toContain("<p>Gives <code>nil</code>.</p>");
  expect(textOf(section).startsWith(`Gives nil.${header}`)).toBe(true);
});
