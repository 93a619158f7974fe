/** Shells and scripting languages. */
import { roxygenOwners } from "../directive-owners.js";
import { either, preprocessorLine, roxygenNamespace, startingWith } from "../directives.js";
import { graphqlDescriptions, juliaDocstrings } from "../docstrings.js";
import {
  alone,
  block,
  dashes,
  fenced,
  hash,
  line,
  longBracket,
  percent,
  semicolon,
  slashStar,
  spaced,
} from "../forms.js";
import type { Form, Table } from "../language.js";
import {
  backslashContinuation as continuation,
  carried,
  character,
  delimited,
  double,
  heredoc,
  interpolation,
  long,
  partnerOf,
  quoted,
  raw,
  regexLiteral,
  single,
  token,
  tripleDouble,
} from "../regions.js";
import { perlFamily } from "./perl.js";
import { pythonFamily } from "./python.js";
import { rubyFamily } from "./ruby.js";
import { shells } from "./unix-shells.js";
import { vimScript } from "./vim.js";

const luaString = (quote: string) => carried(quoted(quote), "(?:\\\\z?|^)[ \\t]*");
const lua = {
  forms: [dashes, longBracket("--")],
  regions: [luaString('"'), luaString("'"), delimited(/\[(=*)\[/g, (opener) => `\\]${opener[1]}\\]`)],
  directives: either(startingWith("luacheck:", "stylua: ", "selene: "), /^---[ \t]?@(?:diagnostic|meta)|^--!\w/),
  types:
    /^---[ \t]?(?:@(?:alias|cast|class|enum|field|generic|module|operator|overload|param|return|type)\b|\|)|^--\[=*\[ ?@as /,
};

/** With text after it, `%{` opens no block. It is the leader of that one line. */
const withBrace = (form: Form): Form => ({ ...form, sign: { find: /\{(?= +\S)/y, repeats: false } });
const transposeOrString = token(/(?<![\w)\]}.'])'(?:[^']|'')*'/g);
/** In Tcl, the line after a backslash goes on with the command above. */
const continuedArgument = token(/^[ \t]*#/g);
const dollarParen = { inner: [interpolation("$(")] };

const rem = line("REM");
const basic = {
  forms: [line("'"), rem],
  regions: [
    raw('"'),
    raw('$"', '"', { skip: '""|\\{\\{', inner: [interpolation("{", { multiline: false })] }),
    // Unquoted data, and an XML literal.
    token(/^[\d \t]*DATA[ \t]+(?![=(.]).*|<[A-Z][\w:]*[ >].{0,500}(?:<\/[\w:]+|\/)>/gi),
  ],
  directives: /^(?:'|REM +)\$[A-Z]/i,
  continuation: / _\n/,
};

export const scripting: Table = {
  ...pythonFamily,
  ...rubyFamily,
  ...shells,
  ...perlFamily,
  ...vimScript,
  "lua teal": lua,
  luau: { ...lua, regions: [...lua.regions, quoted("`", { inner: [interpolation("{")] })] },
  "r rprofile": {
    forms: [line("#", { doc: /#*(?:['|>+](?![^ \t]))?/y, stacks: true })],
    regions: [
      delimited(/\b[rR](["'])(-*)([([{])/g, ([, quote, dashes, open]) => `\\${partnerOf(open!)}${dashes}${quote}`),
      token(/%[^%\s"']*%/g),
      long(double),
      long(single),
      raw("`"),
    ],
    directives: either(roxygenNamespace, startingWith("nolint\\b", "nocov\\b", "@knitr "), /^#[|+] |^#\* @/),
    owners: roxygenOwners,
  },
  julia: {
    forms: [hash, block("#=", "=#", { nests: true, style: "spread" }), ...juliaDocstrings.forms],
    sketch: juliaDocstrings.sketch,
    regions: [
      // A string with a prefix, like a regular expression, has no interpolation.
      delimited(/\b[A-Za-z_]\w*("""|")/g, ([, quotes]) => quotes!, { skip: "\\\\." }),
      long(quoted('"""', dollarParen)),
      long(quoted('"', dollarParen)),
      long(quoted("`")),
      character,
    ],
    directives: /^#! format:|^# (?:COV_EXCL_|[╔╠╟][═─])|^#(?:src|hide)$/,
  },
  nim: {
    forms: [
      line("#", { stacks: true }),
      block("#[", "]#", { nests: true, find: /##?\[/g, closer: () => "\\]##?", style: "spread" }),
    ],
    regions: [
      delimited(/"""/g, () => '"{3,}'),
      { ...raw('"', '"', { skip: '""' }), open: /(?<=\w)"/g },
      double,
      character,
    ],
    directives: /^#\? /,
  },
  matlab: {
    forms: [
      withBrace(percent),
      fenced("%{", "%}", /%\{(?<=^[ \t]*%\{)(?=[ \t]*$)/g, "%\\}(?<=^[ \\t]*%\\})(?=[ \\t]*$)", { nests: true }),
    ],
    regions: [raw('"'), transposeOrString, token(/^[ \t]*!.*|\.\.\.(?![ \t]*%).*/g)],
    directives: /^%#\w|^%% /,
  },
  octave: {
    forms: [
      withBrace(hash),
      withBrace(percent),
      fenced("#{", "#}", /[#%]\{(?<=^[ \t]*..)(?=[ \t]*$)/g, "[#%]\\}(?<=^[ \\t]*..)(?=[ \\t]*$)", { nests: true }),
    ],
    regions: [double, transposeOrString],
    directives: /^%!/,
  },
  "tcl expect sdc": {
    // A comment is a command, so after code it needs a semicolon.
    forms: [alone("#", { splices: true }), line(";#", { find: /;[ \t]*#/g, splices: true })],
    regions: [token(/\\.|"(?:[^"\\]|\\.)*"/g), long({ ...double, open: /"(?<=\w[ \t]+")(?![ \t]*\})/g })],
    under: (_, code) => (code.endsWith("\\") ? continuedArgument : undefined),
    // A script that starts as shell hides its `exec` from Tcl behind a backslash.
    directives: either(/\\$|^#[\da-fA-F]{6}\b/, preprocessorLine),
    continuation,
  },
  awk: { forms: [hash], regions: [double, regexLiteral], continuation },
  graphql: { ...graphqlDescriptions, forms: [hash, ...graphqlDescriptions.forms], regions: [tripleDouble, double] },
  capnp: { forms: [hash], regions: [tripleDouble, double] },
  jq: { forms: [hash], regions: [long(quoted('"', { skip: "\\\\[^(]", inner: [interpolation("\\(")] }))] },
  nickel: {
    forms: [hash],
    regions: [
      delimited(/\w(%+)"/g, ([, signs]) => `"${signs}(?![%{])`),
      long(quoted('"', { inner: [interpolation("%{")] })),
    ],
  },
  roc: {
    forms: [hash],
    regions: [tripleDouble, quoted('"', { inner: [interpolation("${"), interpolation("$(")] }), character],
  },
  pbtxt: { forms: [hash], regions: [double, single], directives: startingWith("proto-(?:file|message|import):") },
  rego: {
    forms: [hash],
    regions: [double, long(raw("`")), delimited(/^# METADATA$/g, () => "^(?!#)", { name: "metadata block" })],
    directives: startingWith("regal ignore:"),
  },
  gnuplot: {
    forms: [line("#", { splices: true })],
    regions: [double, raw("'", "'", { skip: "\\\\$" }), raw("`"), heredoc(/<<[ \t]*(?<tag>[A-Za-z]\w*)$/g)],
    continuation,
  },
  nix: {
    forms: [hash, slashStar],
    regions: [long(quoted('"', { inner: [interpolation("${")] })), long(raw("''", "''", { skip: "''[$'\\\\]" }))],
    grammar: {
      name: "nix",
      literals: { string_expression: "string", indented_string_expression: "string" },
      code: ["interpolation"],
    },
  },
  "vb vbnet basic qb64 brightscript": basic,
  freebasic: {
    ...basic,
    forms: [...basic.forms, block("/'", "'/", { nests: true })],
    regions: [...basic.regions, { ...double, open: /!"/g }],
  },
  autohotkey: {
    forms: [spaced(";"), { ...slashStar, find: /\/\*(?<=^[ \t]*..)/g, readOnly: true }],
    regions: [
      raw('"', '"', { skip: "`." }),
      token(/;(?: up)?::/g),
      delimited(/^[ \t]*\([^)]*$/g, () => "^[ \\t]*\\)", { name: "continuation section", nextLine: true }),
    ],
    directives: /^(?:;|\/\*)@Ahk2Exe/,
  },
  autoit: {
    forms: [
      semicolon,
      fenced("#cs", "#ce", /#c(?:s|omments-start)\b(?<=^[ \t]*\S+)/gi, "#c(?:e|omments-end)\\b|#CE\\b", {
        readOnly: true,
      }),
    ],
    regions: [raw('"'), raw("'")],
  },
  nsis: {
    forms: [spaced(";"), spaced("#"), { ...slashStar, find: /(?<![^ \t])\/\*/g }],
    regions: ['"', "'", "`"].map((quote) => raw(quote, quote, { skip: "\\$\\\\.|\\\\$" })),
    continuation,
  },
  applescript: {
    forms: [dashes, hash, block("(*", "*)", { nests: true })],
    regions: [long(double), raw("|"), raw("«", "»")],
  },
  "m4 config": {
    forms: [line("dnl"), alone("#")],
    // The C programs that configure compiles stand in quotes.
    regions: [token(new RegExp(`${preprocessorLine.source.replace("^", "")}|#(?:if|elif|else|error|line)\\b`, "g"))],
    eatsLineEnd: true,
  },
};
