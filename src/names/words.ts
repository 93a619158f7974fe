/** Reads the names in a line of text. */
import { literally } from "../text/patterns.js";

/** A name as it is written in a comment. */
export interface Name {
  text: string;
  /** Its column. */
  start: number;
  /** `Belt` in `Belt.stop`, `Belt::stop` or `Belt#stop`. */
  qualifier?: string;
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}_$]`;
const JOINT = "(?:::|->|[.:#])";
const WORD = new RegExp(`${LETTER}+`, "gu");
/** As in Lisp and Ruby: `weigh-tray`, `empty?`. */
const LONG_WORD = new RegExp(`${LETTER}+(?:-${LETTER}+)*[?!]?`, "gu");
const QUALIFIER = new RegExp(`(?<!${LETTER})(${LETTER}+)${JOINT}$`, "u");
const LAST_WORD = new RegExp(`(?<!${LETTER})${LETTER}*$`, "u");

function nameFrom(line: string, start: number, text: string): Name {
  return { text, start, qualifier: qualifierBefore(line, start) };
}

function matchFrom(pattern: RegExp, line: string, col: number): Name | undefined {
  for (const { 0: text, index } of line.matchAll(pattern)) {
    if (index + text.length > col) return nameFrom(line, index, text);
  }
  return undefined;
}

export function qualifierBefore(line: string, col: number): string | undefined {
  return QUALIFIER.exec(line.slice(0, col))?.[1];
}

/**
 * The name at `col`, or else the next one, as for Vim's CTRL-]. In prose, a hyphen or a last `?` is a part of a name
 * only if that `isDeclared`.
 */
export function nameAt(line: string, col: number, isDeclared: (name: string) => boolean): Name | undefined {
  const word = matchFrom(WORD, line, col);
  const long = word && matchFrom(LONG_WORD, line, word.start);
  return long && long.text !== word.text && isDeclared(long.text) ? long : word;
}

/** What has been typed of a name that ends at `col`, which may be nothing yet. */
export function nameBefore(line: string, col: number): Name {
  const { 0: text, index } = LAST_WORD.exec(line.slice(0, col))!;
  return nameFrom(line, index, text);
}

/** The words of a line of code, but for numbers. */
export function namesIn(line: string): string[] {
  return (line.match(WORD) ?? []).filter((word) => !/^\d/.test(word));
}

/** The columns at which `name` stands as a whole word. */
export function columnsOf(line: string, name: string): number[] {
  if (!line.includes(name)) return [];
  const word = new RegExp(`(?<!${LETTER})${literally(name)}(?!${LETTER})`, "gu");
  return Array.from(line.matchAll(word), ({ index }) => index);
}
