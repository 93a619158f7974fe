// The statement on a line, with its comments, and the names of declarations. The expected results are model-labelled.
import fc from "fast-check";
import { expect, test } from "vitest";
import { declarationAt, declarationsNamed, placeOfName } from "../../src/declarations/declarations.js";
import { statementWithComments } from "../../src/declarations/extent.js";
import { statementAt } from "../../src/declarations/statements.js";
import { TextFile } from "../support/text-file.js";

function documentOf(filetype, text) {
  const file = new TextFile("a", text.split("\n"));
  file.setFiletype(filetype);
  return file.doc;
}

// `§` marks each line that the cursor is tried on, and `«` and `»` the first and the last line that it selects.
// prettier-ignore
test.each([
  ["typescript", "a();\n«§/** B. */\n§@c()\n§class D<\n§  E,\n§> {\n  f = '}';\n\n  g = `\n}`;\n§}»\nh();"],
  ["typescript", "class A {\n  b = 1 // one\n        // two\n«§  c() {}»\n}"],
  ["typescript", "«§const a = b\n§  .c()\n§  .d()»\ne()"],
  ["typescript", "«§try {\n  a();\n§} catch {\n}\n§finally {\n}»\nb();"],
  ["typescript", "// @ts-nocheck\n«// eslint-disable-next-line a\n§let b;»"],
  ["typescript", "class A {\n«§  b() {\n    c(;\n  }»\n  d() {}\n}"],
  ["python", '«§# A.\n§@a\n§def b(c,\n§      d):\n§    """E.\n\n    F."""\n    g = """\nh"""\n# i\n    j\n    # k»\n\n# L.\nm = 1'],
  ["python", 'def a():\n    """B."""\n«§    c = {\n§        1: 2,\n§    }»\n    d'],
  ["python", "«§if a:\n    b\n§elif c:\n    d\n§else:\n    e»\nf"],
  ["python", "#!/bin/python\n«§a = 1  # one\n       # two»\nb = 2"],
  ["rust", "//! All.\n«/// A.\n§#[a(\n§    b,\n§)]\n§#[c]\n§fn b<'c>(d: &'c D)\n§where\n§    D: E,\n§{\n    '}';\n}»"],
  ["go", "func a() {\n\tswitch b {\n«§\tcase 1:\n\t\tc()»\n\tcase 2:\n\t}\n}"],
  ["c", "int a;\n«§static int\n§b(c, d)\n§  int c;\n  int d;\n§{\n#if E\n  if (c) {\n#else\n  if (d) {\n#endif\n  }\nout:\n  return 0;\n§}»\nint f;"],
  ["c", "«§#define A(b) \\\n§  do {»\nint c;"],
  ["c", "void a() {\n  if (b)\n«§    c();»\n  else\n    d();\n}"],
  ["c", "«§do {\n}\n§while (a);»\nwhile (b);"],
  ["cpp", "namespace a {\n«§int b();»\nint c();\n}"],
  ["lua", "«---A.\n§local function b()\nif c then\nend\nend»\ndo\nend"],
  ["ruby", "class A\n«§  def b\n    c\n§  rescue\n    d\n§  end»\nend"],
  ["sh", "«§if a; then\n  b\n§else\n  c\n§fi»\nd"],
  ["yaml", "a:\n«  # B.\n§  b:\n    c: 1»\n  d: 2"],
  ["yaml", "«§- a: 1\n  b: |\n    c»\n\n- d: 2"],
  ["cpp", "«§template <\n  class A\n>\n§void b();»"],
  ["clojure", '«§(defn a\n§  "B)"\n  [c]\n  c)»\n(d)'],
])("%s: %j", (filetype, marked) => {
  const lines = marked.split("\n");
  const rowsWith = (mark) => [...lines.keys()].filter((row) => lines[row].includes(mark));
  const doc = documentOf(filetype, marked.replace(/[§«»]/g, ""));
  const wanted = { first: rowsWith("«")[0], last: rowsWith("»")[0] };
  for (const row of rowsWith("§")) expect(statementWithComments(doc, row, { tabstop: 8 }), `row ${row}`).toEqual(wanted);
});

// prettier-ignore
test.each([
  ["go", "func (b *Belt) Stop(a int) {}", "Stop"],
  ["rust", "pub(crate) const unsafe fn stop<T>() {}", "stop"],
  ["rust", "static mut COUNT: u8 = 0;", "COUNT"],
  ["typescript", "export default async function* stop() {}", "stop"],
  ["python", "async def größe(): pass", "größe"],
  ["cpp", "std::vector<int> Belt::stop(int a) const;", "stop"],
  ["cpp", "class API Belt final : public Base {};", "Belt"],
  ["c", "static struct belt *stop(void) {}", "stop"],
  ["java", "@A(b) public static <T> Map<T, B> stop() {}", "stop"],
  ["lua", "function M.belt:stop() end", "stop"],
])("the name in %s: %s", (filetype, text, name) => {
  expect(declarationAt(documentOf(filetype, text), 0)?.name).toBe(name);
});

test("a name's declarations are found, and not its uses", () => {
  const doc = documentOf("go", "var a = Stop()\n\n// Stop stops.\nfunc (s *Stop) Stop() {\n\tStop()\n}");
  expect([...declarationsNamed(doc, "Stop")].map((each) => placeOfName(doc, each))).toEqual([{ row: 3, col: 15 }]);
});

test("in any text, a line of code is inside its statement", () => {
  const words = [
    "{",
    "}",
    "(",
    ")",
    "a",
    "if b:",
    "else",
    "end",
    "function",
    "@c",
    ";",
    ",",
    '"',
    "#if",
    "\\",
    "/*",
    "*/",
  ];
  const line = fc.tuple(fc.constantFrom("", "  ", "\t"), fc.array(fc.constantFrom(...words), { maxLength: 3 }));
  const filetypes = fc.constantFrom("c", "python", "lua", "ruby", "lisp", "go", "sh");
  const holds = fc.property(filetypes, fc.array(line, { maxLength: 8 }), (filetype, lines) => {
    const doc = documentOf(filetype, lines.map(([indent, parts]) => indent + parts.join(" ")).join("\n"));
    for (const row of doc.lines.keys()) {
      const { first, last, signature } = statementAt(doc, row) ?? { first: row, last: row };
      const rows = [first, signature?.first ?? row, signature?.last ?? row, last];
      expect(rows).toEqual(rows.toSorted((a, b) => a - b));
      expect(first <= row && row <= last && last < doc.lines.length).toBe(true);
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 400 });
});
