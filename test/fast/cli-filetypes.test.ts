import { expect, test } from "vitest";
import { filetypeOf, hintsOf } from "../../src/cli/filetypes/detection.js";
import table from "../../src/cli/filetypes/table.json";
import { resolveLanguage } from "../../src/languages/resolve.js";
import { FILETYPE_EXAMPLES } from "../support/filetype-examples.js";

test.each(FILETYPE_EXAMPLES)("%s with %j is %j", (name, text, filetype) => {
  expect(filetypeOf(`/project/${name}`, text)).toBe(filetype);
});

test("a name that many languages share, and a mere # line, give no filetype", () => {
  expect(filetypeOf("/project/a.pro", "; what\n")).toBe("");
  expect(filetypeOf("/project/NOTES", "# Title\n")).toBe("");
});

test("a name in capitals is read as the editor reads it", () => {
  expect(resolveLanguage(hintsOf("/project/MAIN.PY", ""), []).language.name).toBe("python");
});

test("every pattern of Neovim's has become a regular expression", () => {
  const patterns = Object.entries(table.patterns).flatMap(([shared, rules]) => [
    shared,
    ...rules.map((rule) => rule.pattern),
  ]);
  expect(patterns.map((pattern) => new RegExp(pattern)).length).toBeGreaterThan(500);
});
