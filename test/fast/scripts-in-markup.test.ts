// Script among the markup of Svelte, Astro, Vue, HEEx and Razor, and markup again inside that script.
import { describe, expect, test } from "vitest";
import { TextFile } from "../support/text-file.js";

function opened(filetype, lines) {
  const file = new TextFile("a", lines);
  file.setFiletype(filetype);
  return file;
}

/** Each text has one line that is commented out, after `»`. The second string is that line as code. */
// prettier-ignore
const toggles = {
  svelte: [
    ["a handler", "<a on={() => {\n»// b();\n}}>", "b();"],
    ["after a brace in a string", "{f('}', /}/, `${'}'}`,\n»// b\n)}", "b"],
    ["the head of a block", "{#if a\n»// && b\n}{/if}", "&& b"],
    ["an expression in a quoted value", '<a b="c {f("d",\n»// e\n)}">', "e"],
    ["an attribute", "<a\n»// b={c}\n>", "b={c}"],
    ["an attribute after an arrow", "<textarea b={() => 1}\n»// c\n></textarea>", "c"],
    ["text after two blocks", "{#if a}b{/if} {#if c}it's{/if}\n»<!-- d -->", "d"],
  ],
  astro: [
    ["a callback", "{a.map((b) => {\n»// c();\nreturn <p />;\n})}", "c();"],
    ["the root element of an expression", "{a && (\n»// <p />\n)}", "<p />"],
    ["a child of that element", "{a && <ul>\n»<!-- <li>it's</li> -->\n</ul>}", "<li>it's</li>"],
    ["code after nested elements", "{a ? <p><p>'<br></p><B\n/></p\n> :\n»// c\n}", "c"],
    ["code after a fragment", "{a ? <>'</> :\n»// c\n}", "c"],
    ["code after type arguments", "{f<T>(a < b,\n»// c\n)}", "c"],
    ["an attribute", "<A\n»{/* b={c} */}\n/>", "b={c}"],
    ["text after a script that closes itself", "<script\nsrc={a}\n/>\n»<!-- b -->", "b"],
    ["text after raw text", "<p is:raw>{</p>\n»<!-- b -->", "b"],
  ],
  vue: [
    ["a mustache", "{{ f(\n»// a\n) }}", "a"],
    ["a handler", '<a @click="\n»// b()\n">', "b()"],
    ["a binding", "<a v-bind:class='{\n»// b: c,\n}'>", "b: c,"],
    ["text after one", '<a :b="c // d">\n»<!-- e -->', "e"],
  ],
  heex: [["an attribute's expression", '<a class={[\n»# "b",\n]}>', '"b",']],
  razor: [
    ["a block", "@{\n»// var a = 0;\n}", "var a = 0;"],
    ["the body of a loop", '@foreach (var a in f("{"))\n{\n»// a++;\n}', "a++;"],
    ["a later branch", "@if (a) {\n<p>it's }</p>\n}\nelse if (b)\n{\n»// c();\n}", "c();"],
    ["markup in a block", "@if (a) {\n»@* <p>b</p> *@\n}", "<p>b</p>"],
    ["an expression in a block", "@if (a) {\n»@* @b *@\n}", "@b"],
    ["text in an element in a block", "@if (a) {\n<p>\n»@* b *@\n</p>\n}", "b"],
    ["a block in that element", "@if (a) {\n<p>@{\n»// b();\n}</p>\n}", "b();"],
    ["code after a line of text", "@{\n@:it's }\n<input>\n»// b();\n}", "b();"],
    ["members, with the brace below", "@code\n{\n»// int a;\n}", "int a;"],
    ["the arguments of a call", "@Html.A(new {\n»// b = 1\n})", "b = 1"],
    ["text after a block", '@{ var a = "@(}"; }\n»@* b *@', "b"],
    ["text after the word else", "else\n<p>{\n»@* b *@", "b"],
    ["text after an address", "a@if (b) {\n»@* c *@", "c"],
  ],
};

describe.each(Object.entries(toggles))("gcc in %s", (filetype, list) =>
  test.each(list)("%s", (_, text, code) => {
    const row = text.split("\n").findIndex((line) => line.startsWith("»"));
    const commented = text.replace("»", "").split("\n");
    const file = opened(filetype, commented);
    file.comment("toggle", { first: row, last: row });
    expect(file.doc.lines).toEqual(commented.with(row, code));
    file.comment("toggle", { first: row, last: row });
    expect(file.doc.lines).toEqual(commented);
  }),
);

// prettier-ignore
test.each([
  ["svelte", "<a\n  b=//c // yes\n  d={e} // yes\n>//f {g('//h')}</a> <!-- yes -->"],
  ["astro", "{a && ( // yes\n<p>b // c <br> // d</p>\n)} // e"],
  ["vue", '<a :b="f( // yes\n)" c="//d">//e</a>\n<p v-pre>{{ a // b\n}}</p>'],
  ["razor", "@{ // yes\n<p>a // b</p>\n@:c // d\n@* yes *@\n}\n// e\n@section A {\n// f\n}"],
])("in %s, slashes start a comment only in script", (filetype, text) => {
  const lines = text.split("\n");
  expect(opened(filetype, lines).pane()).toEqual(lines.map((line) => (line.includes("yes") ? "yes" : "")));
});

test("a tag that was commented out line by line comes back from the top", () => {
  const lines = ["<a", "  b={c}", ">d</a>"];
  const file = opened("svelte", lines);
  for (const row of [0, 1, 2, 0, 1, 2]) file.comment("toggle", { first: row, last: row });
  expect(file.doc.lines).toEqual(lines);
});

test("the end tag of a script comes back", () => {
  const lines = ["<script>", "a();", "</script>", "<p>b</p>"];
  const file = opened("html", lines);
  for (const row of [2, 2]) file.comment("toggle", { first: row, last: row });
  expect(file.doc.lines).toEqual(lines);
});

test.each([
  ["a.cshtml", "html"],
  ["a.razor", ""],
])("%s is Razor, though an older Neovim gives it the filetype %j", (name, filetype) => {
  const file = new TextFile(name, ["<p>a</p>"]);
  file.setFiletype(filetype);
  expect(file.doc.language.name).toBe("razor");
});
