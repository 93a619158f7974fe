/** The dialects of `@tag` and of HTML, which are borrowed far outside their own languages. */
import { type Dialect, named } from "./dialect.js";

const BLOCK_ELEMENT = "(?:p|ul|ol|li|dl|dt|dd|h[1-6]|table|tr|td|th|blockquote|div|br|hr)";
const XML_ELEMENT =
  "(?:summary|remarks|(?:type)?param|returns|value|exception|example|para|list|listheader|item|term|description|seealso|permission|include|inheritdoc)";

function elements(name: string): Dialect {
  return {
    starts: [new RegExp(`^</?${name}(?: [^>]*)?/?>`, "i")],
    ends: [new RegExp(`</${name}>$`, "i")],
    wrappers: [new RegExp(`^(?:<${name}(?: [^>]*)?(?<!/)>)+$`, "i")],
  };
}

export const html: Dialect = {
  ...elements(BLOCK_ELEMENT),
  ends: [new RegExp(`(?:</${BLOCK_ELEMENT}>|<(?:br|p) ?/?>)$`, "i")],
  wholeLines: [/^<(?:table|caption|thead|tbody|tfoot|tr)[ >]/i],
  items: [/^<(?:li|dd)>[ \t]*(?=\S)/i],
  fences: [
    { open: /<(pre|programlisting)\b[^<>]{0,200}>(?!.{0,400}<\/\1>)/i, close: (opener) => `</${opener[1]}>` },
    { open: /^<code\b[^>]*>(?:<!\[CDATA\[)?$/i, close: () => "</code>" },
    { open: /(?:^|> ?)<table\b(?!.*<\/table>)/i, close: () => "</table>" },
  ],
  spans: [/<[A-Za-z]+ [\w:-]+=[^<>]{1,200}>/],
};

/** C#, F# and Visual Basic. */
export const xmlDoc: Dialect = elements(XML_ELEMENT);

export const javadoc: Dialect = {
  tags: [
    { find: named("@", "param throws exception", "(?![^ \\t{])"), words: 1 },
    { find: /^@[A-Za-z][\w-]+(?![^ \t{])/ },
  ],
  wholeLines: [named("@", "author version since serialField spec")],
  fences: [{ open: /^\{@code$|\{@snippet\b.*:$/, close: () => "^\\}" }],
  spans: [/\{@\w+ (?:[^{}]|\{[^{}]{0,200}\}){1,200}\}/],
};

export const jsdoc: Dialect = {
  tags: [{ find: named("@", "arg argument prop property typeParam"), words: 1 }],
  wholeLines: [
    named(
      "@",
      `access alias api async augments borrows callback class constructs copyright default enum event exports extends
       external fires function implements import inheritDoc inheritdoc interface internal kind lends licen[cs]e link
       listens member memberOf memberof method mixes module name namespace overload override package private protected
       public readonly requires satisfies static template this type typedef`,
    ),
  ],
  examples: [/^@example\b/],
};

export const doxygen: Dialect = {
  tags: [
    { find: named("[@\\\\]", "t?param retval throws? exception", "(?:\\[[\\w, ]+\\])?(?![^ \\t])"), words: 1 },
    // `\a`, `\p` and their like mark a word inside a sentence.
    { find: /^\\(?!(?:em|ref|link|endlink|cite)\b)[A-Za-z]\w+(?![^ \t{:])/ },
  ],
  items: [/^-#(?:[ \t]+|$)/],
  wholeLines: [
    named(
      "[@\\\\]",
      `(?:in|def|addto|weak)group (?:sub)*section (?:main)?page (?:end)?cond (?:dont|verb)?include anchor author class
       concept copy(?:doc|brief|details) copyright date def dir enum extends file fn headerfile image implements
       interface memberof name namespace overload par relate[sd] since skip(?:line)? snippet struct typedef union until
       version`,
    ),
    /^\\var /,
  ],
  examples: [/^\\example\b/],
  fences: [
    {
      open: /(?:^|\s)[@\\](code|verbatim|dot|msc|mermaid|[a-z]{3,7}only(?<!readonly))(?:\{[^}]*\})?(?!.*[@\\]end)(?:$|(?<=^.\w+) )/,
      close: (opener) => `[@\\\\]end${opener[1]}\\b`,
    },
    { open: /^[@\\]start(\w+)/, close: (opener) => `[@\\\\]end${opener[1]}\\b` },
    { open: /^[@\\]f[[{](?!.*f[\]}])/, close: () => "[@\\\\]f[\\]}]" },
  ],
  spans: [/[@\\]f\$.{1,200}?[@\\]f\$/],
};

/** The Linux kernel's and GTK's. */
export const kernelDoc: Dialect = {
  tags: [{ find: /^@[\w.]+:(?![^ \t])/ }],
  fences: [{ open: /^\|\[(?!.*\]\|)/, close: () => "^\\]\\|" }],
};

export const phpdoc: Dialect = {
  tags: [{ find: named("@(?:psalm-|phpstan-)?", "param var property(?:-read|-write)?"), words: 2 }],
  wholeLines: [/^@(?:psalm|phpstan)-/, named("@", "covers dataProvider mixin uses?")],
};
