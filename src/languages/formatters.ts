/** What the tools that run after a reflow make of comments. Languages are matched by their whole name. */

/**
 * Their formatters move the second line of a trailing comment to the margin, where it describes the next line of code.
 * Those are gofmt, rustfmt, ruff and Black, buildifier, StyLua and Prettier, and the ones that come with the rest.
 */
export const TEARS_TRAILING =
  /^(?:go|rust|python2?|bzl|starlark|luau?|(?:java|type)script.*|css|scss|less|json[5c]|graphql|zig|dart|elixir|gleam|terraform|hcl)$/;

/** gofmt rewrites a comment at the margin: what is indented becomes code or a list, and a line by itself a heading. */
export const REWRITES_DOCS = /^go$/;
export const LIKE_A_HEADING = /^\p{Lu}[^;:!?+*/=[\]{}_^&~%#@<">\\]*[\p{L}\d]$/u;

/** A comment that a tool reads to the end of its line and no further. */
export interface OneLiner {
  languages: RegExp;
  /** Matches the comment from its marker on. */
  marker: RegExp;
  place: "trailing" | "whole-line";
  /** Matches the next line. */
  below?: RegExp;
}

export const ONE_LINERS: readonly OneLiner[] = [
  // Sphinx would give a second line to the next name.
  { languages: /^(?:python2?|pyrex)$/, marker: /^#:/, place: "trailing" },
  // What `make help` finds with grep: the text beside a target, a title, and a text that names its target.
  { languages: /^(?:auto)?make$/, marker: /^##/, place: "trailing" },
  { languages: /^(?:auto)?make$/, marker: /^##(?:@| ?[a-z][\w./-]* ?: )/, place: "whole-line" },
  // `just --list` shows only the last line above a recipe.
  { languages: /^just$/, marker: /^#/, place: "whole-line", below: /^(?:\[|@?[\w-]+[^:]*:(?!=))/ },
];

/** As in `fmt: off`, `zig fmt: off`, `clang-format off`, `dart format off` and `@formatter:off`. */
const SWITCHED = "(?:(?:\\w+[ -])?(?:fmt|format(?:ter)?|spotless|styler|autopep8): ?|(?:clang-|dart )format )";
/** As in `prettier-ignore-start` and `stylua: ignore start`. */
const IGNORING = "(?:(?:prettier|csharpier|dprint|deno-fmt)-ignore-|stylua: ignore )";

/** The pattern sources of the marks that switch a formatter off, and on again. */
const SWITCHES = [
  { off: `${SWITCHED}off`, on: `${SWITCHED}on` },
  { off: `${IGNORING}start`, on: `${IGNORING}end` },
  { off: "biome-ignore-start format", on: "biome-ignore-end format" },
  { off: "yapf: ?disable", on: "yapf: ?enable" },
  { off: "swiftformat:disable all", on: "swiftformat:enable all" },
  { off: "INDENT-OFF", on: "INDENT-ON" },
  { off: "(?:OR|FOUR)MOLU_DISABLE", on: "(?:OR|FOUR)MOLU_ENABLE" },
];

/** Each matches a line that holds nothing but a comment with the mark. After code, a mark is for that line alone. */
export const FORMATTER_OFF = new RegExp(`^\\W+(?:${SWITCHES.map(({ off }) => off).join("|")})\\b(?!-)`);
export const FORMATTER_ON = new RegExp(`^\\W+(?:${SWITCHES.map(({ on }) => on).join("|")})\\b(?!-)`);
