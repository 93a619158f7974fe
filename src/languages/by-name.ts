/** The language of a file that Neovim gave no filetype, or a wrong one. */
import { assemblyDialect, isAssembly } from "./assembly-dialect.js";
import type { Table } from "./language.js";

const ASSEMBLY = /^(?:[fmny]?asm|sx?|z80|a(?:09|51|65|8[06]|99)|[sm]65|65s|6502|x68|68k|s(?:43|79|90)|mips|spim|equ)$/i;
/** Other languages have these too, so the text must show assembly. */
const PERHAPS_ASSEMBLY = /^(?:inc|i|mac|src|nas)$/i;

/** Neovim 0.10 knows few of these, and 0.12 not all. */
const EXTENSIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    purs: "purescript",
    idr: "idris2",
    nu: "nu",
    j2: "jinja",
    jinja: "jinja",
    jinja2: "jinja",
    mdx: "mdx",
    puml: "plantuml",
    cshtml: "razor",
    razor: "razor",
  }),
);

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^hosts$/i, "hosts"],
  [/^(?:Singularity|Apptainer)(?:\.|$)/, "singularity"],
];

export function languageByName(name: string, extension: string): string | undefined {
  return EXTENSIONS.get(extension.toLowerCase()) ?? NAMES.find(([pattern]) => pattern.test(name))?.[1];
}

export function assemblyByExtension(extension: string): string | undefined {
  return ASSEMBLY.test(extension) ? "asm" : PERHAPS_ASSEMBLY.test(extension) ? "include" : undefined;
}

export function isJinja(extension: string): boolean {
  return EXTENSIONS.get(extension.toLowerCase()) === "jinja";
}

/**
 * To Neovim an unknown file with a `#` line near its top is conf, a `.i` is Progress, and a `.inc` is POV-Ray unless
 * one line reminds it of another language.
 */
export const MISTAKEN_FOR_ASSEMBLY = ["include", "conf", "progress", "pov", "bitbake", "pascal", "php"];

/** A file this short may have only just been begun. */
const FEW_LINES = 20;

/** An entry that gives way to assembly, in a file whose name and text show that. */
export function orAssembly(name: string, entry: Table[string]): Table[string] {
  return {
    ...entry,
    dialectOf(lines, extension) {
      const perhaps = PERHAPS_ASSEMBLY.test(extension);
      if (ASSEMBLY.test(extension) || (perhaps && isAssembly(lines))) return assemblyDialect(lines) ?? "asm-semicolon";
      if (perhaps && lines.length < FEW_LINES) return undefined;
      return entry.dialectOf ? entry.dialectOf(lines, extension) : name;
    },
  };
}
