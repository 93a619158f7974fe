import fc from "fast-check";
import { expect, test } from "vitest";
import { reflow } from "../../src/reflow/reflow.js";
import { rowsAfter } from "../../src/pane/rows.js";
import { flows } from "../../src/prose/blocks.js";
import { linesOf } from "../../src/prose/passage.js";
import { blocksOf } from "../../src/prose/reading.js";
import { joined } from "../../src/prose/words.js";
import { written } from "../../src/prose/writing.js";
import { passagesIn } from "../../src/reflow/passages.js";
import { proseHtml } from "../../src/tools/export/prose.js";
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
        // Stars, bars and quote marks are repeated on new lines, and ideographs and their full stop join without a space.
        const wordsOf = () =>
          doc.lines
            .join(" ")
            .replace(/\/\/\/?|--(?!-)|[#*>|]/g, " ")
            .replace(/\s+/g, " ")
            .replace(/(?<=[^ -~]) (?=[^ -~])|(?<=。) /g, "");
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

const anyWord = fc.oneof(
  { arbitrary: fc.constantFrom(...PLAIN), weight: 2 },
  fc.constantFrom(...MARKUP, "*a*", "_", "&lt;"),
);

test("each line with text is in one block, in order, and the page shows every character", () => {
  const property = fc.property(files(anyWord, ["", "", "  ", "    ", "\t"]), ([name, lines]) =>
    withDocument(name, lines, (doc) => {
      for (const passage of passagesIn(doc, all(doc), OPTIONS)) {
        const blocks = blocksOf(doc, passage, OPTIONS);
        const own = linesOf(doc, passage, OPTIONS).filter(({ text }) => text);
        const rows = blocks.flatMap((block) =>
          block.lines.filter(({ text }) => text || flows(block)).map(({ row }) => row),
        );
        expect(rows).toEqual(own.map(({ row }) => row));

        const shown = proseHtml({ blocks, markdown: false }, OPTIONS)
          .replaceAll("<li>", "-")
          .replace(/<[^>]*>/g, "")
          .replace(/&(lt|gt|amp);/g, (_, entity) => ({ lt: "<", gt: ">", amp: "&" })[entity]);
        // The marks of a quotation are shown once for each paragraph.
        const squeezed = (text) => text.replace(/[\s>]/g, "");
        expect(squeezed(shown)).toBe(squeezed(own.map(({ text }) => text).join("")));
      }
    }),
  );
  check(property, 2000);
});

test("sentences that were written as one paragraph are read back as one", () => {
  const word = fc.constantFrom(
    "pump",
    "fills",
    "tank",
    "the",
    "of",
    "slowly,",
    "`a b`",
    "step 2. Then pumps",
    "with @see tags",
    "fill()",
  );
  const sentence = fc
    .array(word, { maxLength: 14 })
    .map((words) => ["Every", "small", "pump", "fills", ...words, "today."].join(" "));
  const property = fc.property(fc.array(sentence, { minLength: 1, maxLength: 4 }), width, (sentences, textwidth) => {
    const [text, options] = [sentences.join(" "), { ...OPTIONS, textwidth }];
    const frame = { width: textwidth, firstLead: "# ", restLead: "# ", suffix: "" };
    const lines = withDocument("python", ["# x"], (doc) =>
      written(doc, passagesIn(doc, all(doc), options)[0][0], text, frame, options),
    );
    withDocument("python", lines, (doc) => {
      const blocks = blocksOf(doc, passagesIn(doc, all(doc), options)[0], options);
      expect(
        blocks.map((block) => joined(block.lines).text),
        lines.join("\n"),
      ).toEqual([text]);
    });
  });
  check(property, 1000);
});
