// Reading only the changed parts of a file finds changes of code where reading all of it does.
import fc from "fast-check";
import { expect, test } from "vitest";
import { changedCode, changesInAll } from "../../src/project/changed-code.js";
import { check, withDocument } from "../support/arbitrary.js";

const CODE = ["a", "b", "  b", "c", "}", ""];
const LINES = {
  go: [...CODE, "// one", "// two", "a // one", "/*", "*/", "a /*", "*/ b", "`", 'import "C"', "//go:embed a"],
  python: [...CODE, "# one", "# two", "a  # one", "def f():", '    """', '    """One."""', "# type: a", "(", ")"],
};

test.each(Object.keys(LINES))("in %s", (name) => {
  const lines = (maxLength) => fc.array(fc.constantFrom(...LINES[name]), { maxLength });
  const edits = fc.array(fc.tuple(fc.nat(16), fc.nat(1), lines(2)), { minLength: 1, maxLength: 3 });
  const property = fc.property(lines(16), edits, (before, edits) => {
    const after = edits.reduce((text, [at, count, added]) => text.toSpliced(at, count, ...added), before);
    const finds = (compare) =>
      withDocument(name, before, (old) => withDocument(name, after, (doc) => compare(old, doc).length > 0));
    expect(finds(changedCode)).toBe(finds(changesInAll));
  });
  check(property, 1500);
});
