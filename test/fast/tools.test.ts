// What the actions of :Comment make of lines.
import { describe } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();

// prettier-ignore
describe("commenting", () => examples(editor, [
  ["remove leaves directives", "a.py", "#!/usr/bin/python\n# pylint: disable=a\n# b  # noqa", ":%Comment remove<CR>", "#!/usr/bin/python\n# pylint: disable=a\nb  # noqa"],
  ["tag takes its text as text", "a.py", "a  # .*|x\nb  # y", ":Comment tag .*|x<CR>", "# a  # .*|x\nb  # y"],
  ["an element comes back, and its neighbour does not", "a.xml", "<a>\n<!-- <b> -->\n<!-- </b> -->\n<!-- <c/> -->\n</a>", "j:Comment element<CR>", "<a>\n<b>\n</b>\n<!-- <c/> -->\n</a>"],
  ["a box comes off from inside", "a.css", "a {} /* b */\n\n  c {}", [":%Comment box<CR>", ":Comment box<CR>"], SAME],
  ["a box around comments gives comments back", "a.c", "// Title", [":Comment box width=20<CR>", ":%Comment box<CR>"], SAME],
]));

// prettier-ignore
describe("rearranging", () => examples(editor, [
  ["align moves continuations", "a.asm", "nop ; a\n    ; b\nmov a, b ; c\n\nret ; d", ":Comment align<CR>", "nop      ; a\n         ; b\nmov a, b ; c\n\nret ; d"],
  ["kill leaves directives and docstrings", "a.py", '#!/usr/bin/python\n"""a"""\nb  # noqa\n# c', ":%Comment kill<CR>", '#!/usr/bin/python\n"""a"""\nb  # noqa'],
  ["hoist with continuations, above a directive", "a.js", "a;\n// eslint-disable-next-line\nb; // c\n   // d", ":3Comment hoist<CR>", "a;\n// c\n// d\n// eslint-disable-next-line\nb;"],
  ["convert to lines", "a.rs", "/**\n * a\n *\n * b\n */", "j:Comment convert line<CR>", "/// a\n///\n/// b"],
  ["convert to a block escapes", "a.c", "  // a */\n  // b", ":Comment convert block<CR>", "  /*\n   * a *\\/\n   * b\n   */"],
  ["convert in Lua", "a.lua", "-- a]]\n-- b", ":Comment convert block<CR>", "--[=[\n  a]]\n  b\n]=]"],
]));
