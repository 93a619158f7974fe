/** Markup, templates and prose. */
import { isBlank } from "../../text/lines.js";
import { literally } from "../../text/patterns.js";
import {
  alone,
  block,
  fenced,
  htmlComment,
  indentedBodies,
  line,
  nestedSlashStar,
  slashes,
  spacedJsxComment,
} from "../forms.js";
import { settings } from "../front-matter.js";
import type { Table } from "../language.js";
import { delimited, indented, long, raw, token } from "../regions.js";
import { components } from "./components.js";
import { htmlDirectives, htmlFamily } from "./html.js";
import { outlines } from "./outlines.js";
import { pageTemplates } from "./page-templates.js";
import { razor } from "./razor.js";

const fenceLanguage = (opener: string) => /[`~]{3,}[ \t]*\{?\.?([\w+#-]+)/.exec(opener)?.[1]?.toLowerCase();
const codeFence = delimited(
  /^[ \t]*((?:[-*+]|\d+[.)]|\[\^.+\]:) +)?(`{3,}(?=[^`]*$)|~{3,}).*/g,
  // It ends with the list item that it began.
  ([, item, fence]) => `^[ \\t]*${fence}+[ \\t]*$${item ? "|^(?=\\S)" : ""}`,
  { name: "code block", nextLine: true, embeds: fenceLanguage },
);
const markdownCode = [
  codeFence,
  delimited(/^[ \t]*>[> \t]*(```|~~~)[^`]*$/g, ([, fence]) => `^[> \\t]*${fence}|^(?![ \\t]*>)`, {
    name: "code block",
    nextLine: true,
  }),
  token(/\\[^\w\s]|(?<!`)(`+)(?!`).*?[^`]\1(?!`)/g),
];
const indentedCode = delimited(/^(?=(?: {4}| {0,3}\t)[ \t]*(?![-*+] |\d+[.)] )\S)/g, () => "^(?= {0,3}\\S)", {
  embeds: () => "markdown-indented",
});
const markdown = {
  // In the middle of a paragraph, an opener with no closer is text.
  forms: [{ ...htmlComment, find: /<!--(?!-?>)(?:(?<=(?:^|>)[ \t]*<!--)|(?=.*-->))/g }],
  regions: markdownCode,
  atTop: settings,
  under: (text: string, code: string) => (isBlank(code) || text.startsWith("#") ? indentedCode : undefined),
  directives: htmlDirectives,
  prose: true,
};

/** The argument of a command like `\verb`: in braces, or between two of any other sign. */
const VERBATIM_ARGUMENT = String.raw`(?:\[[^\]]*\])?(?:\{(?:[^{}]|\{[^{}]*\})*\}|([^\w\s{]).*?\1)`;
const VERBATIM_COMMAND = String.raw`[vV]erb\*?|lstinline|mint(?:inline)?(?:\[[^\]]*\])?\{\w+\}|(?:nolink)?url|href|path|type|py[cv]?`;
const tex = {
  forms: [line("%")],
  regions: [
    token(new RegExp(String.raw`\\(?:${VERBATIM_COMMAND})${VERBATIM_ARGUMENT}|\\[%\\]|\|[^ |]*%[^ |]*\|`, "g")),
    delimited(
      /\\begin\{(\w*(?:[vV]erbatim|[lL]isting(?<!\{listing)|code|minted|alltt|filecontents|sageblock|asy)(?:Out|out)?\*?)\}/g,
      (opener) => `\\\\end\\{${literally(opener[1]!)}\\}`,
      { name: "verbatim environment" },
    ),
    delimited(/\\start(typing|luacode|buffer)\b/g, ([, name]) => `\\\\stop${name}`, { name: "verbatim environment" }),
  ],
  eatsLineEnd: true,
  directives: /^%[ \t]*!(?:T[eE]X|BIB)|^%&|^%[ \t]*(?:chktex |arara:|\\(?:begin|end)\{macrocode)|^%<[*/]?[\w!|&]+>/,
  prose: true,
};

const RST_COMMENT = /\.\.(?<=^[ \t]*\.\.)(?![^ \t])(?! +(?:[\w:.+-]+ ?::|[_|[]))/g;
const RST_CODE = /^[ \t]*\.\. +(?:code|code-block|sourcecode|parsed-literal|raw|math|doctest|testcode)::[ \t]*(\S*)/;

export const markup: Table = {
  ...htmlFamily,
  ...components,
  ...pageTemplates,
  razor,
  ...outlines,
  "markdown rmd quarto pandoc livebook": markdown,
  // Indented lines are a block of code, or else more of a list item. A comment there stays with the code.
  "markdown-indented": { forms: markdown.forms, regions: markdownCode, directives: /^/, prose: true },
  "mdx markdown.mdx": {
    forms: [spacedJsxComment],
    regions: [
      ...markdownCode,
      delimited(/^(?=(?:import|export) )/g, () => "^[ \\t]*$", { embeds: () => "javascript" }),
    ],
    atTop: settings,
    directives: /^\W*(?:eslint|markdownlint)-|^\W*truncate\W*$/,
    prose: true,
  },
  mediawiki: {
    forms: [htmlComment],
    regions: [
      delimited(/<(nowiki|pre|source|syntaxhighlight)\b[^>/]*>/g, ([, name]) => `</${name}>`, { name: "code block" }),
    ],
    prose: true,
  },
  "tex plaintex context initex": tex,
  bib: { forms: [alone("%")], regions: [] },
  typst: {
    forms: [{ ...slashes, find: /(?<!:)\/\//g }, nestedSlashStar],
    regions: [
      delimited(/(`{3,})[\w+#-]*/g, ([, fence]) => fence!, { name: "code block", embeds: fenceLanguage }),
      token(/\\.|``(?!`)|"(?:[^"\\]|\\.)*"|\bhttps?:\/\/[^\s\])]*/g),
      long(raw("`")),
    ],
    prose: true,
  },
  asciidoc: {
    forms: [
      line("//", { column: 0, find: /^\/\/(?!\/)/g }),
      fenced("////", "////", /^\/{4,}$/g, "^/{4,}$", { column: 0 }),
    ],
    regions: [
      delimited(/^(-{4,}$|\.{4,}$|\+{4,}$|```)/g, (opener) => `^${literally(opener[1]!)}$`, {
        name: "code block",
        nextLine: true,
      }),
    ],
    directives: /^\/\/ (?:tag|end)::|^\/\/-?$/,
    prose: true,
  },
  rst: {
    // The second form is for text that would make a directive, a link or a footnote of the first.
    forms: [alone("..", { find: RST_COMMENT, doc: undefined }), alone(".. \\", { doc: undefined, certain: false })],
    regions: [indented(new RegExp(`${RST_CODE.source}|::[ \\t]*$(?<!^[ \\t]*\\.\\. .*)`, "g"), { name: "code block" })],
    under: indentedBodies(/^[ \t]*\.\./, /^[ \t]*\.\.[ \t]*$/),
    holds: (text) => RST_CODE.exec(text)?.[1],
    prose: true,
  },
  org: {
    forms: [
      alone("#", { find: /#(?<=^[ \t]*#)(?![^ \t])/g }),
      fenced(
        "#+begin_comment",
        "#+end_comment",
        /#\+begin_comment\b(?<=^[ \t]*.{15})/gi,
        "#\\+(?:end_comment|END_COMMENT)",
        {
          readOnly: true,
        },
      ),
    ],
    regions: [
      delimited(/^[ \t]*#\+begin_(?:src|example|export|verse)\b.*/gi, () => "^[ \\t]*#\\+(?:end|END|End)_", {
        name: "code block",
        nextLine: true,
        embeds: (opener) => /_(?:src|export) +(\S+)/.exec(opener.toLowerCase())?.[1],
      }),
    ],
    prose: true,
  },
  "nroff groff": {
    forms: [
      line('.\\"', { column: 0, find: /^[.'][ \t]*\\"/g, doc: undefined }),
      line('\\"', { doc: undefined }),
      line("\\#"),
    ],
    regions: [token(/\\\\/g)],
    // The first line names the preprocessors that `man` must run.
    directives: /^'\\" [egprtv]+$/,
    eatsLineEnd: true,
    prose: true,
  },
  texinfo: {
    forms: [alone("@c", { find: /@c(?:omment)?(?<=^[ \t]*@\w+)(?![^ \t])/g })],
    regions: [delimited(/^@verbatim\b/g, () => "^@end verbatim", { name: "code block" })],
    directives: /^@c %\*\*/,
    prose: true,
  },
  mermaid: { forms: [alone("%%")], regions: [], directives: /^%%\{/ },
  plantuml: { forms: [alone("'"), block("/'", "'/")], regions: [raw('"')] },
};

/** Filetypes outside the table whose text is prose. Their comments, if any, come from 'commentstring'. */
export const proseFiletypes = new Set([
  "text",
  "mail",
  "gitcommit",
  "gitsendemail",
  "hgcommit",
  "jjdescription",
  "help",
  "pod",
]);
