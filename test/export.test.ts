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
