import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const kept = (message, register) => ({ message, register });

// prettier-ignore
const EDITS = [
  ["cc keeps tabs and the closer", "a.c", "int a;\t\t/* old */", "ccnew<Esc>", "int a;\t\t/* new */"],
  ["a new comment copies its neighbour's tabs", "a.asm", "\tnop\t\t; a\n\tret", "jib<Esc>", "\tnop\t\t; a\n\tret\t\t; b"],
  ["the neighbour must be in the same paragraph", "a.py", "a = 1      # a\n\nb = 2", "Gib<Esc>", "a = 1      # a\n\nb = 2  # b"],
  ["comment_column", "a.c", "int a;\n\nint long_name;", "ia<Esc>Gib<Esc>", "int a;   // a\n\nint long_name; // b", { setup: { comment_column: 10 } }],
  ["a blank line takes a whole-line comment", "a.py", "if a:\n\n    b()", "jinote<Esc>", "if a:\n    # note\n    b()"],
  ["an emptied whole-line comment keeps its marker", "a.py", "# one\nx = 1  # two", "Dj0D", "#\nx = 1"],
  ["O goes above", "a.py", "x = 1\n## b", "GOa<Esc>", "x = 1\n## a\n## b"],
  ["a put adds lines", "a.py", "# a\nx = 1", "yyjp", "# a\nx = 1\n# a"],
  ["a put over a selection replaces the text", "a.py", "x = 1  # a\ny = 2  # b", "yyjVp", "x = 1  # a\ny = 2  # a"],
  [":g//d", "a.py", "# a\nx = 1  # a\n# b\ny = 2  # a", ":g/a/d<CR>", "x = 1\n# b\ny = 2", { pane: "\nb\n" }],
  ["J moves a trailing comment up and leaves its code", "a.py", "x = 1  # a\ny = 2  # b", "J", "x = 1  # a b\ny = 2"],
  ["Backspace at the start of a row", "a.py", "x = 1  # a\ny = 2  # b", "ji<BS>-<Esc>", "x = 1  # a-b\ny = 2"],
  ["a block goes with its last row", "a.c", "/*\n * a\n */\nint n;", "3dd", "int n;"],
  ["a block keeps its delimiters", "a.c", "/* a\n * b\n * c */\nint n;", "jdj", "/* a\n */\nint n;"],
  ["a docstring grows", "a.py", 'def f():\n    """One."""\n    pass', "joTwo.<Esc>", 'def f():\n    """One.\n    Two."""\n    pass'],
  ["a docstring that is a whole body stays", "a.py", 'def f():\n    """One."""', "ggdG", 'def f():\n    """ """'],
  ["a doc block grows", "a.java", "/** One. */\nclass A {}", "oTwo.<Esc>", "/** One.\n * Two. */\nclass A {}"],
  ["a plain block gets a neighbour", "a.css", "a { } /* one */", "otwo<Esc>", "a { } /* one */\n      /* two */"],
  ["a JSX child", "a.jsx", "<a>\n  <b />\n</a>", "jinote<Esc>", "<a>\n  <b /> {/* note */}\n</a>"],
  ["a script in HTML", "a.html", "<script>\ngo();\n</script>", "jinote<Esc>", "<script>\ngo(); // note\n</script>"],
  ["the text may pass through a directive", "a.py", "x = 1", "inoqa<BS><BS>te<Esc>", "x = 1  # note"],
  ["a directive stays in the code", "a.py", "x = 1", "inoqa<Esc>", "x = 1  # noqa", { pane: "" }],
  ["a dot repeats", "a.py", "a  # x\nb  # y", "A!<Esc>j.", "a  # x!\nb  # y!"],
  ["an Insert is one undo step", "a.py", "a  # x", "A one<CR>two<Esc>A!<Esc>uu<C-R>", "a  # x one\n   # two", { pane: "x one\ntwo" }],
  [":undo and :redo", "a.py", "a  # x", "A1<Esc>A2<Esc>:undo<CR>:undo<CR>:redo<CR>", "a  # x1", { pane: "x1" }],
  [":normal! u", "a.py", "a  # x", "A1<Esc>A2<Esc>:normal! u<CR>", "a  # x1", { pane: "x1" }],

  ["*/ stays text", "a.c", "/* a */\nint n;", "A */ b<Esc>", "/* a *\\/ b */\nint n;", { pane: "a *\\/ b\n" }],
  ["--> stays text", "a.html", "<!-- a -->", "A --> b<Esc>", "<!-- a --\\> b -->"],
  ['""" stays text', "a.py", '"""a"""\nx = 1', 'A """ b"<Esc>', '"""a "\\"" b" """\nx = 1'],
  ["half an escape stays text", "a.py", '"""a"""', "A C:\\users<Esc>", '"""a C:\\\\users"""'],
  ["?> stays text", "a.php", "<?php\n// a\ngo();", "jA ?> b<Esc>", "<?php\n// a ?\\> b\ngo();"],
  ["a last backslash stays text", "a.c", "// a\nint n;", "A\\<Esc>", "// a\\.\nint n;"],
  ["\\u000a stays text", "A.java", "// a\nint n;", "A \\u000a b<Esc>", "// a \\\\u000a b\nint n;"],
  ["U+2028 stays text", "a.js", "// a", "A\u2028b()<Esc>", "// aU+2028b()"],
  ["[[ stays text", "a.lua", "--a\nf()", "I[[<Esc>", "-- [[a\nf()"],

  ["not in a heredoc", "a.sh", "cat <<E\ndata\nE", "jinote<Esc>", SAME, kept(/heredoc/, "note")],
  ["not on a heredoc's last line", "a.sh", "cat <<E\ndata\nE", "Ginote<Esc>", SAME, kept(/heredoc/, "note")],
  ["not in Ruby's heredoc", "a.rb", "a = <<~E\n  data\nE", "inote<Esc>Gino<Esc>", "a = <<~E # note\n  data\nE", kept(/heredoc/, "no")],
  ["not under a continued line", "a.py", "a = \\\n    1", "onote<Esc>", SAME, { ...kept(/continuation/, "note"), pane: "\n" }],
  ["not above a shebang", "a.sh", "#!/bin/sh", "Onote<Esc>", SAME, kept(/shebang/, "note")],
  ["not after a directive", "a.py", "x = 1  # noqa", "inote<Esc>", SAME, kept(/directive/, "note")],
  ["not after an INI value", "a.ini", "a = 1", "inote<Esc>", SAME, kept(/part of its code/, "note")],
  ["not after a Make variable", "Makefile", "A = 1", "inote<Esc>", SAME, kept(/part of its code/, "note")],
  ["not inside an HTML tag", "a.html", "<a\n  b>", "inote<Esc>", SAME, kept(/tag/, "note")],
  ["not in a buffer that is not modifiable", "a.py", "x = 1", "inote<Esc>", SAME, { ...kept(/not modifiable/, "note"), command: "setlocal nomodifiable", pane: "" }],
  ["not where a quote would make a string", "a.vim", 'let a = 1 " one', 'A "two"<Esc>', SAME, kept(/change the code/, 'one "two"')],

  ["gcc", "a.py", "a\nb", "gccj.", "# a\n# b", { pane: "a\nb" }],
  ["but no dot from the code", "a.py", "a\nb", "<C-W>pgcc<C-W>pj.", "# a\nb", { message: /not repeated/ }],
  ["]c and [c", "a.c", "// a\n// b\nint x;\n/*\n * c\n */\nint y; // d", "]c]c[c", SAME, { cursor: [5, 0] }],
  ["gq", "a.py", "# aaa bbb ccc ddd\nx = 1", "gqq", "# aaa bbb\n# ccc ddd\nx = 1", { command: "setlocal textwidth=12", pane: "aaa bbb\nccc ddd\n" }],
  [":Comment", "a.c", "int a; // one", ":Comment hoist<CR>u<C-R>", "// one\nint a;", { pane: "one\n" }],
];

describe("keys typed in one burst", () => examples(editor, EDITS, { before: [":CommentPane focus<CR>"] }));
describe("keys typed one by one", () => examples(editor, EDITS, { before: [":CommentPane focus<CR>"], slowly: true }));

test("each key reaches the source before the Insert ends", async () => {
  await editor.open("a.py", ["x = 1"]);
  await editor.type(":CommentPane focus<CR>", "ia", " ", "b");
  expect(await editor.lines()).toEqual(["x = 1  # a b"]);
});

test("each key in the code reaches the pane before the Insert ends", async () => {
  await editor.open("a.c", ["int a;", "int b;"]);
  await editor.type(":CommentPane<CR>", "A /* one");
  expect(await editor.pane()).toEqual(["one", "int b;"]);
  await editor.type(" */");
  expect(await editor.pane()).toEqual(["one", ""]);
});

test("gcA goes to the pane when it is open", async () => {
  await editor.open("a.py", ["x = 1", "y = 2  # one"]);
  await editor.type(":CommentPane<CR>jgcA two<Esc>");
  expect([await editor.eval("&filetype"), await editor.lines()]).toEqual([
    "commentpane",
    ["x = 1", "y = 2  # one two"],
  ]);
});
