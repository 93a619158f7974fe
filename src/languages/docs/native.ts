/** The dialects that stay in one language. */
import { doctest, indentedCode, tightCode, unclosed, url } from "./common-rules.js";
import { type Dialect, named } from "./dialect.js";
import { definition, referenceLink } from "./markdown.js";
import { LITERAL } from "./rule.js";

export const godoc: Dialect = {
  starts: [/^Deprecated: /],
  // Go has no tags of its own: these are for generators, which read one line.
  wholeLines: [/^\+[a-z][\w.-]*(?:[:=]|$)/, /^@[A-Za-z]/],
  blocks: [
    definition,
    { find: /^(?<!.\n)# (?<heading>\S.*)$(?!\n.)/ },
    { find: /^(?<example> {2,}(?![-*+] |\d+\. )\S.*(?:\n+ {2,}.+)*)/, verbatim: true },
  ],
  inline: [
    referenceLink,
    { find: /(?<![\w\])])\[(?<link>\*?(?:[a-z][\w/]*\.)?[A-Z]\w*(?:\.\w+)?)\](?![\w[(])/, inner: LITERAL },
    url,
  ],
};

export const scaladoc: Dialect = {
  fences: [{ open: /\{\{\{(?!.*\}\}\})/, close: () => "\\}\\}\\}" }],
  spans: [/\[\[.{1,200}?\]\]/],
  blocks: [{ find: /\{\{\{(?<example>(?:(?!\{\{\{)[^])*?)\}\}\}(?!\})/ }, unclosed(/\{\{\{/)],
  inline: [
    { find: /\[\[(?<symbol>[^\s\]]{1,400})\s+(?<link>[^\]]{1,200})\]\]/ },
    { find: /\[\[(?<link>[^\s\]]{1,400})\]\]/, inner: LITERAL },
    { find: /'''(?<bold>[^']{1,200})'''/ },
    { find: /''(?<italic>\w[^']{0,200})''/ },
  ],
};

export const odoc: Dialect = {
  fences: [{ open: /^\{(?:\[|v(?: |$))(?!.*[\]v]\})/, close: () => "[\\]v]\\}" }],
  spans: [/\[[^\]]{1,60}\]/],
};

/** Any tag may have modifiers in brackets, and a type may be a tag. */
export const ldoc: Dialect = {
  leaders: [["---", "--"]],
  tags: [
    { find: /^@t(?:param|field)(?:\[[^\]]*\])?(?![^ \t])/, words: 2 },
    {
      find: named("@", "treturn string number int bool func tab array thread", "(?:\\[[^\\]]*\\])?(?![^ \\t])"),
      words: 1,
    },
    { find: /^@\w+\[[^\]]*\](?![^ \t])/, words: 1 },
  ],
  wholeLines: [named("@", "classmod function lfunction local release script section see set submodule table within")],
  examples: [/^@usage\b/],
  spans: [/@\{[^{}]{1,200}\}/],
};

export const luaCats: Dialect = {
  tags: [
    { find: /^@field (?:private|protected|public|package)\b/, words: 2 },
    { find: named("@", "param field", "(?![^ \\t])"), words: 2 },
    { find: /^@return(?![^ \t])/, words: 1 },
  ],
  wholeLines: [named("@", "alias as cast diagnostic generic meta nodiscard operator source vararg")],
};

export const rdoc: Dialect = {
  tags: [{ find: /^:?[^ :][^ ]*(?: [^ :]+){0,2} ?::(?![^ \t])/ }, { find: /^\[[^\]]{1,40}\](?= +[^ (]|$)/ }],
  items: [/^[a-zA-Z]\. +(?=[A-Z])/],
  headings: [/^=+ ?[\w\\]/],
  prompts: [/^:?call-seq:/],
  wholeLines: [/^:[a-z_-]+:(?: |$)/],
  spans: [/<(?:tt|code)>.{1,80}?<\/(?:tt|code)>/, /\{[^{}]{1,80}\}\[[^ \]]{1,200}\]/],
  blocks: [{ find: /^={1,6} (?<heading>\S.*)/ }, indentedCode(2)],
  inline: [
    ...tightCode,
    { find: /(?<![\w+])\+(?<code>[\w:@$#][\w:.#/?!=-]{0,80})\+(?![\w+])/, inner: LITERAL },
    { find: /\{(?<link>[^{}]{1,200})\}\[(?<target>[^\s\]]{1,2000})\]/ },
    { find: /(?<![\w*])\*(?<bold>[A-Za-z]+)\*(?![\w*])/ },
    { find: /\b_(?<italic>[A-Za-z]+)_\b/ },
  ],
};

export const yard: Dialect = {
  tags: [
    { find: /^@option\b/, words: 3 },
    { find: named("@", "yieldparam attr(?:_reader|_writer)?"), words: 1 },
  ],
  wholeLines: [/^@![a-z]/],
};

export const haddock: Dialect = {
  tags: [{ find: /^\[[^\]]{1,60}\]:(?![^ \t])|^\[@[^\]]{1,60}\]/ }],
  headings: [/^={1,6} /],
  prompts: [/^prop>/],
  wholeLines: [/^>(?!>>)/, /^@since /, /^\$\w+$/, /^@[^@]*@$/],
  fences: [{ open: /^@$/, close: () => "^@$" }],
  // Styled text must stay on one line.
  spans: [
    /(?<![\w\\])@[^@ ][^@]{0,200}@/,
    /(?<![^ (])\/\w[^/]{0,60}(?<! )\/(?!\w)/,
    /__\w.{0,60}?__/,
    /<https?:[^<>]{1,200}>/,
    /\\\(.{1,200}?\\\)/,
  ],
  blocks: [
    { find: /^@\n(?<example>[^]*?)^@$/ },
    doctest,
    { find: /^(?<example>>(?: .*)?(?:\n>(?: .*)?)*)$/, inner: [{ find: /^(?<tag>>)/, inner: LITERAL }] },
    { find: /^={1,6} (?<heading>\S.*)/ },
  ],
  inline: [
    { find: /(?<![\w\\])@(?<code>[^\s@](?:[^@]{0,200}[^\s@])?)@(?!\w)/, inner: LITERAL },
    { find: /(?<![\w'])'(?<link>[A-Za-z_][\w.]+'?)'(?![\w'])/, inner: LITERAL },
    { find: /<(?<link>https?:[^\s<>]{1,2000})>/, inner: LITERAL },
    url,
    { find: /\b__(?<bold>\w[^_]{0,200})__\b/ },
    { find: /(?<![^\s(])\/(?<italic>\w[^/]{0,60})(?<! )\/(?![\w/])/ },
  ],
};

export const powershellHelp: Dialect = {
  sections: [
    named("\\.", "synopsis description parameter inputs outputs notes link component role functionality", "\\b", "i"),
  ],
  wholeLines: [named("\\.", "forwardhelp\\w+ remotehelprunspace externalhelp", "\\b", "i")],
  examples: [/^\.example\b/i],
};

export const roxygen: Dialect = {
  tags: [{ find: named("@", "field slot describeIn"), words: 1 }],
  wholeLines: [
    named(
      "@",
      `aliases backref concept docType encoding eval\\w* export\\w* family import\\w* include\\w* inherit\\w* keywords
       method order raw\\w+ rdname templateVar useDynLib`,
    ),
  ],
  examples: [named("@", "examples examplesIf usage")],
  fences: [{ open: /^\\(?:preformatted|dontrun|deqn|tabular\{\w*\})\{$/, close: () => "^\\}" }],
};

export const pod: Dialect = { headings: [/^=[a-z]+\d?\b/], spans: [/[A-Z]<[^<>]{1,80}>/] };

export const tex: Dialect = { items: [/^\\item(?:\[[^\]]*\])?(?:[ \t]+|$)/], code: [/^\\(?!item\b)[A-Za-z]/] };
