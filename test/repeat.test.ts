// `.` after the keys that start a comment.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples } from "./support/examples.js";

const editor = sharedEditor();
const [PROSE, ALIGNED] = [":CommentPane prose<CR>", ":CommentPane aligned<CR>"];

// prettier-ignore
describe("in the code", () => examples(editor, [
  ["gcA", "a.py", "a = 1\nb = 2\nc = 3", "gcAspare<Esc>j.j.", "a = 1  # spare\nb = 2  # spare\nc = 3  # spare"],
  ["gco, at the indent of the place", "a.py", "a\nif b:\n    c", "gcox<Esc>j.", "a\n# x\nif b:\n    # x\n    c"],
  ["gcO, as it was corrected", "a.css", "a {}\nb {}", "gcOonx<BS>e<Left><Left><Left>t<Esc>G.", "/* tone */\na {}\n/* tone */\nb {}"],
  ["several lines", "a.c", "a;\nb;", "gcOone<CR>two<Esc>G.", "// one\n// two\na;\n// one\n// two\nb;"],
  ["only what was added to a comment", "a.py", "a  # one\nb", "gcA two<Esc>j.", "a  # one two\nb  # two"],
  ["a new comment goes after the one that is there", "a.py", "a\nb  # one", "gcAtwo<Esc>j.", "a  # two\nb  # one two"],
  ["a full stop stays against its word", "a.py", "a  # one\nb  # two", "gcA.<Esc>j.", "a  # one.\nb  # two."],
  ["the text cannot close another form", "a.html", "<script>\n\ta\n</script>\n\n<p>", "jgcAx --> y<Esc>G.", "<script>\n\ta // x --> y\n</script>\n\n<p> <!-- x --\\> y -->"],
  ["where no comment can go", "a.sh", "a\nb \\\nc", "gcAx<Esc>j.", "a # x\nb \\\nc", { message: /continuation/ }],
  ["it is one undo step", "a.py", "a\nb", ["gcAx<Esc>", "j.", "u"], "a  # x\nb"],
  ["after CTRL-C", "a.py", "a\nb", ["gcAx", "<C-c>", "j."], "a  # x\nb  # x"],
  ["after CTRL-O", "a.py", "a\nb", "gcAx<C-o>zzy<Esc>j.", "a  # xy\nb  # xy"],
  ["after an operator that was called off", "a.py", "a\nb", ["gcAx<Esc>", "jgb<Esc>", "."], "a  # x\nb  # x"],
  ["under :normal", "a.py", "a\nb\nc", ":normal gcAx<CR>:2,3normal .<CR>", "a  # x\nb  # x\nc  # x"],
  ["a later change takes its place", "a.py", "a\nb", "gcAx<Esc>0iy<Esc>j0.", "ya  # x\nyb"],
]));

// prettier-ignore
describe("with a pane", () => examples(editor, [
  ["typed in prose, repeated in the code", "a.py", "a\nb", [PROSE, "gcA", "x<Esc>", "<C-w>p", "j."], "a  # x\nb  # x"],
  ["two paragraphs", "a.py", "a\nb", [PROSE, "gcO", "One.<CR>Two.<Esc>", "<C-w>p", "G."], "# One.\n#\n# Two.\na\n# One.\n#\n# Two.\nb"],
  ["a form that closes on each line", "a.html", "a\nb", [":set ft=htmldjango<CR>", PROSE, "gcO", "One.<C-j>Two.<Esc>", "<C-w>p", "G."], "{# One. #}\n{# Two. #}\na\n{# One. #}\n{# Two. #}\nb"],
  ["under a comment that was there", "a.py", "# Old.\na\nb", [PROSE, "jgcO", "New.<Esc>", "<C-w>p", "G."], "# Old.\n#\n# New.\na\n# New.\nb"],
  ["typed and repeated in the pane", "a.py", "a\nb", [ALIGNED, "gcA", "x<Esc>", "j."], "a  # x\nb  # x"],
  ["typed in the code, repeated in the pane", "a.py", "a\nb  # one", ["gcAx<Esc>", PROSE, ":CommentPane focus<CR>", "G."], "a  # x\nb  # one x"],
]));

test("the Insert leaves its marks and its register", async () => {
  await editor.open("a.py", ["a"]);
  await editor.type("gcAone<Esc>");
  expect(await editor.eval(`[@., col("'["), col("']"), col(".")]`)).toEqual(["one", 6, 9, 8]);
});
