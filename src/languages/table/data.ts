/** Ledgers, schemas and query languages. */
import { alone, apart, dashes, hash, line, semicolon, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import { closedQuotes, double, long, raw, single, token, tripleDouble, tripleSingle } from "../regions.js";
import { firstColumn } from "./loose.js";

const sqlStrings = [long(raw("'")), long(raw('"'))];

export const data: Table = {
  beancount: { forms: [semicolon], regions: [long(double)] },
  ledger: {
    // After a payee or an amount, a note needs two spaces or a tab before it.
    forms: [
      line(";", { find: /;(?<=(?:^[ \t]*| {2}|\t);)/g }),
      ...["#", "%", "|", "*"].map((open) => firstColumn(open)),
    ],
    regions: [],
    // Tags, values and dates in a note are data.
    directives: /^;.*(?:[ \t;]:[^\s:]+:|\[=?\d+[-/.]\d)|^;[ \t]*[\w-]+::?(?![^ \t])/,
    gap: 2,
  },
  "sparql turtle ttl trig ntriples nq": {
    forms: [hash],
    regions: [token(/<[^<>\s"]*>|\\./g), tripleDouble, tripleSingle, double, single],
  },
  "neon fga": { forms: [apart("#")], regions: [tripleDouble, tripleSingle, closedQuotes] },
  opam: { forms: [hash], regions: [tripleDouble, long(double)] },
  qmldir: { forms: [alone("#")], regions: [] },
  // In a message's value, a `#` at the start of a line is indented.
  fluent: { forms: [firstColumn("#")], regions: [] },
  abnf: { forms: [semicolon], regions: [raw('"'), token(/<[^<>]*>/g)] },
  // A second `--` ends the comment, so one with code after that stays where it is.
  "asn gdmo mib": { forms: [dashes], regions: [long(raw('"'))], directives: /^--.*[^-]--+[ \t]*[^-\s]/ },
  "hive n1ql": { forms: [dashes, slashStar], regions: [long(single), long(double), raw("`")], directives: /^\/\*\+/ },
  "sqlanywhere cqlang": { forms: [dashes, slashes, slashStar], regions: [...sqlStrings, long(raw("$$"))] },
  ipkg: { forms: [spaced("--")], regions: [double] },
};
