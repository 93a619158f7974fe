/** Builders for strings and their like, and the ones that many languages share. */
import { literally } from "../text/patterns.js";
import type { Region } from "./language.js";

const BACKSLASH = "\\\\[^]?";

/** Text between delimiters, on one line, with no escapes. */
export function raw(open: string, close = open, options: Partial<Region> = {}): Region {
  return { name: "string", open: new RegExp(literally(open), "g"), close: () => literally(close), ...options };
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

/** Something that holds no comment and is matched whole. */
export function token(open: RegExp): Region {
  return { name: "literal", open };
}

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** Code inside a string, from `open` to the partner of its last character. */
export function interpolation(open: string, options: Partial<Region> = {}): Region {
  const bracket = open.slice(-1);
  return raw(open, PAIRS[bracket], { code: true, multiline: true, nest: () => literally(bracket), ...options });
}

/** A string that ends at the partner of the last character of its opener, like `q{...}` and `%w(...)`. */
export function paired(open: RegExp, options: Partial<Region> = {}): Region {
  const last = (opener: RegExpExecArray) => opener[0].slice(-1);
  return delimited(open, (opener) => literally(PAIRS[last(opener)] ?? last(opener)), {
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

/** Everything after the line that `open` finds. */
export function dataSection(open: RegExp): Region {
  return delimited(open, () => "(?!)", { name: "data section" });
}

export const double = quoted('"');
export const single = quoted("'");
export const tripleDouble = long(quoted('"""'));
export const tripleSingle = long(quoted("'''"));
/** A character literal, where a lone `'` has other uses. */
export const character = token(/'(?:[^'\\]|\\.[^' ]{0,9})'/gu);
/** Quotes that count only when they close on their line, for languages whose strings are loosely defined. */
export const closedQuotes = token(/"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'/g);
/** A regular expression literal, told from a division by what comes before it. */
export const regexLiteral = token(
  /\/(?<=(?:^|[(,=:[!&|?{;~]|=>|\b(?:return|typeof|case|when|split|grep|if|unless|and|or|not))[ \t]*\/)(?![*/])(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+\//g,
);
export const backslashContinuation = /\\\n/;
