// What long runs of the property tests found.
import { describe } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();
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
