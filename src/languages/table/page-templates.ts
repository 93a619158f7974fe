/** Template languages. Their comments and tags are read before the page around them is. */
import { isJinja } from "../by-name.js";
import { either } from "../directives.js";
import { alone, block, htmlComment, slashes, slashStar, xmlComment } from "../forms.js";
import { settings } from "../front-matter.js";
import type { Form, Language, Region, Table } from "../language.js";
import { character, closedQuotes, delimited, double, long, raw, token } from "../regions.js";
import { attributeValues, bracketed, htmlRegions } from "./elements.js";
import { html, htmlDirectives } from "./html.js";
import { yaml } from "./yaml.js";

function anywhere(form: Form): Form {
  return { ...form, anywhere: true };
}

/** A tag up to `close`. It holds code of `language`, or else nothing that is a comment. */
function tag(open: RegExp, close: string, language?: string): Region {
  return delimited(open, () => close, { name: "template tag", embeds: () => language });
}

/** A comment of the page that holds a tag is code, since the tag still runs. */
function around(tags: readonly Region[], form: Form): Form {
  return { ...form, holdsCode: new RegExp(tags.map(({ open }) => open.source).join("|")) };
}

/** A comment that takes the space around it out of the page. Killing it would put that space back. */
const trimming = /^(?:\{#-(?!-)|\{%-|\{\{(?:- |~)|<%-#)|(?:(?<!-)-(?:#\}|%[}>])|(?:\*\/ -|~)\}\})$/;
/** The last is the signature of a partial in Rails. */
const templateDirectives = either(trimming, /^<%#\s*(?:locals: \(|Template (?:Dependency|Collection):)/);

export function template(forms: readonly Form[], tags: readonly Region[]) {
  const directives = either(htmlDirectives, templateDirectives);
  return { ...html, forms: [...forms.map(anywhere), around(tags, htmlComment)], tags, directives };
}

/** The pattern source of `{% name %}`. */
const statement = (name: string) => `\\{%[-+~]?\\s*${name}\\s*[-+~]?%\\}`;

function commentStatement(rest: string): Form {
  return block("{% comment %}", "{% endcomment %}", {
    find: new RegExp(statement(`comment${rest}`), "g"),
    closer: () => statement("endcomment"),
    forbids: [["end", "comment"]],
    style: "spread",
  });
}

const jinjaComment = block("{#", "#}", { doc: /-?/y });
const jinjaTags = [
  tag(new RegExp(statement("(?:raw|verbatim)"), "g"), statement("end(?:raw|verbatim)")),
  { ...tag(/\{%/g, "%\\}"), inner: [closedQuotes] },
  { ...tag(/\{\{/g, "\\}\\}"), inner: [closedQuotes] },
];

/** Django prints one of two lines on the page, and runs the tags in it. */
const djangoComment = block("{#", "#}", { closesEachLine: true });
const djangoForms = [djangoComment, commentStatement(`(?: +["'].*?["'])?`)];

const ONLY_DJANGO = /\{%\s*(?:load|url|static|csrf_token|comment|verbatim|blocktrans\w*|empty)\s/;
const ONLY_JINJA = /\{[%#{]-|\{%\s*(?:macro|set|from|import|call|raw)\s|\{\{\s*[\w.]+\(/;
const DIALECT_LINES = 500;

/** Neovim takes Jinja's pages for Django's. Jinja has no `{% comment %}`. */
function templateEngine(lines: readonly string[], extension: string): string | undefined {
  if (isJinja(extension)) return "htmljinja";
  const top = lines.slice(0, DIALECT_LINES);
  if (top.some((line) => ONLY_DJANGO.test(line))) return "htmldjango";
  return top.some((line) => ONLY_JINJA.test(line)) ? "htmljinja" : undefined;
}

/** Each further line of it would need a `#` of its own. */
const liquidComment = block("{% #", "%}", {
  find: /\{%-? *#/g,
  closer: () => "-?%\\}",
  readOnly: true,
  closesEachLine: true,
});

/** A file of `language` that Jinja fills in first, such as `run.sh.j2`. */
export function inJinja(language: Language): Language {
  // The shell's `${#list}` is not meant for Jinja.
  const comment = anywhere({ ...jinjaComment, find: /\{#(?<!\$..)/g });
  return {
    ...language,
    forms: [...language.forms.map((form) => around(jinjaTags, form)), comment],
    tags: jinjaTags,
    directives: either(trimming, language.directives ?? /(?!)/),
    grammar: undefined,
  };
}

const percentComments = [
  block("<%#", "%>", { find: /<%-?#(?!=)/g }),
  block("<%#", "%>", { find: /<%#(?==)/g, leaves: ["<%", "%>"], readOnly: true }),
];
const percentTag = (language?: string) => tag(/<%(?![%#]|-#|!?--)[=_-]*/g, "[_-]?%>", language);
const eex = template([block("<%!--", "--%>"), ...percentComments], [percentTag("elixir")]);

const phpComment = block("<?php /*", "*/ ?>", {
  find: /<\?php \/\*(?=(?:(?!\*\/)[^])*\*\/ \?>)/g,
  forbids: [["*", "/"]],
});
const phpTag = { ...tag(/<\?(?:php\b|=|(?![^ \t]))/gi, "\\?>", "php-code"), closesInCode: true };

const mustacheComment = block("{{!", "}}");
const mustacheTag = tag(/\{\{(?!~?!)/g, "\\}\\}");

const goComment = anywhere(
  block("{{/*", "*/}}", { find: /\{\{(?:- )?\/\*/g, closer: () => "\\*/(?: -)?\\}\\}", forbids: [["*", "/"]] }),
);
const goTag = { ...tag(/\{\{/g, "\\}\\}"), inner: [double, long(raw("`"))] };

const braces = long(raw("{", "}", { nest: () => "\\{", name: "expression" }));

/** The body of a templ declaration, up to the brace at the start of a line. */
function templBody(keyword: string, language: string): Region {
  return delimited(new RegExp(`^${keyword} .*\\{[ \\t]*$|^(?=\\) \\{$)(?!)`, "g"), () => "^\\}", {
    embeds: () => language,
  });
}

export const pageTemplates: Table = {
  "php phtml": {
    ...html,
    forms: [htmlComment, { ...phpComment, readOnly: true }],
    tags: [phpTag],
    island: { open: phpTag.open, form: phpComment },
    escapes: [[/<\?/g, "<\\?"]],
  },
  blade: template(
    [block("{{--", "--}}")],
    [
      phpTag,
      tag(/(?<![\w@])@php\b(?![ \t]*\()/g, "@endphp\\b", "php-code"),
      tag(/(?<![\w@])@verbatim\b/g, "@endverbatim\\b"),
      tag(/\{\{(?!--)/g, "\\}\\}"),
      tag(/\{!!/g, "!!\\}"),
    ],
  ),
  htmldjango: { ...template(djangoForms, jinjaTags), dialectOf: templateEngine },
  django: { forms: djangoForms, regions: jinjaTags, directives: trimming },
  "htmljinja twig tera nunjucks": template([jinjaComment], jinjaTags),
  "jinja jinja2": { forms: [jinjaComment], regions: jinjaTags, directives: trimming },
  liquid: { ...template([commentStatement(""), liquidComment], jinjaTags), atTop: settings },
  eruby: template(percentComments, [percentTag("ruby")]),
  ejs: template(percentComments, [percentTag("javascript")]),
  "eelixir leex": eex,
  heex: { ...eex, regions: htmlRegions([...attributeValues, bracketed(/\{/g, "{", () => "elixir")]) },
  jsp: template([block("<%--", "--%>")], [tag(/<%@/g, "%>"), percentTag("java")]),
  "handlebars glimmer": template(
    [
      block("{{!--", "--}}", {
        closer: () => "--~?\\}\\}",
        forbids: [
          ["-", "-}}"],
          ["-", "-~}}"],
        ],
      }),
      mustacheComment,
    ],
    [mustacheTag],
  ),
  mustache: template([mustacheComment], [mustacheTag]),
  smarty: template([block("{*", "*}")], [tag(/\{literal\}/g, "\\{/literal\\}"), token(/\{[$/a-z][^{}]*\}/g)]),
  "gotmpl gohtmltmpl": { forms: [goComment], regions: [goTag], directives: trimming },
  helm: {
    ...yaml,
    forms: [...yaml.forms.map((form) => around([goTag], form)), goComment],
    tags: [{ ...goTag, open: /\{\{(?!(?:- )?\/\*)/g }],
    island: { open: goTag.open, form: goComment },
    directives: either(yaml.directives, trimming),
  },
  templ: {
    forms: [slashes, slashStar],
    regions: [
      double,
      character,
      long(raw("`")),
      templBody("templ", "templ-markup"),
      templBody("css", "css"),
      templBody("script", "javascript"),
      // A component whose parameters take several lines.
      delimited(/^templ .*\([ \t]*$/g, () => "^\\}", { embeds: () => "templ-markup" }),
    ],
    directives: /^\/\/(?:go|templ):/,
  },
  "templ-markup": {
    forms: [xmlComment, alone("//"), { ...slashStar, find: /\/\*(?<=^[ \t]*..)/g, readOnly: true }],
    regions: [...htmlRegions([...attributeValues, braces]), token(/"(?:[^"\\]|\\.)*"/g), long(raw("`"))],
  },
};
