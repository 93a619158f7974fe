/** Shells and scripting languages. */
import { literally } from "../../text/patterns.js";
import { either, pythonDirectives, shellDirectives, startingWith } from "../directives.js";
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
import type { Form, Region, Table } from "../language.js";
import {
  backslashContinuation as continuation,
  character,
  closedQuotes,
  dataSection,
  delimited,
  double,
  heredoc,
  interpolation,
  long,
  paired,
  quoted,
  raw,
  regexLiteral,
  single,
  token,
  tripleDouble,
  tripleSingle,
} from "../regions.js";

const docstring: Form = {
  open: '"""',
  close: '"""',
  find: /[rRuU]?("""|''')(?<=^[ \t]*[rRuU]?...)/g,
  closer: (opener) => opener[1]!,
  skip: "\\\\[^]?",
  docstring: true,
  readOnly: true,
  style: "hanging",
};
/** Since Python 3.12, the braces of an f-string may hold its own quotes. */
const formatString: Region = {
  name: "string",
  open: /\b(?:[fFtT][rR]?|[rR][fFtT])(["'])(?!\1\1)/g,
  close: (opener) => opener[1]!,
  skip: "\\\\[^{]?|\\{\\{",
  inner: [{ ...raw("{", "}"), nest: () => "\\{", inner: [token(/(?<!:)(?:"[^"]*"|'[^']*')/g)] }],
};
const python = {
  forms: [line("#", { doc: /#*(?::(?![^ \t]))?/y }), docstring],
  regions: [tripleDouble, tripleSingle, formatString, double, single],
  directives: pythonDirectives,
  continuation,
  gap: 2,
};

const wordHash = line("#", { find: /(?<![^ \t;&|)])#/g });
const escaped = token(/\\./g);
const parameter: Region = { ...raw("${", "}"), skip: "\\\\.", nest: () => "\\$\\{", inner: [closedQuotes] };
const shell = {
  forms: [wordHash],
  regions: [
    escaped,
    parameter,
    long(quoted('"', { inner: [interpolation("$("), parameter, long(quoted("`"))] })),
    long({ ...single, open: /\$'/g }),
    long(raw("'")),
    long(quoted("`")),
    token(/\(\((?:[^()]|\([^()]*\))*\)\)|<<</g),
    heredoc(/<<(?<indent>-?)[ \t]*(["']?)\\?(?<tag>(?<=["'])[^"']+|[A-Za-z_!][\w.-]*)\2/g),
  ],
  directives: shellDirectives,
  continuation,
};

const PERL_QUOTE = "(?<![\\w$@%&*:>{-])";
const PERL_DELIMITER = "(?:[^\\w\\s=,;)}\\]>]|[=,](?!>| )|[ \\t]+[({[</|!])";
const perlRegions: Region[] = [
  token(/\$#|[$*]["'`/](?!\w)|'(?<=[$&]\w+')(?=\w)/g),
  // A substitution has two parts.
  paired(new RegExp(`${PERL_QUOTE}(?:s|tr|y)(?:[/|!#:~@%'"]|,(?! ))`, "g"), { body: paired(/(?!)/g) }),
  paired(new RegExp(`${PERL_QUOTE}(?:s|tr|y)\\{(?:\\\\.|[^\\\\{}]|\\{[^{}]*\\})*\\}[ \\t]*\\{`, "g")),
  paired(new RegExp(`${PERL_QUOTE}(?:q[qwrx]?|m|s|tr)${PERL_DELIMITER}`, "g")),
  paired(/[=!]~[ \t]*\//g),
  regexLiteral,
  long(double),
  long(single),
  long(quoted("`")),
  heredoc(/<<(?<indent>~?)(?:[ \t]*(?=["']))?(["']?)(?<tag>(?<=["'])[^"']*|[A-Za-z_]\w*)\2/g),
  dataSection(/^__DATA__$/g),
  delimited(/^__END__$|^format\b.*=[ \t]*$/g, () => "^(?==[a-z])|^\\.$", { name: "data section" }),
];
const pod = fenced("=pod", "=cut", /^=(?!cut\b)[a-z]\w*/g, "^=cut\\b.*", { column: 0, readOnly: true });

const hashBrace = { inner: [interpolation("#{")] };
const ruby = {
  forms: [hash, fenced("=begin", "=end", /^=begin\b/g, "^=end\\b.*", { column: 0 })],
  regions: [
    token(/\$["'`#]|(?<![\w)])\?[#"'](?!\w)/g),
    long(quoted('"', hashBrace)),
    long(single),
    paired(/%[qQwWiIrx][^\w\s]|%(?<=[=(,][ \t]*%)[({[]/g),
    regexLiteral,
    heredoc(/<<(?<indent>[~-]?)(["']?)(?<tag>[A-Z_]\w*)\2/g),
    dataSection(/^__END__$/g),
  ],
  directives: startingWith(
    "(?:frozen_string_literal|encoding|coding|typed|warn_indent):",
    "(?:rubocop|standard|steep):",
    ":nocov:",
    ":nodoc:",
  ),
  continuation,
};

const VIM_HEREDOC_LANGUAGES: Readonly<Record<string, string>> = { lua: "lua", py: "python", rub: "ruby", per: "perl" };
const vimRegions: Region[] = [
  delimited(
    /^[ \t]*(?:lua|py(?:thon)?[3x]?|ruby?|perl?)[ \t]*<<[ \t]*(?:trim\b[ \t]*)?(\S*)[ \t]*$/g,
    (opener) => `^[ \\t]*${literally(opener[1] || ".")}$`,
    { name: "heredoc", nextLine: true, embeds: (opener) => VIM_HEREDOC_LANGUAGES[/lua|py|rub|per/.exec(opener)![0]] },
  ),
  heredoc(/=<(?<indent><)[ \t]*(?:(?:trim|eval)[ \t]+)*(?<tag>[A-Z]\S*)/g),
  token(/(?<!\w)'[^']*'|(?<!^[ \t]*)"(?:[^"\\]|\\.)*"/g),
];
/** Commands that take the rest of their line, quotes and all. */
const VIM_WHOLE_LINE =
  /^[ \t:]*(?:sil(?:ent)?!?[ \t]+)?(?:!|\\|(?:[nvxsoilct]?(?:nore|un)?map|[nvxoic]n(?:o|oremap)?|[ic]?(?:nore)?ab(?:br(?:ev(?:iate)?)?)?|[anvoic]?(?:nore)?menu|norm(?:al)?|au(?:tocmd)?|com(?:mand)?|exe(?:c|cute)?|echo\w*|lua|py\w*|syn(?:tax)?|sign|help|[gvs](?=\/)|%s)\b(?![ \t]*[=(.]))/;
const vim = {
  regions: [...vimRegions, token(new RegExp(`${VIM_WHOLE_LINE.source}(?!.*<<).*`, "g"))],
  continuation: /\n[ \t]*\\/,
  takesRest: VIM_WHOLE_LINE,
};

const rem = line("REM");
const basic = {
  forms: [line("'"), rem],
  regions: [raw('"')],
  continuation: / _\n/,
};

export const scripting: Table = {
  "python python2 pyrex bzl starlark snakemake mojo sage": python,
  "gdscript meson": { ...python, forms: [hash], gap: 1 },
  "sh bash zsh ksh csh tcsh env ebuild": shell,
  "fish nu": { forms: [wordHash], regions: [escaped, long(double), long(single)], continuation },
  ps1: {
    forms: [line("#", { find: /(?<![\w$`-])#/g }), block("<#", "#>", { style: "spread" })],
    regions: [
      delimited(/@(["'])$/g, (opener) => `^${opener[1]}@`),
      long(raw('"', '"', { skip: "`." })),
      long(raw("'")),
    ],
    directives: /^#(?:[Rr]equires |(?:end)?region\b)/,
    continuation: /`\n/,
  },
  "dosbatch btm": {
    forms: [alone("REM", { find: /@?rem(?<=^[ \t]*@?rem)(?![^ \t])/gi }), alone("::")],
    regions: [],
    continuation: /\^\n/,
  },
  perl: {
    forms: [hash, pod],
    regions: perlRegions,
    directives: /^## (?:no|use) critic|^#(?:<<<|>>>)|^# ?line \d/,
  },
  raku: {
    forms: [line("#", { doc: /#*[|=]?/y }), block("#`(", ")", { readOnly: true })],
    regions: [long(double), token(/(?<!\w)'(?:[^'\\]|\\.)*'/g)],
  },
  ruby: {
    ...ruby,
    grammar: {
      name: "ruby",
      literals: {
        string: "string",
        subshell: "string",
        string_array: "string",
        symbol_array: "string",
        delimited_symbol: "string",
        regex: "regular expression",
        heredoc_body: "heredoc",
        uninterpreted: "data section",
      },
      code: ["interpolation"],
    },
  },
  crystal: { ...ruby, forms: [hash] },
  elixir: {
    forms: [hash],
    regions: [
      token(/\?\\?./g),
      delimited(/~\w+("""|''')/g, (opener) => opener[1]!),
      paired(/~[a-zA-Z]+[^\w\s]/g),
      tripleDouble,
      long(quoted('"', hashBrace)),
      single,
    ],
    grammar: {
      name: "elixir",
      literals: { string: "string", charlist: "string", sigil: "string" },
      code: ["interpolation"],
    },
    directives: startingWith("credo:"),
  },
  "lua luau teal": {
    forms: [dashes, longBracket("--")],
    regions: [double, single, delimited(/\[(=*)\[/g, (opener) => `\\]${opener[1]}\\]`)],
    directives: either(startingWith("luacheck:", "stylua: ", "selene: ", "luacov: "), /^---[ \t]?@diagnostic|^--!\w/),
  },
  vim: {
    ...vim,
    forms: [line('"', { find: /"(?<=^[ \t]*")|(?<=[ \t])"(?=[^"]*$)/g })],
    dialectOf: (lines) => (lines.slice(0, 50).some((text) => /^vim9s(?:cript)?\b/.test(text)) ? "vim9" : undefined),
    directives: /^"\\ /,
  },
  vim9: { ...vim, forms: [spaced("#", { find: /(?<![^ \t])#(?!\{(?!\{))/g })] },
  "r rprofile": {
    forms: [line("#", { doc: /#*(?:['|>+](?![^ \t]))?/y, stacks: true })],
    regions: [
      delimited(/\b[rR](["'])(-*)[([{]/g, (opener) => `[)\\]}]${opener[2]}${opener[1]}`),
      long(double),
      long(single),
      raw("`"),
    ],
    directives: either(startingWith("nolint\\b", "nocov\\b", "styler: o"), /^#\| /),
  },
  julia: {
    forms: [hash, block("#=", "=#", { nests: true, style: "spread" })],
    regions: [tripleDouble, long(quoted('"', { inner: [interpolation("$(")] })), long(quoted("`")), character],
    directives: /^#! format:/,
  },
  nim: {
    forms: [
      line("#", { stacks: true }),
      block("#[", "]#", { nests: true, find: /##?\[/g, closer: () => "\\]##?", style: "spread" }),
    ],
    regions: [long(raw('"""')), { ...raw('"'), open: /(?<=\w)"/g }, double, character],
  },
  coffee: {
    forms: [hash, block("###", "###", { find: /(?<!#)###(?!#)/g, forbids: [["#", "#"]], style: "spread" })],
    regions: [tripleDouble, tripleSingle, long(raw("///")), long(quoted('"', hashBrace)), long(single), regexLiteral],
  },
  matlab: {
    forms: [
      percent,
      fenced("%{", "%}", /%\{(?<=^[ \t]*%\{)(?=[ \t]*$)/g, "%\\}(?<=^[ \\t]*%\\})(?=[ \\t]*$)", { nests: true }),
    ],
    regions: [raw('"'), token(/(?<![\w)\]}.'])'(?:[^']|'')*'/g)],
    directives: /^%#\w|^%% /,
  },
  octave: {
    forms: [
      hash,
      percent,
      fenced("#{", "#}", /[#%]\{(?<=^[ \t]*..)(?=[ \t]*$)/g, "[#%]\\}(?<=^[ \\t]*..)(?=[ \\t]*$)", { nests: true }),
    ],
    regions: [double, token(/(?<![\w)\]}.'])'(?:[^']|'')*'/g)],
    directives: /^%!/,
  },
  "tcl expect sdc": {
    // A comment is a command, so after code it needs a semicolon.
    forms: [alone("#", { splices: true }), line(";#", { find: /;[ \t]*#/g, splices: true })],
    regions: [escaped, token(/"(?:[^"\\]|\\.)*"/g)],
    continuation,
  },
  awk: { forms: [hash], regions: [double, regexLiteral], continuation },
  "jq graphql nickel roc capnp pbtxt rego gnuplot": { forms: [hash], regions: [tripleDouble, double] },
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
  freebasic: { ...basic, forms: [...basic.forms, block("/'", "'/", { nests: true })] },
  autohotkey: {
    forms: [spaced(";"), { ...slashStar, find: /\/\*(?<=^[ \t]*..)/g, readOnly: true }],
    regions: [raw('"')],
  },
  "autoit nsis": { forms: [semicolon], regions: [closedQuotes] },
  applescript: { forms: [dashes, hash, block("(*", "*)", { nests: true })], regions: [long(double)] },
  m4: { forms: [line("dnl"), alone("#")], regions: [] },
};
