/** What gives each processor away. A clue is listed only if no processor with other comments shares it. */
import { either } from "../directives.js";
import type { Clues } from "./statements.js";

export interface Processor extends Clues {
  /** The dialect of its code in the GNU assembler. */
  gas: string;
  /** Its code is written for an assembler with `;` comments, unless the directives say otherwise. */
  native?: boolean;
  /** Another assembler has the directives of gas for it, but `;` comments: Apple's, or Atari's. */
  alsoSemicolon?: boolean;
}

export const intel: Processor = {
  gas: "asm-hash",
  native: true,
  words: "lodsb stosb movsb stosw pushf popf pushad popad",
  statement: either(
    /[ ,[](?:[er][abcd]x|[er][sd]i|[er]bp|[er]sp|[abcd]x|[xy]mm\d+)(?:$|[-+,\]])/,
    /^(?:mov|cmp) [abcd][lh],/,
    /^int \w+h$/,
  ),
};

export const m68k: Processor = {
  gas: "asm-m68k",
  native: true,
  alsoSemicolon: true,
  words: "moveq movel movew moveb moveml addql addqw subql subqw tstl clrl pea unlk dbra dbf jbsr jra",
  statement: either(
    /^(?:move[amq]?|addq|subq|fmovem?|lea)\.[bwlx] (?!\$r)/,
    /%d[0-7](?:$|[-/:),])(?<!^(?:ld|st|f)\w* .*)|%(?:a[0-7]|sp|fp)@|\(%?(?:a[0-7]|sp)\)\+|-\(%?(?:a[0-7]|sp)\)/,
    /#.*,%?[ad][0-7]$|^link\S* %?(?:a[0-7]|fp),/,
  ),
};

/** Operands with a `#`, which rule out every processor whose comments start with it. */
export const immediates: Clues = { statement: /,#|^\S+ #[^,]+,[^,]+$|^\S+ #[-$\d]\w*$/ };

/** With `--bitwise-or`, gas for the 68000 has `|` as an operator and not as a marker. */
export const bitwiseOr: Clues = { statement: /#[^,]*\|[^,]*,|\([^)]*\|/ };

export const processors: readonly Processor[] = [
  intel,
  m68k,
  // x86 in the syntax of AT&T.
  {
    gas: "asm-hash",
    words: ".intel_syntax .att_syntax .code32 .code64 pushq popq retq leaq leal pushl popl movzbl",
    statement: /%(?:[er]?(?:[abcd]x|[sd]i|bp)|[er][si]p|[abcd][lh]|[xyz]mm\d+|st)\b|^\w+[lq] .*%r(?:[89]|1[0-5])\b/,
  },
  // 32-bit ARM.
  {
    gas: "asm-arm",
    words: ".syntax .arm .thumb .thumb_func .thumb_set .eabi_attribute .fnstart stmfd ldmfd stmdb ldmia stmia cpsid",
    statement: either(
      /^(?:ldr|str)\w* (?:r\d+|ip|pc),|^v\w+(?:\.\w+)+ [{sdq]|^v?(?:push|pop) \{|^bl?x(?:[a-z]{2})? (?:lr|ip|r\d+)$/,
      /^(?:mov|mvn|add|sub|rsb|cmp|tst|and|orr|eor|bic|ls[lr])\w* r\d+,(?:r\d+,)?#|^(?:mrs r\d|msr [cs]psr|mov pc,lr|swi [^,]+$)/,
    ),
  },
  // AArch64.
  {
    gas: "asm-aarch64",
    alsoSemicolon: true,
    words: "adrp ldp stp movk csel cset b.eq b.ne b.lt b.le b.gt b.ge b.lo b.hi b.hs b.ls",
    statement: either(
      /^(?:mov|ldu?r\w*|stu?r\w*|adr|cmp|cbn?z|tbn?z|orr|eor|ls[lr]|mrs|br|blr) [xw]\d+\b/,
      /^\w+ (?:[xw]\d+|sp),(?:[xw]\d+|sp),(?<! sp,sp,)#|\[x\d+[\],]|\b[xw]zr\b|\bv\d+\.\d*[bhsd]\b|^f\w+ [sd]\d+,[sd]\d/,
    ),
  },
  // MIPS, LoongArch and Alpha, which put a dollar before a register.
  {
    gas: "asm-hash",
    words: ".ent .cpload .abicalls .asciiz addiu daddiu mflo mfhi mfc0 mtc0",
    // In other assemblers `$10` is a number, so a register with no name counts only after a common mnemonic.
    statement: either(
      /^[\w.]+ \$(?:[tsvk]\d|zero|ra|sp|gp)(?:,|$)|^(?:li|la|move) \$\w+,/,
      /^(?:add|sub|mul|and|[nx]?or|s[lr][lat]|beq|bne|[ls][bhwdt])[\w.]* \$\w+,(?:\$\w+,|.*\(\$\w+\)$)/,
    ),
  },
  // RISC-V and Xtensa.
  {
    gas: "asm-hash",
    words: ".option ecall ebreak auipc mret csrr csrw csrrw csrs csrc l32i s32i l32r retw",
    statement:
      /^(?:li|la|mv|lui|addi|s[lr]li|b[en][qe]z?) (?:[ast]\d+|sp|x\d+),|^f?[ls][bhwd]u? \w+,.*\((?:[astx]\d+|sp)\)$/,
  },
  // PowerPC.
  {
    gas: "asm-powerpc",
    alsoSemicolon: true,
    words: "mflr mtlr mtctr bctr bctrl bdnz mfspr mtspr mfcr mtmsr lwz stwu stdu lis addis rlwinm cmpwi cmpdi",
    statement: /^blr$|^(?:li|mr) %?r?\d+,|@(?:ha|toc)\b/,
  },
  // IBM Z.
  {
    gas: "asm-hash",
    words: "stmg lmg lghi aghi lgr brasl larl basr",
    statement: /^(?:br %r\d|[ls]t?m %r\d+,%r\d+,)/,
  },
  // SPARC.
  {
    gas: "asm-sparc",
    words: "sethi retl jmpl subcc addcc andcc orcc",
    statement: /%[gilo][0-7]\b|^(?:save %sp|restore$)/,
  },
  // SuperH.
  {
    gas: "asm-superh",
    words: "sts.l lds.l stc.l ldc.l cmp/eq cmp/hi cmp/hs cmp/gt cmp/ge bt/s bf/s shll2 shlr2 braf bsrf",
    statement: /^f?mov\.[ls] (?:@(?:r\d+\+?|\(\w+,r\d+\)),f?r\d+|f?r\d+,@(?:-?r\d+|\(\w+,r\d+\)))$|^j(?:sr|mp) @r\d+$/,
  },
  // AVR, MSP430 and PA-RISC.
  {
    gas: "asm-gas-semicolon",
    native: true,
    words: "rjmp rcall brne breq sbiw adiw sbrc sbrs sbic sbis reti bis.b bis.w bic.b bic.w .callinfo .subspa ldo",
    statement: /^(?:ldi|cpi) r\d+,/,
  },
  // The 6502, 6800, 8080, Z80, 8051 and PIC families.
  {
    gas: "asm-gas-semicolon",
    native: true,
    words:
      "ldy sty tax tay txa tya inx iny dex dey pha pla ldaa staa pshs puls lxi lhld djnz ldir acall sjmp movlw movwf",
    statement: /^(?:lda|sta|ldx|stx) (?:[^,%]+|.*,[xy]\)?)$|^ld (?:[abcdehl]|bc|de|hl|i[xy]|\(\w+\)),|^j[pr] n?[zc],/,
  },
];
