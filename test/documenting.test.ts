// The keys gcK and aC, on either side of a pane. test/fast/ has the rules about text.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const [PROSE, ALIGNED, FOCUS] = [":CommentPane prose<CR>", ":CommentPane aligned<CR>", ":CommentPane focus<CR>"];

// prettier-ignore
const WRITTEN = [
  ["a block", "a.ts", "let a;", "gcKOne.<Esc>", "/** One. */\nlet a;"],
  ["a block that is spread", "a.ts", "/**\n * A.\n */\nlet a;\nlet b;", "GgcKOne.<Esc>", "/**\n * A.\n */\nlet a;\n/**\n * One.\n */\nlet b;"],
  ["a block that outgrows its line", "a.ts", "let a;", ["gcK", "One.<C-j>Two.<Esc>"], "/**\n * One.\n * Two.\n */\nlet a;"],
  ["which is one undo step", "a.ts", "let a;", ["gcK", "One.<CR>Two.<Esc>", "u"], SAME],
  ["in a closed fold", "a.rs", "fn a() {\n    b();\n}", [":1,3fold<CR>", ":2<CR>", "gcKOne.<Esc>"], "/// One.\nfn a() {\n    b();\n}"],
  ["after the name", "a.go", "func A() {}", "gcKstops.<Esc>", "// A stops.\nfunc A() {}"],
  ["above a directive", "a.go", "//go:noinline\nfunc A() {}", "GgcKstops.<Esc>", "// A stops.\n//\n//go:noinline\nfunc A() {}"],
  ["in an element", "a.cs", "class A {}", "gcKOne.<Esc>", "/// <summary>\n/// One.\n/// </summary>\nclass A {}"],
  ["on in an element", "a.cs", "/// <summary>Ä.</summary>\nclass A {}", "GgcK Two.<Esc>", "/// <summary>Ä. Two.</summary>\nclass A {}"],
  ["a docstring", "a.py", "def a():\n    b", "gcKOne.<Esc>", 'def a():\n    """One."""\n    b'],
  ["on in a docstring", "a.py", 'def a():\n    """One.\n\n    Two.\n    """', "gcK Three.<Esc>", 'def a():\n    """One.\n\n    Two. Three.\n    """'],
  ["a heredoc", "a.jl", "a(b) = b", "gcKOne.<Esc>", '"""\nOne.\n"""\na(b) = b'],
  ["a docstring that the pane does not show", "a.el", "(defvar a 1)", "gcKOne.<Esc>", '(defvar a 1\n  "One.")'],
  ["by the command", "a.rs", "use a;\nfn b() {}", ":2Comment doc<CR>One.<Esc>", "use a;\n/// One.\nfn b() {}"],
  ["one undo step", "a.go", "func A() {}", ["gcKstops.<Esc>", "u"], SAME],
  ["where none can go, the text is dropped", "a.ts", "a();", "gcKdd<Esc>", SAME, { message: /no declaration/ }],
  ["left empty", "a.cs", "class A {}", ["gcK", "<Esc>"], SAME],
  ["left with only the name", "a.go", "func A() {}", ["gcK", "x", "<BS>", "<Esc>"], SAME],
  ["left empty in a broken line", "a.clj", "(defn a [b]\n  b)", ["gcK", "<Esc>"], SAME],
  ["left empty, which keeps an earlier change", "a.rs", "fn a() {}", ":execute 'normal A;' | normal gcK<CR>", "fn a() {};"],
  ["an old one is left as it is", "a.rs", "///\nfn a() {}", ["GgcK", "<Esc>"], SAME],
];

describe("gcK with no pane", () => examples(editor, WRITTEN));
describe("gcK with the prose layout", () => examples(editor, WRITTEN, { before: [PROSE] }));
describe("gcK with the aligned layout", () => examples(editor, WRITTEN, { before: [ALIGNED] }));

// prettier-ignore
describe("gcK in the pane, and .", () => examples(editor, [
  ["on a line of code", "a.rs", "fn a() {}\nfn b() {}", [ALIGNED, FOCUS, "jgcKOne.<Esc>"], "fn a() {}\n/// One.\nfn b() {}"],
  ["on a plain comment", "a.py", "# Why.\ndef a():\n    b", [PROSE, FOCUS, "gcKOne.<Esc>"], '# Why.\ndef a():\n    """One."""\n    b'],
  ["the body of a new function goes under its docstring", "a.py", "def a():", [PROSE, "gcK", "One.<Esc>", "<C-w>p", "ob<Esc>"], 'def a():\n    """One."""\n    b'],
  ["each declaration gets its own name", "a.go", "var A = 1\nvar B = 2", "gcKis one.<Esc>G.", "// A is one.\nvar A = 1\n// B is one.\nvar B = 2"],
  ["and its own place", "a.py", "def a():\n    b\ndef c():\n    d", [PROSE, "gcK", "One.<CR>Two.<Esc>", "<C-w>p", "Gk."], 'def a():\n    """One.\n\n    Two.\n    """\n    b\ndef c():\n    """One.\n\n    Two.\n    """\n    d'],
  ["an element is not repeated as text", "a.cs", "/// <summary>A.</summary>\nclass A {}\nclass B {}\nclass C {}", "3GgcKOne.<Esc>G.", "/// <summary>A.</summary>\nclass A {}\n/// <summary>One.</summary>\nclass B {}\n/// <summary>One.</summary>\nclass C {}"],
]));

test.each([[[]], [[PROSE]]])("an empty doc comment leaves no trace, after %j", async (keys) => {
  await editor.open("a.ts", ["", "  let a;"]);
  await editor.type("jfa", ...keys);
  await editor.type("gcK", "<Esc>");
  expect(await editor.eval("[&filetype, &modified, undotree().entries, line('.'), col('.')]")).toEqual([
    "typescript",
    0,
    [],
    2,
    7,
  ]);
});

// prettier-ignore
describe("aC", () => examples(editor, [
  ["with hidden comments, and again", "a.py", "# A.\na = 1\n# B.\nb = 2\nc = 3", [PROSE, "2GdaC", "."], "c = 3"],
  ["in Visual mode", "a.rs", "/// A.\nfn a() {\n}\nfn b() {}", "jvaCd", "fn b() {}"],
  ["on a blank line the operator is called off", "a.py", "\na = 1", "daC", SAME],
  ["in the pane it takes the comments alone", "a.py", "# A.\ndef a():\n    b  # B.\n# C.\nc", [PROSE, FOCUS, "ggdaC"], "def a():\n    b\n# C.\nc"],
]));

test("the pane and its focus have <Plug> names", async () => {
  await editor.open("a.py", ["a  # one"]);
  const press = (name) => editor.command(`execute "normal \\<Plug>(comment-pane-${name})"`);
  await press("focus");
  expect(await editor.eval("&filetype")).toBe("commentpane");
  await press("pane");
  expect(await editor.paneWindows()).toEqual([]);
});
