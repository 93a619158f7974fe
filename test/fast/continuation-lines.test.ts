// In Vim script, a comment inside a continued statement has a marker of its own.
import { describe } from "vitest";
import { examples, SAME } from "../support/examples.js";
import { inProcess } from "../support/in-process.js";

const editor = inProcess();

// prettier-ignore
const toggles = [
  ["the backslash is shared", "f(\n  \\ a,\n  \\ )", "2Ggcc", 'f(\n  "\\ a,\n  \\ )'],
  ["but not with no space after it", "f(\n  \\a)", "2Ggcc", 'f(\n  "\\ \\a)'],
  ["nor before another backslash", "syn match A\n  \\ \\d", "2Ggcc", 'syn match A\n  "\\ \\ \\d'],
  ["each marker is at its own indent", "f(\n  \\ a,\n    \\ b,", "2Ggcj", 'f(\n  "\\ a,\n    "\\ b,'],
  ["a comment among the lines stays one", 'f(\n\\ a,\n"\\ b,', "2Ggcj", 'f(\n"\\ a,\n"\\ "\\ b,'],
  ["a whole statement takes the usual marker", "f(\n  \\ a)", "gggcj", '" f(\n"   \\ a)'],
  ["and so does the next statement", "f(\n  \\ a)\ng()", "2Ggcj", 'f(\n  "\\ a)\n" g()'],
  ["the user's mark", "f(\n\\ a)", "2Ggcc", 'f(\n"\\ ~ \\ a)', { setup: { toggle: { mark: "~" } } }],
  ["Vim9", "vim9script\nsyn match A\n  \\ /a/", "3Ggcc", "vim9script\nsyn match A\n  #\\ /a/"],
  ["a bar in Vim9", "vim9script\nau A * a\n  | b", "3Ggcc", "vim9script\nau A * a\n  #\\ | b"],
  ["an operator in Vim9", "vim9script\necho a\n  || b", "3Ggcc", "vim9script\necho a\n  # || b"],
];

describe("gc", () =>
  examples(
    editor,
    toggles.flatMap(([name, before, keys, after, more]) => [
      [name, "a.vim", before, keys, after, more],
      [`${name}, and back`, "a.vim", before, keys + keys, SAME, more],
    ]),
  ));

// prettier-ignore
describe("other actions", () => examples(editor, [
  ["uncomment", "a.vim", 'f(\n"\\ a,\n\\ b)', ":%Comment remove<CR>", "f(\n\\ a,\n\\ b)"],
  ["gq", "a.vim", "vim9script\nsyn match A\n#\\ one\n#\\ two\n\\ /a/", "gqG", SAME],
  ["box", "a.vim", "f(\n\\ a)", ":2Comment box<CR>", SAME, { message: /would end the statement that line 2 continues/ }],
]));
