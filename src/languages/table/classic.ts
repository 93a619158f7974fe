/** Fortran, COBOL, the Pascal and Ada families, and SQL. */
import { isBlank } from "../../text/lines.js";
import { startingWith } from "../directives.js";
import { block, dashes, line, nestedSlashStar, parenStar, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import { carried, delimited, long, raw, token } from "../regions.js";
import { sqlFamily } from "./sql.js";

const plainStrings = [raw('"'), raw("'")];

const fortranDirectives = /^[!Cc*](?:\$|(?:DIR|DEC|GCC|dir|dec)\$|f2py)/;
const fortranBang = line("!", { doc: /!*(?:[<>](?![^ \t]))?/y });
/** A line for the preprocessor, or Hollerith text. */
const fortranText = token(/^[ \t]*#.*|(?<=[ ,(/])\d+H.*/g);
const freeFortran = {
  forms: [fortranBang],
  regions: [...plainStrings.map((string) => carried(string, "&[ \\t]*")), fortranText],
  directives: fortranDirectives,
};
/** It goes on for as long as the lines have a mark in column 6. */
const fixedString = delimited(/["']/g, ([quote]) => `${quote}|^(?! {5}[^ 0])`);

/** Fixed form keeps columns 1 to 5 for labels, so any statement that starts there shows free form. */
function fortranDialect(lines: readonly string[], extension: string): string | undefined {
  if (/^f(?:9\d|[0-2]\d)$/i.test(extension)) return "fortran-free";
  const sample = lines.slice(0, 500).filter((text) => !/^[ \t]*(?:!|#|$)/.test(text));
  const free =
    /^(?: {1,4}[a-z]|[abd-z]|c(?:all|ontains|haracter|omplex|ase|lose)\b|c\w*[ \t]*=[^=])|^[^c*][^!]*&[ \t]*$/i;
  if (sample.some((text) => free.test(text))) return "fortran-free";
  const fixed = /^(?:f|for|f77|ftn|fpp)$/i.test(extension) || sample.some((text) => /^[c*](?:[ \t-]|$)/i.test(text));
  return fixed ? "fortran-fixed" : undefined;
}

function cobolDialect(lines: readonly string[]): string | undefined {
  const sample = lines.slice(0, 500);
  const free = /SOURCE(?: ?FORMAT)?(?: IS)?[ "]+FREE|^ {0,5}(?:\*>|[A-Z][A-Z-]+[ .])/i;
  return sample.some((text) => free.test(text)) ? "cobol-free" : undefined;
}

/** In SAS a star begins a comment only where a statement could begin. */
const starStatement = block("*", ";", { find: /%?\*(?<=^[ \t]*%?\*)/g, doc: /\**/y, readOnly: true });
const multiplication = token(/^[ \t]*\*/g);
const tick = token(/(?<![\w)])'.'/g);

export const classic: Table = {
  ...sqlFamily,
  fortran: { ...freeFortran, dialectOf: fortranDialect },
  "fortran-free": freeFortran,
  "fortran-fixed": {
    forms: [
      line("C", { column: 0, overwrites: true, find: /^[Cc*]/g, doc: undefined }),
      line("!", { column: 0 }),
      // In column 6 it continues a statement.
      { ...fortranBang, find: /!(?<!^ {5}!)/g },
    ],
    regions: [fixedString, fortranText],
    directives: fortranDirectives,
  },
  cobol: {
    forms: [
      line("*", { column: 6, overwrites: true, find: /(?<=^.{6})(?:\*(?!> |>$)|\/)/g, doc: undefined }),
      line("*>", { doc: undefined }),
    ],
    regions: plainStrings,
    margin: 6,
    dialectOf: cobolDialect,
  },
  "cobol-free": { forms: [line("*>", { doc: undefined })], regions: plainStrings },
  ada: { forms: [dashes], regions: [raw('"'), tick], directives: /^--# / },
  vhdl: {
    forms: [line("--", { doc: /-*(?:!(?![^ \t]))?/y }), slashStar],
    regions: [raw('"'), tick],
    directives: startingWith("(?:synthesis|synopsys|pragma|psl) "),
  },
  "eiffel occam": {
    forms: [dashes],
    regions: [
      delimited(/"(\w*)[[{]$/g, ([, tag]) => `^[ \\t]*[\\]}]${tag}"`),
      raw('"', '"', { skip: "%." }),
      token(/'%?.'/g),
    ],
  },
  "pascal delphi": {
    forms: [slashes, block("{", "}", { find: /\{(?!\$)/g }), block("(*", "*)", { find: /\(\*(?!\$)/g, doc: /\**/y })],
    regions: [delimited(/'{3}$/g, () => "^[ \\t]*'{3}"), raw("'"), long(raw("{$", "}", { name: "directive" }))],
    directives: /^\{%/,
  },
  "modula2 modula3 oberon": { forms: [parenStar], regions: plainStrings },
  rexx: { forms: [nestedSlashStar], regions: plainStrings },
  pli: { forms: [slashStar], regions: plainStrings },
  sas: {
    forms: [slashStar, { ...starStatement, find: /%?\*(?<=;[ \t]*%?\*)/g }],
    regions: [
      long(raw('"')),
      long(raw("'")),
      token(/%["']/g),
      delimited(/\b(?:datalines|cards|lines)(4?)[ \t]*;/gi, ([, four]) => (four ? "^;;;;" : ";"), {
        name: "data section",
        nextLine: true,
      }),
    ],
    atTop: () => starStatement,
    under: (_, code, expected) => (isBlank(code) ? expected : /;[ \t]*$/.test(code) ? starStatement : undefined),
  },
  stata: {
    forms: [spaced("//"), line("*", { alone: true }), slashStar],
    regions: [raw('`"', `"'`), raw('"')],
    under: (text) => (/(?:^|[ \t])\/\/\//.test(text) ? multiplication : undefined),
    directives: /^\/\/\/|^\*!/,
  },
  abap: { forms: [line('"'), line("*", { column: 0 })], regions: [raw("'"), raw("`"), raw("|")], directives: /^"#EC/ },
  postscr: {
    forms: [line("%")],
    regions: [long(raw("(", ")", { skip: "\\\\.", nest: () => "\\(" })), long(raw("<~", "~>"))],
    directives: /^%[%!]\S/,
  },
};
