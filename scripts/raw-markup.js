// `node scripts/raw-markup.js [--show] FOLDER...`: counts the markup of doc comments that the prose layout leaves raw.
// The patterns here know nothing of the reader's. They count in the rows as written, and again in the rows as shown.
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const HTML = [
  /<\/?(?:a|b|i|p|em|strong|code|tt|pre|[uod]l|li|d[td]|br|hr|h\d|table|t[rdh]|blockquote|su[bp]|div|span|img)(?=[ />])/g,
  /&#?\w+;/g,
];
const STARS = /(?<![\w*])(\*\*?)\w[^*]*(?<! )\1(?![\w*])/g;
const MARKDOWN = [/^ *```/g, /`+[^`]+`+/g, STARS, /\b(__?)[A-Za-z][^_]*(?<! )\1\b/g, /\]\(\S+\)/g, /^ *#+(?: |$)/g];
const BRACKETS = [/^\[.*?\]: /g, /(?<![\w\]#!&])\[`?[A-Za-z][\w:.]*(?:\(\))?`?\](?![(:])/g];
const INLINE_TAG = /\{@\w+/g;
const XML =
  /<\/?(?:summary|remarks|(?:type)?param(?:ref)?|returns|value|exception|example|para|list|item|term|description|see(?:also)?|c|inheritdoc|include)(?=[ />])/g;
const REST = [/``.+?``/g, /(?<!`)`[^`' ][^`']*`(?!`)/g, STARS, /^ *\.\. \S/g, /::$/g, /^([=~-])\1{2,}$/g];

/** By extension: the filetype, how a doc comment opens, and its markup. */
const LANGUAGES = {
  ".java": ["java", /^\/\*\*/, [...HTML, INLINE_TAG]],
  ".rs": ["rust", /^\/(?:\/[/!]|\*[*!])/, [...MARKDOWN, ...BRACKETS, ...HTML]],
  ".cs": ["cs", /^\/\/\//, [XML, ...HTML]],
  ".ts": ["typescript", /^\/\*\*/, [...MARKDOWN, ...HTML, INLINE_TAG]],
  ".kt": ["kotlin", /^\/\*\*/, [...MARKDOWN, ...BRACKETS, ...HTML]],
  ".py": ["python", /^[rRuU]?["']/, REST],
};
const OPTIONS = { textwidth: 0, tabstop: 8, reflow: { sentence_per_line: false } };

/** The plugin's own sources, bundled where their imports resolve as the host's do. */
async function loadPlugin() {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const contents = ["comments/document", "languages/registry", "pane/prose/page", "pane/rendering"]
    .map((name) => `export * from "./src/${name}.ts";`)
    .join("");
  const options = { bundle: true, format: "esm", platform: "node", packages: "external" };
  await build({ stdin: { contents, resolveDir: root }, outfile: `${root}dist/raw-markup.js`, ...options });
  return import("../dist/raw-markup.js");
}

/** What a row shows, and the same without its code and its example, where markup is meant to stay as written. */
function shownOf({ text, marks = [], hidden }) {
  const shown = Array.from(Buffer.from(text), (byte) => Buffer.of(byte));
  for (const { from, to, shown: character } of marks) {
    if (character !== undefined) shown.fill(Buffer.alloc(0), from, to)[from] = Buffer.from(character);
  }
  const prose = [...shown];
  for (const { from, to, style } of marks) {
    if (style === "code" || style === "example") prose.fill(Buffer.from("x"), from, to);
  }
  return [shown, prose].map((bytes) => (hidden ? "" : Buffer.concat(bytes).toString()));
}

/** The rows of a file's doc comments. */
function* rowsOf(path, filetype, opener) {
  const doc = new plugin.Document(readFileSync(path, "utf8").split(/\r?\n/), plugin.languages.get(filetype));
  const all = { first: 0, last: doc.lines.length - 1 };
  const rendered = new Map(plugin.renderingOf(doc, all, OPTIONS).rows.map((row) => [row.line, row]));
  for (const { passage, rows } of plugin.notesIn(doc, all, OPTIONS)) {
    if (!opener.test(doc.line(passage[0].first).slice(passage[0].lines[0].start))) continue;
    for (const row of rows) {
      const written = plugin.textOfRow(row);
      const [shown, prose] = shownOf(rendered.get(row.first) ?? { text: written });
      yield { line: row.first + 1, written, shown, prose };
    }
  }
  doc.dispose();
}

const { values, positionals } = parseArgs({ options: { show: { type: "boolean" } }, allowPositionals: true });
const plugin = await loadPlugin();
for (const folder of positionals) {
  const counts = new Map();
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    const [filetype, opener, patterns] = LANGUAGES[extname(name)] ?? [];
    if (!filetype) continue;
    if (!counts.has(filetype)) counts.set(filetype, { files: 0, written: 0, raw: 0, anywhere: 0 });
    const count = counts.get(filetype);
    const markupIn = (text) => patterns.flatMap((pattern) => text.match(pattern) ?? []);
    count.files++;
    for (const { line, written, shown, prose } of rowsOf(join(folder, name), filetype, opener)) {
      const before = markupIn(written);
      // What an entity spells out, such as `&lt;p&gt;`, was not markup in the first place.
      const [raw, anywhere] = [prose, shown].map((text) => markupIn(text).filter((markup) => before.includes(markup)));
      count.written += before.length;
      count.raw += raw.length;
      count.anywhere += anywhere.length;
      if (values.show && raw.length > 0) console.log(`${join(folder, name)}:${line}: ${raw.join(" ")} in: ${shown}`);
    }
  }
  for (const [filetype, { files, written, raw, anywhere }] of counts) {
    const share = (count) => `${count} (${((100 * count) / Math.max(1, written)).toFixed(2)}%)`;
    console.log(
      `${folder}, ${files} files of ${filetype}: of ${written}, raw ${share(raw)}, with code ${share(anywhere)}`,
    );
  }
}
