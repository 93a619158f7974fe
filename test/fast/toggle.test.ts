// What gc and gb make of lines, in each kind of language.
import { describe } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();

// prettier-ignore
describe("the marker", () => examples(editor, [
  ["x86 gas", "a.s", "movl $1, %eax", "gcc", "# movl $1, %eax"],
  ["a word that would make a preprocessor line", "a.S", "movl $1, %eax\nendif", "jgcc", "movl $1, %eax\n// endif"],
  ["a preprocessor line is code", "a.S", "#include <a.h>\nmovl $1, %eax", "gcc", "# #include <a.h>\nmovl $1, %eax"],
  ["ARM", "a.s", "mov r0, #4", "gcc", "@ mov r0, #4"],
  ["AArch64", "a.s", "mov x0, #4", "gcc", "// mov x0, #4"],
  ["COBOL", "a.cob", "000100 MOVE A TO B.\n      *STOP RUN.", "gccjgcc", "000100*MOVE A TO B.\n       STOP RUN."],
  ["a batch file", "a.bat", "REMOTE x\n@rem y", "gccjgcc", "REM REMOTE x\ny"],
  ["PHP that would end in a line comment", "a.php", '<?php\necho "?>";', "jgcc", '<?php\n/* echo "?>"; */'],
  ["a line of a C macro", "a.c", "#define A \\\n  b(); \\\n  c()", "jgcc", "#define A \\\n  /* b(); */ \\\n  c()"],
  ["a JSX expression", "a.jsx", "<a>\n  {b.map((c) =>\n    c + 1\n  )}\n</a>", "3Ggcc", "<a>\n  {b.map((c) =>\n    // c + 1\n  )}\n</a>"],
  ["JSX that does not parse", "a.jsx", "x = (\n  <a>\n    <b>\n    <c />", "Ggcc", "x = (\n  <a>\n    <b>\n    {/* <c /> */}"],
  ["a fence line is Markdown", "a.md", "```sh\nls\n```", "Ggcc", "```sh\nls\n<!-- ``` -->"],
  ["a script tag of several lines", "a.vue", '<style\n  lang="scss"\n>\na {}\n</style>', "4Ggcc", '<style\n  lang="scss"\n>\n// a {}\n</style>'],
  ["Python in Vim script", "a.vim", "py3 << trim E\n  a = 1\nE", "jgcc", "py3 << trim E\n  # a = 1\nE"],
  ["a shebang is code", "a.sh", "#!/bin/sh", "gcc", "# #!/bin/sh"],
  ["a docstring is code", "a.py", '"""One."""', "gcc", '# """One."""'],
  ["a line in a string comes back", "a.py", 'a = """\nb\n"""', ["jgcc", "gcc"], SAME],
  ["a Haskell guard comes back", "a.hs", "  | a = 1", ["gcc", "gcc"], SAME],
  ["two semicolons are one marker in Lisp", "a.lisp", ";; (a)", "gcc", "(a)"],
  ["a comment in a comment loses one level", "a.py", "## a", "gcc", "# a"],
  ["XML allows no double dash", "a.xml", "<a>b -- c</a>", "gcc", "<!-- <a>b -\\- c</a> -->"],
]));

// prettier-ignore
describe("code in strings and tags", () => examples(editor, [
  ["a tagged template comes back", "a.ts", "a = css`\n  top: 0;\n`;", ["jgcc", "gcc"], SAME],
  ["a range that leaves it", "a.ts", "a = html`\n<b>\n`;\nc();", "jgcG", "a = html`\n<!-- <b> -->\n// `;\n// c();"],
  ["and comes back", "a.ts", "a = html`\n<b>\n`;\nc();", ["jgcG", "gcG"], SAME],
  ["a tag that was switched off", "a.erb", "<%#= a -%>\n<%# b %>", "gcj", "<%= a -%>\nb"],
  ["one of several lines", "a.erb", "<%#= a 1,\n  2 %>", "jgcc", "<%= a 1,\n  2 %>"],
]));

// prettier-ignore
describe("blocks", () => examples(editor, [
  ["gcc takes a line out of a block", "a.c", "/* a();\nb();\nc(); */", "jgcc", "/* a(); */\nb();\n/* c(); */"],
  ["and out of a starred one", "a.c", "/*\n * a();\n * b();\n */", "jgcc", "a();\n/* b();\n */"],
  ["and out of =begin", "a.rb", "=begin\na\nb\nc\n=end", "3Ggcc", "=begin\na\n=end\nb\n=begin\nc\n=end"],
  ["gb with no block form", "a.py", "a = 1", "gbc", "# a = 1"],
  ["gb in Ruby", "a.rb", "a\nb", "gbj", "=begin\na\nb\n=end"],
  ["a nesting block needs no escape", "a.rs", "a /* b */ c", "gbc", "/* a /* b */ c */"],
]));
