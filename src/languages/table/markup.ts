/** Markup, templates and prose. */
import { literally } from "../../text/patterns.js";
import { either, startingWith } from "../directives.js";
import { alone, block, fenced, htmlComment, line, nestedSlashStar, slashes, xmlComment } from "../forms.js";
import type { Form, Region, Table } from "../language.js";
import { delimited, long, raw, token } from "../regions.js";

const attributeValues = [long(raw('"')), long({ ...raw("'"), open: /(?<==[ \t]*)'/g })];
const braces = long(raw("{", "}", { nest: () => "\\{", name: "expression" }));

function tag(open: RegExp, inner: readonly Region[], body?: Region): Region {
  return delimited(open, () => ">", { name: "tag", inner, body });
}

function attribute(tagText: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([\\w/+-]+)`, "i").exec(tagText)?.[1]?.toLowerCase();
}

function scriptLanguage(tagText: string): string | undefined {
  const type = attribute(tagText, "type") ?? "module";
  if (/json|importmap/.test(type)) return "json";
  if (/template|html/.test(type)) return "html";
  return (
    attribute(tagText, "lang") ??
    (/typescript/.test(type) ? "ts" : /module|script|babel|jsx/.test(type) ? "js" : undefined)
  );
}

/** An element whose content is not markup. */
function rawElement(name: string, inner: readonly Region[], embeds?: Region["embeds"]): Region {
  const body = delimited(/(?!)/g, () => `</(?:${name}|${name.toUpperCase()})\\b`, { name: `${name} element`, embeds });
  return tag(new RegExp(`<${name}(?![\\w-])(?![^>]*/>)`, "gi"), inner, body);
}

function htmlRegions(inner: readonly Region[]): Region[] {
  return [
    rawElement("script", inner, scriptLanguage),
    rawElement("style", inner, (tagText) => attribute(tagText, "lang")?.replace("postcss", "css") ?? "css"),
    rawElement("textarea", inner),
    tag(/<[A-Za-z]/g, inner),
  ];
}

const htmlDirectives = either(
  /^<!--(?:\[if |<!\[endif|#\w| \/?ko\b| \/?wp:| ?more ?-->)|<\?(?:php|=)/,
  startingWith(
    "(?:markdownlint|eslint|htmlhint|html-validate)-",
    "svelte-ignore",
    "vale (?:on|off)",
    "(?:/?toc|/?TOC|tocstop) ?-->",
  ),
);
const html = { forms: [htmlComment], regions: htmlRegions(attributeValues), directives: htmlDirectives };

function template(...forms: Form[]) {
  return { ...html, forms: [...forms, htmlComment] };
}

const jinjaComment = block("{#", "#}", { doc: /-?/y });
const phpComment = block("<?php /*", "*/ ?>", {
  find: /<\?php \/\*(?=(?:(?!\*\/)[^])*\*\/ \?>)/g,
  forbids: [["*", "/"]],
});

const codeFence = delimited(
  /^[ \t]*(?:[-*+] +|\d+\. +)?(`{3,}(?=[^`]*$)|~{3,}).*/g,
  (opener) => `^[ \\t]*${opener[1]}+[ \\t]*$`,
  {
    name: "code block",
    nextLine: true,
    embeds: (opener) => /[`~]{3,}[ \t]*\{?\.?([\w+#-]+)/.exec(opener)?.[1]?.toLowerCase(),
  },
);
const markdown = {
  forms: [htmlComment],
  regions: [codeFence, token(/(?<!`)(`+)(?!`).*?[^`]\1(?!`)/g)],
  directives: htmlDirectives,
  prose: true,
};

const tex = {
  forms: [line("%")],
  regions: [
    token(/\\verb\*?([^\w\s]).*?\1|\\(?:url|href)\{[^}]*\}|\\[%\\]/g),
    delimited(
      /\\begin\{((?:[vV]erbatim|lstlisting|minted)\*?)\}/g,
      (opener) => `\\\\end\\{${literally(opener[1]!)}\\}`,
      {
        name: "verbatim environment",
      },
    ),
  ],
  eatsLineEnd: true,
  directives: /^%[ \t]*!(?:T[eE]X|BIB)|^%&|^%[ \t]*(?:chktex |arara:)|^%<[*/]?\w+>/,
  prose: true,
};

export const markup: Table = {
  "html htmlangular vue astro": html,
  svelte: { ...html, regions: htmlRegions([...attributeValues, braces]) },
  "php phtml": {
    ...html,
    forms: [htmlComment, { ...phpComment, readOnly: true }],
    island: { open: /<\?(?:php\b|=|(?![^ \t]))/gi, close: "\\?>", language: "php-code", form: phpComment },
    escapes: [[/<\?/g, "<\\?"]],
  },
  "xml xhtml xsd xslt svg ant docbk sgml dtd ps1xml plist wsdl rss": {
    forms: [xmlComment],
    regions: [long(raw("<![CDATA[", "]]>", { name: "CDATA section" })), tag(/<[A-Za-z?]/g, attributeValues)],
  },
  "htmldjango twig tera nunjucks": template(jinjaComment),
  "jinja jinja2": { forms: [jinjaComment], regions: [] },
  "eruby ejs": template(block("<%#", "%>")),
  "heex eelixir leex": template(block("<%!--", "--%>")),
  jsp: template(block("<%--", "--%>")),
  "handlebars glimmer": template(block("{{!--", "--}}"), block("{{!", "}}")),
  mustache: template(block("{{!", "}}")),
  blade: template(block("{{--", "--}}")),
  razor: template(block("@*", "*@")),
  smarty: template(block("{*", "*}")),
  liquid: template(
    block("{% comment %}", "{% endcomment %}", {
      find: /\{%-? *comment *-?%\}/g,
      closer: () => "\\{%-? *endcomment *-?%\\}",
      forbids: [["end", "comment"]],
      style: "spread",
    }),
  ),
  "gotmpl gohtmltmpl": {
    forms: [
      block("{{/*", "*/}}", { find: /\{\{(?:- )?\/\*/g, closer: () => "\\*/(?: -)?\\}\\}", forbids: [["*", "/"]] }),
    ],
    regions: [],
  },
  haml: { forms: [alone("-#", { doc: undefined }), alone("/")], regions: [], directives: /^\/\[if / },
  slim: { forms: [alone("/")], regions: [] },
  pug: { forms: [alone("//-", { doc: undefined }), alone("//")], regions: [] },
  "markdown rmd quarto pandoc livebook": markdown,
  mediawiki: { ...markdown, regions: [] },
  "tex plaintex context initex": tex,
  bib: { forms: [alone("%")], regions: [] },
  typst: {
    forms: [{ ...slashes, find: /(?<!:)\/\//g }, nestedSlashStar],
    regions: [codeFence, raw("`"), token(/"(?:[^"\\]|\\.)*"/g)],
    prose: true,
  },
  asciidoc: {
    forms: [
      line("//", { column: 0, find: /^\/\/(?!\/)/g }),
      fenced("////", "////", /^\/{4,}$/g, "^/{4,}$", { column: 0 }),
    ],
    regions: [
      delimited(/^(-{4,}|\.{4,})$/g, (opener) => `^${literally(opener[1]!)}$`, { name: "code block", nextLine: true }),
    ],
    directives: /^\/\/ (?:tag|end)::/,
    prose: true,
  },
  rst: {
    // The second form is for text that would make a directive, a link or a footnote of the first.
    forms: [
      alone("..", { find: /\.\.(?<=^[ \t]*\.\.)(?![^ \t])(?! +(?:[\w:-]+::|[_|[]))/g, doc: undefined }),
      alone(".. \\", { doc: undefined, certain: false }),
    ],
    regions: [],
    prose: true,
  },
  org: { forms: [alone("#", { find: /#(?<=^[ \t]*#)(?![^ \t])/g })], regions: [], prose: true },
  "nroff groff": {
    forms: [
      line('.\\"', { column: 0, find: /^[.'][ \t]*\\"/g, doc: undefined }),
      line('\\"', { doc: undefined }),
      line("\\#"),
    ],
    regions: [token(/\\\\/g)],
    prose: true,
  },
  texinfo: { forms: [alone("@c", { find: /@c(?:omment)?(?<=^[ \t]*@\w+)(?![^ \t])/g })], regions: [], prose: true },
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
