import fc from "fast-check";
import { expect, test } from "vitest";
import { proseEdits } from "../../src/pane/prose/edit.js";
import { notesIn, textOfRow } from "../../src/pane/prose/page.js";
import { proseRowsAfter } from "../../src/pane/prose/rows.js";
import {
  apply,
  awkwardLine,
  check,
  codeLines,
  distinctLanguages,
  inSomeLanguage,
  OPTIONS,
  withDocument,
} from "../support/arbitrary.js";
import { commentedSource } from "../support/sources.js";

const NARROW = { ...OPTIONS, textwidth: 30 };
const ALL = { head: 0, tail: 0 };
const rowsOf = (doc) => notesIn(doc, { first: 0, last: doc.lines.length - 1 }, NARROW).flatMap(({ rows }) => rows);
const wordsOf = (texts) => texts.join(" ").split(/\s+/).filter(Boolean);

/** Replaces `count` rows with `texts`, and gives the rows that the pane then holds. */
function edit(doc, at, count, texts, downwards) {
  const rows = rowsOf(doc);
  fc.pre(rows.length > 0);
  const head = at % rows.length;
  const removed = Math.min(count, rows.length - head);
  const lines = { first: rows[Math.max(0, head - 1)].first, last: (rows[head + removed] ?? rows.at(-1)).last };
  const draft = { head, tail: rows.length - head - removed, texts, steps: [[head, removed, texts.length]], downwards };
  const { edits, refused } = proseEdits(doc, draft, { lines, count: removed }, NARROW);
  const spared = rows.toSpliced(head, removed).flatMap(({ block }) => block.lines.map(({ text }) => text));
  return { edits, refused, spared, typed: rows.map(textOfRow).toSpliced(head, removed, ...texts) };
}

const editing = (text) => (language) =>
  fc.tuple(commentedSource(language), fc.nat(20), fc.nat(3), fc.array(text(language), { maxLength: 3 }), fc.boolean());

test("no edit of the paragraphs changes the code", () => {
  const property = fc.property(inSomeLanguage(editing(awkwardLine)), ([name, [lines, ...change]]) =>
    withDocument(name, lines, (doc) => {
      const code = codeLines(doc);
      const after = apply(doc, edit(doc, ...change).edits);
      expect(withDocument(name, after, codeLines), after.join("\n")).toEqual(code);
    }),
  );
  check(property, 4000);
});

const common = distinctLanguages.filter(({ name }) =>
  /^(?:c|java|python|javascript|html|css|lua|haskell|rust|sh|nasm)$/.test(name),
);
const sentence = () =>
  fc
    .array(fc.constantFrom("the", "belt", "moves", "each", "parcel,", "slowly."), { minLength: 1, maxLength: 14 })
    .map((words) => words.join(" "));

test("the words typed are the words in the file, and the lines of other paragraphs keep their text", () => {
  const property = fc.property(inSomeLanguage(editing(sentence), common), ([name, [lines, ...change]]) =>
    withDocument(name, lines, (doc) => {
      const { edits, refused, typed, spared } = edit(doc, ...change);
      const after = apply(doc, edits).join("\n");
      expect(refused, after).toBeUndefined();
      expect(wordsOf(rowsOf(doc).map(textOfRow)), after).toEqual(wordsOf(typed));
      const texts = rowsOf(doc).flatMap(({ block }) => block.lines.map(({ text }) => text));
      expect(texts, after).toEqual(expect.arrayContaining(spared.filter(Boolean)));
    }),
  );
  check(property, 3000);
});

test("far down a long block, an edit reads and changes only its own part", () => {
  const paragraph = (n) => [` * The belt moves parcel ${n} to`, " * the scale, slowly.", " *"];
  const lines = ["/*", ...Array.from({ length: 300 }, (_, n) => paragraph(n)).flat(), " */", "int n;"];
  const property = fc.property(
    fc.integer({ min: 60, max: 299 }),
    fc.nat(2),
    fc.array(sentence(), { maxLength: 2 }),
    (...change) =>
      withDocument("c", lines, (doc) => {
        const { edits, typed } = edit(doc, ...change);
        doc.takeChanged();
        apply(doc, edits);
        expect(wordsOf(rowsOf(doc).map(textOfRow))).toEqual(wordsOf(typed));
        const [changed, whole] = [doc.takeChanged(), proseRowsAfter(doc, ALL, NARROW)];
        fc.pre(changed?.head > 210 && changed.tail > 5);
        const { places } = proseRowsAfter(doc, changed, NARROW);
        expect([places.length < 40, `,${whole.places},`.includes(`,${places},`)]).toEqual([true, true]);
      }),
  );
  check(property, 40);
});

test("the rows for a change, put among the old ones, are the rows of the whole file", () => {
  const listed = ({ texts, places }) =>
    texts.map((text, index) => ({ text, place: places.slice(4 * index, 4 * index + 4) }));
  const changing = (language) =>
    fc.tuple(commentedSource(language, 8), fc.nat(30), fc.nat(2), commentedSource(language, 1));
  const property = fc.property(inSomeLanguage(changing, common), ([name, [lines, at, count, added]]) =>
    withDocument(name, lines, (doc) => {
      const [old, length] = [listed(proseRowsAfter(doc, ALL, NARROW)), lines.length];
      doc.takeChanged();
      doc.replace({ first: at % length, removed: Math.min(count, length - (at % length)), lines: added });
      const changed = doc.takeChanged();
      fc.pre(changed !== undefined);
      const rows = proseRowsAfter(doc, changed, NARROW);
      const moved = ({ text, place }) => ({
        text,
        place: place.map((n, i) => (i < 3 ? n + doc.lines.length - length : n)),
      });
      expect(
        [
          ...old.filter(({ place }) => place[1] < rows.head),
          ...listed(rows),
          ...old.filter(({ place }) => place[0] >= length - rows.tail).map(moved),
        ],
        doc.lines.join("\n"),
      ).toEqual(listed(proseRowsAfter(doc, ALL, NARROW)));
    }),
  );
  check(property, 3000);
});
