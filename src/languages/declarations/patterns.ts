/** Builders for the patterns that find a declaration's name. */

export const WORD = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
export const NAME = `(?<name>${WORD})`;

/** Reads a pattern as it is written, but for the line breaks in it and the indent after them. */
export function pattern(parts: TemplateStringsArray, ...values: string[]): RegExp {
  return new RegExp(String.raw(parts, ...values).replace(/\n */g, ""), "u");
}

/** The pattern source of any one of some words. */
export function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join("|")})\\b`;
}

/** Matches one of `keywords` and the name after it. Only words and their brackets, such as `pub()`, may come first. */
export function after(keywords: string, name = NAME): RegExp {
  return pattern`^(?!${anyOf("if guard while for return")})(?:[\w"]+(?:\(\)|\[\])? )*?${anyOf(keywords)}\*? *${name}`;
}

/** `@name`, with or without arguments. */
export const annotation = /^@(?!interface\b)[\w.:$]+(?: ?\(\))?/;
