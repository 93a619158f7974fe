// `changes --code --check` on real files. Tree-sitter's grammars say what is a comment and what is a token of code.
// With PROOF_TREES, the files come from those folders, and PROOF_FILES says how many for each language.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { parserFor } from "../src/comments/grammars.js";
import { ROOT } from "./support/editor.js";
import { pythonLibrary } from "./support/judges.js";
import { ALL_TESTS, needs } from "./support/programs.js";

needs("git", "python3", "/usr/include/linux", "/usr/share/perl", "/usr/lib/git-core");

const FILES = Number(process.env.PROOF_FILES ?? (ALL_TESTS ? 10 : 2));
/** So many copies of each file have a token changed, each another. */
const MUTANTS = 3;
const GRAMMARS = {
  ".c": "c",
  ".cc": "cpp",
  ".css": "css",
  ".go": "go",
  ".h": "c",
  ".java": "java",
  ".js": "javascript",
  ".lua": "lua",
  ".pm": "perl",
  ".py": "python",
  ".rb": "ruby",
  ".rs": "rust",
  ".scss": "scss",
  ".sh": "bash",
  ".ts": "typescript",
};
/** Lines of plain words. A comment with any of the signs after that may be read or run by a tool. */
const SENTENCE = /^[ \t]*[-/*#]+ [A-Za-z]+( [a-z]+){3}[ \w,.]*$/gm;
const MAY_BE_FOR_TOOLS = /SPDX|```|@\w|-\*-|vim?:|lint|Output:|istanbul|c8 |prettier|import "C"/;

const under = (folder, extensions) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => extensions.includes(extname(name)))
    .sort()
    .map((name) => ({ path: join(folder, name), extension: extname(name) }));

function realFiles() {
  const trees = process.env.PROOF_TREES?.split(delimiter);
  if (trees) return trees.flatMap((tree) => under(tree, Object.keys(GRAMMARS)));
  const scripts = readdirSync("/usr/lib/git-core/mergetools").map((name) => `/usr/lib/git-core/mergetools/${name}`);
  return [
    ...under(join(ROOT, "node_modules/eslint/lib/rules"), [".js"]),
    ...under(join(ROOT, "node_modules/highlight.js/styles"), [".css"]),
    ...under(join(ROOT, "node_modules/highlight.js/scss"), [".scss"]),
    ...under(join(ROOT, "node_modules/@one-ini"), [".rs"]),
    ...under(join(ROOT, "examples"), [".rs"]),
    ...under(join(ROOT, "src"), [".ts"]),
    ...under(join(ROOT, "lua"), [".lua"]),
    ...under(join(pythonLibrary(), "email"), [".py"]),
    ...under("/usr/include/linux", [".h"]),
    ...under("/usr/share/perl", [".pm"]),
    ...scripts.map((path) => ({ path, extension: ".sh" })),
  ];
}

/** Nothing if the grammar cannot read the text. */
function partsOf(text, grammar) {
  const tree = parserFor(grammar).parse(text);
  const [comments, tokens] = [[], []];
  const visit = (node) => {
    const span = { from: node.startIndex, to: node.endIndex };
    if (/comment|^pod/.test(node.type)) comments.push(span);
    // A docstring is a string to the grammar, and a comment to a review.
    else if (
      node.type === "string" &&
      grammar === "python" &&
      /^(?:expression_statement|block|module)$/.test(node.parent.type)
    ) {
      return;
    } else if (node.childCount > 0) node.children.forEach(visit);
    else if (/\S/.test(node.text)) tokens.push(span);
  };
  const isRead = !tree.rootNode.hasError;
  if (isRead) visit(tree.rootNode);
  tree.delete();
  return isRead ? { comments, tokens } : undefined;
}

/** Each sentence is reworded, doubled, given a line of code to quote, or deleted. */
function commentEdits(text, comments, random) {
  return comments.flatMap(({ from, to }) => {
    const start = text.lastIndexOf("\n", from) + 1;
    const comment = text.slice(start, to);
    const around = text.slice(Math.max(0, start - 100), to + 100);
    if (MAY_BE_FOR_TOOLS.test(around) || /\S/.test(text.slice(start, from)) || /^\s*\/\/[/!]/.test(comment)) return [];
    return Array.from(comment.matchAll(SENTENCE), ({ 0: line, index }) => {
      const reworded = line.replace(/ [a-z]+(?= )/, " kiln");
      const isOpener = line.includes("/*");
      const choices = isOpener ? [reworded] : [reworded, `${line}\n${reworded}`, `${line} as in f("a", 'b) + 1;`, ""];
      return { from: start + index, to: start + index + line.length, text: choices[random(choices.length)] };
    });
  });
}

function tokenEdit(text, tokens, random) {
  const { from, to } = tokens[random(tokens.length)];
  const token = text.slice(from, to);
  const choices = [`${token}x`, token.replace(/\S/, ""), token.replace(/\S/, (char) => (char === "0" ? "1" : "0"))];
  return { from, to, text: choices[random(choices.length)] };
}

const edited = (text, edits) =>
  edits
    .toSorted((a, b) => b.from - a.from)
    .reduce((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.to), text);

/** For each language some files: their text, that with edits of comments, and those with a changed token too. */
function trials() {
  const numbers = fc.sample(fc.noBias(fc.nat()), { numRuns: 5003, seed: 20261220 });
  let drawn = 0;
  const random = (count) => numbers[drawn++ % numbers.length] % count;
  const shuffled = realFiles().map((file) => ({ ...file, rank: random(1e6) }));
  const byGrammar = new Map();
  for (const { path, extension } of shuffled.sort((a, b) => a.rank - b.rank)) {
    const grammar = GRAMMARS[extension];
    const found = byGrammar.get(grammar) ?? [];
    if (found.length >= FILES || !statSync(path).isFile() || statSync(path).size > 40_000) continue;
    const text = readFileSync(path, "utf8");
    const parts = /[\r\0\ufffd]/.test(text) ? undefined : partsOf(text, grammar);
    if (!parts?.tokens.length) continue;
    const edits = commentEdits(text, parts.comments, random);
    // Stylesheets have few sentences, so each file also gets a new comment at its end.
    const last = { from: text.length, to: text.length, text: /css/.test(grammar) ? "\n/* New. */\n" : "" };
    if (edits.length === 0 && last.text === "") continue;
    const mutants = Array.from({ length: MUTANTS }, () =>
      edited(text, [...edits, last, tokenEdit(text, parts.tokens, random)]),
    );
    byGrammar.set(grammar, [...found, { path, extension, text, reworded: edited(text, [...edits, last]), mutants }]);
  }
  return byGrammar;
}

const folder = mkdtempSync(join(tmpdir(), "comment-pane-proof-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("the proof passes for edits of comments, and fails for each file with one changed token among them", () => {
  const run = (program, ...args) => spawnSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  const prove = () => run(process.execPath, join(ROOT, "dist/cli.js"), "changes", "--code", "--check", "--json");
  const byGrammar = trials();
  expect(byGrammar.size).toBeGreaterThanOrEqual(10);
  const copies = [...byGrammar.values()]
    .flat()
    .flatMap((trial, index) =>
      trial.mutants.map((mutant, copy) => ({ ...trial, mutant, name: `${index}-${copy}${trial.extension}` })),
    );
  const writeAll = (version) => copies.forEach((copy) => writeFileSync(join(folder, copy.name), copy[version]));
  writeAll("text");
  run("git", "init");
  run("git", "add", ".");
  run("git", "-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "--message=step");

  writeAll("mutant");
  const failed = prove();
  const listed = new Set(JSON.parse(failed.stdout).map(({ path }) => path));
  expect(copies.filter(({ name }) => !listed.has(name)).map(({ path }) => path)).toEqual([]);
  expect(failed.status).toBe(1);

  writeAll("reworded");
  expect(prove()).toMatchObject({ stdout: "[]\n", status: 0 });
}, 600_000);
