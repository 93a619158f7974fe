/** What gives each assembler away. Directives that unlike assemblers share, such as `.text` and `.word`, are left out. */
import { either } from "../directives.js";
import type { Clues } from "./statements.js";

const ELF = /^\.(?:type|size) \S+,|^\.(?:hidden|weak) \w+$|^\.section "?\.[a-z]/;
const MARKED_REGISTER = /%(?:[ad][0-7]|sp|[er]?[abcd]x|[er][sd]i|[er][sb]p|[gilo][0-7])\b/;

/** What Apple's and Atari's assemblers lack, though they have most directives of gas. */
export const onlyGas: Clues = { statement: either(ELF, MARKED_REGISTER) };

/** The GNU assembler and those that follow it, such as LLVM's. */
export const gas: Clues = {
  words: ".globl .p2align .balign .syntax .thumb_func .fpu .ltorg .intel_syntax .ent .option .cfi_startproc",
  statement: either(ELF, MARKED_REGISTER, /^\.section __/),
};

/** What gas has, and the assemblers of Motorola's school spell without the dot. */
export const dotted: Clues = { words: ".text .data .global .long .word .byte .equ .align" };

/** Most other assemblers write `$ff` or `0ffh`. */
export const hexadecimal: Clues = { statement: /\b0x/ };

export const go: Clues = { statement: /^(?:text|data|globl) .*\(sb\)/ };

export const nasm: Clues = {
  words: "%define %assign %macro %include %if %ifdef %ifndef %rep resb resw resd resq",
  statement: /^\[?bits (?:16|32|64)|^section \.(?:text|data|bss)$/,
};

/** MASM, Arm's and Keil's armasm, IAR, TI, ca65, ACME, the Motorola assemblers and their like. */
export const others: Clues = {
  words: [
    "equ org db dw dd defb defw fcb fdb fcc hex",
    "proc endp ends segment assume extrn public .model xdef xref incbin processor",
    "area export import preserve8 dcd dcb rseg",
    ".sect .usect .asmfunc .cdecls .thumbfunc .cseg .dseg .db .dw .area",
    ".segment .import .export .importzp .exportzp .endproc .endmacro .res !byte !to",
  ].join(" "),
  statement: /^section [^.]|^section .*:|^d[cs]\.[bwl] (?!.*0x)/,
};
