/** Markdown, and what the doc tools that use it have added. */
import { doctest, entity, fenced, fences, indentedCode, stars, underlined, underscores, url } from "./common-rules.js";
import type { Dialect } from "./dialect.js";
import { LITERAL, type Pattern, pattern, type Rule } from "./rule.js";

const LABEL = /(?:[^[\]`\\]|`[^`]{1,200}`|\\.|\[[^[\]]{0,200}\]){1,300}/;
const TARGET = /<[^<>\n]{1,2000}>|(?:[^\s()]|\([^\s()]{0,200}\)){1,2000}/;
const TITLE = /\s+(?:"[^"]{0,200}"|'[^']{0,200}')/;
/** Brackets right after these are an index, an attribute or a type. */
const BRACKET = /(?<![\w\])#&!\\])\[/;

export const codeSpan: Rule = {
  find: /(?<!`)(?<ticks>`+)(?!`)(?<pad> (?=[^`]{0,600}[^ ]))?(?<code>[^]{1,600}?)\k<pad>(?<!`)\k<ticks>(?!`)/,
  inner: LITERAL,
};

/** An image shows as a link to it. */
export const inlineLink: Rule = {
  find: pattern`(?:!\[|(?<![\w\]])\[|\[(?=[^\]]{1,200}\]\(http))(?<link>${LABEL})\]\(\s*(?<target>${TARGET})${TITLE}?\s*\)`,
};

export const referenceLink: Rule = {
  find: pattern`(?:!\[|${BRACKET})(?<link>${LABEL})\](?:\[(?<reference>[^[\]]{0,200})\])?`,
  defined: true,
};

/** It does not go on from a sentence in the row above. Several may have been joined into one row. */
export const definition: Rule = {
  find: pattern`(?:^(?<!^(?! *\[)(?=.*\S ).*[\w,]\n) *| (?=\[)(?<=^ *\[.{1,2000}))
    \[(?<label>(?!\^)${LABEL})\]:(?: +|\n *(?=\S*(?:/|::)))(?<target>\S+)${TITLE}?(?=$| \[.*\]: )`,
};

export const hashHeading: Rule = { find: /(?<=^ {0,3})#{1,6} +(?<heading>\S.*?)(?: +#+)?$/ };

const running: readonly Rule[] = [
  codeSpan,
  { find: /\\(?<text>[\\`*_[\]<>#|{}~&@])/, inner: LITERAL },
  inlineLink,
  referenceLink,
  { find: /<(?<link>(?:https?:\/\/|mailto:)[^\s<>]{1,2000})>/, inner: LITERAL },
  url,
  ...stars,
  ...underscores,
  { find: /(?<![\w~])~~(?<strike>[^\s~][^~]{0,300})(?<!\s)~~(?!~)/ },
  entity,
];

export const RULE_UNDER_HEAD = /^ *(?=.*\|)[|: ]*-[-|: ]*$/;

/** `more` are the dialect's other rules of running text. */
export function table(more: readonly Rule[]): Rule {
  return {
    find: pattern`^(?<table>.*\|.*\n${RULE_UNDER_HEAD}(?:\n.*\|.*)*)`,
    inner: [
      { find: pattern`(?<tag>${RULE_UNDER_HEAD})`, inner: LITERAL },
      { find: /(?<tag>\|)/, inner: LITERAL, boundary: "cell" },
      ...more,
    ],
  };
}

export const markdown: Dialect = {
  blocks: [...fences, doctest, definition, hashHeading, indentedCode(4), underlined("=-")],
  inline: [...running, { find: /(?<=^ *)(?<tag>>(?: ?>)*)(?= )/, inner: LITERAL }],
};

/** `[Tray]` and `[a tray][Tray]`, where no definition is needed. A box that is ticked is no link. */
export function symbolLinks(name: Pattern): Dialect {
  return {
    inline: [
      { find: pattern`${BRACKET}(?<link>${LABEL})\]\[(?<symbol>\x60?${name}\x60?)\]` },
      { find: pattern`${BRACKET}(?<!^ *[-*+] \[(?=[xX]\]))(?<link>${name}|\x60[^\x60]{1,200}\x60)\](?![(\[])` },
    ],
  };
}

export const DOTTED_NAME = /[A-Za-z_][\w.]{0,200}(?<!\.)(?:\(\))?/;
export const RUST_PATH = /(?:[a-z]+@)?[A-Za-z_]\w*(?:<[\w, ]{1,40}>)?(?:::\w+){0,12}(?:\(\)|!)?/;

const RUST_ATTRIBUTE =
  /rust|rs|no_run|ignore[\w-]*|should_panic|compile_fail|test_harness|standalone_crate|edition\d+|E\d+/;

/** In an example in Rust, a line that starts with `# ` is only there for the compiler. */
export const rustdoc: Dialect = {
  blocks: [fenced(pattern`(?:${RUST_ATTRIBUTE}\b[ ,]*)*`, [{ find: /^ *#(?: .*)?$/ }, { find: /#(?<=^ *#)(?=#)/ }])],
};

const CALLOUT =
  /Parameters|Returns|Throws|Note|Important|Warning|Attention|Precondition|Postcondition|Requires|Complexity|SeeAlso|Since|Remark|Tip/;

export const swift: Dialect = {
  inline: [
    { find: /(?<=^ *[-*] )(?<tag>[Pp]arameter) (?<code>\w+)(?=:)/, keeps: true },
    { find: pattern`(?<=^ *[-*>] )(?<tag>${CALLOUT}:)`, inner: LITERAL },
    { find: /(?<=^ +[-*] )(?<code>[a-z_]\w*)(?=:)/, needs: () => "- parameters:" },
    { find: /<doc:(?<link>[\w/#-]{1,200})>/, inner: LITERAL },
  ],
};

export const dartdoc: Dialect = {
  wholeLines: [/^\{@[\w-]+(?: .*)?\}$/],
  fences: [{ open: /^\{@inject-html\}/, close: () => "\\{@end-inject-html\\}" }],
};
