// A mark that stands hard against the marker is a part of the leader.
import { describe, expect, test } from "vitest";
import { Document } from "../../src/comments/document.js";
import { commentEnding, leaderOf } from "../../src/comments/model.js";
import { resolveLanguage } from "../../src/languages/resolve.js";
import { examples, SAME } from "../support/examples.js";
import { inProcess } from "../support/in-process.js";

const editor = inProcess();

test.each([
  ["cpp", "", "//: a", "//:"],
  ["cpp", "", "//:", "//:"],
  ["cpp", "", "///: a", "///:"],
  ["sh", "", "#' a", "#'"],
  ["r", "", "#* a", "#*"],
  ["lua", "", "--| a", "--|"],
  ["cpp", "", "//:a", "//"],
  ["cpp", "", "// : a", "//"],
  ["sh", "", "#* a box *", "#"],
  ["sh", "", "#| a | table |", "#"],
  ["yaml", "", "#- an item", "#"],
  ["yaml", "b:#-,:#", "#- a", "#-"],
  ["unknown", ":#%%,:#", "#%% a", "#%%"],
])("in %s with 'comments' %j, the leader of %j is %j", (filetype, comments, line, leader) => {
  const { language } = resolveLanguage({ filetype, comments, commentstring: "# %s", userCommentstring: false }, [line]);
  const doc = new Document([line], language);
  expect(leaderOf(doc, commentEnding(doc, 0).lines[0])).toBe(leader);
});

const narrow = { command: "set textwidth=14" };

// prettier-ignore
describe("a leader with a mark", () => examples(editor, [
  ["is repeated whole", "a.cpp", "//: one two six ten\n//: go on", "gqc", "//: one two\n//: six ten go\n//: on", narrow],
  ["is no bullet", "a.R", "#* one two six ten", ":Comment wrap<CR>", "#* one two six\n#* ten", narrow],
  ["is not joined with a plain one", "a.cpp", "// one\n//: two", "gqG", SAME],
  ["is not in the pane", "a.cpp", "//: one", ":CommentPane<CR>", SAME, { pane: "one" }],
  ["is not padded", "a.cpp", "//: a\n//~ b c\n/*: d */\n//e", ":%Comment pad<CR>", "//: a\n//~ b c\n/*: d */\n// e"],
  ["gc leaves the mark, which may be code", "a.js", "//: b", "gcc", ": b"],
  ["the source text of a message stays on its line", "a.cpp", '//% "one two six ten"', "gqG", SAME, narrow],
  ["and so does each option of a cell", "a.py", "#| export\n#| hide", "gqG", SAME],
]));
