/** The dialects of docstrings in other languages than Python. */
import { tightCode, url } from "./common-rules.js";
import type { Dialect } from "./dialect.js";
import { LITERAL } from "./rule.js";

/** An interpolation on a line of its own stands for whole blocks. */
export const exdoc: Dialect = { wholeLines: [/^#\{.*\}$/, /^\{: .*\}$/] };

export const documenter: Dialect = {
  sections: [/^!!! \w/],
  wholeLines: [/^\$(?:\w+|\(\S*\))$/],
};

/** Emacs reads a keymap, or the arguments to show, from a line of its own. */
export const emacsHelp: Dialect = { wholeLines: [/^\\\\[{<][^ ]*[}>]$/, /^\\?\(fn\b/] };

/** Emacs Lisp quotes a name as `` `name' ``. */
export const quotedNames: Dialect = {
  inline: [{ find: /`(?<code>[^\s`']{1,80})'/, inner: LITERAL }, ...tightCode, url],
};
