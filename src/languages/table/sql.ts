/** SQL. A `.sql` file may be for any database, so its strings are those of all of them. */
import { literally } from "../../text/patterns.js";
import { anyCase, either } from "../directives.js";
import { dashes, hash, line, nestedSlashStar, slashStar } from "../forms.js";
import type { Form, Table } from "../language.js";
import { delimited, double, long, partnerOf, raw, single, token } from "../regions.js";
import { sqlDialect } from "../sql-dialect.js";

/** Liquibase takes any case and any padding. Its plain words count only as no sentence would have them. */
const liquibase = [
  "(?:--|/\\*) *liquibase ",
  "-- *(?:changeset \\S|preconditions? \\w+:|precondition-|validchecksum|ignorelines:|property name|include(?:all)? \\w+:)",
  "-- *comment: ",
  "--(?:rollback|comment|preconditions)",
];
const directives = either(
  new RegExp(`^(?:${anyCase(liquibase.join("|"))})`),
  /^\/\*(?:[+!]|M!)|^--(?:\+|> statement-breakpoint)|^--[ \t]*(?:rollback |noqa|;;$)/,
  // The names of queries, and the parts of migrations.
  /^--[ \t]*(?:name: ?[\w-]+(?:$| :|[(!^$#*<])|:(?:name|doc|result|command) |depends(?:_on)?: |transactional: |\/\/ ?@UNDO)/,
  /^\/\*[ \t]*@name |^-- ?@(?:param|block|conn) |^-- (?:Up|Down)(?: Migration)?$/,
);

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
/** Quoted names, and the comments of MySQL and of Jinja, whose apostrophes open nothing. */
const foreignText = token(/`[^`]*`|\[[A-Za-z][^\]]*\](?<!'\])|^[ \t]*#[ \t].*|\{#.*?#\}/g);
const anyDatabase = {
  // Where a block with another opener in it ends depends on the database too.
  forms: [beyondDoubt(dashes), { ...beyondDoubt(slashStar), holdsCode: /(?<![^ \t])\/\*/ }],
  regions: [
    // Before a word, `\'` is an apostrophe. Elsewhere it more often ends a Windows path.
    long(raw("'", "'", { skip: "\\\\\\\\|(?<!')\\\\'(?=\\w)" })),
    long(raw('"')),
    ...postgres,
    ...oracle,
    foreignText,
  ],
  directives,
};

export const sqlFamily: Table = {
  sql: { ...anyDatabase, dialectOf: sqlDialect },
  "sql-nested": { ...anyDatabase, forms: [dashes, nestedSlashStar].map(beyondDoubt) },
  "sql-backslash": { ...anyDatabase, forms: [dashes, slashStar], regions: [long(single), long(double), foreignText] },
  sqlite: anyDatabase,
  "plsql sqloracle": { forms: [dashes, slashStar], regions: [...standardStrings, ...oracle], directives },
  pgsql: { forms: [dashes, nestedSlashStar], regions: [...standardStrings, ...postgres], directives },
  mysql: {
    forms: [line("--", { find: /(?<!-)--(?=-*(?![^ \t]))/g }), hash, slashStar],
    regions: [long(single), long(double), raw("`")],
    directives,
  },
};
