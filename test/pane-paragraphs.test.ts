// Paragraph and sentence keys in the pane stop at each gap, and at the end of a comment.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const around = (...lines) => ["a  # before", ...lines.map((line) => `# ${line}`.trimEnd()), "b  # after"].join("\n");
const ONE = around("One. Two");
const TWO = around("One. Two", "", "- a", "- b");

// prettier-ignore
const IN_ANY_LAYOUT = [
  ["dap", "a.py", TWO, "dap", around("- a", "- b")],
  ["dap on the last paragraph", "a.py", TWO, "/- b<CR>dap", ONE],
  ["d2ap", "a.py", TWO, "d2ap", around()],
  ["cip", "a.py", TWO, "/- b<CR>cipNew.<Esc>", around("One. Two", "", "New.")],
  ["gUip, and a dot", "a.py", TWO, "gUipG.", around("ONE. TWO", "", "- a", "- b").replace("after", "AFTER")],
  ["yip", "a.py", ONE, "yip", SAME, { register: "One. Two\n" }],
  ["Vip", "a.py", ONE, "Vipy", SAME, { register: "One. Two\n" }],
  ["a second ip goes on", "a.py", ONE, "vipipy", SAME, { register: "One. Two\nafter\n" }],
  ["das", "a.py", ONE, "das", around("Two")],
  ["das on the last sentence", "a.py", ONE, "$das", around("One.")],
  ["das on the only one", "a.py", around("one"), "das", around()],
  ["cis", "a.py", ONE, "$cisNew<Esc>", around("One. New")],
  ["vis with an exclusive selection", "a.py", ONE, "$visy", SAME, { register: "Two", command: "set selection=exclusive" }],
  ["d}", "a.py", TWO, "f d}", around("One.", "", "- a", "- b")],
  ["d} from the start takes the rows", "a.py", ONE, "d}", around()],
  ["d)", "a.py", ONE, "d)$y)", around("Two"), { register: "o" }],
  ["d{ and d(", "a.py", ONE, "$d(d{d{d(", around("o")],
  ["v} and v{", "a.py", TWO, "fTv}U0fTv{U", around("ONE. TWO", "", "- a", "- b")],
  ["} and {", "a.py", ONE, "gg}}iX<Esc>G${{iY<Esc>", around("YOne. TwXo")],
  [") and (", "a.py", ONE, "gg2)iX<Esc>)iY<Esc>0(iZ<Esc>", around("One. ZXTwo").replace("after", "Yafter")],
  ["other objects", "a.py", around("a (b) c"), "fbci(x<Esc>$daw", around("a (x)")],
];

for (const layout of ["prose", "aligned", "flow", "brief"]) {
  const before = [`:CommentPane ${layout}<CR>`, ":CommentPane focus<CR>", "2G0"];
  const list = /prose|aligned/.test(layout) ? IN_ANY_LAYOUT : IN_ANY_LAYOUT.slice(0, 2);
  describe(`in ${layout}`, () => examples(editor, list, { before }));
}

// prettier-ignore
describe("among blank rows", () => examples(editor, [
  ["dap takes a block with its delimiters, and not the next one's", "a.c", "/*\n * a\n */\n/*\n * b\n */\nint n;", "jdap", "/*\n * b\n */\nint n;"],
  ["dap beside code leaves the next comment", "a.py", "x\ny\n# a\nz", "dapdas", SAME],
  ["} stops on one", "a.py", "# a\nx\n# b", "}", SAME, { cursor: [2, 0] }],
  ["but a selection and an operator do not", "a.py", "x\n# a b c\ny\n# d", "jfbv}~d{", "x\n# B C\ny\n# d"],
], { before: [":CommentPane aligned<CR>", ":CommentPane focus<CR>"] }));

test("an HTML paragraph ends one too", async () => {
  await editor.open("A.java", ["/**", " * One.", " * <p>", " * Two.", " */", "class A {}"]);
  await editor.type("G:CommentPane prose<CR>", ":CommentPane focus<CR>", "gg", "yip");
  expect(await editor.eval('@"')).toBe("One.\n");
});

test("an object that is typed slowly stops too, and the user's own objects keep working", async () => {
  editor.isSpoiled = true;
  await editor.open("a.py", ["# One", "x", "# Two words", "y", "# Three", "z"]);
  await editor.command("set timeoutlen=0 | CommentPane prose");
  await editor.type(":CommentPane focus<CR>", "gg", "da", "p");
  await editor.command("set timeoutlen& | onoremap <expr> i 'a' . getcharstr()| onoremap as l");
  await editor.type("diw", "das");
  expect(await editor.lines()).toEqual(["x", "# ords", "y", "# Three", "z"]);
});
