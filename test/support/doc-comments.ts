// Doc comments that are made together with what their reader must see. Every word of prose or code starts with `w`,
// and nothing else does.
import fc from "fast-check";

const word = fc.constantFrom("wheel", "weight", "wide_belt", "w2", "wörd", "w名前", "w😀", "went");
const name = fc.constantFrom("wagon", "wire_2");
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
const same = (text) => ({ written: text, shown: text });
const around = (open, close, inner = words) => inner.map((text) => ({ written: open + text + close, shown: text }));
const spelled = (written, shown) => fc.constant({ written, shown });

/** What looks like markup and is none, in any dialect. */
const LOOKALIKES = [
  "2*i + 2*j",
  "a * b",
  "x[i]",
  "a_b_c",
  "*.c and *.h",
  "a < b && c > d",
  "List<T>",
  "&nope;",
  "x**2",
];
/** What has been typed of some markup, before its end. */
const HALF_TYPED = [
  "**",
  "*",
  "_",
  "`",
  "``",
  "[",
  "](",
  "{@code",
  "{@link",
  "<b>",
  "<b",
  "</i>",
  "&lt",
  ":class:`",
  "<see cref=",
];

const ENTITIES = [spelled("&lt;", "<"), spelled("&amp;amp;", "&amp;"), spelled("&#233;", "é")];
const MARKDOWN = [
  ...["`", "``", "*", "**", "***", "_", "~~"].map((mark) =>
    around(
      mark,
      mark,
      words.filter((text) => !/^\S*_/.test(text)),
    ),
  ),
  around("`*", "*`").map(({ written, shown }) => ({ written, shown: `*${shown}*` })),
  around("[", "](https://example.com/a_(b))"),
  around("[`", "`](../up.html 'Title')"),
  around("**[", "](#part)**"),
  spelled("\\*", "*"),
  ...ENTITIES,
];
const JAVADOC = [
  around("{@code ", "}"),
  around("{@link Belt#load(int, int) ", "}"),
  around("{@link #", "}", name),
  ...["b", "em", "code"].map((tag) => around(`<${tag}>`, `</${tag}>`)),
  around('<a href="https://example.com">', "</a>"),
  spelled("{@code <b>{*}&lt;}", "<b>{*}&lt;"),
  ...ENTITIES,
];

/** `code` is the lines before and after an example, and its indent. */
const DIALECTS = [
  {
    file: "a.rs",
    language: "rust",
    lead: "/// ",
    inline: [...MARKDOWN, around("[", "]", name)],
    code: ["```\n# use a;", "```"],
  },
  {
    file: "a.kt",
    language: "kotlin",
    lead: " * ",
    inline: [...MARKDOWN, around("[", "][Belt]")],
    code: ["```", "```"],
  },
  { file: "a.ts", language: "typescript", lead: " * ", inline: [...MARKDOWN, ...JAVADOC], code: ["```js", "```"] },
  { file: "A.java", language: "java", lead: " * ", inline: JAVADOC, code: ["<pre>{@code", "}</pre>"] },
  {
    file: "A.cs",
    language: "cs",
    lead: "/// ",
    inline: [
      around("<c>", "</c>"),
      around('<see cref="T:', '"/>', name),
      around('<paramref name="', '" />', name),
      ...ENTITIES,
    ],
    code: ["<code>", "</code>"],
  },
  {
    file: "a.py",
    language: "python",
    lead: "    ",
    inline: [
      ...["``", "`", "**"].map((mark) => around(mark, mark)),
      around(":func:`~belt.", "`", name),
      around("`", " <https://example.com>`_"),
    ],
    code: [".. code-block:: python\n", "", "    "],
  },
];

function joined(parts, between) {
  const all = (key) => parts.map((part) => part[key]).join(between);
  return { written: all("written"), shown: all("shown") };
}

function blocksOf({ inline, code: [open, close, indent = ""] }, extra) {
  const part = fc.oneof(words.map(same), fc.constantFrom(...LOOKALIKES, ...extra).map(same), ...inline);
  const paragraph = fc
    .array(part, { minLength: 1, maxLength: 6 })
    .map((parts) => joined([same("wait"), ...parts], " "));
  const line = fc
    .tuple(word, fc.constantFrom("(*a*, **b**);", ' = "`c`";', "[i](j);", " = _d_;"))
    .map((parts) => indent + parts.join(""));
  const example = fc
    .array(line, { minLength: 1, maxLength: 3 })
    .map((lines) => ({ written: [open, ...lines, close].join("\n").trimEnd(), shown: lines.join("\n") }));
  return fc.array(fc.oneof(paragraph, paragraph, example), { minLength: 1, maxLength: 4 });
}

function sourceOf({ language, lead }, text) {
  const lines = text.split("\n").map((line) => (lead + line).trimEnd());
  if (language === "python") return ["def f():", '    r"""', ...lines, '    """', "    pass"];
  return [...(lead === " * " ? ["/**", ...lines, " */"] : lines), "f();"];
}

/** With `halfTyped`, what it shows besides its words is not known. */
export function docComment({ halfTyped = false } = {}) {
  return fc.constantFrom(...DIALECTS).chain((dialect) =>
    blocksOf(dialect, halfTyped ? [...HALF_TYPED, ...HALF_TYPED] : []).map((blocks) => {
      const { written, shown } = joined([same("welcome."), ...blocks], "\n\n");
      return { file: dialect.file, language: dialect.language, lines: sourceOf(dialect, written), shown };
    }),
  );
}

export const tokensOf = (text) => text.split(/\s+/).filter(Boolean);
export const wordsOf = (text) => text.match(/(?<![a-z])w[\p{L}\p{N}😀]*/gu);
