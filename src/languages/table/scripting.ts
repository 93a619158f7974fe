/** Shells and scripting languages. */
import { either, preprocessorLine, pythonDirectives, startingWith } from "../directives.js";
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
  carried,
  character,
  dataSection,
  delimited,
  double,
  heredoc,
  holding,
  interpolation,
  long,
  paired,
  partnerOf,
  quoted,
  raw,
  regexLiteral,
  single,
  token,
  tripleDouble,
} from "../regions.js";
import { perlFamily } from "./perl.js";
import { shells } from "./unix-shells.js";
import { vimScript } from "./vim.js";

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
const tripleQuotes: Region = { ...tripleDouble, open: /"""|'{3}/g, close: ([quotes]) => quotes };
/** Since Python 3.12, the braces of an f-string may hold its own quotes. */
const formatString: Region = {
  name: "string",
  open: /(["'])(?<=\b(?:[fFtT][rR]?|[rR][fFtT]).)(?!\1\1)/g,
  close: (opener) => opener[1]!,
  skip: "\\\\[^{]?|\\{\\{",
  inner: [{ ...raw("{", "}"), nest: () => "\\{", inner: [token(/(?<!:)(?:"[^"]*"|'[^']*')/g)] }],
};
/** The lines that tell an installer what a script needs. */
const scriptMetadata = delimited(/^# \/\/\/ \w+$/g, () => "^# ///$|^(?!#)", { name: "metadata block" });
const python = {
  forms: [line("#", { doc: /#*(?::(?![^ \t]))?/y }), docstring],
  regions: [tripleQuotes, formatString, double, single, scriptMetadata],
  directives: pythonDirectives,
  continuation,
  gap: 2,
};

/** The language that a heredoc's tag names. The scanner starts a heredoc at its opener, and the grammar at the line's end. */
function heredocLanguage(text: string, start: number): string | undefined {
  if (start < text.length && text[start] !== "<") return undefined;
  return /<<[~-]?["']?(SQL|HTML|ERB|JS|JAVASCRIPT|CSS|GRAPHQL|RUBY)\b/.exec(text)?.[1]!.toLowerCase();
}
const hashBrace = { inner: [interpolation("#{")] };
const ruby = {
  // After code, `#{` is far likelier to be in a string that was not recognised.
  forms: [
    { ...hash, find: /#(?!\{(?<=\S.{0,200}#\{))/g },
    fenced("=begin", "=end", /^=begin\b/g, "^=end\\b.*", { column: 0 }),
  ],
  regions: [
    token(/\$["'`#]|(?<![\w)])\?[#"'](?!\w)/g),
    long(quoted('"', hashBrace)),
    long(single),
    quoted("`", hashBrace),
    paired(/%[qQwWiIrsx][^\w\s]|%(?<=(?:^|[=(,[ \t])%)[({[<|!/]/g),
    paired(/\/(?<=[=(,~][ \t]*\/)/g, hashBrace),
    regexLiteral,
    heredoc(/<<(?<indent>[~-]?)(["'`]?)(?<tag>(?<=["'`])[^"'`]+|(?<=[~-])\w+|[A-Z_]\w*)\2/g),
    dataSection(/^__END__$/g),
  ],
  directives: startingWith(
    "(?:frozen_string_literal|encoding|coding|typed|warn_indent):",
    "(?:rubocop|standard|steep):",
    ":nocov:",
    ":(?:nodoc|stopdoc|startdoc):",
    "shareable_constant_value:",
  ),
  holds: heredocLanguage,
  continuation,
};

const luaString = (quote: string) => carried(quoted(quote), "(?:\\\\z?|^)[ \\t]*");
const lua = {
  forms: [dashes, longBracket("--")],
  regions: [luaString('"'), luaString("'"), delimited(/\[(=*)\[/g, (opener) => `\\]${opener[1]}\\]`)],
  directives: either(
    startingWith("luacheck:", "stylua: ", "selene: ", "luacov: "),
    /^---[ \t]?@(?:diagnostic|meta)|^--!\w/,
  ),
};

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
  "python python2 pyrex bzl starlark snakemake sage": python,
  mojo: { ...python, regions: [...python.regions, raw("`")] },
  "gdscript meson": { ...python, forms: [hash], gap: 1 },
  ...shells,
  ...perlFamily,
  ...vimScript,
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
    holds: holding({ heex: /~H"/y, eelixir: /~[EL]"/y }),
    directives: startingWith("credo:"),
  },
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
    directives: either(startingWith("nolint\\b", "nocov\\b", "styler: o"), /^#\| |^#\* @/),
  },
  julia: {
    forms: [hash, block("#=", "=#", { nests: true, style: "spread" })],
    regions: [
      // A string with a prefix, like a regular expression, has no interpolation.
      delimited(/\b[A-Za-z_]\w*("""|")/g, ([, quotes]) => quotes!, { skip: "\\\\." }),
      long(quoted('"""', dollarParen)),
      long(quoted('"', dollarParen)),
      long(quoted("`")),
      character,
    ],
    directives: /^#! format:/,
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
  coffee: {
    forms: [hash, block("###", "###", { find: /(?<!#)###(?!#)/g, forbids: [["#", "#"]], style: "spread" })],
    regions: [
      long(quoted('"""', hashBrace)),
      tripleQuotes,
      long(raw("///")),
      long(quoted('"', hashBrace)),
      long(single),
      long(quoted("`")),
      regexLiteral,
    ],
  },
  matlab: {
    forms: [
      percent,
      fenced("%{", "%}", /%\{(?<=^[ \t]*%\{)(?=[ \t]*$)/g, "%\\}(?<=^[ \\t]*%\\})(?=[ \\t]*$)", { nests: true }),
    ],
    regions: [raw('"'), transposeOrString, token(/^[ \t]*!.*|\.\.\.(?![ \t]*%).*/g)],
    directives: /^%#\w|^%% /,
  },
  octave: {
    forms: [
      hash,
      percent,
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
  "graphql capnp": { forms: [hash], regions: [tripleDouble, double] },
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
