/** What people write in the comments of any language, much of which Markdown took up. */
import { literally } from "../../text/patterns.js";
import { PROMPT, tightCode, url } from "./common-rules.js";
import { type Dialect, named } from "./dialect.js";
import { LITERAL, type Markup } from "./rule.js";

export const plain: Dialect = {
  items: [
    /^[-*+•](?:[ \t]+(?:\[[ xX]\] +)?|$)/,
    /^(?:\d{1,3}[.)]|\[\d{1,3}\]|\[\^\w+\]:)(?:[ \t]+(?:\[[ xX]\] +)?|$)/,
    /^(?:[A-Za-z]\)|\((?:[A-Za-z]|\d{1,3}|[ivx]{2,4})\))(?:[ \t]+|$)/,
  ],
  starts: [
    named("", "TODO FIXME XXX HACK BUG NOTE NB WARNING WARN SAFETY OPTIMIZE PERF REVIEW", "(?:\\([^)]*\\))?:"),
    named("", "TODO FIXME XXX", "\\b(?![,.])"),
  ],
  headings: [/^#+(?: |$)/, /^=+ .* =+$/, /^[A-Z][^\t|+=]{2,60}? [-=]{8,}$/],
  prompts: [new RegExp(`^${PROMPT.source}`), /^In \[\d*\]:(?: |$)/],
  fences: [
    { open: /^(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,4}(?=[ \w{.}-]*$))/, close: (opener) => `^${opener[1]}+$` },
    // A block comment or a docstring that was commented out with its code.
    { open: /^\/\*[*!]?(?: |$)(?!.*\*\/)/, close: () => "\\*/" },
    { open: /^r?"""(?!.*""")/, close: () => '"""' },
    { open: /^\$\$$/, close: () => "^\\$\\$$" },
    { open: /^\\\[$/, close: () => "\\\\\\]" },
    {
      open: /^\\begin\{(?!itemize|enumerate|description)([\w*]+)\}/,
      close: (opener) => `\\\\end\\{${literally(opener[1]!)}\\}`,
    },
  ],
  spans: [
    /``.{1,200}?``/,
    // A backtick after a word or a link's target opens nothing, and one before a word or after a role closes nothing.
    // An ending may follow, as in "`Bin`s".
    /(?<!\w)`(?!__?\b(?<=>`_+))[^`' ][^`]{0,200}`(?:(?<![ (]`|:\w+:`)|(?![^ .,;:)]))/,
    /\{ ?"[^"]{1,40}" ?:.{1,200}\}/,
    /\$[^$ ][^$]{0,60}(?<! )\$(?![\w{(])/,
    /\\\w+\{[^{}]{1,60}\}/,
    /\[[^[\]]{1,60}\]\([^ ]{1,200}\)/,
    /\bO\((?:[^()]|\([^()]{0,20}\)){1,30}\)/,
  ],
};

/** What is styled in a comment that has no dialect, for a look that keeps every character. */
export const plainMarkup: Markup = {
  blocks: [],
  inline: [
    ...tightCode,
    { find: /\{@\w+ (?<code>[^{}]{1,200})\}/, inner: LITERAL },
    url,
    { find: /(?<![^\s(])\*(?<italic>\p{L}[\p{L} ]{0,60})(?<! )\*(?![^\s.,;:!?)])/u },
  ],
};
