/** Builders for strings and their like, and the ones that many languages share. */
import { skipSpace } from "../text/lines.js";
import { literally, matchAt } from "../text/patterns.js";
import type { Language, Region } from "./language.js";

const BACKSLASH = "\\\\[^]?";

/** Text between delimiters, on one line, with no escapes. */
export function raw(open: string, close = open, options: Partial<Region> = {}): Region {
  const closer = literally(close);
  return { name: "string", open: new RegExp(literally(open), "g"), close: () => closer, ...options };
}

/** A string with backslash escapes. */
export function quoted(quote: string, options: Partial<Region> = {}): Region {
  return raw(quote, quote, { skip: BACKSLASH, ...options });
}

export function long(region: Region): Region {
  return { ...region, multiline: true };
}

/** A string of any length whose closer depends on its opener. */
export function delimited(open: RegExp, close: Region["close"], options: Partial<Region> = {}): Region {
  return { name: "string", open, close, multiline: true, ...options };
}

/** A string that goes on in the next line only if its line ends in `carry`, a pattern source. */
export function carried(region: Region, carry: string): Region {
  return { ...region, multiline: true, close: (opener) => `${region.close!(opener)}|$(?<!${carry})` };
}

/** Something that holds no comment and is matched whole. */
export function token(open: RegExp): Region {
  return { name: "literal", open };
}

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** What closes `open`: its partner if it is a bracket, and else itself. */
export function partnerOf(open: string): string {
  return PAIRS[open] ?? open;
}

/** Code inside a string, from `open` to the partner of its last character. */
export function interpolation(open: string, options: Partial<Region> = {}): Region {
  const bracket = open.slice(-1);
  return raw(open, PAIRS[bracket], { code: true, multiline: true, nest: () => literally(bracket), ...options });
}

/** A string that ends at the partner of the last character of its opener, like `q{...}` and `%w(...)`. */
export function paired(open: RegExp, options: Partial<Region> = {}): Region {
  const last = (opener: RegExpExecArray) => opener[0].slice(-1);
  return delimited(open, (opener) => literally(partnerOf(last(opener))), {
    nest: (opener) => (last(opener) in PAIRS ? literally(last(opener)) : undefined),
    skip: BACKSLASH,
    ...options,
  });
}

/** The lines up to the one that holds the group `tag` of `open`. The group `indent` lets that line be indented. */
export function heredoc(open: RegExp, after = "$"): Region {
  const close = ({ groups }: RegExpExecArray) =>
    `^${groups?.indent ? "[ \\t]*" : ""}${literally(groups?.tag ?? "")}${after}`;
  return delimited(open, close, { name: "heredoc", nextLine: true });
}

/** The pattern source of the start of a line that is indented no more than the line of `opener`. */
export function outdent({ input }: RegExpExecArray): string {
  return `^(?=[ \\t]{0,${skipSpace(input)}}\\S)`;
}

/** The lines that are indented more than the one in which `open` matches. */
export function indented(open: RegExp, options: Partial<Region> = {}): Region {
  return delimited(open, outdent, { name: "block of text", nextLine: true, ...options });
}

/** A language's `holds`, from a sticky pattern for each inner language that matches where its strings start. */
export function holding(patterns: Readonly<Record<string, RegExp>>): Language["holds"] {
  const entries = Object.entries(patterns);
  return (line, start) => entries.find(([, pattern]) => matchAt(pattern, line, start) !== "")?.[0];
}

/** Everything after the line that `open` finds. */
export function dataSection(open: RegExp): Region {
  return delimited(open, () => "(?!)", { name: "data section" });
}

export const double = quoted('"');
export const single = quoted("'");
export const tripleDouble = long(quoted('"""'));
export const tripleSingle = long(quoted("'''"));
/** `r#"..."#`, with any number of hashes. */
export const hashedRaw = delimited(/\b[bc]?r(#*)"/g, ([, hashes]) => `"${hashes}`);
/** `{|...|}`, with or without a tag, as in OCaml. */
export const barString = delimited(/\{(?:%%?[\w.]+(?: +|(?=\|)))?([a-z_]*)\|/g, ([, tag]) => `\\|${tag}\\}`);
/** A character literal, where a lone `'` has other uses. */
export const character = token(/'(?:[^'\\]|\\.[^' ]{0,9})'/gu);
/** Quotes that count only when they close on their line, for languages whose strings are loosely defined. */
export const closedQuotes = token(/"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'/g);
/** The line after one that ends in a backslash, where a marker would be a part of the value. */
export const continuedLine = delimited(/\\$(?<=(?<!\\)(?:\\\\){0,9}\\)/g, () => "$(?<!\\\\)", {
  name: "continued line",
  nextLine: true,
});
/** What a division cannot follow. */
const NO_OPERAND = String.raw`(?:^|[(,=:[!&|?{};~]|=>|[^+]\+|\b(?:return|typeof|case|when|split|grep|if|unless|and|or|not))[ \t]*`;
/** A regular expression literal, told from a division by what comes before it, or by a space before it and none after. */
export const regexLiteral = token(
  new RegExp(
    String.raw`\/(?:(?<=${NO_OPERAND}\/)|(?<=[\w)] \/)(?![ =]))(?![*/])(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+\/`,
    "g",
  ),
);
export const backslashContinuation = /\\\n/;
