// Edits in the awkward corners of some languages. What is a comment in each is tested in fast/.
import { describe } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

const VIM9 = { command: "let b:comment_pane = { 'language': 'vim9' }" };

// prettier-ignore
describe("gcc on the second line", () => examples(editor, [
  ["a Blade block", "a.blade.php", "@php\n$a = 1;\n@endphp", "jgcc", "@php\n// $a = 1;\n@endphp"],
  ["a Blade block, and back", "a.blade.php", "@php\n$a = 1;\n@endphp", ["jgcc", "gcc"], SAME],
  ["a function in Vim9 script", "a.vim", "function A()\n  echo 1\nendfunction", "jgcc", 'function A()\n  " echo 1\nendfunction', VIM9],
  ["a function in Vim9 script, and back", "a.vim", "function A()\n  echo 1\nendfunction", ["jgcc", "gcc"], SAME, VIM9],
]));

// prettier-ignore
describe("changes", () => examples(editor, [
  ["an MDX file is known by its name", "a.mdx", "a", "gcc", "{/* a */}"],
  ["front matter ends when its fence goes", "a.md", "---\na: b\n# c\n---", [":CommentPane<CR>", "Gdd"], "---\na: b\n# c", { pane: "\n\n" }],
  ["the body of a comment is edited in the pane", "a.pug", "//- a\n  b\np", [":CommentPane focus<CR>", "jAc<CR>d<Esc>"], "//- a\n  bc\n  d\np"],
]));
