// Comments that tools read, as the editor and the pane meet them. The rest is in fast/.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const KILL = ":%Comment kill<CR>";
const as = (filetype) => ({ command: `set filetype=${filetype}` });

test("kill says how many comments it kept", async () => {
  await editor.open("a.py", ['"""Pots."""', "a  # noqa", "b  # hot", "# fmt: off"]);
  await editor.type(KILL);
  expect(await editor.messages()).toMatch(/^kept 2 comments that tools read$/m);
});

// prettier-ignore
describe("prose with types in it", () => examples(editor, [
  ["is still in the pane", "a.js", "/** @returns {Pot} it */\nf();", ":CommentPane<CR>", SAME, { pane: "@returns {Pot} it\n" }],
]));

// prettier-ignore
describe("what is left reads as before", () => examples(editor, [
  ["Docker's directive does not come to the top", "Dockerfile", "# Old.\n# escape=`\nFROM a\n# Hot.", KILL, "# Old.\n# escape=`\nFROM a"],
  ["Jinja's trim marks", "a.j2", "a\n{#- b #}\n{# c -#}\n{# d #}", KILL, "a\n{#- b #}\n{# c -#}"],
]));

// prettier-ignore
describe("code that looks like a comment", () => examples(editor, [
  ["a tag in a comment of a shell template", "a.sh.j2", "#!/bin/sh\n# {% if a %}\necho ${#b} # c\n{#\nd #}", KILL, "#!/bin/sh\n# {% if a %}\necho ${#b}"],
  ["a compound filetype", "a", "a: b {# c #}\n# d", KILL, "a: b", as("yaml.jinja")],
  ["Octave's brace before text", "a.m", "%{ aaa bbb ccc ddd eee", ":setlocal tw=15<CR>gqq", "%{ aaa bbb ccc\n% ddd eee", as("octave")],
]));

// prettier-ignore
describe("gc", () => examples(editor, [
  ["leaves a directive out of the text object", "a.go", "// a()\n//go:noinline", "gcgc", "a()\n//go:noinline"],
]));

// prettier-ignore
describe("the pane follows the line that owns others", () => examples(editor, [
  ["as it comes", "a.go", "// a\n// b\n// c\n// d\nimport", 'GA "C"<Esc>', '// a\n// b\n// c\n// d\nimport "C"', { pane: "\n\n\n\n" }],
  ["and as it goes", "a.go", '// a\n// b\n// c\n// d\nimport "C"', "GO<Esc>", '// a\n// b\n// c\n// d\n\nimport "C"', { pane: "a\nb\nc\nd\n\n" }],
], { before: [":setlocal formatoptions=<CR>", ":CommentPane<CR>"] }));

// prettier-ignore
describe("the pane puts no comment", () => examples(editor, [
  ["into a preamble", "a.go", '// int n;\nimport "C"', "oa<Esc>", SAME, { message: /change the code/ }],
  ["under an example's output", "a.go", "func Example() {\n\t// Output: a\n}", "joa<Esc>", SAME, { message: /change the code/ }],
  ["above Docker's directive", "Dockerfile", "# syntax=a\nFROM b", "Oa<Esc>", SAME, { message: /change the code/ }],
  ["between a directive and its line", "a.js", "// eslint-disable-next-line\na;", "ob<Esc>", SAME, { message: /directive at line 1/ }],
], { before: [":CommentPane focus<CR>"] }));
