/** HTML, and C#'s XML. Only a few elements are rendered, and any other shows as written. */
import { entity, unclosed, url } from "./common-rules.js";
import type { Dialect } from "./dialect.js";
import { anyCase, type Boundary, LITERAL, type Markup, pattern, type Rule, signed, type Style } from "./rule.js";

const BLOCK_ELEMENT = "(?:p|ul|ol|li|dl|dt|dd|h[1-6]|table|tr|td|th|blockquote|div|br|hr)";
const XML_ELEMENT =
  "(?:summary|remarks|(?:type)?param|returns|value|exception|example|para|list|listheader|item|term|description|seealso|permission|include|inheritdoc)";

/** Elements that start and end paragraphs. */
function blockElements(name: string): Dialect {
  return {
    starts: [new RegExp(`^</?${name}(?: [^>]*)?/?>`, "i")],
    ends: [new RegExp(`</${name}>$`, "i")],
    wrappers: [new RegExp(`^(?:<${name}(?: [^>]*)?(?<!/)>)+$`, "i")],
  };
}

const ATTRIBUTES = /(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]{0,2000}"|'[^']{0,2000}'|[^\s"'<>]{1,2000}))){0,12}\s*/;

/** An attribute whose value is the group `name`. */
const valued = (attribute: string, name: string) =>
  pattern`\s+${attribute}\s*=\s*(?<quote>["']?)(?<${name}>(?:(?!\k<quote>)[^\n]){1,2000}|[^\s"'<>]{1,2000})\k<quote>`;

/** An element with both its ends in one paragraph. */
function styled(names: string, group: Style | "text"): Rule {
  return { find: anyCase(pattern`<(?<name>${names})${ATTRIBUTES}>(?<${group}>[^]{1,1000}?)</\k<name>\s*>`) };
}

/** Both ends of an element that may hold paragraphs. Each counts only if the other is there. */
function container(names: string, start: Boundary, end: Boundary = "word"): Rule[] {
  return [
    {
      find: anyCase(pattern`<(?<name>${names})${ATTRIBUTES}> *`),
      boundary: start,
      needs: ({ groups }) => `</${groups!.name}`,
    },
    { find: anyCase(pattern`</(?<name>${names})\s*>`), boundary: end, needs: ({ groups }) => `<${groups!.name}` },
  ];
}

/** An element that need not be closed, and counts only in a comment that holds `parent`. */
function child(names: string, parent: string, boundary: Boundary, shown?: string): Rule {
  return { find: anyCase(pattern`<(?:${names})${ATTRIBUTES}> *`), boundary, shown, needs: () => `<${parent}` };
}

const anchor: Rule = {
  find: anyCase(pattern`<a${ATTRIBUTES}?${valued("href", "target")}${ATTRIBUTES}>\s*(?<link>[^]{1,1000}?)\s*</a\s*>`),
};

const elements = signed("<", [
  styled("code|tt|kbd|samp", "code"),
  styled("b|strong", "bold"),
  styled("i|em|var|cite|dfn|u", "italic"),
  styled("s|del|strike", "strike"),
  styled("sub", "sub"),
  styled("sup", "sup"),
  styled("h[1-6]|caption", "heading"),
  styled("span|small", "text"),
  anchor,
  // A type's parameter, and an element that the sentence is about.
  { find: /<P>(?<=\w<P>)|<(?<=\b(?:[Aa]n?|[Tt]he) <)\w+>/, keeps: true },
  { find: anyCase(pattern`<p${ATTRIBUTES}/?> *`), boundary: "paragraph" },
  { find: /<[bh]r ?\/?> */i, boundary: "line" },
  { find: /<\/(?:p|li|d[td]|t[dhr])>/i, boundary: "word" },
  ...container("ul|dl", "bullets", "after list"),
  ...container("ol", "numbers", "after list"),
  ...container("div|blockquote|details|summary", "paragraph", "line"),
  ...container("table|thead|tbody|colgroup", "word"),
  child("col", "colgroup", "word"),
  child("li", "ul", "item"),
  child("li", "ol", "item"),
  child("dt|dd", "dl", "line"),
  child("tr", "table", "row"),
  child("td|th", "table", "cell", "| "),
]);

/** Not where a code span or an inline tag quotes it. */
export const PRE = pattern`<(?<!\x60<|\{@\w+ [^{}]{0,80}<)pre${ATTRIBUTES}>`;

/** `inner` are the rules that hold inside `<pre>`. */
export function htmlMarkup(inner: readonly Rule[]): Markup {
  const code = pattern`\s*<code(?:\s+class="lang(?:uage)?-(?<language>[\w+#-]+)")?${ATTRIBUTES}>`;
  const inCode = [...inner, entity, styled("b|strong|i|em|var|code", "text"), anchor];
  return {
    blocks: signed("<", [
      { find: anyCase(pattern`${PRE}${code}?(?<example>(?:(?!<pre\b)[^])*?)(?:</code>\s*)?</pre>`), inner: inCode },
      { find: /<code>(?<=^ *<code>)(?!.*<\/code>)(?<example>(?:(?!<code>)[^])*?)<\/code>$/, inner: inCode },
      { find: anyCase(unclosed(PRE).find), keeps: true },
      { find: /^(?<table> *<table\b(?:(?!<table\b|<pre\b)[^])*?<\/table>)/i },
    ]),
    inline: [...elements, entity, url],
  };
}

export const html: Dialect = {
  ...blockElements(BLOCK_ELEMENT),
  ends: [new RegExp(`(?:</${BLOCK_ELEMENT}>|<(?:br|p) ?/?>)$`, "i")],
  wholeLines: [/^<(?:table|caption|thead|tbody|tfoot|tr)[ >]/i],
  items: [/^<(?:li|dd)>[ \t]*(?=\S)/i],
  fences: [
    { open: /<(pre|programlisting)\b[^<>]{0,200}>(?!.{0,400}<\/\1>)/i, close: (opener) => `</${opener[1]}>` },
    { open: /^<code\b[^>]*>(?:<!\[CDATA\[)?$/i, close: () => "</code>" },
    { open: /(?:^|> ?)<table\b(?!.*<\/table>)/i, close: () => "</table>" },
  ],
  spans: [/<[A-Za-z]+ [\w:-]+=[^<>]{1,200}>/],
  ...htmlMarkup([]),
};

/** Without the letter that says what kind of member it is. */
const cref = (group: string) => pattern`\s+cref\s*=\s*["'](?:[A-Z!]:)?(?<${group}>[^"'\n]{1,400})["']\s*`;
const SECTIONS = "returns|value|example";
const NAMED = "param|typeparam|exception|permission";

/** C#, F# and Visual Basic. */
export const xmlDoc: Dialect = {
  ...blockElements(XML_ELEMENT),
  blocks: [
    {
      find: pattern`<code(?:\s+lang(?:uage)?="(?<language>[^"]*)")?${ATTRIBUTES}>(?<=^ *<.*)(?=$|\s*<!)
        \s*?<!\[CDATA\[(?<example>(?:(?!<code\b)[^])*?)\]\]>\s*</code>`,
    },
    {
      find: pattern`<code(?:\s+lang(?:uage)?="(?<language>[^"]*)")?${ATTRIBUTES}>$
        (?<example>(?:(?!<code\b)[^])*?)</code>`,
      inner: [entity],
    },
    unclosed(/<code\b[^<>]*(?<!\/)>$/),
  ],
  inline: [
    styled("c", "code"),
    { find: pattern`<see${cref("link")}(?:/>|>\s*</see>)`, inner: [entity] },
    { find: pattern`<(?<tag>seealso)(?<space>\s+cref\s*=\s*["'](?:[A-Z!]:)?)(?<link>[^"'\n]{1,400})["']\s*/>` },
    { find: pattern`<(?<name>see(?:also)?)${cref("symbol")}>(?<link>[^]{1,400}?)</\k<name>>` },
    { find: pattern`<see(?:also)?${valued("href", "link")}\s*/>`, inner: LITERAL },
    { find: pattern`<(?<name>see(?:also)?)${valued("href", "target")}\s*>(?<link>[^]{1,400}?)</\k<name>>` },
    {
      find: pattern`<(?:see|(?:type)?paramref)${valued("(?:langword|name)", "code")}\s*(?:/>|></\w+>)`,
      inner: [entity],
    },
    {
      find: pattern`<(?<tag>${NAMED}|inheritdoc)(?<space>\s+(?:name|cref)\s*=\s*["'](?:[A-Z]:)?)
        (?<code>[^"'\n]{1,400})(?<space2>["']\s*/?>)`,
      boundary: "line",
      inner: [entity],
    },
    { find: pattern`<(?<tag>${SECTIONS}|inheritdoc)(?<space>\s*/?>)`, boundary: "line" },
    { find: pattern`</(?:${SECTIONS}|${NAMED}|item|listheader|description)>`, boundary: "word" },
    { find: /<!\[CDATA\[(?<text>[^]{1,1000}?)\]\]>/, inner: LITERAL },
    { find: /<para ?\/>/, boundary: "paragraph" },
    { find: /<list\s+type="number"\s*> */, boundary: "numbers" },
    ...container("summary", "word"),
    ...container("remarks|para", "paragraph"),
    ...container("list", "bullets", "after list"),
    styled("term", "bold"),
    child("item", "list", "item"),
    child("listheader|description", "list", "word"),
  ],
};
