/** The shape of a doc dialect: how its lines are reflowed, and how its markup is rendered. */
import type { Markup } from "./rule.js";

export interface Tag {
  find: RegExp;
  /** How many words after it, such as a name and a type, stay on its line. A type in brackets always does. */
  words?: number;
}

/** Lines that stay as they are, up to and with the one that closes them. */
export interface Fence {
  open: RegExp;
  /** The pattern source of its last line. */
  close: (opener: RegExpExecArray) => string;
}

/**
 * What a reflow knows of all the dialects of a language together. Patterns are tested on the trimmed text of one line,
 * and have no `g` or `y` flag.
 */
export interface Docs {
  /** The leader of a comment's first line, and the other one that its later lines take. */
  leaders: readonly (readonly [string, string])[];
  /** Each starts a paragraph that hangs. The first that matches counts. */
  tags: readonly Tag[];
  /** List markers, with the space after them. */
  items: readonly RegExp[];
  /** What starts a plain paragraph, and what ends one. */
  starts: readonly RegExp[];
  ends: readonly RegExp[];
  headings: readonly RegExp[];
  /** Headings that own the prose which is indented under them. */
  sections: readonly RegExp[];
  /** Lines of nothing but markup that do the same. */
  wrappers: readonly RegExp[];
  /** Underlined headings, below which each line at the margin names an entry. */
  namingSections: readonly RegExp[];
  /** Lines that a tool reads to their end. They stay as they are, with what is indented under them. */
  wholeLines: readonly RegExp[];
  /** Code follows, up to the next tag or section. */
  examples: readonly RegExp[];
  /** Code follows, up to the next blank line. */
  prompts: readonly RegExp[];
  fences: readonly Fence[];
  /** Found anywhere in a line, and never broken. They capture nothing, and are bounded in case one never closes. */
  spans: readonly RegExp[];
  /** Commented-out code that the rules for all languages miss. */
  code: readonly RegExp[];
}

export type Dialect = Partial<Docs & Markup>;

/** The pattern source for any of `words`, which are separated by white space. */
export function oneOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join("|")})`;
}

/** Matches a line that starts with `prefix` and then with one of `names`. */
export function named(prefix: string, names: string, after = "\\b", flags = ""): RegExp {
  return new RegExp(`^${prefix}${oneOf(names)}${after}`, flags);
}
