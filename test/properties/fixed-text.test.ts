// The host leaves out only text in which Neovim would find no match.
import fc from "fast-check";
import { expect, test } from "vitest";
import { FixedText } from "../../src/project/fixed-text.js";
import { check } from "../support/arbitrary.js";
import { sharedEditor } from "../support/editor.js";

const editor = sharedEditor();

const ATOMS =
  String.raw`a b ab ba A é 秤 \c \C \v \m \M \V \Z \zs \ze \w \_s \_[ab] \%d97 \%[ab] \%( %( \(a\) (b) \{-} \{,2} {0,1}
  \@! \@<= @! @<! [ab] [^a] []a] [^]b] [\]a] [[:alpha:]b] \\ , \u \l \d \S \a [a-b] [A-B1] \{2} \{2,1} \{-1,} \{0} {2} \{1}`.split(
    /\s+/,
  );
const SIGNS = [..."*.[]^$()|+=?{}&<>- "].flatMap((sign) => [sign, `\\${sign}`]);
const patterns = fc
  .array(fc.constantFrom(...ATOMS, ...SIGNS, "a", "b", "ab"), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(""));
const texts = fc.string({ unit: fc.constantFrom(..."aaabbbAA1Éé秤\u0301 *.[]()|+,\\"), maxLength: 5 });

test("no match is lost", async () => {
  let [matched, filtered] = [0, 0];
  const samples = fc.tuple(fc.array(patterns, { minLength: 200 }), fc.array(texts, { minLength: 60 }));
  await check(
    fc.asyncProperty(fc.noShrink(samples), async ([patterns, texts]) => {
      const code = `local patterns, texts = ...
        return vim.tbl_map(function(pattern)
          local ok, regex = pcall(vim.regex, pattern)
          return vim.tbl_filter(function(text) return ok and regex:match_str(text) end, texts)
        end, patterns)`;
      (await editor.lua(code, patterns, texts)).forEach((matching, index) => {
        const fixed = new FixedText(patterns[index]);
        const mayHold = (text) => fixed.isIn(text) && fixed.mayBeIn(Buffer.from(text));
        expect(
          matching.filter((text) => !mayHold(text)),
          patterns[index],
        ).toEqual([]);
        if (!mayHold("")) [matched, filtered] = [matched + matching.length, filtered + 1];
      });
    }),
    20,
    { inFull: true },
  );
  expect(Math.min(matched, filtered)).toBeGreaterThan(1000);
  await editor.command("messages clear");
});

test("where the host finds a word by itself, Neovim finds it in the same place", async () => {
  const words = fc.tuple(
    fc.constantFrom("\\c", "\\C"),
    fc.stringMatching(/^[akKs_1]{1,2}$/),
    fc.constantFrom("", "\\c", "\\C"),
  );
  const lines = fc.string({
    unit: fc.constantFrom(..."aaAkkKKssS_1 \t\r.", "\u0301", "\u212a", "\u017f"),
    maxLength: 6,
  });
  const patterns = fc.sample(words, { numRuns: 60, seed: 1 }).map((parts) => parts.join(""));
  const texts = fc.sample(lines, { numRuns: 200, seed: 1 });
  const code = `local patterns, texts = ...
    return vim.tbl_map(function(pattern)
      return vim.tbl_map(function(text) return vim.regex(pattern):match_str(text) or -1 end, texts)
    end, patterns)`;
  let found = 0;
  (await editor.lua(code, patterns, texts)).forEach((columns, index) => {
    const fixed = new FixedText(patterns[index]);
    expect(
      texts.map((text, at) => fixed.matchIn(text) ?? columns[at]),
      patterns[index],
    ).toEqual(columns);
    found += texts.filter((text) => fixed.matchIn(text) >= 0).length;
    expect(fixed.rowsIn(texts.join("\n"), texts)).toEqual([...texts.keys()].filter((row) => fixed.isIn(texts[row])));
  });
  expect(found).toBeGreaterThan(500);
});
