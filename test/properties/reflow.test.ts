import fc from "fast-check";
import { expect, test } from "vitest";
import { reflow } from "../../src/reflow/reflow.js";
import { rowsAfter } from "../../src/pane/rows.js";
import { displayWidth } from "../../src/text/width.js";
import { apply, check, codeLines, OPTIONS, withDocument } from "../support/arbitrary.js";

const PLAIN = [
  "the",
  "cache",
  "keeps",
  "every",
  "page",
  "a",
  "of",
  "until",
  "naïve",
  "sweep,",
  "stale.",
  "Callers",
  "https://example.com/a/long/path?x=1",
];
const MARKUP = [
  "-",
  "*",
  "1.",
  "(a)",
  "@param",
  "@see",
  "TODO:",
  "`a b`",
  "{@link A b}",
  ">",
  "#",
  "|",
  "```",
  ">>>",
  "Args:",
  "name:",
  ":param x:",
  "x = 1;",
  "缓存页面会在",
  "之后。",
  "😀",
  "\\",
  "---",
  "<p>",
  "noqa",
  "  ",
  "so::",
];
const STYLES = {
  python: [
    (texts) => texts.map((text) => `# ${text}`),
    (texts) => ["def f():", `    """${texts[0]}`, ...texts.slice(1).map((text) => `    ${text}`), '    """'],
  ],
  c: [
    (texts) => ["/*", ...texts.map((text) => ` * ${text}`), " */"],
    (texts) => texts.map((text, index) => `${index ? "   " : "/* "}${text}${index === texts.length - 1 ? " */" : ""}`),
    (texts) => texts.map((text, index) => `${index ? "       " : "int a; "}// ${text}`),
  ],
  rust: [(texts) => texts.map((text) => `\t/// ${text}`)],
  haskell: [(texts) => texts.map((text, index) => `-- ${index ? "" : "| "}${text}`)],
  html: [(texts) => ["<!--", ...texts.map((text) => `  ${text}`), "-->"]],
};

function files(words, indents) {
  const text = fc
    .tuple(fc.constantFrom(...indents), fc.array(words, { maxLength: 12 }))
    .map(([indent, list]) => (indent + list.join(" ")).trimEnd());
  const styles = Object.entries(STYLES).flatMap(([name, list]) => list.map((style) => [name, style]));
  return fc
    .tuple(fc.constantFrom(...styles), fc.array(text, { minLength: 1, maxLength: 6 }))
    .map(([[name, style], texts]) => [name, [...style(texts), "x"]]);
}

const all = (doc) => ({ first: 0, last: doc.lines.length - 1 });
const textOf = (doc) => rowsAfter(doc, { head: 0, tail: 0 }, OPTIONS).texts;
const width = fc.integer({ min: 30, max: 70 });

test("the words, their order and the code stay, and a second pass changes nothing", () => {
  const words = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 4 }, fc.constantFrom(...MARKUP));
  const property = fc.property(
    files(words, ["", "", "", "", "  ", "    "]),
    width,
    fc.boolean(),
    ([name, lines], textwidth, sentence_per_line) =>
      withDocument(name, lines, (doc) => {
        const options = { ...OPTIONS, textwidth, reflow: { sentence_per_line } };
        // Stars, bars and quote marks are repeated on new lines, and ideographs join without a space.
        const wordsOf = () =>
          doc.lines
            .join(" ")
            .replace(/\/\/\/?|--(?!-)|[#*>|]/g, " ")
            .replace(/\s+/g, " ")
            .replace(/(?<=[^ -~]) (?=[^ -~])/g, "");
        const [before, code] = [wordsOf(), codeLines(doc)];
        const once = apply(doc, reflow(doc, all(doc), options));
        expect(wordsOf()).toBe(before);
        expect(codeLines(doc)).toEqual(code);
        expect(apply(doc, reflow(doc, all(doc), options))).toEqual(once);
      }),
  );
  check(property, 5000);
});

test("no line of prose passes the width, unless it holds one unbreakable piece", () => {
  const property = fc.property(
    files(fc.constantFrom(...PLAIN, "`a_b c`", "缓存页面会在"), [""]),
    width,
    ([name, lines], textwidth) =>
      withDocument(name, lines, (doc) => {
        apply(doc, reflow(doc, all(doc), { ...OPTIONS, textwidth }));
        textOf(doc).forEach((text, row) => {
          if (text.replace("`a_b c`", "").trim().includes(" ")) {
            expect(displayWidth(doc.lines[row], OPTIONS), doc.lines.join("\n")).toBeLessThanOrEqual(textwidth);
          }
        });
      }),
  );
  check(property, 2000);
});
