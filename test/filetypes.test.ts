// The files that Neovim gives no filetype, or a wrong one.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const KILL = ":%Comment kill<CR>";

// prettier-ignore
describe("assembly by its name", () => examples(editor, [
  ["no filetype", "GAME.Z80", "ld a,1", "gcc", "; ld a,1"],
  ["an include file in upper case", "DOS.INC", "CR equ 13 ; return\nLF equ 10", KILL, "CR equ 13\nLF equ 10"],
  ["taken for conf", "TI.Z80", '#include "ti83.inc"\n ld a,#10 ; sixteen', KILL, '#include "ti83.inc"\n ld a,#10'],
  ["taken for POV-Ray", "a.inc", "\tlda #1", "gcc", "\t; lda #1"],
  ["taken for BitBake", "a.inc", "PORT = $D020 ; the border\nMASK = $0F ; its colours", KILL, "PORT = $D020\nMASK = $0F"],
  ["taken for Progress", "a.i", "\tmove.l #4,a6 ; base", KILL, "\tmove.l #4,a6"],
  ["taken for MASM", "a.s", "movl $1, %eax\n.double 1.486", "gcc", "# movl $1, %eax\n.double 1.486"],
  ["an include file of Pascal", "UNIT.INC", "x := 1; y := 2;\nz := 3;", KILL, SAME, { message: /no comment/ }],
  ["an include file of POV-Ray", "a.inc", "// Sizes.\n#declare A = 1; #declare B = 2;", KILL, "#declare A = 1; #declare B = 2;"],
  ["an include file of BitBake", "a.inc", 'SRC_URI = "git://a;branch=b"\n# Source.', KILL, 'SRC_URI = "git://a;branch=b"'],
]));

test("a file that is known by its name keeps its empty 'filetype'", async () => {
  await editor.open("BEEP.ASM", ["int 21h"]);
  await editor.type("gcc");
  expect([await editor.lines(), await editor.eval("&filetype")]).toEqual([["; int 21h"], ""]);
});
