/** Rules out the files and lines that a Vim pattern cannot match, so that they need not go to the matcher. */
import { type Atom, piecesOf } from "./pattern-pieces.js";

/** Neovim takes a class and the accents after it as one character. All of those are in this range. */
const MAYBE_ACCENT = "[\\u0100-\\uffff]";
const NOT_ASCII = /[\x80-\uffff]/;

/** A character rules out more text than a class does. */
function worthOf(piece: readonly Atom[]): number {
  return piece.reduce((sum, { char }) => sum + (char ? 3 : 1), 0);
}

/** Text that every match of a pattern holds, however it is wrapped. Some of it may be known only by its class. */
export class FixedText {
  /** Nothing if the pattern has none. */
  private search: RegExp | undefined;
  /** That of each branch, if it is known to the byte. */
  private exact: Buffer[] | undefined;
  /** The pattern is a word and no more. */
  private isAll: boolean;

  /** `pattern` is magic, and ignores case only if it says so. */
  constructor(pattern: string) {
    this.isAll = /^(?:\\[cC])*\w+(?:\\[cC])*$/.test(pattern);
    const best = piecesOf(pattern)?.map((pieces) => pieces.reduce((a, b) => (worthOf(b) > worthOf(a) ? b : a)));
    if (!best || best.some((piece) => piece.length === 0)) return;
    const ignoresCase = pattern.includes("\\c");
    const source = best.map((piece) => piece.map((atom) => atom.source).join("")).join("|");
    if (best.flat().some(({ char }) => !char)) {
      this.search = new RegExp(`${source}|${MAYBE_ACCENT}`, ignoresCase ? "gi" : "g");
    } else {
      this.search = new RegExp(source, ignoresCase ? "giu" : "g");
      if (!ignoresCase) this.exact = best.map((piece) => Buffer.from(piece.map(({ char }) => char).join("")));
    }
  }

  mayBeIn(utf8: Buffer): boolean {
    return this.exact?.some((piece) => utf8.includes(piece)) ?? true;
  }

  isIn(text: string): boolean {
    return !this.search || text.search(this.search) >= 0;
  }

  /** Where a plain word matches in ASCII, or -1. Nothing for any other pattern or text, which only the matcher can judge. */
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
