// Which comments of a file are new, reworded or gone.
import { expect, test } from "vitest";
import { changedComments } from "../../src/project/changed-comments.js";
import { shownText } from "../../src/project/finding.js";
import { compared } from "../support/review.js";

const found = (language, before, after) => {
  const { written, removed } = compared(language, before, after, changedComments);
  return [...written, ...removed].map(({ kind, row, text, oldText }) =>
    kind === "reworded" ? `${row + 1} ${oldText} > ${text}` : `${row + 1} ${kind} ${text}`,
  );
};

test.each([
  ["deleted", "a = 1|# Never above ten.|b = 2", "a = 1|b = 2", ["2 removed Never above ten."]],
  ["deleted from its line", "x = 0|a = 1  # one", "a = 1", ["1 removed one"]],
  ["deleted at the end", "a = 1|b = 2|# End.", "a = 1", ["1 removed End."]],
  ["deleted with the file", "a = 1|# End.", "", ["1 removed End."]],
  ["one of two copies deleted", "# Stop.|a = 1|# Stop.|b = 2", "# Stop.|a = 1|b = 2", ["3 removed Stop."]],
  ["a docstring deleted", 'def f():|    """Add."""|    pass', "def f():|    pass", ["2 removed Add."]],
  ["moved and rewrapped", "# Moves each|# parcel.|a = 1|b = 2", "a = 1|b = 2|# Moves each parcel.", []],
  ["reworded", "# Three tries.|a = 1", "# Four tries.|a = 1", ["1 Three tries. > Four tries."]],
  ["in quite other words", "# Three tries.|a = 1", "# Give up soon.|a = 1", ["1 Three tries. > Give up soon."]],
  ["with its value", "a = 1  # one", "a = 2  # two", ["1 one > two"]],
  ["trailing, with its code", "mass = weigh(a)  # grams", "mass = weigh(a, b)  # ounces", ["1 grams > ounces"]],
  [
    "moved and reworded",
    "# Never lift more than ten.|a = 1|b = 2|c = 3",
    "a = 1|b = 2|# Never lift more than six.|c = 3",
    ["3 Never lift more than ten. > Never lift more than six."],
  ],
  [
    "replaced, together with its code",
    "# Never above ten.|limit = 10",
    "# Open the door.|door.open()",
    ["1 added Open the door.", "1 removed Never above ten."],
  ],
  [
    "merged into another",
    "# Lift the crate.|a = 1|# Weigh it twice.|b = 2",
    "# Lift the crate, and weigh it twice.|c = 3",
    [expect.stringContaining("> Lift the crate, and weigh it twice.")],
  ],
  [
    "one reworded, and its neighbour deleted",
    "a = 1  # in grams|b = 2  # never zero",
    "a = 1  # in kilos|b = 2",
    ["1 in grams > in kilos", "2 removed never zero"],
  ],
])("%s", (_, before, after, expected) => {
  expect(found("python", before, after)).toEqual(expected);
});

test("of a long comment, the list shows the old words that differ", () => {
  const words = Array.from({ length: 60 }, (_, index) => `w${index}`).join(" ");
  const text = words.replace("w40", "new");
  expect(shownText({ kind: "reworded", text, oldText: words })).toBe(
    `${text} (was: ... w37 w38 w39 w40 w41 w42 w43 ...)`,
  );
});
