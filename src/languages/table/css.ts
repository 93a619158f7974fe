/** Style sheets. */
import { either, legalNotice, startingWith, wordpressHeader } from "../directives.js";
import { slashes, slashStar } from "../forms.js";
import type { Table } from "../language.js";
import { double, interpolation, quoted, single, token } from "../regions.js";

const unquoted = token(/\\.|\b(?:url(?:-prefix)?|domain)\((?![ \t]*["'])(?:[#@]\{[^}]*\}|[^)])*\)/gi);
const directives = either(
  legalNotice,
  wordpressHeader,
  startingWith("csslint ", "autoprefixer(?: grid)?:", "rtl:", "purgecss ", "@noflip", "@define ", "= ?require"),
  /^\/\*# sourceMappingURL/,
);
const hashBrace = { inner: [interpolation("#{", { multiline: false })] };

export const scss = {
  forms: [slashes, slashStar],
  regions: [quoted('"', hashBrace), quoted("'", hashBrace), unquoted],
  directives,
};

export const styleSheets: Table = {
  css: { forms: [slashStar], regions: [double, single, unquoted], directives },
  scss,
  "less stylus": { ...scss, regions: [double, single, unquoted] },
};
