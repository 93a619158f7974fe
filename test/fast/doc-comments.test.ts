// Where `gcK` starts a doc comment, and in which form. The expected results are model-labelled.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeOf } from "../../src/comments/guard.js";
import { startDocComment } from "../../src/declarations/doc-start.js";
import { Refusal } from "../../src/text/refusal.js";
import { typeAgain } from "../../src/toggle/repeat.js";
import { examples, SAME } from "../support/examples.js";
import { inProcess } from "../support/in-process.js";
import { TextFile } from "../support/text-file.js";

/** The text after `gcK` on the line that has a `§`, and typing `typed`. */
function documented(filetype, text, typed = [" Text."]) {
  const lines = text.split("\n");
  const row = lines.findIndex((line) => line.includes("§"));
  const file = new TextFile("a", text.replace("§", "").split("\n"));
  file.setFiletype(filetype);
  const start = startDocComment(file.doc, row, { ...file.options, isLong: typed.length > 1 });
  file.apply(typeAgain(file.doc, start, typed, file.options));
  return file.doc.lines.join("\n");
}

const writes = (list) =>
  test.each(list)("%s: %j", (filetype, before, after, typed) =>
    expect(documented(filetype, before, typed)).toBe(after),
  );

// prettier-ignore
describe("the usual form of each language", () => writes([
  ["typescript", "§export const a = 1;", "/** Text. */\nexport const a = 1;"],
  ["javascript", "class A {\n  §static async *b() {}\n}", "class A {\n  /** Text. */\n  static async *b() {}\n}"],
  ["qml", "Item {\n  §property int a: 1\n}", "Item {\n  /** Text. */\n  property int a: 1\n}"],
  ["vue", "<script>\n§function a() {}\n</script>", "<script>\n/** Text. */\nfunction a() {}\n</script>"],
  ["php", "<?php\nclass A {\n  §private ?int $b;\n}", "<?php\nclass A {\n  /** Text. */\n  private ?int $b;\n}"],
  ["java", "class A {\n  §List<B> c;\n}", "class A {\n  /** Text. */\n  List<B> c;\n}"],
  ["groovy", "§def a() {}", "/** Text. */\ndef a() {}"],
  ["kotlin", "§fun <T> List<T>.a() = 1", "/** Text. */\nfun <T> List<T>.a() = 1"],
  ["scala", "§case class A(b: Int)", "/** Text. */\ncase class A(b: Int)"],
  ["c", "§#define A 1", "/** Text. */\n#define A 1"],
  ["objc", "@interface A\n§- (void)b;\n@end", "@interface A\n/** Text. */\n- (void)b;\n@end"],
  ["cs", "§class A {}", "/// <summary>\n/// Text.\n/// </summary>\nclass A {}"],
  ["vb", "§Public Sub A()\nEnd Sub", "''' <summary>\n''' Text.\n''' </summary>\nPublic Sub A()\nEnd Sub"],
  ["fsharp", "§let rec a b = b", "/// Text.\nlet rec a b = b"],
  ["swift", "enum A {\n  §case b\n}", "enum A {\n  /// Text.\n  case b\n}"],
  ["dart", "§void a() {}", "/// Text.\nvoid a() {}"],
  ["zig", "§pub fn a() void {}", "/// Text.\npub fn a() void {}"],
  ["gleam", "§pub fn a() {}", "/// Text.\npub fn a() {}"],
  ["solidity", "§contract A {}", "/// Text.\ncontract A {}"],
  ["rust", "enum A {\n    §B(u8),\n}", "enum A {\n    /// Text.\n    B(u8),\n}"],
  ["go", "§package a", "// Package a Text.\npackage a"],
  ["go", "const (\n\t§A = 1\n)", "const (\n\t// A Text.\n\tA = 1\n)"],
  ["lua", "§function M.a() end", "--- Text.\nfunction M.a() end"],
  ["ruby", "§def self.a?\nend", "# Text.\ndef self.a?\nend"],
  ["r", "§a <- function(b) b", "#' Text.\na <- function(b) b"],
  ["haskell", "a :: Int -> Int\na 0 = 1\n§a n = n", "-- | Text.\na :: Int -> Int\na 0 = 1\na n = n"],
  ["python", "§class A:\n  b = 1", 'class A:\n  """Text."""\n  b = 1'],
  ["elixir", "defmodule A do\n  @spec b() ::\n    :ok\n  §def b, do: :ok\nend", 'defmodule A do\n  @doc """\n  Text.\n  """\n  @spec b() ::\n    :ok\n  def b, do: :ok\nend'],
  ["elixir", "§defmodule A do\nend", 'defmodule A do\n  @moduledoc """\n  Text.\n  """\nend'],
  ["julia", "§a(b) = b", '"""\nText.\n"""\na(b) = b'],
  ["graphql", "type A {\n  §b: Int\n}", 'type A {\n  """Text."""\n  b: Int\n}'],
  ["clojure", "§(defn ^:private a [b]\n  b)", '(defn ^:private a\n  "Text."\n  [b]\n  b)'],
  ["lisp", "§(defun a (b\n          c)\n  b)", '(defun a (b\n          c)\n  "Text."\n  b)'],
  ["lisp", "§(defvar a '(1 2))", '(defvar a \'(1 2)\n  "Text.")'],
]));

// prettier-ignore
describe("the place", () => writes([
  ["java", "class A {\n  @B(\n    §c = 1)\n  @D\n  void e() {}\n}", "class A {\n  /** Text. */\n  @B(\n    c = 1)\n  @D\n  void e() {}\n}"],
  ["cpp", "template <class A,\n          class B>\n[[nodiscard]]\nstatic int\n§c();", "/** Text. */\ntemplate <class A,\n          class B>\n[[nodiscard]]\nstatic int\nc();"],
  ["cpp", "template<class A>\nrequires requires { a; }\n§struct B<A> {};", "/** Text. */\ntemplate<class A>\nrequires requires { a; }\nstruct B<A> {};"],
  ["cpp", "/** @name All */\n//@{\n§int a();", "/** @name All */\n//@{\n/** Text. */\nint a();"],
  ["java", "enum A {\n  InBody {\n    §void b() {}\n  }\n}", "enum A {\n  InBody {\n    /** Text. */\n    void b() {}\n  }\n}"],
  ["cpp", "class A {\npublic:\n  §~A();\n};", "class A {\npublic:\n  /** Text. */\n  ~A();\n};"],
  ["cs", "class A\n{\n  [B]\n  §T C<T>() => d;\n}", "class A\n{\n  /// <summary>\n  /// Text.\n  /// </summary>\n  [B]\n  T C<T>() => d;\n}"],
  ["rust", "fn a<B>(b: B)\nwhere\n    §B: C,\n{\n}", "/// Text.\nfn a<B>(b: B)\nwhere\n    B: C,\n{\n}"],
  ["rust", "use a;\n// Why.\n#[allow(b)]\n§fn c() {}", "use a;\n/// Text.\n// Why.\n#[allow(b)]\nfn c() {}"],
  ["rust", "use a;\n// ---- B ----\n#[b]\n§fn c() {}", "use a;\n// ---- B ----\n/// Text.\n#[b]\nfn c() {}"],
  ["typescript", "function a({\n  §b,\n}: C) {}", "/** Text. */\nfunction a({\n  b,\n}: C) {}"],
  ["typescript", "// Plain.\n// eslint-disable-next-line a\n§let b;", "// Plain.\n/** Text. */\n// eslint-disable-next-line a\nlet b;"],
  ["go", "//go:noinline\n§func (a *A) B() {}", "// B Text.\n//\n//go:noinline\nfunc (a *A) B() {}"],
  ["python", "§@a(\n  1)\ndef b(c=':',\n) -> D:  # e\n\n\tf", "@a(\n  1)\ndef b(c=':',\n) -> D:  # e\n\t\"\"\"Text.\"\"\"\n\n\tf"],
  ["python", "class A:\n  §def b(self):", 'class A:\n  def b(self):\n    """Text."""'],
  ["python", "§\nimport a", '"""Text."""\n\nimport a'],
  ["rust", "§// Licence.\n\nuse a;", "// Licence.\n//! Text.\n\nuse a;"],
]));

// prettier-ignore
describe("the file's own form", () => writes([
  ["cpp", "//! A.\nint a;\n§int b;", "//! A.\nint a;\n//! Text.\nint b;"],
  ["cpp", "/** Licence. */\n\n/// A.\nint a;\n§int b;", "/** Licence. */\n\n/// A.\nint a;\n/// Text.\nint b;"],
  ["c", "enum a {\n  B,  /**< B. */\n  §C,\n};", "enum a {\n  B,  /**< B. */\n  C,  /**< Text. */\n};"],
  ["rust", "//! All.\n\n§fn a() {}", "//! All.\n\n/// Text.\nfn a() {}"],
  ["java", "/**\n * A.\n */\nclass A {}\n§class B {}", "/**\n * A.\n */\nclass A {}\n/**\n * Text.\n */\nclass B {}"],
  ["cs", "/// <summary>A.</summary>\nclass A {}\n§class B {}", "/// <summary>A.</summary>\nclass A {}\n/// <summary>Text.</summary>\nclass B {}"],
  ["lua", "---A.\nlocal a\n§local b", "---A.\nlocal a\n---Text.\nlocal b"],
  ["python", "def a():\n    '''A.'''\n§def b():\n    c", "def a():\n    '''A.'''\ndef b():\n    '''Text.'''\n    c"],
]));

// prettier-ignore
describe("a doc comment that is there goes on", () => writes([
  ["rust", "#[a]\n/// One.\n/// Two.\n§fn b() {}", "#[a]\n/// One.\n/// Two. Text.\nfn b() {}"],
  ["java", "/**\n §* One.\n * Two.\n */\nclass A {}", "/**\n * One.\n * Two. Text.\n */\nclass A {}"],
  ["c", "struct a {\n  §int b; ///< One.\n};", "struct a {\n  int b; ///< One. Text.\n};"],
  ["cs", "/// <summary>\n/// One.\n/// </summary>\n§class A {}", "/// <summary>\n/// One. Text.\n/// </summary>\nclass A {}"],
  ["rust", "///\n§fn a() {}", "/// Text.\nfn a() {}"],
  ["java", "/** */\n§class A {}", "/** Text. */\nclass A {}"],
  ["go", "// A is one.\n§var A = 1", "// A is one. Text.\nvar A = 1"],
  ["python", '§def a():\n    # b\n    r"""One."""', 'def a():\n    # b\n    r"""One. Text."""'],
  ["python", '§class A:\n    def b():\n        """One."""', 'class A:\n    """Text."""\n    def b():\n        """One."""'],
]));

// prettier-ignore
describe("several lines, and text that would end the comment", () => writes([
  ["typescript", "§let a;", "/**\n * One *\\/\n *\n * Two.\n */\nlet a;", ["One */", "", "Two."]],
  ["python", "§def a():\n    b", 'def a():\n    """One.\n\n    Two.\n    """\n    b', ["One.", "", "Two."]],
  ["haskell", "§a = 1", "-- | One.\n-- Two.\na = 1", ["One.", "Two."]],
  ["lisp", "§(defvar a 1)", '(defvar a 1\n  "One \\"\nTwo.")', ['One "', "Two."]],
]));

// prettier-ignore
test.each([
  ["typescript", "function a() {\n  §b();\n}", /line 2 has no declaration/],
  ["typescript", "§import a from 'a';", /no declaration/],
  ["typescript", "a = `\n§function b() {}\n`;", /no declaration/],
  ["c", "int a() {\n  §return b(c);\n}", /no declaration/],
  ["c", "int a;\n§\nint b;", /no declaration/],
  ["rust", "fn a() {\n    §let b = 1;\n}", /no declaration/],
  ["go", "func a() {\n\t§b := 1\n}", /no declaration/],
  ["python", "§a = 1", /no declaration/],
  ["python", "§def a(): pass", /body on a line of its own/],
  ["python", "§def a():\n    'One.'", /stays in the code/],
  ["clojure", '§(defn a "One." [])', /stays in the code/],
  ["sh", "§a() { b; }", /no doc comments are known for sh/],
])("none can go in %s: %j", (filetype, text, message) => expect(() => documented(filetype, text)).toThrow(message));

const editor = inProcess();
const [DOC, LINE] = [":Comment convert doc<CR>", ":Comment convert line<CR>"];

// prettier-ignore
describe("convert", () => examples(editor, [
  ["to a block", "a.ts", "// One.\n//\n// Two.\nlet a;", DOC, "/**\n * One.\n *\n * Two.\n */\nlet a;"],
  ["from among the attributes", "a.rs", "#[a]\n// One.\nfn b() {}", `j${DOC}`, "/// One.\n#[a]\nfn b() {}"],
  ["from the end of the line", "a.rs", "struct A {\n    b: u8, // One.\n}", `j${DOC}`, "struct A {\n    /// One.\n    b: u8,\n}"],
  ["from under a def", "a.py", "def a():\n    # One.\n    b", `j${DOC}`, 'def a():\n    """One."""\n    b'],
  ["from its declaration, and back", "a.py", "# One.\ndef a():\n    b", `j${DOC}gg${LINE}`, SAME],
  ["into XML", "a.cs", "// a < b\nclass A {}", DOC, "/// <summary>\n/// a &lt; b\n/// </summary>\nclass A {}"],
  ["in a range, only what can be", "a.rs", "// A.\nfn a() {\n    // B.\n    b();\n}\n// C.\nfn c() {}", ":%Comment convert doc<CR>", "/// A.\nfn a() {\n    // B.\n    b();\n}\n/// C.\nfn c() {}"],
  ["not above a statement", "a.py", "# One.\na()", DOC, SAME, { message: /not about a declaration/ }],
  ["not beside a doc comment", "a.py", '# One.\ndef a():\n    """Two."""', DOC, SAME, { message: /has a doc comment already/ }],
  ["back from lines", "a.rs", "/// One.\n///\n/// Two.\nfn a() {}", LINE, "// One.\n//\n// Two.\nfn a() {}"],
  ["back from a block", "a.ts", "/** One. */\nlet a;", LINE, "// One.\nlet a;"],
  ["back from XML", "a.cs", "/// <summary>\n/// a &lt; b\n/// </summary>\nclass A {}", LINE, "// a < b\nclass A {}"],
  ["back from a docstring", "a.py", '@a\ndef b():\n    """One.\n\n    Two.\n    """\n    c', `3G${LINE}`, "# One.\n#\n# Two.\n@a\ndef b():\n    c"],
  ["back from Haddock", "a.hs", "-- | One.\n-- Two.\na = 1", LINE, "-- One.\n-- Two.\na = 1"],
  ["a docstring that is the whole body stays", "a.py", 'def a():\n    """One."""', `j${LINE}`, SAME, { message: /needs its docstring/ }],
  ["types stay", "a.lua", "---One.\n---@type integer\nlocal a", LINE, SAME, { message: /tools read/ }],
  ["a whole file keeps its documentation", "a.rs", "/// A.\nfn a() {}\n/** B. */\nfn b() {}", ":%Comment convert line<CR>", "/// A.\nfn a() {}\n/// B.\nfn b() {}"],
]));

test("in any text, a doc comment is refused or leaves the code as it was", () => {
  const lines = [
    "def a():",
    "class A {",
    "fn a() {",
    "}",
    "int a;",
    "@a",
    "#[a]",
    "(defn a [b]",
    "(defvar a 1)",
    ")",
    "",
  ];
  const comments = ["// b", "/// b", "/** b", "*/", "# b", '"""', '"""b"""', "; b", "int b; ///< b", "a \\"];
  const line = fc
    .tuple(fc.constantFrom("", "  "), fc.constantFrom(...lines, ...comments))
    .map((parts) => parts.join(""));
  const filetypes = fc.constantFrom("cpp", "python", "rust", "cs", "clojure", "lisp", "go", "julia", "graphql");
  const actions = fc.constantFrom("gcK", "convert doc", "convert line");
  const code = (doc) => doc.lines.map((_, row) => codeOf(doc, row).replace(/\s/g, "")).join("");
  const text = fc.array(line, { minLength: 1, maxLength: 5 });
  const holds = fc.property(filetypes, text, fc.nat(), actions, (filetype, before, at, action) => {
    const file = new TextFile("a", before);
    file.setFiletype(filetype);
    file.cursor.row = at % before.length;
    const wanted = code(file.doc);
    try {
      if (action !== "gcK") file.comment(action);
      else {
        file.apply(
          typeAgain(file.doc, startDocComment(file.doc, file.cursor.row, file.options), ['*/ """ \\'], file.options),
        );
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    expect(code(file.doc)).toBe(wanted);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
