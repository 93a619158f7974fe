// Real assemblers judge what is a comment. In each sample, every comment and nothing else has the word "note".
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { needs } from "./support/programs.js";

const editor = sharedEditor();

const llvm = (triple) => `llvm-mc -filetype=obj -triple=${triple} in.s -o out`;
const gas = (target, flags = "") => `${target}-linux-gnu-as ${flags} in.s -o out`;
const preprocessed = (command) => `gcc -E -P -undef -x assembler-with-cpp in.s -o out && mv out in.s && ${command}`;
const NASM = "nasm -f bin in.s -o out";

function objectCode(command, lines) {
  writeFileSync(editor.path("in.s"), `${lines.join("\n")}\n`);
  execFileSync("sh", ["-c", command], { cwd: editor.folder, stdio: "pipe" });
  return readFileSync(editor.path("out")).toString("hex");
}

// Each is a name, a file, the assembler, the line to comment out, and the source.
// prettier-ignore
describe.each([
  ["x86 gas", "a.s", llvm("x86_64"), 3, ["# A note.", "f: movb $'#', %al # note", "  incl %eax; incl %ebx", '  .ascii "a # b; c"', "  .type f, @function"]],
  ["x86 gas in Intel's syntax", "a.s", llvm("x86_64"), 3, [".intel_syntax noprefix", "  mov eax, 1; inc eax # note", "  add ebx, eax"]],
  ["x86 gas with a macro", "a.S", preprocessed(llvm("x86_64")), 4, ["# define step 2", "#define NAME(x) \\", "  .ascii #x; /* note */ \\", "  incl %eax; \\", "  .ascii #x", "NAME(ab) # note", "  addl $step, %eax"]],
  ["a macro with a long comment", "a.S", preprocessed(llvm("armv7")), 6, ["#define TWO \\", "  /* A note", "     on", "     it. */ \\", "  mov r0, #1; \\", "  add r0, r0, #1; \\", "  bx lr", "TWO @ note"]],
  ["ARM", "a.s", llvm("armv7"), 4, ["/* A note. */", "  .equ LAMP, 4", "  mov r0, #LAMP @ note", "  add r0, r0, #1; b next", "next: cmp r0, #'@' // note", "  bx lr"]],
  ["ARM with only # lines", "a.s", llvm("armv7"), 3, ["# A note.", "# Another note.", "  sub sp, sp, #16", "  ldr r1, [sp, #4]"]],
  ["ARM under a starred header", "a.s", llvm("thumbv7m"), 6, ["/*", "* A note.", "*/", "  .syntax unified", "  movs r0, #1;", "  adds r0, #2"]],
  ["AArch64", "a.s", llvm("aarch64"), 2, ["# A note.", "  sub sp, sp, #16", "  cmp x0, #1; b.eq 1f", "1: ret"]],
  ["AArch64 with a macro", "a.s", llvm("aarch64"), 4, [".macro pair a", "  stp \\a, x2, [x0] // note", ".endm", "  pair x1; isb"]],
  ["AArch64 for Apple", "a.s", llvm("arm64-apple-macos"), 3, ["  .globl _f ; a note", "_f: adrp x0, _f@PAGE ; its note", "  mov x1, #2"]],
  ["MIPS", "a.asm", llvm("mips"), 3, ["/* A note. */", "  .equ N, 4", "  li $t0, N #note", "  addu $t0, $t0, $t1; nop"]],
  ["MIPS with no comment to go by", "a.s", llvm("mips"), 1, ["  lw $2, 0($4)", "  jr $31 /* note */"]],
  ["RISC-V", "a.s", llvm("riscv64"), 2, ["  .equ N, 4 # note", "  li a0, N; ecall", "  ret"]],
  ["PowerPC", "a.s", llvm("powerpc"), 2, ["/* A note. */", "f: mflr 0; lis 3, f@ha", "  stw 0, 4(1) # note", "  blr"]],
  ["SPARC", "a.s", llvm("sparc"), 4, ["! A note.", '  .section ".data", #alloc, #write', "  .text", "  mov '!', %o0; nop ! note", "  retl"]],
  ["AVR", "a.S", llvm("avr"), 2, ["  .globl f ; a note", "  ldi r16, 1 /* note */", "f: rjmp f ; note"]],
  ["SuperH", "a.s", gas("sh4"), 2, ["! A note.", "  mov #4, r0", "  mov.l @r1+, r2 ! note"]],
  ["68000 gas", "a.s", gas("m68k"), 3, ["# A note.", "  link %a6,#-8 | note", "  addq.l #8,%sp; rts", "  moveq #'|',%d0"]],
  ["68000 gas without % signs", "a.s", gas("m68k", "--register-prefix-optional"), 3, ["# A note.", "  .text", "  link A6,#-8", "  movel #1,sp@- | note"]],
  ["68000 gas with | as an operator", "a.S", preprocessed(gas("m68k", "--bitwise-or")), 2, ["/* A note. */", "  move.w #1 | 2,%d0", "  .word (4 | 8)"]],
  ["68000 gas that may have | as an operator", "a.S", preprocessed(gas("m68k", "--bitwise-or")), 2, ["#define N 1", "  moveq #N,%d0 // note"]],
  ["NASM", "a.asm", NASM, 3, ["bits 16 ; note", "  db '#;', \"\\\", \";\", `\\`;` ; note", "  mov ax, 7 // 2", "  nop ; note \\", "  int 3 note"]],
  ["NASM in an upper-case file", "BEEP.ASM", NASM, 2, ["  mov ah, 2 ; note", "  int 21h"]],
  ["NASM in an include file", "a.inc", NASM, 2, ["; A note.", "  mov ah, 2 ; note", "  int 21h"]],
  ["Z80", "GAME.Z80", "pasmo in.s out", 2, ["  ex af,af' ; it's a note", "  ld a,#2A", "  cp ';' ; note"]],
])("%s", (_, file, command, row, source) => {
  needs(...command.split(" && ").map((step) => step.split(" ")[0]));

  test("kill takes every comment, and the object code is the same", async () => {
    await editor.open(file, source);
    await editor.type(":%Comment kill<CR>");
    const left = await editor.lines();
    expect(left.join("\n")).not.toContain("note");
    expect(objectCode(command, left)).toBe(objectCode(command, source));
  });

  test("gcc takes the line out of the object code, and gcc again puts it back", async () => {
    await editor.open(file, source);
    await editor.type(`${row}Ggcc`);
    const without = objectCode(command, source.toSpliced(row - 1, 1));
    expect(without).not.toBe(objectCode(command, source));
    expect(objectCode(command, await editor.lines())).toBe(without);
    await editor.type("gcc");
    expect(await editor.lines()).toEqual(source);
  });
});
