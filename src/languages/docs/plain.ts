/** What people write in the comments of any language, much of which Markdown took up. */
import { literally } from "../../text/patterns.js";
import { type Dialect, named } from "./dialect.js";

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
  prompts: [/^(?:>>>|iex(?:\(\d+\))?>|julia>|In \[\d*\]:)(?: |$)/],
  fences: [
    { open: /^(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,4}(?=[ \w{.}-]*$))/, close: (opener) => `^${opener[1]}+$` },
    { open: /^\$\$$/, close: () => "^\\$\\$$" },
    { open: /^\\\[$/, close: () => "\\\\\\]" },
    {
      open: /^\\begin\{(?!itemize|enumerate|description)([\w*]+)\}/,
      close: (opener) => `\\\\end\\{${literally(opener[1]!)}\\}`,
    },
  ],
  spans: [
    /``.{1,200}?``/,
    // An ending may follow, as in "`Bin`s", but not the word of the next quotation in "`a' or `b'".
    /`[^`' ][^`]{0,200}`(?:(?<![ (]`)|(?!\w))/,
    /\{ ?"[^"]{1,40}" ?:.{1,200}\}/,
    /\$[^$ ][^$]{0,60}(?<! )\$(?![\w{(])/,
    /\\\w+\{[^{}]{1,60}\}/,
    /\[[^[\]]{1,60}\]\([^ ]{1,200}\)/,
    /\bO\((?:[^()]|\([^()]{0,20}\)){1,30}\)/,
  ],
};
