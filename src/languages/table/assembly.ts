import { assemblyDialect, PREPROCESSOR } from "../assembly-dialect.js";
import { alone, line, semicolon, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import { backslashContinuation as continuation, double, token } from "../regions.js";

const strings = token(/"(?:[^"\\]|\\.)*"|'\\?.'|(?<=[#$])'\\?.|(?<!\w)'[^']*'/g);
// Outside gas a backslash is no escape, and `"\"` is a whole string.
const plainStrings = token(/"[^"]*"|'\\?.'|(?<=#)'.|(?<!\w)'[^']*'|`(?:[^`\\]|\\.)*`/g);
/** A preprocessor line, up to its comment. */
const preprocessor = token(
  new RegExp(`${PREPROCESSOR.source.replace("\\/[*/]", "(?=\\/[*/])")}(?:"[^"]*"|[^/]|\\/(?![*/]))*`, "g"),
);
const gas = { regions: [preprocessor, strings], continuation };
/** In column 1, `*=` sets the origin. */
const star = line("*", { column: 0, find: /^\*(?![ \t]*=[ \t]*[$%\d*A-Za-z])/g });
const lineHash = alone("#", { certain: false });
const readOnlySlashStar = { ...slashStar, readOnly: true };
const semicolonDialect = { forms: [semicolon, star, readOnlySlashStar], regions: [plainStrings], continuation };

export const assembly: Table = {
  asm: { ...semicolonDialect, dialectOf: assemblyDialect },
  "asm-semicolon a65 asm68k asm_ca65 asmh8300 avra pic tiasm z8a z80 rgbasm": semicolonDialect,
  "asm-star": { ...semicolonDialect, forms: [star, semicolon] },
  "asm-hash gas mips riscv": { ...gas, forms: [line("#", { certain: false }), slashes, slashStar] },
  "asm-arm arm": { ...gas, forms: [line("@", { find: /(?<![\w\\])@/g }), slashes, lineHash, slashStar] },
  "asm-aarch64 arm64": { ...gas, forms: [slashes, lineHash, slashStar] },
  "ia64 ptx kickass": { ...gas, forms: [slashes, slashStar] },
  // Neovim gives this filetype to a file with `.macro` and `.title`, whatever its assembler.
  vmasm: { ...semicolonDialect, dialectOf: assemblyDialect },
  nasm: {
    forms: [line(";", { splices: true })],
    regions: [plainStrings],
    continuation,
  },
  "masm tasm fasm": { forms: [semicolon], regions: [plainStrings], continuation },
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
