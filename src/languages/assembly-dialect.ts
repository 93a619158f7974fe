/** Tells the dialects of assembly apart, since they disagree on what `;`, `#` and `@` mean. */

/** A C preprocessor line. With a space after the `#`, it must also look like one, for `# if so, ...` is prose. */
export const PREPROCESSOR =
  /^[ \t]*#(?:(?:include|define|undef|if|ifdef|ifndef|elif|else|endif|error|warning|pragma|line)\b|[ \t]+(?:include[ \t]*[<"]|(?:define|undef|ifdef|ifndef)[ \t]+\w*[A-Z_]|(?:el)?if[ \t]+(?:defined\b|[!(]|[A-Z_]\w*_|[01][ \t]*$)|(?:else|endif)[ \t]*(?:$|\/[*/])|error[ \t]+"))/;

const LINES_READ = 2000;
const QUOTED = /"(?:[^"\\]|\\.)*"|'\\?.'/g;
const MARKER = /;|\/\/|\/\*|(?<![^ \t]|,[ \t])(?:#+(?![^ \t])|@+(?![^ \t]))|(?<=^[ \t]*)#(?=[A-Za-z ])|^\*(?![ \t]*=)/;
const MARKER_DIALECTS: Readonly<Record<string, string>> = {
  ";": "asm-semicolon",
  "#": "asm-hash",
  "@": "asm-arm",
  "/": "asm-aarch64",
  "*": "asm-star",
};

/** Code that only one family of assemblers takes. In these, a `;` separates statements. */
const GAS_X86 = /%[re]?(?:[abcd]x|[sd]i|[sb]p|ip)\b|%(?:r\d+|[xyz]mm\d|[abcd]l\b)|\.(?:intel|att)_syntax/;
const HINTS: readonly (readonly [RegExp, string])[] = [
  [GAS_X86, "asm-hash"],
  [/\$(?:[tsv]\d|zero|ra|sp)\b.*,|\b(?:ecall|auipc|jalr?|addi|li[ \t]+[at]\d)\b|\.option\b/, "asm-hash"],
  [
    /\.(?:arm|thumb\w*|syntax|fpu)\b|\b(?:bx[ \t]+lr|(?:ldr|str|movs?)[ \t]+r\d+,[ \t]*[#[=])|\bp(?:ush|op)[ \t]*\{/,
    "asm-arm",
  ],
  [/\b(?:adrp|[ls][dt]p)[ \t]+[xw]\d|\b[xw]\d+,[ \t]*[#[]/, "asm-aarch64"],
  [/\b(?:section[ \t]+\.|ld[axy][ \t]+[#$]|ldi[ \t]+r\d|d[bw][ \t]|equ[ \t])(?<!\.section[ \t]+\.)/i, "asm-semicolon"],
];
/** What follows a `;` that separates statements. */
const STATEMENT =
  /^;[ \t]*(?:\\?$|[.\w]+:|\.[a-z]+\b|[a-z.]+[ \t]+[%$\w]+,|(?:nop|ret|rep|movs\w*|stos\w*)[ \t]*(?:$|[;#@/]))/;

/** Each comment votes for the dialect of its marker. The instructions decide only a close vote. */
export function assemblyDialect(lines: readonly string[]): string | undefined {
  const votes = new Map<string, number>();
  const hints = new Set<string>();
  const vote = (dialect: string, weight: number) => votes.set(dialect, (votes.get(dialect) ?? 0) + weight);
  let inBlock = false;
  let x86 = false;
  let gas = false;
  for (const whole of lines.slice(0, LINES_READ)) {
    let line = whole.slice(0, 200);
    if (inBlock) {
      inBlock = !line.includes("*/");
      continue;
    }
    const preprocessor = PREPROCESSOR.test(line);
    line = line.replace(QUOTED, '""').replace(preprocessor ? /[#;@]/g : /^$/, " ");
    const marker = MARKER.exec(line);
    const code = line.slice(0, marker?.index);
    x86 ||= GAS_X86.test(code);
    for (const [pattern, dialect] of HINTS) if (pattern.test(code)) hints.add(dialect);
    if (!marker) continue;
    const comment = line.slice(marker.index);
    if (marker[0] === "/*") {
      gas = true;
      inBlock = !comment.includes("*/");
    } else if (!preprocessor && !(code.trim() !== "" && STATEMENT.test(comment))) {
      vote(MARKER_DIALECTS[comment[0]!]!, 1);
    }
  }
  if (x86) return "asm-hash";
  // ARM's assembler also takes `#` at the start of a line and `//`, and the `;` dialect takes `*`.
  if (votes.has("asm-arm")) vote("asm-arm", (votes.get("asm-hash") ?? 0) + (votes.get("asm-aarch64") ?? 0));
  if (votes.has("asm-semicolon")) vote("asm-semicolon", votes.get("asm-star") ?? 0);
  for (const dialect of hints) vote(dialect, 0.5);
  if (gas) vote("asm-aarch64", 0.25);
  const ranked = [...votes].sort(
    ([a, x], [b, y]) => y - x || Number(b === "asm-semicolon") - Number(a === "asm-semicolon"),
  );
  return ranked[0]?.[0];
}

/** The dialect that a user's 'commentstring' asks for. */
export const ASSEMBLY_BY_MARKER: Readonly<Record<string, string>> = {
  ";": "asm-semicolon",
  "#": "asm-hash",
  "@": "asm-arm",
  "//": "asm-aarch64",
  "*": "asm-star",
};
