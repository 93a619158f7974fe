/** The dialects that stay in one language, and what is styled in a comment that has none. */
import type { Markup } from "../model.js";
import { doctest, indentedCode, LITERAL, tightCode, url } from "./common.js";
import { definition, referenceLink } from "./markdown.js";

export const godoc: Markup = {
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

export const rdoc: Markup = {
  blocks: [{ find: /^={1,6} (?<heading>\S.*)/ }, indentedCode(2)],
  inline: [
    ...tightCode,
    { find: /(?<![\w+])\+(?<code>[\w:@$#][\w:.#/?!=-]{0,80})\+(?![\w+])/, inner: LITERAL },
    { find: /\{(?<link>[^{}]{1,200})\}\[(?<target>[^\s\]]{1,2000})\]/ },
    { find: /(?<![\w*])\*(?<bold>[A-Za-z]+)\*(?![\w*])/ },
    { find: /\b_(?<italic>[A-Za-z]+)_\b/ },
  ],
};

export const haddock: Markup = {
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

/** Emacs Lisp quotes a name as `` `name' ``. */
export const lisp: Markup = {
  blocks: [],
  inline: [{ find: /`(?<code>[^\s`']{1,80})'/, inner: LITERAL }, ...tightCode, url],
};

/** For a look that keeps every character. */
export const plain: Markup = {
  blocks: [],
  inline: [
    ...tightCode,
    { find: /\{@\w+ (?<code>[^{}]{1,200})\}/, inner: LITERAL },
    url,
    { find: /(?<![^\s(])\*(?<italic>\p{L}[\p{L} ]{0,60})(?<! )\*(?![^\s.,;:!?)])/u },
  ],
};
