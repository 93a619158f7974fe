/** The files that the benchmark works on. */
const SENTENCE = "The cache keeps every parsed page until the next sweep removes the stale ones";

const repeated = (count, unit) =>
  Array.from({ length: Math.ceil(count / unit(0).length) }, (_, index) => unit(index))
    .flat()
    .slice(0, count);

export const python = (count) =>
  repeated(count, (n) => [
    `def total_${n}(rows, limit=10):`,
    `    """Adds up the rows."""`,
    `    # ${SENTENCE}.`,
    "    result = 0  # so far",
    "    for row in rows[:limit]:",
    `        result += row.weight("#${n}")`,
    "    if result < 0:",
    "        raise ValueError(result)  # cannot happen",
    "    return result",
    "",
  ]);

export const typescript = (count) =>
  repeated(count, (n) => [
    "/** Adds up the rows. */",
    `export function total${n}(rows: Row[], limit = 10): number {`,
    `  // ${SENTENCE}.`,
    "  let result = 0; // so far",
    "  for (const row of rows.slice(0, limit)) {",
    `    result += row.weight(/#${n}/);`,
    "  }",
    "  return result; // done",
    "}",
    "",
  ]);

/** Doc comments that are dense with markup. Each example differs, so that no cache of highlights helps. */
export const rustFunctions = (count) =>
  repeated(count, (n) => [
    `/// Adds up the [\`Row\`]s of **page ${n}**, as [the guide](https://example.com/guide) says.`,
    "///",
    "/// A row whose `weight` is *zero* is left out, and so is any after the",
    "/// first `limit`. See [`Page::rows`] and [the cache][cache].",
    "///",
    "/// # Examples",
    "///",
    "/// ```",
    "/// # use pages::*;",
    `/// let rows = Page::open("${n}.html").rows();`,
    `/// assert_eq!(total_${n}(&rows, 10), ${n});`,
    "/// ```",
    "///",
    "/// [cache]: crate::Cache",
    `pub fn total_${n}(rows: &[Row], limit: usize) -> u32 {`,
    "    let rows = rows.iter().take(limit);",
    "    let weights = rows.map(|row| row.weight);",
    "    weights.sum()",
    "}",
    "",
  ]);

/** The same as methods. With no brace in the first column, matchparen has work to do on fewer steps of `j`. */
export const rustMethods = (count) => [
  "impl Page {",
  ...rustFunctions(count)
    .slice(1, -1)
    .map((line) => line && `    ${line}`),
  "}",
];

/** Narrow code, with long trailing comments. */
export const assembly = (count) =>
  repeated(count, (n) => [
    `sweep_${n}:`,
    `    mov rax, [rdi]      ; ${SENTENCE}.`,
    `    add rax, 8          ; ${SENTENCE.slice(0, 45)}.`,
    "    ret                 ; Done.",
  ]);

/** Paragraphs of four lines, each line too long. */
export const comments = (count) => repeated(count, () => [...Array(4).fill(`# ${SENTENCE} and tidies up.`), "#"]);

/** Paragraphs of three lines, all in one block comment. */
export const oneBlock = (count) => [
  "/*",
  ...repeated(count - 2, () => [...Array(3).fill(` * ${SENTENCE.slice(0, 68)},`), " *"]),
  " */",
];

export const longLine = (bytes) => ["a = f(1, '#') + ".repeat(bytes / 16) + "1  # end"];
export const nested = (depth) => [...Array(depth).fill("/* a"), ...Array(depth).fill("b */")];
export const unclosed = (count) => ["/* never closed", ...repeated(count - 1, (n) => [`int a${n};`])];
