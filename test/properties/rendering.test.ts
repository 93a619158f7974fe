import fc from "fast-check";
import { expect, test } from "vitest";
import { notesIn, textOfRow } from "../../src/pane/prose/page.js";
import { renderingOf } from "../../src/pane/rendering.js";
import { pageOf } from "../../src/tools/export/page.js";
import { check, OPTIONS, withDocument } from "../support/arbitrary.js";
import { docComment, tokensOf, wordsOf } from "../support/doc-comments.js";

const allOf = (doc) => ({ first: 0, last: doc.lines.length - 1 });

/** As Neovim would draw the rows. */
function shownIn(doc) {
  const rendered = new Map(renderingOf(doc, allOf(doc), OPTIONS).rows.map((row) => [row.line, row]));
  const rows = notesIn(doc, allOf(doc), OPTIONS).flatMap((note) =>
    note.rows.map((row) => {
      const drawn = rendered.get(row.first) ?? { text: textOfRow(row), marks: [] };
      expect(drawn.text).toBe(textOfRow(row));
      return drawn;
    }),
  );
  const shown = rows.map(({ text, marks, hidden }) => {
    const bytes = Buffer.from(text);
    let [result, done] = ["", 0];
    for (const { from, to, shown } of marks) {
      expect(from >= done && from < to && to <= bytes.length).toBe(true);
      if (shown === undefined) continue;
      result += bytes.subarray(done, from) + shown;
      done = to;
    }
    return hidden ? "" : result + bytes.subarray(done);
  });
  return shown.join("\n");
}

const ESCAPED = { lt: "<", gt: ">", quot: '"', amp: "&" };
const OWN_TAG =
  /^<\/?(?:p|ul|li|h3|pre|code|strong|em|s|su[bp]|span|blockquote|table|t[rdh]|a)(?: (?:class|style|colspan)="[-\w :]*"| href="(?:https?:|mailto:|[^:"]*[/?#."])[^"]*"?)*>$/;

/** The text of the comments, once their tags have proved to be the page's own, and in pairs. */
function exported(doc) {
  const html = [...pageOf("a", doc, allOf(doc), OPTIONS).matchAll(/<div class="prose">(.*?)<\/div>/gs)]
    .map(([, part]) => part)
    .join("");
  const open = [];
  for (const [tag, closes, name] of html.matchAll(/<(\/?)(\w*)[^>]*>/g)) {
    expect(tag).toMatch(OWN_TAG);
    if (closes) expect(open.pop()).toBe(name);
    else open.push(name);
  }
  expect(open).toEqual([]);
  const text = html.replace(/<\/(?:p|pre|li|h3|t[dh])>/g, " ").replace(/<[^>]*>/g, "");
  return text.replace(/&(\w+);/g, (_, name) => ESCAPED[name]);
}

test("the pane and the export hide all of the markup, and nothing else", () => {
  const property = fc.property(docComment(), ({ language, lines, shown }) =>
    withDocument(language, lines, (doc) => {
      expect(tokensOf(shownIn(doc))).toEqual(tokensOf(shown));
      expect(tokensOf(exported(doc))).toEqual(tokensOf(shown));
    }),
  );
  check(property, 150);
});

test("markup that is half typed hides no word", () => {
  const property = fc.property(docComment({ halfTyped: true }), ({ language, lines, shown }) =>
    withDocument(language, lines, (doc) => {
      expect(wordsOf(shownIn(doc))).toEqual(wordsOf(shown));
      expect(wordsOf(exported(doc))).toEqual(wordsOf(shown));
    }),
  );
  check(property, 150);
});

const SCRAPS =
  `* ** _ \` \`\`\` [ ] ]( ) ]: { } {@code {@link @param @example <p> <li> <ul> </ul> <ol> <b> </b> <pre> </pre> <code> </code>
  <table> </table> <tr> <td> <h2> </h2> <a href=" "> </a> <script> <summary> </summary> &lt; & javascript: https://a.b # | --- > - 1.
  :: .. >>> :class: a é 😀 \\`.split(/\s+/);
const LEADERS = { rust: "///", java: "///", cs: "///", cpp: "///", swift: "///", lua: "---", haskell: "-- |", c: "//" };

test("any jumble of markup gives sound marks and a sound page", () => {
  const line = fc.array(fc.constantFrom(...SCRAPS, " ", " ", "    "), { maxLength: 8 }).map((parts) => parts.join(""));
  const language = fc.constantFrom(...Object.keys(LEADERS), "python");
  const property = fc.property(language, fc.array(line, { maxLength: 6 }), (name, texts) => {
    const lines =
      name === "python" ? ['r"""A.', ...texts, '"""'] : ["A.", ...texts].map((text) => `${LEADERS[name]} ${text}`);
    withDocument(name, lines, (doc) => {
      if (name === "c") expect(renderingOf(doc, allOf(doc), OPTIONS).rows).toEqual([]);
      expect(shownIn(doc)).toContain("A.");
      expect(exported(doc)).toContain("A.");
    });
  });
  check(property, 250);
});

test("emphasis that never closes is given up on, however many names follow", () => {
  const lines = ["*", "_"].map((mark) => `/// ${mark}a ${"b_c d__e ".repeat(40)}f.`);
  withDocument("rust", [lines[0], "///", lines[1]], (doc) => {
    expect(renderingOf(doc, allOf(doc), OPTIONS).rows.map(({ marks }) => marks)).toEqual([[], []]);
  });
});
