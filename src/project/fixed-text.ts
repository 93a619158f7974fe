/**
 * Finds text that every match of a Vim pattern must hold, so that most files and lines need not go to Neovim. It never
 * decides that something matches, and it gives up on any syntax that it does not know.
 */
import { literally } from "../text/patterns.js";

/** The characters that are special with no backslash, by mode. After a backslash, the others of the first set are. */
const SPECIAL: Readonly<Record<string, string>> = { v: ".*[~()|+=?{@%&<>^$", m: ".*[~^$", M: "^$", V: "" };
const TOKEN = /^(\\?)(.\p{M}*)/su;
/** What goes with a special character. A collection with a backslash or a bracket in it is too hard to delimit. */
const COLLECTION = String.raw`(?!\^?\])(?:[^\]\\[]|(?<!-)\[:[a-z]+:\])+\]`;
const ARGUMENTS: Readonly<Record<string, RegExp>> = {
  "[": new RegExp(`^${COLLECTION}`),
  _: new RegExp(String.raw`^(?:\[${COLLECTION}|[^[])`),
  "{": /^[-\d,]*\\?\}/,
  "@": /^\d*(?:<?[=!]|>)/,
  "%": /^\(/,
  z: /^[se]/,
  Z: /(?!)/,
};
/** No wrap can come between two of these. It can in place of a space, and anywhere in Chinese and Japanese. */
const UNBROKEN = /^[!-~\u00a1-\u10ff]$/;

const NOT_ASCII = /[\x80-\uffff]/;

/** For each branch of the pattern, the pieces of text that it must hold. */
function piecesOf(pattern: string): string[][] | undefined {
  const branches = [[""]];
  let [rest, mode, depth] = [pattern, "m", 0];
  while (rest !== "") {
    const [token, backslash, char] = TOKEN.exec(rest)! as unknown as [string, string, string];
    rest = rest.slice(token.length);
    const pieces = branches.at(-1)!;
    const isSpecial = SPECIAL.v!.includes(char) ? SPECIAL[mode]!.includes(char) !== !!backslash : !!backslash;
    if (!isSpecial) {
      if (depth > 0) continue;
      const isWhole = UNBROKEN.test(char);
      if (!isWhole || !UNBROKEN.test(pieces.at(-1)!.slice(-1))) pieces.push("");
      if (isWhole || /^\p{L}$/u.test(char)) pieces[pieces.length - 1] += char;
      continue;
    }
    if (char in SPECIAL) mode = char;
    if (/^[vmMVcC]$/.test(char)) continue;
    const argument = (ARGUMENTS[char] ?? /^/).exec(rest);
    if (!argument) return undefined;
    rest = rest.slice(argument[0].length);
    // The character before a multi may be absent.
    if ("*+=?{@".includes(char)) pieces.push(pieces.pop()!.replace(/.$/u, ""));
    pieces.push("");
    if (char === "(" || char === "%") depth++;
    else if (char === ")") depth--;
    else if (char === "|" && depth === 0) branches.push([""]);
  }
  return branches;
}

/** Text that every match of a pattern holds, however it is wrapped. */
export class FixedText {
  /** Nothing if the pattern has none. */
  private search: RegExp | undefined;
  /** That of each branch, if its case counts. */
  private exact: Buffer[] | undefined;
  /** The pattern is a word and no more. */
  private isAll: boolean;

  /** `pattern` is magic, and ignores case only if it says so. */
  constructor(pattern: string) {
    this.isAll = /^(?:\\[cC])*\w+(?:\\[cC])*$/.test(pattern);
    const longest = piecesOf(pattern)?.map((pieces) => pieces.reduce((a, b) => (b.length > a.length ? b : a)));
    if (!longest || longest.includes("")) return;
    const ignoresCase = pattern.includes("\\c");
    this.search = new RegExp(longest.map(literally).join("|"), ignoresCase ? "giu" : "g");
    if (!ignoresCase) this.exact = longest.map((piece) => Buffer.from(piece));
  }

  mayBeIn(utf8: Buffer): boolean {
    return this.exact?.some((piece) => utf8.includes(piece)) ?? true;
  }

  isIn(text: string): boolean {
    return !this.search || text.search(this.search) >= 0;
  }

  /** Where the pattern matches, or -1. Nothing if that is for Neovim to say, as it is beside an accent or under case. */
  matchIn(text: string): number | undefined {
    return this.isAll && !NOT_ASCII.test(text) ? text.search(this.search!) : undefined;
  }

  /** The rows that hold it. One search of the whole `text` is quicker than one for each of its `lines`. */
  rowsIn(text: string, lines: readonly string[]): number[] {
    const { search } = this;
    if (!search) return lines.map((_, row) => row);
    const rows: number[] = [];
    let [row, nextLine] = [-1, 0];
    for (search.lastIndex = 0; search.test(text); search.lastIndex = nextLine) {
      while (nextLine < search.lastIndex) nextLine += lines[++row]!.length + 1;
      rows.push(row);
    }
    return rows;
  }
}

/** Whether a pattern is one word and no more, so that the rest of a paragraph has no say in a match. */
export function isWord(pattern: string): boolean {
  return /^(?:\\[cC<])*\w+(?:\\[cC>])*$/.test(pattern);
}
