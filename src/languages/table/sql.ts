/** SQL. A `.sql` file may be for any database, so its strings are those of all of them. */
import { literally } from "../../text/patterns.js";
import { dashes, hash, line, nestedSlashStar, slashStar } from "../forms.js";
import type { Form, Table } from "../language.js";
import { delimited, double, long, partnerOf, raw, single, token } from "../regions.js";

const directives =
  /^\/\*(?:[+!]|M!)|^--\+|^--[ \t]*(?:noqa|sqlfluff:|name: \w+ :|\+(?:goose|migrate)|migrate:|liquibase|changeset |rollback |> statement-breakpoint)/;

const standardStrings = [long(raw("'")), long(raw('"'))];
const postgres = [
  delimited(/(?<![\w$])\$(?:[A-Za-z_]\w*)?\$/g, (opener) => literally(opener[0])),
  long({ ...single, open: /\b[eE]'/g, skip: "\\\\[^]?|''" }),
  delimited(/\bFROM stdin\b.*;$/gi, () => "^\\\\\\.$", { name: "data section", nextLine: true }),
  token(/^\\[a-z!].*/g),
];
const oracle = [
  delimited(/\b[nN]?[qQ]'(\S)/g, ([, open]) => `${literally(partnerOf(open!))}'`),
  token(/^[ \t]*(?:prompt|rem(?:ark)?)[ \t].*/gi),
];

/** Where `\'` stands before a marker and a quote after it, it depends on the database whether a string is open. */
function beyondDoubt(form: Form): Form {
  return { ...form, find: new RegExp(`${form.find.source}(?!(?<=\\\\'.{0,300}).{0,300}')`, "g") };
}
const anyDatabase = {
  forms: [beyondDoubt(dashes), beyondDoubt(slashStar)],
  regions: [
    // Before a word, `\'` is an apostrophe. Elsewhere it more often ends a Windows path.
    long(raw("'", "'", { skip: "\\\\\\\\|(?<!')\\\\'(?=\\w)" })),
    long(raw('"')),
    ...postgres,
    ...oracle,
    // Quoted names, and the comments of MySQL and of Jinja, whose apostrophes open nothing.
    token(/`[^`]*`|\[[A-Za-z][^\]]*\](?<!'\])|^[ \t]*#[ \t].*|\{#.*?#\}/g),
  ],
  directives,
};

function sqlDialect(lines: readonly string[]): string {
  const mysql =
    /^\/\*!\d{5} |^-- (?:MySQL|MariaDB|phpMyAdmin) .*dump|^DELIMITER \S+$|^\) ?ENGINE ?= ?(?:InnoDB|MyISAM)/i;
  return lines.slice(0, 500).some((text) => mysql.test(text)) ? "mysql" : "sql";
}

export const sqlFamily: Table = {
  sql: { ...anyDatabase, dialectOf: sqlDialect },
  sqlite: anyDatabase,
  "plsql sqloracle": { forms: [dashes, slashStar], regions: [...standardStrings, ...oracle], directives },
  pgsql: { forms: [dashes, nestedSlashStar], regions: [...standardStrings, ...postgres], directives },
  mysql: {
    forms: [line("--", { find: /(?<!-)--(?=-*(?![^ \t]))/g }), hash, slashStar],
    regions: [long(single), long(double), raw("`")],
    directives,
  },
};
