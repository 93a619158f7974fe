/** Less common programming languages, where they do not follow C. */
import {
  alone,
  apart,
  block,
  dashes,
  hash,
  line,
  nestedSlashStar,
  parenStar,
  percent,
  semicolon,
  slashes,
  slashStar,
  spaced,
} from "../forms.js";
import type { Table } from "../language.js";
import {
  backslashContinuation as continuation,
  character,
  closedQuotes,
  delimited,
  double,
  heredoc,
  interpolation,
  long,
  quoted,
  raw,
  regexLiteral,
  single,
  token,
  tripleDouble,
  tripleSingle,
} from "../regions.js";
import { firstColumn, spacedSlashStar } from "./loose.js";

const plainStrings = [raw('"'), raw("'")];
/** Nothing can escape a lone brace in such a comment. */
const nestedBraces = block("{", "}", { nests: true, readOnly: true });
const bang = line("!");
/** After a line that ends in `;`, a `*` is a product. */
const dBaseRegions = [
  ...plainStrings,
  token(/\[[^[\]]*\]/g),
  delimited(/;(?=[ \t]*(?:$|&&|\/\/))/g, () => "$(?<!;[ \\t]*)", { name: "continued line", nextLine: true }),
  delimited(/^[ \t]*text\b/gi, () => "^[ \\t]*(?:ENDTEXT|[Ee]nd[Tt]ext)", { name: "block of text", nextLine: true }),
];

export const programs: Table = {
  puppet: {
    forms: [hash, spacedSlashStar],
    regions: [
      long(quoted('"', { inner: [interpolation("${")] })),
      long(single),
      token(/\/(?<=(?:^|[~,({[]|=>|\bnode)[ \t]*\/)(?!\*)(?:[^\\/]|\\.)+\//g),
      delimited(
        /@\([ \t]*"?([^":/)]{0,50}\w)[^)]{0,50}\)/g,
        (opener) => `^[ \\t|-]*${opener[1]!.replace(/\W/g, ".")}[ \\t]*$`,
        {
          name: "heredoc",
          nextLine: true,
        },
      ),
    ],
    directives: /^#[ \t]*lint:(?:end)?ignore/,
  },
  "cfengine elvish execline": { forms: [spaced("#")], regions: [long(double), long(raw("'"))] },
  bc: { forms: [hash, slashStar], regions: [long(double)] },
  sentinel: { forms: [hash, slashes, slashStar], regions: [double, long(raw("`"))] },
  "fancy icon rbs": { forms: [apart("#")], regions: [tripleDouble, closedQuotes] },
  liquidsoap: {
    forms: [hash, block("#<", ">#", { nests: true })],
    regions: [long(double), long(single), regexLiteral],
  },
  pyret: { forms: [hash, block("#|", "|#", { nests: true })], regions: [long(raw("```")), double, single] },
  prql: { forms: [hash], regions: [tripleDouble, tripleSingle, double, single] },
  smali: { forms: [hash], regions: [double, character] },
  renpy: { forms: [hash], regions: [tripleDouble, tripleSingle, long(double), long(single)] },
  wdl: {
    forms: [alone("#")],
    regions: [long(raw("<<<", ">>>")), long({ ...raw("{", "}"), open: /\bcommand[ \t]*\{/g, nest: () => "\\{" })],
  },
  earthfile: { forms: [alone("#")], regions: [], continuation },
  robot: { forms: [line("#", { find: /#(?<=(?:^[ \t]*|\t| {2}|\| )#)/g })], regions: [], gap: 2 },
  // The lines after the first blank one may be the body of a request, so a comment needs its space.
  http: { forms: [alone("#", { find: /#(?<=^[ \t]*#)(?![^ \t])/g }), alone("//")], regions: [], directives: /^\W+@\w/ },
  moonscript: {
    forms: [dashes],
    regions: [long(double), long(single), delimited(/\[(=*)\[/g, (opener) => `\\]${opener[1]}\\]`)],
  },
  "euphoria3 euphoria4": { forms: [dashes], regions: [long(raw('"""')), long(raw("`")), double, character] },
  "lace sather sa karel": { forms: [dashes], regions: [closedQuotes] },
  "murphi vdmpp vdmrt vdmsl": { forms: [dashes, slashStar], regions: [double, character] },
  jal: { forms: [dashes, semicolon], regions: [double] },
  fgl: { forms: [hash, dashes], regions: [double, single] },
  "augeas lotos scilla jgraph": {
    forms: [parenStar],
    regions: [long(double), token(/(?<![^ \t])\/(?:[^\\/]|\\.)+\//g)],
  },
  ats: { forms: [slashes, parenStar, slashStar], regions: [long(double), character] },
  modsim3: { forms: [parenStar, nestedBraces], regions: [raw('"'), character] },
  tla: { forms: [line("\\*", { find: /(?<!\/)\\\*/g }), parenStar], regions: [double] },
  "lprolog logtalk": {
    forms: [percent, slashStar],
    regions: [token(/\b0'\\?./g), double, token(/(?<!\w)'(?:[^'\\]|\\.)*'/g)],
  },
  "slang esterel": { forms: [percent], regions: [double, character, long(raw("`"))] },
  // `!` starts a comment too, but one that ends at the next `;`.
  simula: { forms: [firstColumn("%"), block("!", ";", { readOnly: true })], regions: [raw('"'), character] },
  "dsl jess monk yuck": {
    forms: [{ ...semicolon, stacks: true }],
    regions: [long(double), token(/#\\./g), token(/'[^' ]*;[^']*'|`[^`]*`/g)],
  },
  newlisp: {
    forms: [{ ...semicolon, stacks: true }, alone("#")],
    regions: [long(double), long(raw("{", "}", { nest: () => "\\{" })), long(raw("[text]", "[/text]"))],
  },
  rebol: {
    forms: [semicolon],
    regions: [
      raw('"', '"', { skip: "\\^." }),
      long(raw("{", "}", { nest: () => "\\{", skip: "\\^." })),
      token(/<[^<>\s=][^<>]*>|\w:\/\/\S+/g),
    ],
  },
  skill: { forms: [semicolon, slashStar], regions: [double, token(/\\./g)] },
  func: { forms: [line(";;"), block("{-", "-}", { nests: true })], regions: [long(raw('"""')), raw('"')] },
  "kix krl omnimark smith winbatch": {
    forms: [semicolon],
    regions: [token(/"[^"]*"|'[^']*'|`[^`]*`/g)],
    directives: /^;[ \t]*(?:END)?FOLD\b/i,
  },
  "hollywood teraterm": { forms: [semicolon, slashStar], regions: [closedQuotes, long(raw("[[", "]]"))] },
  amiga: { forms: [semicolon], regions: [raw('"', '"', { skip: "\\*." })] },
  tf: { forms: [firstColumn(";")], regions: [], continuation },
  inform: { forms: [bang], regions: [long(raw('"')), token(/'''|'[^']+'|#n\$\S+/g)], directives: /^!%/ },
  rapid: { forms: [bang], regions: [raw('"')] },
  uil: { forms: [bang, slashStar], regions: [double, single] },
  sqr: { forms: [line("!", { find: /(?<!!)!(?![!=])/g })], regions: [long(raw("'"))] },
  factor: {
    forms: [line("!", { find: /(?<![^ \t])!(?![^ \t])/g })],
    regions: [token(/(?:CHAR:|POSTPONE:|\\) +\S+/g), long(double), heredoc(/^STRING: (?<tag>)(?=\S)/g, ";$")],
  },
  dcl: { forms: [firstColumn("$!", { doc: undefined }), spaced("!", { readOnly: true })], regions: [raw('"')] },
  "ave lscript": { forms: [line("'")], regions: [raw('"'), token(/\|[^|]*\|/g)] },
  elf: { forms: [line("'"), slashStar], regions: [double] },
  opl: { forms: [line("REM")], regions: [raw('"')] },
  spin: {
    forms: [line("'"), block("{{", "}}", { readOnly: true }), nestedBraces],
    regions: [raw('"')],
  },
  clipper: { forms: [slashes, line("&&"), alone("*"), slashStar], regions: dBaseRegions },
  foxpro: { forms: [alone("*"), line("&&")], regions: dBaseRegions, continuation: /;\n/ },
  natural: {
    forms: [line("/*", { doc: undefined }), firstColumn("*", { find: /^\*(?![^ *])/g })],
    regions: plainStrings,
  },
  aml: { forms: [line("/*", { doc: undefined })], regions: plainStrings },
  "snobol4 caos cterm": { forms: [firstColumn("*")], regions: [] },
  focexec: { forms: [firstColumn("-*", { doc: undefined })], regions: [] },
  baan: { forms: [line("|")], regions: [raw('"')], directives: /^\|#/ },
  mush: { forms: [alone("@@")], regions: [] },
  cl: { forms: [alone("#")], regions: [] },
  hoon: { forms: [spaced("::")], regions: [tripleSingle, tripleDouble, single, double], gap: 2 },
  tiger: { forms: [nestedSlashStar], regions: [double] },
};
