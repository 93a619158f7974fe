import fc from "fast-check";
import { expect, test } from "vitest";
import { reflow } from "../../src/reflow/reflow.js";
import { wrap } from "../../src/reflow/wrap.js";
import { noteOf } from "../../src/pane/prose/page.js";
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

test("wrap changes no line above the first that is too long, and a second run changes nothing", () => {
  const words = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 4 }, fc.constantFrom(...MARKUP));
  const property = fc.property(files(words, ["", "", "", "  "]), width, ([name, lines], textwidth) =>
    withDocument(name, lines, (doc) => {
      const options = { ...OPTIONS, textwidth };
      const long = lines.findIndex((line) => displayWidth(line, options) > textwidth);
      const fitting = long < 0 ? lines : lines.slice(0, long);
      const once = apply(doc, wrap(doc, all(doc), options));
      expect(once.slice(0, fitting.length)).toEqual(fitting);
      expect(wrap(doc, all(doc), options)).toEqual([]);
    }),
  );
  check(property, 1000);
});

test("in any script, wrapped paragraphs are read as one and short notes apart", () => {
  const scripts = [
    { words: "regal kiste wiegt langsam band etikett".split(" "), space: " ", stop: "." },
    { words: "полка ящик весит медленно лента ярлык".split(" "), space: " ", stop: "." },
    { words: "선반 상자를 천천히 무게를 벨트가 라벨".split(" "), space: " ", stop: "." },
    { words: "货架 箱子 慢慢 称重 传送带 ラベル".split(" "), space: "", stop: "。" },
  ];
  const comments = ({ words, space, stop }) => {
    const text = (minLength, maxLength) =>
      fc
        .array(fc.constantFrom(...words), { minLength, maxLength })
        // Lines that all begin with one word would be a list.
        .map((list) => list.map((word, index) => word + words[index % words.length] + words[index % 5][0]).join(space));
    return fc.record({
      // Those with a full stop show the file's width, by which the others are read.
      paragraphs: text(45, 60).map((words) => [words + stop, words]),
      notes: fc.array(text(1, 1), { maxLength: 4 }),
    });
  };
  const property = fc.property(
    fc.constantFrom(...scripts).chain(comments),
    fc.integer({ min: 60, max: 110 }),
    ({ paragraphs, notes }, width) => {
      const options = { ...OPTIONS, textwidth: 0 };
      const frame = { width, firstLead: "# ", restLead: "# ", suffix: "" };
      const filled = (text) =>
        withDocument("sh", ["# x"], (doc) =>
          written(doc, passagesIn(doc, all(doc), options)[0][0], text, frame, options),
        );
      const lines = [...paragraphs.flatMap((text) => [...filled(text), "true"]), ...notes.map((note) => `# ${note}`)];
      withDocument("sh", lines, (doc) => {
        const blocks = passagesIn(doc, all(doc), options).flatMap((passage) => blocksOf(doc, passage, options));
        expect(
          blocks.map((block) => joined(block.lines).text),
          lines.join("\n"),
        ).toEqual([...paragraphs, ...notes]);
      });
    },
  );
  check(property, 200);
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

        const paragraphs = noteOf(doc, passage, all(doc), OPTIONS).rows.filter(({ body }) => body !== "");
        const shown = proseHtml({ rows: paragraphs, language: name }, OPTIONS)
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
