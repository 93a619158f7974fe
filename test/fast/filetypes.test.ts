// The less common filetypes.
import { describe, expect, test } from "vitest";
import { written } from "../../src/languages/table/index.js";
import { RELATIVES } from "../../src/languages/table/relatives.js";
import { inProcess } from "../support/in-process.js";
import { examples } from "../support/examples.js";

const editor = inProcess();
const KILL = ":%Comment kill<CR>";

test("no filetype has two entries", () => {
  const names = [...written.flatMap(Object.keys), ...Object.values(RELATIVES)].flatMap((key) => key.split(" "));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

// prettier-ignore
describe("assemblers that Debian lacks", () => examples(editor, [
  ["armasm", "a.s", " AREA lamp, CODE\n MOV r0, #1", "jgcc", " AREA lamp, CODE\n ; MOV r0, #1"],
  ["ca65's numbers, which look like registers", "a.s", ".byte $10, $11, $12", "gcc", "; .byte $10, $11, $12"],
  ["Go", "a.s", "TEXT ·f(SB),0,$0\n MOVQ $1, AX; RET // one", KILL, "TEXT ·f(SB),0,$0\n MOVQ $1, AX; RET"],
  ["Hack", "a.asm", "// Loop.\n@0\n0;JMP", KILL, "@0\n0;JMP"],
  ["MASM's block and text", "a.asm", "COMMENT *\nold\n*\nm <a;b> ; one", KILL, "COMMENT *\nold\n*\nm <a;b>"],
  ["Motorola's strings", "a.asm", " ldaa #1 ; one\n fcc /*;*/", KILL, " ldaa #1\n fcc /*;*/"],
  ["two processors in a file", "a.S", "#if A\nmovl %eax, %ebx\nincl %eax\n#else\nmov r0, #1\nbx lr\n#endif", "5Ggcc", "#if A\nmovl %eax, %ebx\nincl %eax\n#else\n/* mov r0, #1 */\nbx lr\n#endif"],
  ["an immediate under a wrong dialect", "a.s", "mov r0, #1\nlink a6,#-8\ntrap #1 # one", KILL, "mov r0, #1\nlink a6,#-8\ntrap #1", { setup: { language: "asm-hash" } }],
]));

// Each source has comments that say "note", and markers that are code.
// prettier-ignore
test.each([
  ["puppet", "$a = @(END) # note\n# data\n| END\nif $b =~ /#x/ { tidy { '/tmp/*': } } /* note */", "$a = @(END)\n# data\n| END\nif $b =~ /#x/ { tidy { '/tmp/*': } }"],
  ["cue", 'a: #"x"//y"# // note\nb: """\n// data\n"""', 'a: #"x"//y"#\nb: """\n// data\n"""'],
  ["robot", "# note\nOpen    page #top    \\#1  # note", "Open    page #top    \\#1"],
  ["beancount", '2020-01-01 * "a; b" #trip ; note', '2020-01-01 * "a; b" #trip'],
  ["ledger", "# note\n2020/01/01 Tea; cake  ; note\n  ; :food:", "2020/01/01 Tea; cake\n  ; :food:"],
  ["lilypond", 'c4^"5%" % note\n%{ note\n%}\n#(f 50%)', 'c4^"5%"\n#(f 50%)'],
  ["turtle", "<http://a/#b> ex:c\\#d 1 . # note", "<http://a/#b> ex:c\\#d 1 ."],
  ["tla", "A == B /\\* C \\* note", "A == B /\\* C"],
  ["rebol", "a: {x ; y} ; note", "a: {x ; y}"],
  ["factor", "CHAR: ! set! ! note", "CHAR: ! set!"],
  ["asn", "A ::= B -- note\n-- c -- D ::= E", "A ::= B\n-- c -- D ::= E"],
  ["ldif", "# note\na: b # c\n# d\n e", "a: b # c\n# d\n e"],
  ["aptconf", '#clear A;\nB "http://c"; // note', '#clear A;\nB "http://c";'],
  ["iss", "; note\nName: a; Flags: b\n[Code]\nx := 1\n; y := 2 // note", "Name: a; Flags: b\n[Code]\nx := 1\n; y := 2"],
  ["foxpro", "* note\na = b ;\n  * c\nd = 1 && note", "a = b ;\n  * c\nd = 1"],
  ["tablegen", "code c = [{ // data }]; // note", "code c = [{ // data }];"],
  ["ansible", "a: b#c # note", "a: b#c"],
])("kill in %s", async (filetype, source, left) => {
  await editor.open("a.zzq", source.split("\n"));
  await editor.command(`set filetype=${filetype}`);
  await editor.type(KILL);
  expect(await editor.lines()).toEqual(left.split("\n"));
});
