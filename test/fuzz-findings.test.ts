// What long runs of the property tests found.
import { describe } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

// prettier-ignore
describe("toggling", () => examples(editor, [
  ["a macro's line under the user's marker", "a.c", "a \\\n", ["gcc", "gcc", "u", "gcc", "gcc"], "/* a */ \\\n", { command: "setlocal cms=;%s" }],
]));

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
