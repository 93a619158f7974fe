import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { commentsIn } from "../src/comments/model.js";
import { codeLines, withDocument } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";
import { cHeaders, cTokens, pythonComments, pythonMeanings, pythonModules } from "./support/judges.js";
import { ALL_TESTS, needs } from "./support/programs.js";

const editor = sharedEditor();
const read = (path) => readFileSync(path, "utf8");
const hasJudges = needs("python3", "gcc", "/usr/include/stdio.h", "/usr/include/linux");
const COUNT = ALL_TESTS ? 50 : 5;
const sampled = (count) => (hasJudges ? [pythonModules(count), cHeaders(count)] : [[], []]);
const [modules, headers] = sampled(COUNT);

/** The text of each file after some keys. */
async function after(paths, ...keys) {
  const texts = [];
  for (const path of paths) {
    await editor.open(basename(path), readFileSync(path));
    await editor.type(...keys);
    texts.push((await editor.save()).toString());
    await editor.command("bwipeout!");
  }
  return texts;
}

test("the comments and docstrings of Python modules are those that Python finds", () => {
  const found = modules.map((path) =>
    withDocument("python", read(path).split("\n"), (doc) => {
      const all = commentsIn(doc, { first: 0, last: Infinity });
      return {
        comments: all.filter(({ form }) => !form.docstring).map(({ first, lines }) => [first, lines[0].start]),
        docstrings: all.filter(({ form }) => form.docstring).map(({ first, last }) => [first, last]),
      };
    }),
  );
  expect(found).toEqual(pythonComments(modules.map(read)));
});

test("what is left of C headers without their comments is what GCC leaves", () => {
  for (const path of headers) {
    const code = withDocument("c", read(path).split("\n"), codeLines).join("\n");
    const tokens = code
      .replaceAll("\\\n", "")
      .replace(/^([ \t]*)#/gm, "$1@")
      .match(/\w+|\S/g)
      .join(" ");
    expect(tokens, path).toBe(cTokens(read(path)));
  }
});

test("opening the pane, writing from it and closing it changes no byte", async () => {
  const paths = [...modules, ...headers];
  expect(await after(paths, ":CommentPane focus<CR>:silent w<CR>:q<CR>")).toEqual(paths.map(read));
});

describe("in the prose layout", () => {
  const paths = [...modules, ...headers];
  const inPane = (keys) => `:CommentPane prose<CR>:CommentPane focus<CR>${keys}:silent w<CR>:q<CR>`;

  test("opening, writing and closing changes no byte", async () => {
    expect(await after(paths, inPane(""))).toEqual(paths.map(read));
  });

  test("a word replaced by one as long changes only the lines that held it", async () => {
    const texts = await after(paths, inPane(":silent %s/\\<LT>the\\>/thw/ge<CR>"));
    expect(texts.filter((text) => text.includes("thw ")).length).toBeGreaterThan(0.7 * paths.length);
    expect(texts.map((text) => text.replace(/\bthw\b/g, "the"))).toEqual(paths.map(read));
    expect(await editor.said()).toEqual([]);
  });

  test.each([
    ["words added to every row", ":silent %s/$/ and then a few words more/<CR>"],
    ["a paragraph under every row", ":silent %s/$/\\rA new paragraph./<CR>"],
    ["every other row deleted", ":silent g/^/if line('.') % 2 | delete _ | endif<CR>"],
  ])("the code is the same after %s", async (_, keys) => {
    const [someModules, someHeaders] = [modules, headers].map((all) => all.filter((_, index) => index % 3 === 0));
    const code = (text) => withDocument("python", text.split("\n"), codeLines);
    const texts = await after(someModules, inPane(keys));
    expect(texts).not.toEqual(someModules.map(read));
    expect(texts.map(code)).toEqual(someModules.map(read).map(code));
    expect((await after(someHeaders, inPane(keys))).map(cTokens)).toEqual(someHeaders.map(read).map(cTokens));
    expect(await editor.said()).toEqual([]);
  });
});

const changes = [
  ["gqG at width 60", ":setlocal textwidth=60<CR>gqG"],
  ["gqG at width 100", ":setlocal textwidth=100<CR>gqG"],
  ...["align", "kill", "hoist", "pad", "unwrap"].map((action) => [action, `:%Comment ${action}<CR>`]),
];

describe.each(changes)("%s", (name, keys) => {
  // Few files have anything to pad, so that takes the full sample in any run.
  const [someModules, someHeaders] = (name === "pad" ? sampled(50) : [modules, headers]).map((paths) =>
    name.startsWith("gq") ? paths : paths.filter((_, index) => index % 3 === 0),
  );

  test("keeps the syntax tree and the doctests of Python modules", async () => {
    const [before, texts] = [someModules.map(read), await after(someModules, keys)];
    expect(texts).not.toEqual(before);
    expect(pythonMeanings(texts)).toEqual(pythonMeanings(before));
    expect((await editor.said()).filter((line) => !line.includes("there is no"))).toEqual([]);
  });

  test("keeps the tokens of C headers", async () => {
    const [before, texts] = [someHeaders.map(read), await after(someHeaders, keys)];
    expect(texts).not.toEqual(before);
    expect(texts.map(cTokens)).toEqual(before.map(cTokens));
    expect((await editor.said()).filter((line) => line.includes("would change"))).toEqual([]);
  });
});

test("converting to line comments and back keeps the tokens of C headers", async () => {
  for (const keys of [[":%Comment convert line<CR>"], [":%Comment convert line<CR>", ":%Comment convert block<CR>"]]) {
    const texts = await after(headers, ...keys);
    expect(texts).not.toEqual(headers.map(read));
    expect(texts.map(cTokens)).toEqual(headers.map(read).map(cTokens));
  }
  expect(await editor.said()).toEqual([]);
});

test("a second gqG changes nothing", async () => {
  const paths = [...modules, ...headers].filter((_, index) => index % 4 === 0);
  const keys = ":setlocal textwidth=60<CR>gggqG";
  expect(await after(paths, keys, keys)).toEqual(await after(paths, keys));
});
