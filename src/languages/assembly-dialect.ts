/**
 * Tells the dialects of assembly apart, since they disagree on what `;`, `#`, `@`, `|` and `!` mean. The directives name
 * the assembler, and the instructions the processor. The markers decide only what those two leave open.
 */
import { dotted, gas, go, hexadecimal, nasm, onlyGas, others } from "./assembly/assemblers.js";
import { bitwiseOr, immediates, intel, m68k, type Processor, processors } from "./assembly/processors.js";
import { countOf, type Sample, sampleOf } from "./assembly/statements.js";

/** The dialect that a marker stands for, when a user's 'commentstring' asks for it or nothing else is known. */
export const ASSEMBLY_BY_MARKER: Readonly<Record<string, string>> = {
  ";": "asm-semicolon",
  "#": "asm-hash",
  "@": "asm-arm",
  "//": "asm-aarch64",
  "*": "asm-star",
  "|": "asm-m68k",
  "!": "asm-sparc",
};

/** Clues below this share of the rest may be chance, such as a macro with the name of a foreign mnemonic. */
const TELLING_SHARE = 0.25;
/** A stray `;` does no harm in gas, but other assemblers refuse the comments of gas. */
const GAS_REMARK_WEIGHT = 3;
/** If this many show no dialect, the next change will not either, and need not be waited for. */
const ENOUGH_STATEMENTS = 200;
/** A file may hold code for several processors, each under an `#if`. */
const SEVERAL: Processor = { gas: "asm-gas" };

function remarks(sample: Sample, ...markers: string[]): number {
  return markers.reduce((sum, marker) => sum + (sample.remarks.get(marker) ?? 0), 0);
}

const gasRemarks = (sample: Sample) => remarks(sample, "/*", "//", "#", "@", "|", "!");

function processorOf(sample: Sample): Processor | undefined {
  const [best, ...rest] = processors
    .map((processor) => ({ processor, count: countOf(sample, processor) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  if (!best) return undefined;
  const hasRival = rest.some(
    ({ processor, count }) => processor.gas !== best.processor.gas && count > 1 && count >= best.count * TELLING_SHARE,
  );
  return hasRival && !best.processor.native ? SEVERAL : best.processor;
}

/** In gas a `;` parts two statements, so words after it that are no statement show another assembler. */
function hasSemicolonComments(sample: Sample): boolean {
  return remarks(sample, ";") > sample.separators + GAS_REMARK_WEIGHT * gasRemarks(sample);
}

function isForGas(sample: Sample, processor: Processor | undefined): boolean {
  const lead = countOf(sample, gas) - countOf(sample, others) - countOf(sample, nasm);
  if (lead !== 0) return lead > 0;
  if (hasSemicolonComments(sample)) return false;
  if (processor === intel) return remarks(sample, "/*", "#") > remarks(sample, ";");
  if (processor === m68k) return remarks(sample, "/*", "#", "|") + countOf(sample, dotted) > remarks(sample, ";");
  return processor ? !processor.native : gasRemarks(sample) + countOf(sample, hexadecimal) > 0;
}

function dialectOfOnlyMarker(sample: Sample): string | undefined {
  const [marker, ...more] = ["#", "@", "//"].filter((each) => remarks(sample, each) > 0);
  return marker && more.length === 0 ? ASSEMBLY_BY_MARKER[marker] : undefined;
}

function isMarkerInDoubt(sample: Sample, dialect: string, processor: Processor | undefined): boolean {
  if (dialect === "asm-m68k") {
    // Projects that use the preprocessor often assemble with `--bitwise-or`, so there a `|` comment must be seen first.
    const comments = remarks(sample, "|");
    return countOf(sample, bitwiseOr) > comments || (sample.preprocessed && comments === 0);
  }
  const clues = processor ? countOf(sample, processor) : 0;
  return dialect === "asm-hash" && countOf(sample, immediates) > clues * TELLING_SHARE;
}

function gasDialect(sample: Sample, processor: Processor | undefined): string {
  const mayTakeSemicolon = !processor || (processor.alsoSemicolon && countOf(sample, onlyGas) === 0);
  if (mayTakeSemicolon && hasSemicolonComments(sample)) return "asm-gas-semicolon";
  const dialect = processor?.gas ?? dialectOfOnlyMarker(sample);
  if (dialect && !isMarkerInDoubt(sample, dialect, processor)) return dialect;
  return remarks(sample, "//") > 0 ? "asm-slash" : "asm-gas";
}

function otherDialect(sample: Sample, processor: Processor | undefined): string | undefined {
  if (processor === intel && countOf(sample, nasm) > 0) return "nasm";
  if (remarks(sample, "//") > remarks(sample, ";")) return "asm-slash";
  const isApples = processor?.alsoSemicolon && !processor.native && countOf(sample, others) === 0;
  if (remarks(sample, ";") > 0) return isApples ? "asm-gas-semicolon" : "asm-semicolon";
  if (remarks(sample, "*") > 0) return "asm-star";
  return countOf(sample, others) > 0 || sample.statements.length >= ENOUGH_STATEMENTS ? "asm-semicolon" : undefined;
}

/** Nothing, while the text does not show a dialect. */
export function assemblyDialect(lines: readonly string[]): string | undefined {
  const sample = sampleOf(lines);
  if (countOf(sample, go) > 0) return "asm-slash";
  const processor = processorOf(sample);
  return isForGas(sample, processor) ? gasDialect(sample, processor) : otherDialect(sample, processor);
}

/** For a file whose name leaves its language open. */
export function isAssembly(lines: readonly string[]): boolean {
  const sample = sampleOf(lines);
  // `export` and `public` are words of shells and of Java too.
  const isForeign = sample.separators + remarks(sample, "#", "//") > remarks(sample, ";");
  if (isForeign && countOf(sample, gas) === 0) return false;
  const clues = [...processors, gas, dotted, nasm, others].reduce((sum, each) => sum + countOf(sample, each), 0);
  // A list of constants has no clue but its few comments. They stand apart from the code, unlike the `;` of `&lt;`.
  const standApart = lines.slice(0, ENOUGH_STATEMENTS).some((line) => /(?<![^ \t]);/.test(line));
  const comments = standApart && hasSemicolonComments(sample) ? remarks(sample, ";") : 0;
  return clues + comments / TELLING_SHARE > sample.statements.length * TELLING_SHARE;
}
