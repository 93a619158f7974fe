/** The dialects of docstrings in other languages than Python. */
import type { Dialect } from "./dialect.js";

/** An interpolation on a line of its own stands for whole blocks. */
export const exdoc: Dialect = { markdown: [/^@\w*doc /], wholeLines: [/^#\{.*\}$/, /^\{: .*\}$/] };

export const documenter: Dialect = {
  markdown: [/"$/],
  sections: [/^!!! \w/],
  wholeLines: [/^\$(?:\w+|\(\S*\))$/],
};

export const graphql: Dialect = { markdown: [/"$/] };

/** Emacs reads a keymap, or the arguments to show, from a line of its own. */
export const emacsHelp: Dialect = { wholeLines: [/^\\\\[{<][^ ]*[}>]$/, /^\\?\(fn\b/] };
