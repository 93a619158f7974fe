// What is a comment and what is code, in each language's awkward corners, and toggling in embedded code.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();

const samples = readFileSync(new URL("../samples/code-or-comment.txt", import.meta.url), "utf8")
  .split(/^=== /m)
  .slice(1)
  .map((sample) => sample.trimEnd().split("\n"))
  .map(([heading, ...lines]) => [heading, lines]);

test.each(samples)("%s", async (heading, lines) => {
  await editor.open("sample", lines);
  await editor.command(`set filetype=${heading.split(":")[0]} | CommentPane`);
  expect(await editor.pane()).toEqual(lines.map((line) => (/\byes\b/.test(line) ? "yes" : "")));

  await editor.type(":%Comment kill<CR>");
  const code = lines.filter((line) => line !== "" && !/\byes\b/.test(line));
  expect(await editor.lines()).toEqual(expect.arrayContaining(code));
  expect((await editor.lines()).join()).not.toMatch(/\byes\b/);
});

const as = (filetype) => ({ command: `set filetype=${filetype}` });

// prettier-ignore
const toggles = [
  ["TOML front matter", "a.md", "+++\na = 1\n+++", "# a = 1"],
  ["an EJS tag", "a", "<%\nlet a\n%>", "// let a", as("ejs")],
  ["an EEx tag", "a.heex", "<%=\na\n%>", "# a"],
  ["an Org block", "a.org", "#+begin_src emacs-lisp :tangle no\n(a)\n#+end_src", "; (a)"],
  ["a reST block", "a.rst", ".. code-block:: c\n   a();\n   b();", "   // a();"],
  ["a def in legacy Vim script", "a.vim", "def A()\n  echo 1\nenddef", "  # echo 1"],
  ["a styled component", "a.tsx", "const A = styled.div<P>`\n  color: red;\n`;", "  /* color: red; */"],
  ["a GraphQL template", "a.js", "f(gql`\n  a\n`);", "  # a"],
  ["a template with a comment for a tag", "a.js", "f(/* sql */ `\n  a\n`);", "  -- a"],
  ["a template in a page's script", "a.html", "<script>f(css`\n  a: b;\n`)</script>", "  /* a: b; */"],
  ["the line that ends a template", "a.js", "f(html`\n  <a></a>`);\nb", "  // <a></a>`);"],
  ["code in a template's hole", "a.js", "f(html`${\n  a\n}`);", "  // a"],
  ["a Ruby heredoc", "a.rb", "f(<<~SQL)\n  a\nSQL", "  -- a"],
  ["a PHP heredoc", "a.php", "<?php f(<<<SQL\n  a\nSQL);", "  -- a"],
  ["a Haml filter", "a.haml", ":css\n  a {}\n%p", "  /* a {} */"],
  ["a Glimmer template", "a.gjs", "<template>\n  <A />\n</template>", "  {{!-- <A /> --}}"],
  ["a templ component", "a.templ", "templ a() {\n\t<b></b>\n}", "\t<!-- <b></b> -->"],
  ["an MDX import", "a", "import a from 'a'\nimport b from 'b'\n", "// import b from 'b'", as("mdx")],
  ["plain YAML in a chart", "a", "a:\n  b: c\nd:", "  # b: c", as("helm")],
  ["a tag in a chart", "a", "a:\n  b: {{ .c }}\nd:", "  {{/* b: {{ .c }} */}}", as("helm")],
  ["a spaced block is no JSX comment", "a.js", "if (a)\n{ /* b */ }\nc", "// { /* b */ }"],
  ["a product in SAS", "a.sas", "a = b\n* c;\nrun;", "/* * c; */"],
];

describe("gcc on the second line", () =>
  examples(
    editor,
    toggles.flatMap(([name, file, text, commented, more]) => [
      [name, file, text, "jgcc", text.split("\n").with(1, commented).join("\n"), more],
      [`${name}, and back`, file, text, ["jgcc", "gcc"], SAME, more],
    ]),
  ));

// prettier-ignore
describe("changes", () => examples(editor, [
  ["kill leaves a block that never closes", "a.c", "// a\nb; /* c\nd;", ":%Comment kill<CR>", "b; /* c\nd;"],
  ["kill takes the comment that ends a block of text", "a.yaml", "a: |\n  b\n# c\n\nd: |\n  e\n# f", [":3Comment kill<CR>", ":$Comment kill<CR>"], "a: |\n  b\n\nd: |\n  e"],
  ["kill does not free the body of a comment", "a.rst", ".. a\n\n   b", ":1Comment kill<CR>", SAME, { message: /change the code/ }],
  ["kill says that a block never closes", "a.c", "b; /* c\nd;", ":%Comment kill<CR>", SAME, { message: /line 1 is never closed/ }],
  ["and refilled", "a.rst", "..\n   a\n   b\n\nc", "jgqj", "..\n   a b\n\nc"],
]));
