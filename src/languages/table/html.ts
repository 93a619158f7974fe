/** HTML, XML, and the components that are written in them. */
import { anyCase, either, startingWith } from "../directives.js";
import { htmlComment, spacedJsxComment, xmlComment } from "../forms.js";
import { frontMatter } from "../front-matter.js";
import type { Region, Table } from "../language.js";
import { closedQuotes, delimited, long, raw, token } from "../regions.js";

export const attributeValues = [long(raw('"')), long({ ...raw("'"), open: /(?<==[ \t]*)'/g })];
export const braces = long(raw("{", "}", { nest: () => "\\{", name: "expression" }));
const cdata = long(raw("<![CDATA[", "]]>", { name: "CDATA section" }));

function tag(open: RegExp, inner: readonly Region[], body?: Region): Region {
  return delimited(open, () => ">", { name: "tag", inner, body });
}

function attribute(tagText: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([\\w/+-]+)`, "i").exec(tagText)?.[1]?.toLowerCase();
}

function scriptLanguage(tagText: string): string | undefined {
  const type = attribute(tagText, "type") ?? attribute(tagText, "language") ?? "module";
  if (/json|importmap/.test(type)) return "json";
  if (/template|html/.test(type)) return "html";
  const named = /(?:java|ecma|type|coffee|vb)script/.exec(type)?.[0];
  return attribute(tagText, "lang") ?? named ?? (/module|jscript|babel|jsx/.test(type) ? "js" : undefined);
}

/** An element whose content is not markup. */
function rawElement(name: string, inner: readonly Region[], embeds?: Region["embeds"]): Region {
  const body = delimited(/(?!)/g, () => `</${anyCase(name)}\\b`, { name: `${name} element`, embeds });
  return tag(new RegExp(`<${name}(?![\\w-])(?![^>]*/>)`, "gi"), inner, body);
}

/** `inner` is what a tag may hold. */
export function htmlRegions(inner: readonly Region[]): Region[] {
  return [
    rawElement("script", inner, scriptLanguage),
    rawElement("style", inner, (tagText) => attribute(tagText, "lang")?.replace("postcss", "css") ?? "css"),
    rawElement("textarea", inner),
    rawElement("xmp", inner),
    token(/<title>[^<]*<!--.*?<\/title>/g),
    cdata,
    tag(/<[A-Za-z]/g, inner),
  ];
}

export const htmlDirectives = either(
  /^<!--(?:! |\[if |<!\[endif|#\w| \/?ko\b| \/?wp:| ?(?:more|truncate) ?-->)|<\?(?:php|=)/,
  startingWith(
    "(?:markdownlint|htmlhint|html-validate)-",
    "vale (?:on|off)",
    "(?:/?toc|/?TOC|tocstop|end(?:build|inject|bower)) ?-->",
    "(?:livebook|slide|element|ALL-CONTRIBUTORS-[A-Z]+):",
    "(?:START|END) doctoc",
    "[\\w-]+:(?:start|end)\\b",
    "google(?:on|off):",
    "omit (?:in|from) toc",
  ),
);
export const html = { forms: [htmlComment], regions: htmlRegions(attributeValues), directives: htmlDirectives };

const withExpressions = htmlRegions([...attributeValues, braces]);
const mustaches = delimited(/\{\{/g, () => "\\}\\}", { name: "expression" });
/** A block of a Vue file in another language. It ends at the start of a line, since templates nest. */
const vueBlock = delimited(
  /^<(?!script|style)([\w-]+)[^>]*\slang=["'](?!html)\w+["'][^>]*>$/g,
  ([, name]) => `^</${name}>`,
  {
    name: "block",
    embeds: (tagText) => attribute(tagText, "lang"),
  },
);

export const htmlFamily: Table = {
  html,
  htmlangular: { ...html, regions: [...html.regions, mustaches] },
  vue: { ...html, regions: [...html.regions, mustaches, vueBlock] },
  svelte: { ...html, regions: [...withExpressions, { ...braces, inner: [closedQuotes] }] },
  astro: {
    ...html,
    forms: [htmlComment, { ...spacedJsxComment, readOnly: true }],
    regions: [...withExpressions, token(/\{(?![ \t]*\/\*)[^{}]*["'`]<!--[^{}]*\}/g)],
    atTop: frontMatter({ "---": "typescript" }),
  },
  // Served as HTML, a script runs even if an XML comment is around it.
  xhtml: { ...html, forms: [xmlComment] },
  "xml xsd xslt svg ant docbk sgml dtd ps1xml plist wsdl rss": {
    forms: [xmlComment],
    regions: [
      cdata,
      long(raw("<?", "?>", { name: "processing instruction" })),
      tag(/<!(?:ENTITY|ATTLIST)/g, [long(raw('"')), long(raw("'"))]),
      tag(/<[A-Za-z]/g, attributeValues),
    ],
  },
};
