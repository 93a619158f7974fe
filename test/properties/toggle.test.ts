import fc from "fast-check";
import { expect, test } from "vitest";
import { toggleBlocks, wholeLines } from "../../src/toggle/block.js";
import { toggleLines } from "../../src/toggle/lines.js";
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

const indent = fc.constantFrom("", "  ", "\t", "    ", " \t", "       ");
/** Lines that start with code, so that the first toggle comments them out. Blank ones come back empty. */
const codeRange = (language) =>
  fc
    .tuple(indent, fc.array(fc.tuple(indent, awkwardLine(language)), { maxLength: 3 }))
    .map(([first, rest]) => [
      `${first}x = 1`,
      ...rest.map((parts) => parts.join("")).map((line) => (/^[ \t]*$/.test(line) ? "" : line)),
    ]);
const toggleOptions = fc.record({
  padding: fc.boolean(),
  blank_lines: fc.boolean(),
  mark: fc.constantFrom("", "", "~"),
});

/** A backslash that keeps a C macro going stays outside the comment, and so does a line's number in COBOL. */
const live = (doc) => codeLines(doc).filter((code) => !/^[\s\d]*\\?$/.test(code));

test("gc leaves no live code, and gc again gives back the bytes", () => {
  const property = fc.property(inSomeLanguage(codeRange), toggleOptions, ([name, lines], toggle) =>
    withDocument(name, lines, (doc) => {
      const rows = { first: 0, last: lines.length - 1 };
      apply(doc, toggleLines(doc, rows, "toggle", { ...OPTIONS, toggle }));
      expect(live(doc), doc.lines.join("\n")).toEqual([]);
      expect(apply(doc, toggleLines(doc, rows, "toggle", { ...OPTIONS, toggle }))).toEqual(lines);
    }),
  );
  check(property, 6000);
});

test("gb leaves no live code, and gb again gives back the bytes", () => {
  const withBlocks = distinctLanguages.filter(({ forms }) =>
    forms.some((form) => form.close && !form.fenced && !form.readOnly),
  );
  const property = fc.property(inSomeLanguage(codeRange, withBlocks), toggleOptions, ([name, lines], toggle) =>
    withDocument(name, lines, (doc) => {
      const toggled = () =>
        toggleBlocks(doc, [wholeLines(doc, { first: 0, last: lines.length - 1 })], true, { ...OPTIONS, toggle });
      apply(doc, toggled());
      expect(live(doc), doc.lines.join("\n")).toEqual([]);
      expect(apply(doc, toggled())).toEqual(lines);
    }),
  );
  check(property, 4000);
});
