/** Ruby, and languages with its `#{...}`. */
import { anyCase, either, startingWith } from "../directives.js";
import { elixirDocstrings } from "../docstrings.js";
import { block, fenced, hash } from "../forms.js";
import type { Table } from "../language.js";
import {
  backslashContinuation as continuation,
  dataSection,
  delimited,
  heredoc,
  holding,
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
  directives: either(
    startingWith(
      `${anyCase("(?:frozen.string.literal|(?:en)?coding|warn.indent|shareable.constant.value)")} ?:`,
      "typed:",
      ":(?:nocov|nodoc|stopdoc|startdoc|enddoc|reek):",
      "@rbs\\b",
    ),
    // Signatures, what Sprockets loads, and what counts after other text too.
    /^#[:|] |^#= ?require|# ?(?:rubocop|standard) ?: ?(?:disable|enable|todo)\b/,
  ),
  holds: heredocLanguage,
  continuation,
};

export const rubyFamily: Table = {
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
    forms: [hash, ...elixirDocstrings.forms],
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
      docstring: "unary_operator",
    },
    holds: holding({ heex: /~H"/y, eelixir: /~[EL]"/y }),
    directives: startingWith("sobelow_skip "),
  },
  coffee: {
    forms: [hash, block("###", "###", { find: /(?<!#)###(?!#)/g, forbids: [["#", "#"]], style: "spread" })],
    regions: [
      long(quoted('"""', hashBrace)),
      tripleSingle,
      long(raw("///")),
      long(quoted('"', hashBrace)),
      long(single),
      long(quoted("`")),
      regexLiteral,
    ],
  },
};
