/** Fortran, COBOL, the Pascal and Ada families, and SQL. */
import { literally } from "../../text/patterns.js";
import { startingWith } from "../directives.js";
import { block, dashes, hash, line, nestedSlashStar, parenStar, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import { delimited, double, long, raw, single, token } from "../regions.js";

const plainStrings = [raw('"'), raw("'")];

const fortranDirectives = /^[!Cc*](?:\$|(?:DIR|DEC|GCC|dir|dec)\$|f2py)/;
const fortranBang = line("!", { doc: /!*(?:[<>](?![^ \t]))?/y });
const freeFortran = { forms: [fortranBang], regions: plainStrings, directives: fortranDirectives };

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

const sqlDirectives =
  /^\/\*[+!]|^--[ \t]*(?:noqa|sqlfluff:|name: \w+ :|\+(?:goose|migrate)|migrate:|liquibase|changeset )/;
const sql = { forms: [dashes, slashStar], regions: [long(raw("'")), long(raw('"'))], directives: sqlDirectives };
const tick = token(/(?<![\w)])'.'/g);

export const classic: Table = {
  fortran: { ...freeFortran, dialectOf: fortranDialect },
  "fortran-free": freeFortran,
  "fortran-fixed": {
    forms: [
      line("C", { column: 0, overwrites: true, find: /^[Cc*]/g, doc: undefined }),
      line("!", { column: 0 }),
      // In column 6 it continues a statement.
      { ...fortranBang, find: /!(?<!^ {5}!)/g },
    ],
    regions: plainStrings,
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
  "eiffel occam": { forms: [dashes], regions: [raw('"', '"', { skip: "%." }), tick] },
  "pascal delphi": {
    forms: [slashes, block("{", "}", { find: /\{(?!\$)/g }), block("(*", "*)", { find: /\(\*(?!\$)/g, doc: /\**/y })],
    regions: [raw("'"), token(/\{\$[^}]*\}/g)],
  },
  "modula2 modula3 oberon": { forms: [parenStar], regions: plainStrings },
  "rexx pli": { forms: [nestedSlashStar], regions: plainStrings },
  sas: { forms: [slashStar], regions: [long(raw('"')), long(raw("'"))] },
  stata: { forms: [spaced("//"), line("*", { alone: true }), slashStar], regions: [raw('"')], directives: /^\/\/\// },
  abap: { forms: [line('"'), line("*", { column: 0 })], regions: [raw("'"), raw("`"), raw("|")], directives: /^"#EC/ },
  "sql plsql sqlite sqloracle": sql,
  pgsql: {
    ...sql,
    forms: [dashes, nestedSlashStar],
    regions: [...sql.regions, delimited(/\$\w*\$/g, (opener) => literally(opener[0]))],
  },
  mysql: {
    ...sql,
    forms: [line("--", { find: /(?<!-)--(?=-*(?![^ \t]))/g }), hash, slashStar],
    regions: [long(single), long(double), raw("`")],
  },
  postscr: {
    forms: [line("%")],
    regions: [long(raw("(", ")", { skip: "\\\\.", nest: () => "\\(" }))],
    directives: /^%[%!]\S/,
  },
};
