// What the pane shows for each language.
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

// prettier-ignore
test.each([
  ["NASM", "a.asm", "mov al, '#' ; hash\ndb \"a;b\", 0 ; text\n%define X 1", "hash\ntext\n"],
  ["Z80", "a.asm", "ex af,af' ; swap\nld a,';' ; it's a semicolon", "swap\nit's a semicolon"],
  ["old 6502", "a.s", "* header\n*=$0801\n lda #1 ; one", "header\n\none"],
  ["68000", "a.s", "* only stars\n move.l #4,d0\n* here", "only stars\n\nhere"],
  ["RISC-V", "a.s", "li a0, 1 # one\n# whole\necall", "one\nwhole\n"],
  ["MIPS", "a.asm", "li $v0, 10 # exit\nsyscall", "exit\n"],
  ["AArch64", "a.s", "mov x0, #1 // one\nldr x1, [sp, #16]\n/* block */", "one\n\nblock"],
  ["Apple's arm64", "a.s", "mov x0, #1 ; one\nret ; back", "one\nback"],
  ["ARM with a type", "a.s", ".syntax unified\nmov r0, # 4 @ four\nnop; nop @ two", "\nfour\ntwo"],
  ["gas with only blocks", "a.S", "#define A(x) #x /* text */\n# if so, say so\nmovl %eax, %ebx; ret\n.type f, @function", "text\nif so, say so\n\n"],
  ["C", "a.c", "char c = '\"'; // quote\nint n = 1'000; // many\n#include <a//b.h>\n/**< doc */\n// a \\\nhidden();", "quote\nmany\n\ndoc\n\n"],
  ["C++ raw strings", "a.cpp", 'auto s = R"x(\n// data\n)x"; // end', "\n\nend"],
  ["a starless block", "a.c", "/*\n   one\n     two\n*/", "\none\n  two\n"],
  ["Rust", "a.rs", "fn f<'a>(x: &'a str) {} // it's\n/* a /* b */ c */\nlet s = r#\"// \"#; //! doc", "it's\na /* b */ c\ndoc"],
  ["JavaScript", "a.js", "x = /\\/\\//; // regex\ny = `${a /* in */}\n// data`; // out\nz = a / b; // c / d", "regex\n\nout\nc / d"],
  ["JSX", "a.jsx", "<a>\n  http://x\n  {/* note */}\n</a>", "\n\nnote\n"],
  ["JSX in a fence", "a.md", "```jsx\n<a>\n  http://x\n</a> // end\n```\n`<!-- no -->` <!-- yes -->", "\n\n\nend\n\nyes"],
  ["Python", "a.py", '"""Module."""\ndef f(\n    a,\n):\n    """One.\n\n    Two.\n    """\n    s = """data"""\n    t = f"{a["#"]}"  # nested\n    x = 1  # noqa', "Module.\n\n\n\nOne.\n\nTwo.\n\n\nnested\n"],
  ["shell", "a.sh", "echo $# ${#a} a#b # count\ncat <<E # doc\n# data\nE\n# shellcheck disable=SC1", "count\ndoc\n\n\n"],
  ["zsh", "a.zsh", "echo \"$(echo \"#\")\" # one\ncat <<-'E'\n\t# data\n\tE\n# two", "one\n\n\n\ntwo"],
  ["Ruby", "a.rb", '"#{a} # b" # one\n=begin\ntext\n=end\n<<~E\n  # data\nE', "one\n\ntext\n\n\n\n"],
  ["Elixir", "a.exs", 'a = ~r/#/ # one\n"""\n# data #{b}\n"""\nc = ?# # two', "one\n\n\n\ntwo"],
  ["Nix", "a.nix", "{ # one\n  a = ''\n    # data\n  ''; /* two */\n}", "one\n\n\ntwo\n"],
  ["Perl", "a.pl", "$#a; s#a#b#; # one\nm{#}; # two\n\n=pod\n\ntext\n\n=cut", "one\ntwo\n\n\n\ntext\n\n"],
  ["Perl's quotes", "a.pl", '$a = \\"b"; # one\ns/a # data\n/#/x; # two', "one\n\ntwo"],
  ["PHP", "a.php", "<p>// text</p>\n<?php # one\n#[Attr]\n$a = '?>'; // two\n?>\n<!-- three -->", "\none\n\ntwo\n\nthree"],
  ["HTML", "a.html", '<a title="<!-- no -->">\n<script>\n// one\n</script>\n<style>/* inline */</style>\n<script type="text/plain">\n// no\n</script>', "\n\none\n\n\n\n\n"],
  ["Vim script", "a.vim", 'let a = "x" " one\nnnoremap x "_x\nlua << E\n-- two\nE\n" vim: sw=2', "one\n\n\ntwo\n\n"],
  ["Vim9 script", "a.vim", 'vim9script\nvar a = "x" # one', "\none"],
  ["Haskell", "a.hs", "{-# LANGUAGE GADTs #-}\na --> b -- one\n-- | two", "\none\ntwo"],
  ["YAML", "a.yaml", "a: it's#x # one\nb: |\n  # data\nc: '#' # two", "one\n\n\ntwo"],
  ["a batch file", "a.bat", "REMOTE x\nrem one\n:: two", "\none\ntwo"],
  ["fixed Fortran", "a.f", "C     one\n      CALL X ! two", "    one\ntwo"],
  ["COBOL", "a.cob", "000100* one\n000200 MOVE A TO B. *> two", "one\ntwo"],
  ["TeX", "a.tex", "50\\% % one\n\\def\\a{% joins", "one\n"],
  ["a lone carriage return", "a.py", "# a\rb = 1\n# c", "\nc"],
  ["Lisp", "a.lisp", '(a #\\; "b;") ;; one\n#| two |#', "one\ntwo"],
  ["Go", "a.go", '//go:build linux\n/*\nint f();\n*/\nimport "C"\ns := `//` // one', "\n\n\n\n\none"],
  ["a Dockerfile", "Dockerfile", "# one\nRUN echo # data", "one\n"],
])("%s", async (_, file, source, rows) => {
  await editor.open(file, source.split("\n"));
  await editor.command("CommentPane");
  expect(await editor.pane()).toEqual(rows.split("\n"));
});

test("a buffer may name its dialect", async () => {
  await editor.open("a.s", ["nop ; nop # one"]);
  await editor.command("let b:comment_pane = { 'language': 'asm-hash' } | CommentPane");
  expect(await editor.pane()).toEqual(["one"]);
});

test("a language of the user's own", async () => {
  await editor.setup({
    languages: { toy: { line: "%%", block: ["<<", ">>"], strings: ["'"], directives: ["pragma"] } },
  });
  await editor.open("a.zzq", ["a '%%' %% one", "<< two >>", "%% pragma x"]);
  await editor.command("setfiletype toy | CommentPane");
  expect(await editor.pane()).toEqual(["one", "two", ""]);
});

test("a filetype outside the table works from 'commentstring' and 'comments'", async () => {
  await editor.open("a.zzq", ['a "!" ! one', "(* two *)"]);
  await editor.command("setlocal commentstring=!%s comments=s1:(*,mb:*,ex:*) | CommentPane");
  expect(await editor.pane()).toEqual(["one", "two"]);
});
