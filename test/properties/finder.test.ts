import fc from "fast-check";
import { expect, test } from "vitest";
import { commentsIn } from "../../src/comments/model.js";
import { proseRowsAfter, readRowsAhead } from "../../src/pane/prose/rows.js";
import { rowsAfter } from "../../src/pane/rows.js";
import { decode, encode } from "../../src/text/bytes.js";
import { awkwardLine, check, distinctLanguages, inSomeLanguage, OPTIONS, withDocument } from "../support/arbitrary.js";

const OPENERS = [
  "<script>",
  "</script>",
  "<style>",
  "```js",
  "```",
  "cat <<E",
  "E",
  "def f():",
  "key: |",
  "lua << E",
  "<a b='",
  "${",
];
const someLines = (language) =>
  fc.array(fc.oneof({ arbitrary: awkwardLine(language), weight: 4 }, fc.constantFrom(...OPENERS)), { maxLength: 8 });

test("every line of every comment is cut in order, inside its line", () => {
  const property = fc.property(inSomeLanguage(someLines), ([name, lines]) =>
    withDocument(name, lines, (doc) => {
      for (const line of commentsIn(doc, { first: 0, last: lines.length - 1 }).flatMap((comment) => comment.lines)) {
        const cuts = [
          0,
          line.start,
          line.leaderEnd,
          line.textStart,
          line.textEnd,
          line.closeStart,
          line.end,
          lines[line.row].length,
        ];
        expect(cuts).toEqual(cuts.toSorted((a, b) => a - b));
      }
    }),
  );
  check(property, 5000);
});

const OWNERS = ['import "C"', "func Example() {", "}", "// Output:", "// ==UserScript==", "// ==/UserScript==", ""];
const amongOwners = () =>
  fc.array(fc.constantFrom(...OWNERS, "// a", "// b", "// c", "/*", "*/", "@flow"), { maxLength: 12 });

// How a grammar recovers from errors depends on the tree before, so only the scanner is held to this on any text.
test.each([
  ["any text", distinctLanguages.filter(({ grammar }) => !grammar), someLines, 3000],
  ["lines that own others", [{ name: "go" }], amongOwners, 1000],
])("in %s, rows kept up to date change by change equal those of a fresh document", (_, scanned, someLines, runs) => {
  const history = (language) =>
    fc.tuple(
      someLines(language),
      fc.array(
        fc.tuple(
          fc.nat(8),
          fc.nat(2),
          someLines(language).map((lines) => lines.slice(0, 2)),
        ),
        { maxLength: 4 },
      ),
    );
  const property = fc.property(inSomeLanguage(history, scanned), ([name, [start, changes]]) =>
    withDocument(name, [...start, "end"], (doc) => {
      const rows = [];
      for (const [at, count, lines] of [[0, 0, []], ...changes]) {
        const first = Math.min(at, doc.lines.length - 1);
        doc.replace({ first, removed: Math.min(count, doc.lines.length - 1 - first), lines });
        const { head, tail, texts } = rowsAfter(doc, doc.takeChanged() ?? { head: 0, tail: doc.lines.length }, OPTIONS);
        rows.splice(head, rows.length - head - tail, ...texts);
        expect(rows).toEqual(
          withDocument(name, doc.lines, (fresh) => rowsAfter(fresh, { head: 0, tail: 0 }, OPTIONS).texts),
        );
      }
    }),
  );
  check(property, runs);
});

const withoutRules = (comment) => ({ ...comment, form: comment.form.open, language: comment.language.name });

// A search asks for few rows, and then most lines are passed over and owners are looked for only nearby.
test.each([
  ["any text", distinctLanguages.filter(({ grammar }) => !grammar), someLines, 3000],
  ["lines that own others", [{ name: "go" }], amongOwners, 1000],
])("in %s, the comments of a few rows are those that a reading of every line finds", (_, scanned, someLines, runs) => {
  const asked = (language) => fc.tuple(someLines(language), fc.array(fc.nat(11), { minLength: 1, maxLength: 3 }));
  const property = fc.property(inSomeLanguage(asked, scanned), ([name, [lines, rows]]) => {
    const commentsAt = (doc) => rows.map((row) => commentsIn(doc, { first: row, last: row }).map(withoutRules));
    const afterAll = withDocument(name, lines, (doc) => {
      lines.forEach((_, row) => doc.pieces(row));
      doc.takeChanged();
      return commentsAt(doc);
    });
    expect(withDocument(name, lines, commentsAt)).toEqual(afterAll);
  });
  check(property, runs);
});

test("rows that were read ahead are those made at once, also after a change", () => {
  const unit = ["/* One", " * two. */", "// Three", "// four.", "", "int a; // five", "// Six."];
  const lines = Array.from({ length: 3100 }, (_, row) => unit[row % unit.length]);
  const rowsOf = (before) =>
    withDocument("c", [...lines], (doc) => (before(doc), proseRowsAfter(doc, { head: 0, tail: 0 }, OPTIONS)));
  const change = (doc) => doc.replace({ first: 2, removed: 1, lines: ["// Seven"] });
  let batches = 0;
  expect(rowsOf((doc) => readRowsAhead(doc, OPTIONS, () => batches++ < 2))).toEqual(rowsOf(() => {}));
  expect(rowsOf((doc) => (readRowsAhead(doc, OPTIONS, () => true), change(doc)))).toEqual(rowsOf(change));
});

test("any bytes decode and encode to themselves", () => {
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0xef, 0xbb, 0xbf, 0xed, 0xb2, 0x80, 0xf0, 0x9f, 0x92)));
  check(
    fc.property(bytes, (list) => void expect([...encode(decode(Uint8Array.from(list)))]).toEqual(list)),
    2000,
  );
});
