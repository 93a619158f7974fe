/** The markup that people use in comments: lists, tags, sections and verbatim regions. Lines come trimmed. */
import { literally } from "../text/patterns.js";

/** A list marker with the space after it, and a task box if there is one. */
export const ITEM =
  /^(?:[-*+•]|\d{1,3}[.)]|[A-Za-z]\)|\((?:[A-Za-z]|\d{1,3}|[ivx]{2,4})\)|-#|\\item(?:\[[^\]]*\])?|\[\d{1,3}\])(?:[ \t]+(?:\[[ xX]\] +)?|$)/;
export const QUOTE = /^>(?: ?>)*(?: |$)/;
export const DOCTEST = /^(?:>>>|iex(?:\(\d+\))?>|julia>|In \[\d*\]:)(?: |$)/;
export const RULER = /^([-=~*#_+^/.])\1{2,}$/;

/** A doc tag or a field. Doxygen's `\a`, `\p` and their like mark a word inside a sentence. */
export const TAG =
  /^(?:[@\\](?!(?:[abcenpt]|em|ref|link|endlink|f)\b)[A-Za-z]\w+(?:\[[\w, ]+\])?(?![^ \t{:])|:[A-Za-z][^:`]{0,60}:(?![^ \t])|@\w+:(?![^ \t]))/;
export const NOTE =
  /^(?:TODO|FIXME|XXX|HACK|BUG|NOTE|NB|WARNING|WARN|SAFETY|OPTIMIZE|PERF|REVIEW|Deprecated)(?:\([^)]*\))?:/;
/** `name: text`, `name (type): text` or `name -- text`. */
export const ENTRY =
  /^[-*\\.]{0,4}['"`]?[A-Za-z_][\w.[\]-]*(?:, \w+){0,3}(?:\(\))?['"`]?(?: \([^)]*\))?(?::[ \t]+|[ \t]+--?[ \t]+)(?=\S)/;

/** Tags whose argument must stay on their line. */
export const LINE_TAG =
  /^[@\\](?:type|alias|class|struct|enum|union|interface|overload|operator|generic|cast|typedef|template|callback|module|namespace|package|meta|file|author|version|since|date|copyright|licen[cs]e|link|(?:in|def|addto|weak)group|name|fn|var|def|(?:sub)*section|(?:main)?page|include|snippet|image|anchor|relates|copydoc|extends|implements|memberof|export|import\w*|rdname|aliases|keywords|method|private|protected|public|internal|override|static|nodiscard|async|inherit[dD]oc|inheritParams|usage|spec|cond|endcond)\b/;
export const EXAMPLE_TAG = /^(?:[@\\]examples?(?:If)?\b|\.EXAMPLE\b)/;

const BLOCK_ELEMENT =
  "(?:summary|remarks|param|typeparam|returns|value|exception|example|para|list|listheader|item|term|description|seealso|inheritdoc|p|ul|ol|li|dl|dt|dd|h[1-6]|table|tr|td|th|blockquote|div|br|hr)";
export const OPENS_ELEMENT = new RegExp(`^</?${BLOCK_ELEMENT}(?: [^>]*)?/?>`, "i");
export const CLOSES_ELEMENT = new RegExp(`(?:</${BLOCK_ELEMENT}>|<(?:br|p) ?/?>)$`, "i");

/** A Google or NumPy section whose lines are entries and prose. */
export const SECTION =
  /^(?:(?:Keyword |Other |Optional )?(?:Arg(?:ument)?s|Param(?:eter)?s)|Returns?|Yields?|Receives|Raises|Throws|Warns|Attributes|Methods|Notes?|Warnings?|Todo|See Also):?$/i;
/** NumPy sections in which each line at the margin names an entry. */
export const NAMING_SECTION = /^(?!Notes?$|Warnings?$|Todo$)/i;
/** A reStructuredText directive, and those whose body is prose. */
export const REST_DIRECTIVE = /^\.\. /;
export const REST_ADMONITION =
  /^\.\. (?:note|warning|tip|hint|important|caution|attention|danger|seealso|deprecated|version\w+|todo)::/;

const REGIONS: readonly (readonly [RegExp, (opener: RegExpExecArray) => string])[] = [
  [/^(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,4}(?=[ \w{.}-]*$))/, (opener) => `^${opener[1]}+$`],
  [
    /(?:^|\s)[@\\](code|verbatim|dot|msc|(?:html|latex|xml|man)only)(?:\{[^}]*\})?(?!.*[@\\]end)(?:$|(?<=^.\w+) )/,
    (opener) => `[@\\\\]end${opener[1]}\\b`,
  ],
  [/^[@\\]start(\w+)/, (opener) => `[@\\\\]end${opener[1]}\\b`],
  [/<(pre|programlisting)\b[^>]*>(?!.*<\/\1>)|^<(code)\b[^>]*>$/i, (opener) => `</${opener[1] ?? opener[2]}>`],
  [/^\{@(?:code|snippet\b.*:)$|^\\(?:preformatted|dontrun|deqn|tabular\{\w*\})\{$/, () => "^\\}"],
  [/^[@\\]f\[(?!.*f\])/, () => "[@\\\\]f\\]"],
  [
    /^\\begin\{([\w*]+)\}/,
    (opener) => (/itemize|enumerate|description/.test(opener[1]!) ? "" : `\\\\end\\{${literally(opener[1]!)}\\}`),
  ],
  [/^(\$\$|@)$/, (opener) => `^${literally(opener[1]!)}$`],
  [/^(?:\{\{\{|\|\[.*|\{\[)$/, () => "^(?:\\}\\}\\}|\\]\\||\\]\\})"],
  [/^\/\/\/ \w+$/, () => "^///$"],
];

/** Something that only a line which opens a verbatim region holds. */
const MAY_OPEN_REGION = /[`~@\\<$]|\{[{[]|\|\[|^\/\/\//;

/** The pattern of the line that ends the verbatim region which `text` opens. */
export function regionEnd(text: string): RegExp | undefined {
  if (!MAY_OPEN_REGION.test(text)) return undefined;
  for (const [open, close] of REGIONS) {
    const opener = open.exec(text);
    const source = opener && close(opener);
    if (source) return new RegExp(source, "i");
  }
  return undefined;
}

/** An example runs up to the next tag, unless that tag opens a region inside it. */
export function endsExample(text: string): boolean {
  return /^(?:[@\\][a-z]|\.[A-Z]{3})/.test(text) && !regionEnd(text);
}

/** The start of a tag that no break may enter: the tag, a type in braces, and a parameter's name. */
export function tagHead(text: string, lua: boolean): string {
  const tag = TAG.exec(text)![0];
  let end = tag.length;
  const takeWord = () => {
    // A type runs on while a bracket is open, and after a comma, a colon or a bar.
    let open = 0;
    for (const { 0: part, index } of text.slice(end).matchAll(/\S+/g)) {
      for (const char of part.replace(/[=-]>/g, "")) open += "([{<".includes(char) ? 1 : ")]}>".includes(char) ? -1 : 0;
      const after = end + index + part.length;
      if (open <= 0 && !(lua && (/[,:|]$/.test(part) || text.startsWith(" |", after)))) return void (end = after);
    }
  };
  if (tag.endsWith(":")) return tag;
  if (/^\s*\{/.test(text.slice(end))) takeWord();
  if (/^.(?:t?param|arg|prop|field|throws|exception|retval)/.test(tag)) takeWord();
  if (lua && /^@(?:param|field|return)/.test(tag)) takeWord();
  return text.slice(0, end);
}

const STARTS_BLOCK = /^(?:#+(?: |$)|>|\||```|~~~|\.\.\.?(?: |$)|=[a-z]|[$%] |([-=~*#_+^/])\1+(?: |$)|\*\/|@$|\$\$)/;

/** Whether a line that began with `text` would be read as the start of something new. */
export function startsBlock(text: string): boolean {
  if (/^[a-z]{2}(?![a-z]*(?:>|\(\d+\)>))/.test(text)) return false;
  if (text.endsWith(":") && SECTION.test(text)) return true;
  return (
    ITEM.test(text) ||
    TAG.test(text) ||
    NOTE.test(text) ||
    STARTS_BLOCK.test(text) ||
    OPENS_ELEMENT.test(text) ||
    DOCTEST.test(text)
  );
}
