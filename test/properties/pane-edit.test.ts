import fc from "fast-check";
import { expect, test } from "vitest";
import { carryOver } from "../../src/pane/draft.js";
import { rowsAfter } from "../../src/pane/rows.js";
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

const rowsOf = (doc) => rowsAfter(doc, { head: 0, tail: 0 }, OPTIONS).texts;
const session = (language) =>
  fc.tuple(commentedSource(language), fc.nat(20), fc.nat(3), fc.array(awkwardLine(language), { maxLength: 3 }));

function edited(doc, at, count, texts) {
  const head = at % doc.lines.length;
  const removed = Math.min(count, doc.lines.length - head);
  const draft = { head, tail: doc.lines.length - head - removed, texts, steps: [[head, removed, texts.length]] };
  return { head, removed, ...carryOver(doc, draft, OPTIONS) };
}

test("no edit of the rows changes the code, and text that is refused is handed back", () => {
  const property = fc.property(inSomeLanguage(session), ([name, [lines, at, count, texts]]) =>
    withDocument(name, lines, (doc) => {
      const code = codeLines(doc);
      const { edits, refused } = edited(doc, at, count, texts);
      const after = apply(doc, edits);
      expect(withDocument(name, after, codeLines), after.join("\n")).toEqual(code);
      for (const text of refused?.texts ?? []) expect(texts).toContain(text);
    }),
  );
  check(property, 6000);
});

test("the rows of a long block, as it is edited again and again, are those of a fresh reading", () => {
  const line = fc.constantFrom(" * more", "", " */", "/* new", " * a */ int n; /* b", "  text");
  const change = fc.tuple(fc.integer({ min: 0, max: 420 }), fc.nat(2), fc.array(line, { maxLength: 2 }));
  const property = fc.property(fc.constantFrom("c", "rust"), fc.array(change, { maxLength: 5 }), (name, changes) =>
    withDocument(name, ["/*", ...Array(430).fill(" * text"), " */", "int n;"], (doc) => {
      let rows = rowsOf(doc);
      doc.takeChanged();
      for (const [first, removed, lines] of changes) {
        doc.replace({ first, removed, lines });
        const changed = doc.takeChanged();
        if (!changed) continue;
        const { head, tail, texts } = rowsAfter(doc, changed, OPTIONS);
        rows = [...rows.slice(0, head), ...texts, ...rows.slice(rows.length - tail)];
        expect(rows).toEqual(withDocument(name, doc.lines, rowsOf));
      }
    }),
  );
  check(property, 300);
});

test("text that is typed into a row stays text, and is not refused for what it holds", () => {
  const plain = distinctLanguages.filter(({ name }) =>
    /^(?:c|java|python|javascript|html|xml|css|lua|haskell|rust|ocaml|sh|asm-.*)$/.test(name),
  );
  const typing = (language) => fc.tuple(commentedSource(language), fc.nat(20), awkwardLine(language));
  const property = fc.property(inSomeLanguage(typing, plain), ([name, [lines, at, text]]) =>
    withDocument(name, lines, (doc) => {
      // Fold markers and Emacs mode lines make a directive of the comment.
      fc.pre(rowsOf(doc)[at % lines.length] !== "" && !/\{\{\{|\}\}\}|-\*-/.test(text));
      const { head, edits, refused } = edited(doc, at, 1, [`typed ${text}`]);
      apply(doc, edits);
      expect(refused).toBeUndefined();
      const letters = (row) => row.replace(/U\+2028|x29/g, "").replace(/[^\p{L}]/gu, "");
      expect(letters(rowsOf(doc)[head]), doc.lines.join("\n")).toBe(letters(`typed ${text}`));
    }),
  );
  check(property, 3000);
});
