// Comments that tools read, and what must not change when others go.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();
const KILL = ":%Comment kill<CR>";

const samples = readFileSync(new URL("../samples/directives.txt", import.meta.url), "utf8")
  .split(/^=== /m)
  .slice(1)
  .map((sample) => sample.split("\n---\n").map((part) => part.trimEnd().split("\n")))
  .map(([[filetype, ...read], prose]) => [filetype, read, prose]);

test.each(samples)("%s: kill takes the prose, and nothing touches the directives", async (filetype, read, prose) => {
  await editor.open("sample", [...read, "", ...prose]);
  await editor.command(`set filetype=${filetype} | setlocal textwidth=20`);
  await editor.type(KILL);
  expect(await editor.lines()).toEqual([...read, ""]);

  for (const action of ["reflow", "unwrap", "pad", "hoist", "convert line", "convert block"]) {
    await editor.command(`%Comment ${action}`);
  }
  await editor.command("CommentPane");
  expect([await editor.lines(), (await editor.pane()).join("")]).toEqual([[...read, ""], ""]);
});

// prettier-ignore
describe("prose with types in it", () => examples(editor, [
  ["stays in JavaScript", "a.js", "/**\n * Fires.\n * @param {Pot} pot\n */\n// Hot.\nf();", KILL, "/**\n * Fires.\n * @param {Pot} pot\n */\nf();"],
  ["also with no braces", "a.js", "/** @typedef Pot */\n/** @param [pot] */\n/** @param pot {@link A} */\nf();", KILL, "/** @typedef Pot */\n/** @param [pot] */\nf();"],
  ["goes in TypeScript, which does not read them", "a.ts", "/** @param {Pot} pot */\nf();", KILL, "f();"],
  ["stays in Lua, line by line", "a.lua", "---Fires.\n---@param pot Pot\nf()", KILL, "---@param pot Pot\nf()"],
  ["is not converted", "a.js", "/** @returns {Pot} it */\nf();", ":%Comment convert line<CR>", SAME],
]));

const longBlock = `/*\n${" * Hot.\n".repeat(300)} * @flow\n * Cold.\n */\nf();`;

// prettier-ignore
describe("what is left reads as before", () => examples(editor, [
  ["a directive far down a block", "a.js", `${longBlock} // a`, KILL, longBlock],
  ["nor does a shebang", "a.sh", "# Old.\n#!/bin/zsh\na # b", KILL, "# Old.\n#!/bin/zsh\na"],
  ["nor an encoding", "a.py", "# A.\n# B.\n# coding: latin-1\na # b", KILL, "# A.\n# B.\n# coding: latin-1\na"],
  ["a Make value over two lines keeps its space", "Makefile", "a = b \\\n  c # d\ne = # f\ng: h # i", KILL, "a = b \\\n  c \ne =\ng: h"],
  ["and so does one whose comment is hoisted", "Makefile", "a = b # c", ":Comment hoist<CR>", "# c\na = b "],
  ["Python's blank lines do not pile up", "a.py", "a\n\n\n# b\n\n\nif c:\n  d\n\n  # e\n\n  f\n\n# g\n\nh", KILL, "a\n\n\nif c:\n  d\n\n  f\n\n\nh"],
  ["prose is not converted into a directive", "a.js", "// global state\nf();", ":%Comment convert block<CR>", SAME],
  ["hoist goes above a preamble", "a.go", '// int n;\nimport "C"\n// +optional\nvar a int // b', ":%Comment hoist<CR>", '// int n;\nimport "C"\n// b\n// +optional\nvar a int'],
  ["and above a directive in the first line", "a.js", "// eslint-disable-next-line\na; // b", ":%Comment hoist<CR>", "// b\n// eslint-disable-next-line\na;"],
  ["remove leaves a preamble", "a.go", '// int n;\nimport "C"\n// f()', ":%Comment remove<CR>", '// int n;\nimport "C"\nf()'],
]));

// prettier-ignore
describe("code that looks like a comment", () => examples(editor, [
  ["an opener in a SQL comment that does not nest", "a.sql", "/* see logs/*.txt */\nSELECT 1; -- a", KILL, "SELECT 1;"],
  ["a SQL comment that may nest", "a.sql", "/* a /* b */\nSELECT 1; -- c", KILL, "/* a /* b */\nSELECT 1;"],
  ["two escaped quotes in SQL", "a.sql", "SELECT 'a\\' b', -- c\n'd -- e', 'f\\' g';", KILL, "SELECT 'a\\' b',\n'd -- e', 'f\\' g';"],
  ["a path that ends a SQL string", "a.sql", "SELECT 'C:\\' AS a, -- b\n'c -- d';", KILL, "SELECT 'C:\\' AS a,\n'c -- d';"],
  ["Racket's text over lines", "a.rkt", "@a[1]{b;\n{c}; d} ; e\n@f|{g}; h}|", KILL, "@a[1]{b;\n{c}; d}\n@f|{g}; h}|"],
  ["a file of Scribble", "a.rkt", "#lang scribble/manual\n@; a\nb; c", KILL, "#lang scribble/manual\nb; c"],
  ["Pod after the data", "a.pl", "1;\n__END__\n# a\n=pod\n\nb\n\n=cut\n# c", KILL, "1;\n__END__\n# a\n# c"],
  ["a block of Ruby that never ends", "a.rb", "# a\nb\n=begin\nc", KILL, "b\n=begin\nc"],
]));

// prettier-ignore
describe("gc", () => examples(editor, [
  ["comments out a directive that must touch its marker", "a.go", "//go:embed a", "gcc", "// //go:embed a"],
  ["and one that is known by its capitals", "a.sh", "a\n#OAR -n kiln", "jgcc", "a\n# #OAR -n kiln"],
  ["and one that must be a block", "a.js", "/* global a */", "gcc", "// /* global a */"],
  ["and a line that another owns", "a.sh", "### BEGIN INIT INFO\n### END INIT INFO", "jgcc", "### BEGIN INIT INFO\n# ### END INIT INFO"],
  ["and roxygen's export", "a.R", "#' @export", "gcc", "# #' @export"],
  ["gives a range with one back", "a.go", "// A.\n//go:noinline", ["gcj", "gcj"], SAME],
  ["and a hint of several lines", "a.sql", "/*+ FULL(a)\n  FULL(b) */", ["gcj", "gcj"], SAME],
  ["uncomments a directive that takes a space", "a.py", "# fmt: off", "gcc", "fmt: off"],
  ["and a setting in capitals", "a.conf", "#MAIL_DIR /var/mail", "gcc", "MAIL_DIR /var/mail"],
  ["and a declaration in capitals", "a.c", "//UINT8 a;", "gcc", "UINT8 a;"],
  ["and code with a directive after it", "a.js", "/* a(); // NOSONAR */", "gcc", "a(); // NOSONAR"],
]));
