/** Assembly, and the languages next to it. */
import { literally } from "../../text/patterns.js";
import { assemblyDialect } from "../assembly-dialect.js";
import { PREPROCESSOR } from "../assembly/preprocessor.js";
import { either } from "../directives.js";
import { alone, line, semicolon, slashes, slashStar, spaced } from "../forms.js";
import type { Form, Region, Table } from "../language.js";
import { backslashContinuation as continuation, delimited, double, token } from "../regions.js";
import { firstColumn, readOnly } from "./loose.js";

const anyOf = (...patterns: RegExp[]) => token(new RegExp(either(...patterns), "g"));

/** A character needs no closing quote in gas. */
const gasStrings = anyOf(/"(?:[^"\\]|\\.)*"?/, /(?<!\w)'(?:\\?.'|[^'\s,]+'|\\?.)/);
/** A preprocessor line, up to its comment. */
const preprocessor = token(new RegExp(`${PREPROCESSOR.source}(?:"[^"]*"|[^/]|\\/(?![*/]))*`, "g"));
/** In a macro of several lines `#` and `##` are operators, and a line comment would take all the lines after it. */
const macro = delimited(/^[ \t]*#[ \t]*(?:define|if|elif)\b.*\\$/g, () => "$(?<!\\\\)", {
  name: "macro",
  nextLine: true,
  embeds: () => "c",
  closesInCode: true,
});

function gas(forms: Form[], ...operands: Region[]) {
  return {
    forms,
    regions: [macro, preprocessor, gasStrings, ...operands],
    directives: /^#(?:NO_)?APP$/,
    continuation,
    isAssembly: true,
  };
}

/** On nearly every processor gas takes a `#` at the start of a line. */
const lineHash = alone("#", { certain: false });
/** In column 1, `*=` sets the origin. */
const star = firstColumn("*", { find: /^\*(?![ \t]*=[ \t]*[$%\d*A-Za-z])/g });

/** No processor with `#` comments has such operands. They stay code all the same, in case the dialect is mistaken. */
const immediate = anyOf(
  /,[ \t]*#(?:[^\s#]|[ \t]*[-\d])/,
  /#(?<=^[ \t]*(?:\w+:[ \t]*)?[\w.]+[ \t]+#)(?:[-$(]?\d\w*(?=[ \t]*(?:$|#))|[^\s,#]+,\S)/,
);
/** `@` in a symbol's type and version, or as the alignment of an address. */
const armAt = anyOf(/,[ \t]*@(?:function|object|progbits|nobits|note)\b/, /@\d+\]/, /\.symver\b[^@]*@+/);
/** With `--bitwise-or`, a `|` in an operand is an operator. */
const bitwiseOr = anyOf(/#[^,|]{0,99}\|[^,]{0,99},[ \t]*(?=[-%(]|(?:[ad][0-7]|sp|sr|ccr)\b)/, /\([^()|]*\|[^()]*\)/);
/** `!` as an operator: in parentheses, or in a condition. */
const negation = anyOf(/\([^()!]*![^()]*\)/, /\.(?:else)?if\b.*!/, /!=/);

const plainStrings = anyOf(
  // Some assemblers have escapes, and in others `"\"` is a whole string. So all up to the last quote is code.
  /"[^"]*\\".*"/,
  /"[^"]*"|`(?:[^`\\]|\\.)*`/,
  /'\\?.'|(?<=#)["'].|(?<!\w)'[^']*'|(?<=\b(?:db|DB))'[^']*'/,
  // MASM's text in angle brackets, and Motorola's between any two signs.
  /<[^<>\s]*;[^<>]*>|\b(?:fc[cns]|FC[CNS]|asc|ASC)[ \t]+([/|!]).*?\1/,
);
/** Its closer can be any sign, and may look like a comment of its own. */
const masmComment = delimited(/^[ \t]*comment[ \t]+([^\w\s;=:])/gi, (opener) => `${literally(opener[1]!)}.*`, {
  name: "COMMENT block",
});
const intelRegions = [plainStrings, masmComment];

// In an operand `*` is the address and `//` a remainder, so these count only where they stand apart.
const foreignForms = [alone("//"), { ...slashStar, find: /(?<![^ \t])\/\*|\/\*(?= .*\*\/)/g }].map(readOnly);
const semicolonDialect = {
  forms: [semicolon, star, ...foreignForms],
  regions: intelRegions,
  continuation,
  isAssembly: true,
};
const masm = { forms: [semicolon], regions: intelRegions, continuation, isAssembly: true };

export const assembly: Table = {
  // Neovim guesses vmasm from a `.macro`, and tiasm from a `*` in column 1, whatever the assembler.
  "asm vmasm tiasm": { ...semicolonDialect, dialectOf: assemblyDialect },
  "asm-semicolon a65 asm68k asm_ca65 asmh8300 armasm avra pic z8a z80 rgbasm": semicolonDialect,
  "asm-star": { ...semicolonDialect, forms: [star, semicolon] },
  "asm-hash asm-powerpc gas mips riscv": gas([line("#", { certain: false }), slashes, slashStar], immediate),
  "asm-arm arm": gas([line("@", { find: /(?<![\w\\])@/g }), slashes, lineHash, slashStar], armAt),
  "asm-aarch64 arm64": gas([slashes, lineHash, slashStar]),
  "asm-m68k": gas([spaced("|"), readOnly(slashes), lineHash, star, slashStar], bitwiseOr),
  "asm-sparc asm-superh": gas([spaced("!"), readOnly(slashes), lineHash, slashStar], negation),
  "asm-gas-semicolon": gas([semicolon, slashes, lineHash, slashStar]),
  "asm-gas": gas([slashStar, readOnly(slashes), readOnly(lineHash)]),
  "asm-slash ia64 ptx kickass": gas([slashes, slashStar]),
  nasm: { forms: [line(";", { splices: true })], regions: [plainStrings], continuation, isAssembly: true },
  "tasm fasm": masm,
  // Neovim takes any file with `.486` in it for MASM, even as part of a number.
  masm: {
    ...masm,
    dialectOf: (lines) => {
      const dialect = assemblyDialect(lines) ?? "masm";
      return dialect === "asm-semicolon" || dialect === "asm-star" ? "masm" : dialect;
    },
  },
  llvm: { forms: [semicolon], regions: [double] },
  "wat wast": {
    forms: [line(";;"), { open: "(;", close: ";)", find: /\(;/g, nests: true, style: "hanging" }],
    regions: [double],
  },
  forth: {
    forms: [
      spaced("\\", { find: /(?<![^ \t])\\(?![^ \t])/g }),
      { open: "(", close: ")", find: /(?<![^ \t])\((?![^ \t])/g, style: "hanging" },
    ],
    regions: [token(/(?<![^ \t])(?:[.sSc]|abort|ABORT)" [^"]*"|(?<![^ \t])(?:\[char\]|char|postpone|:) +\S+/gi)],
  },
};
