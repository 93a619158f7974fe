// What long runs of the property tests found.
import { describe } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const unpadded = (filetype) => ({ setup: { toggle: { padding: false } }, command: `set filetype=${filetype}` });
const twice = (keys) => [`gg${keys}`, `gg${keys}`];

// prettier-ignore
describe("toggling", () => examples(editor, [
  ["an indent is not taken for padding", "a", " \tx", twice("gcc"), SAME, unpadded("asciidoc")],
  ["a lone backslash is no text", "a", "    x\n\\", twice("gcj"), SAME, unpadded("c")],
  ["a closer that overlaps itself", "a", "x\n####", twice("gbj"), SAME, unpadded("coffee")],
  ["text that would make a footnote", "a", "[a", "gcc", ".. \\[a", unpadded("rst")],
  ["PHP tags over several lines", "a", "x\n<?php /*\u2028", twice("gbj"), SAME, unpadded("php")],
  ["a last line that is only a star", "a", "x\n*", twice("gbj"), SAME, unpadded("javascript")],
  ["an operator that looks like an opener", "a", "x\n(*)*)", twice("gbj"), SAME, unpadded("fsharp")],
  ["a pragma nests in a block", "a", "x\n{-#-}", twice("gbj"), SAME, unpadded("haskell")],
  ["text that would make a tag of the comment", "a", "x\n=", twice("gcj"), SAME, unpadded("eruby")],
  ["a macro's line under the user's marker", "a.c", "a \\\n", ["gcc", "gcc", "u", "gcc", "gcc"], "/* a */ \\\n", { command: "setlocal cms=;%s" }],
]));

// prettier-ignore
describe("reflow", () => examples(editor, [
  ["a bare list marker", "a.py", "# -\n# the Callers Callers - every page", twice("gqG"), "# - the Callers Callers -\n#   every page"],
  ["an item does not take in the code under it", "a.py", "# - the\n# end\n#     code", "gqG", SAME],
  ["joining does not make an entry of a paragraph", "a.py", "# the -\n# end.\n#     code", "gqG", SAME],
  ["an item beside a docstring's quotes", "a.py", '"""- the naïve pages stay until swept\n"""', twice("gqG"), '"""- the naïve pages stay\n     until swept\n"""'],
  ["a break that stops looking deliberate", "a.py", "# the\n# cache\n# Callers Callers", "gqG", "# the cache Callers Callers"],
  ["words with commas are not assembly", "a.py", "# the sweep, sweep, Callers the", "gqq", "# the sweep, sweep, Callers\n# the"],
], { before: [":setlocal textwidth=30<CR>"] }));

// prettier-ignore
describe("the pane", () => examples(editor, [
  ["a closer that must stand alone", "a.m", "%{\na\n%}\n%{\nb\n%}\nx", "3Gic<Esc>", SAME, { command: "set filetype=matlab", message: /change the code/ }],
  ["a string in an OCaml comment", "a.ml", "(* a *)", 'A "(*" *)<Esc>', '(* a "(\\*" *\\) *)'],
], { before: [":CommentPane focus<CR>"] }));

// prettier-ignore
describe("the guard", () => examples(editor, [
  ["a string further down would become the docstring", "a.py", '"""One."""\n# two\n# three\n"""Four."""', [":CommentPane focus<CR>", "dd"], SAME, { message: /change the code/ }],
  ["a block that grows leaves the star comment under it one", "a.sas", "/* one */\n/* one */\n* a ; x", [":CommentPane prose<CR>", ":CommentPane focus<CR>", "ggotwo<Esc>", ":CommentPane focus<CR>", ":$Comment kill<CR>"], "/*\n * one\n *\n * two\n */\n/* one */\nx"],
]));
