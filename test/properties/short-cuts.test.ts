// Every short cut of gc gives what the full path gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Document } from "../../src/comments/document.js";
import { line as lineForm } from "../../src/languages/forms.js";
import { preferring } from "../../src/languages/resolve.js";
import { asReplacement, splice } from "../../src/text/edits.js";
import { plainForm } from "../../src/toggle/comment.js";
import { Flipper, NO_FLIP } from "../../src/toggle/flips.js";
import { toggleLines } from "../../src/toggle/lines.js";
import { LEAVE, SPLICE, toggleRule } from "../../src/toggle/rule.js";
import {
  apply,
  awkwardLine,
  check,
  distinctLanguages,
  inSomeLanguage,
  OPTIONS,
  withDocument,
} from "../support/arbitrary.js";
import { sharedEditor } from "../support/editor.js";

const plain = distinctLanguages.filter((language) => plainForm({ language, depth: 0 }, OPTIONS));
const parsed = plain.filter(({ grammar }) => grammar);
const CODE = [
  "x = 1",
  "f(a) {",
  "}",
  "a = 'b'",
  "/* a",
  "b */",
  "s = `",
  "html`",
  "`;",
  '"""',
  "<a>",
  "</a>",
  "a \\",
  "",
];

/** Mostly ordinary lines, some of them commented out. */
function someLines(language, markers = ["", "", "", `${language.forms[0].open} `, language.forms[0].open]) {
  const text = fc.oneof({ arbitrary: fc.constantFrom(...CODE), weight: 3 }, awkwardLine(language));
  const line = fc.tuple(fc.constantFrom("", "", "  ", "    ", "\t"), fc.constantFrom(...markers), text);
  return fc.array(
    line.map((parts) => parts.join("")),
    { minLength: 2, maxLength: 10 },
  );
}

/** As after `:setlocal commentstring=;%s`. */
const withSemicolon = (language) => preferring(language, lineForm(";"));

test.each([
  ["the scanner", plain, 2000, undefined],
  ["a grammar", parsed, 600, undefined],
  ["the user's marker", plain.filter(({ forms }) => forms.some(({ splices }) => splices)), 600, withSemicolon],
])("with %s, flips in any order are what gcc does", (_, languages, runs, adapt = (language) => language) => {
  let flipped = 0;
  const property = fc.property(inSomeLanguage(someLines, languages), fc.array(fc.nat()), ([name, lines], picks) =>
    withDocument(name, lines, (own) => {
      const doc = own.language === adapt(own.language) ? own : new Document([...lines], adapt(own.language));
      const scanned =
        doc.method === "scanner" ? doc : new Document([...lines], { ...doc.language, grammar: undefined });
      const flipper = Flipper.of(doc, scanned, OPTIONS);
      if (!flipper) return;
      const { marker, codes } = flipper.flips({ first: 0, last: lines.length - 1 });
      for (const row of picks.map((pick) => pick % lines.length)) {
        const edits = toggleLines(doc, { first: row, last: row }, "toggle", OPTIONS);
        if (codes[row] !== NO_FLIP) {
          const at = codes[row] >> 1;
          expect(edits).toEqual([codes[row] % 2 ? splice(row, at, at + marker.length) : splice(row, at, at, marker)]);
          codes[row] ^= 1;
          flipped++;
        } else if (!flipper.survives(row, edits)) {
          return;
        }
        for (const each of new Set([doc, scanned])) apply(each, edits);
      }
    }),
  );
  check(property, runs, { inFull: true });
  expect(flipped).toBeGreaterThan(runs / 4);
});

test("a rule does what the edits do", () => {
  const counts = { add: 0, remove: 0 };
  const commentedOut = (language) => {
    const { open } = language.forms[0];
    return someLines(language).map((lines) => lines.map((line, row) => (row === 0 ? line : `${open} ${line}`)));
  };
  const texts = inSomeLanguage((language) => fc.oneof(someLines(language), commentedOut(language)), plain);
  const property = fc.property(texts, fc.nat(1), fc.boolean(), ([name, lines], first, blank_lines) =>
    withDocument(name, lines, (doc) => {
      const [rows, options] = [
        { first, last: lines.length - 1 },
        { ...OPTIONS, toggle: { ...OPTIONS.toggle, blank_lines } },
      ];
      const rule = toggleRule(doc, rows, options);
      if (!rule) return;
      counts[rule.text ? "add" : "remove"]++;
      const byRule = rule.lines.flatMap((treatment, index) => {
        if (treatment === SPLICE) return splice(first + index, rule.start, rule.end, rule.text);
        return treatment === LEAVE ? [] : splice(first + index, 0, treatment, rule.bare);
      });
      expect(asReplacement(lines, byRule)).toEqual(asReplacement(lines, toggleLines(doc, rows, "toggle", options)));
    }),
  );
  check(property, 6000, { inFull: true });
  expect(Math.min(counts.add, counts.remove)).toBeGreaterThan(500);
});

const editor = sharedEditor();

test("in the editor, gcc among other changes does what :Comment does", async () => {
  const CHANGES = ["u", "<C-R>", "dd", "O/*<Esc>", "A*/<Esc>", "I <Esc>", 'o"""<Esc>', "gcj", ":setlocal cms=;%s<CR>", ":let b:comment_pane = #{toggle: #{mark: '~'}}<CR>"]; // prettier-ignore
  const step = fc.tuple(fc.nat(5), fc.oneof({ arbitrary: fc.constant("gcc"), weight: 3 }, fc.constantFrom(...CHANGES)));
  const PLAY = `
    local filetype, lines, steps, gcc = ...
    vim.cmd("enew! | setlocal bufhidden=wipe formatoptions= filetype=" .. filetype)
    vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
    return vim.tbl_map(function(step)
      vim.cmd("let &l:undolevels = &l:undolevels | call cursor(" .. step[1] + 1 .. ", 1)")
      vim.api.nvim_feedkeys(vim.keycode(step[2] == "gcc" and gcc or step[2]), "mtx", false)
      return vim.fn.getline(1, "$")
    end, steps)`;
  const languages = ["python", "c", "typescript"].map((name) => ({ name }));
  const property = fc.asyncProperty(
    inSomeLanguage(someLines, languages),
    fc.array(step, { minLength: 8, maxLength: 16 }),
    async ([name, lines], steps) => {
      const play = (gcc) => editor.lua(PLAY, name, lines, steps, gcc);
      expect(await play("gcc")).toEqual(await play(":Comment<CR>"));
    },
  );
  await check(property, 60);
});

test(":global asks the host a few times, and not for each line", async () => {
  await editor.open("a.py", Array(1000).fill("    a = 1"));
  const requests = () => editor.lua("return require('comment-pane.host.process').running().last_id");
  const before = await requests();
  await editor.command("g/a/normal gcc");
  expect((await requests()) - before).toBeLessThan(10);
  expect(await editor.lines()).toEqual(Array(1000).fill("    # a = 1"));
});
