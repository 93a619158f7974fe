// The host leaves out only text in which Neovim would find no match.
import fc from "fast-check";
import { expect, test } from "vitest";
import { mayMatch } from "../../src/project/fixed-text.js";
import { check } from "../support/arbitrary.js";
import { sharedEditor } from "../support/editor.js";

const editor = sharedEditor();

const ATOMS =
  String.raw`a b ab ba A é 秤 \c \C \v \m \M \V \Z \zs \ze \w \_s \_[ab] \%d97 \%[ab] \%( %( \(a\) (b) \{-} \{,2} {0,1}
  \@! \@<= @! @<! [ab] [^a] []a] [^]b] [\]a] [[:alpha:]b] \\ ,`.split(/\s+/);
const SIGNS = [..."*.[]^$()|+=?{}&<>- "].flatMap((sign) => [sign, `\\${sign}`]);
const patterns = fc
  .array(fc.constantFrom(...ATOMS, ...SIGNS, "a", "b", "ab"), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(""));
const texts = fc.string({ unit: fc.constantFrom(..."aaabbbAÉé秤 *.[]()|+,\\"), maxLength: 5 });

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
        const mayHold = mayMatch(patterns[index]);
        expect(
          matching.filter((text) => !mayHold(text)),
          patterns[index],
        ).toEqual([]);
        if (!mayHold("")) [matched, filtered] = [matched + matching.length, filtered + 1];
      });
    }),
    20,
  );
  expect(Math.min(matched, filtered)).toBeGreaterThan(1000);
  await editor.command("messages clear");
});
