/** The lines whose comments are directives because of another line, such as the C above Go's `import "C"`. */
import { anyCommonOwner, commonOwners } from "../languages/directive-owners.js";
import type { Language, Owner } from "../languages/language.js";
import { bothUntouched, isBlank, type Rows, skipSpace, type Untouched } from "../text/lines.js";
import type { Piece } from "./finder.js";

interface Text {
  readonly lines: readonly string[];
  readonly language: Language;
  pieces(row: number): readonly Piece[];
}

/** A longer line is not searched. */
const LONGEST_OWNER = 1000;

export class OwnedLines {
  private owners: readonly Owner[];
  private searches: readonly RegExp[];
  /** The rows that an owner's pattern matches. They are searched for once, and then kept up to date. */
  private candidates: number[] | undefined;
  /** In order, and apart. */
  private known: Rows[] | undefined;
  /** The ranges between two lines of code. */
  private near: (Rows & { ranges: readonly Rows[] }) | undefined;
  /** How many lines were searched for those. When that passes the text's length, it pays to search all of it. */
  private searchedNear = 0;
  /** As they were at the last call of `widen`, and how many lines there were. */
  private reported = { ranges: [] as readonly Rows[], count: 0 };

  constructor(private text: Text) {
    const own = text.language.owners ?? [];
    this.owners = [...commonOwners, ...own];
    this.searches = [anyCommonOwner, ...own.map(({ line }) => line)];
  }

  has({ first, last }: Rows): boolean {
    const ranges = this.known ?? this.rangesNear({ first, last }) ?? this.ranges();
    let low = 0;
    let high = ranges.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ranges[middle]!.last < first) low = middle + 1;
      else high = middle;
    }
    return low < ranges.length && ranges[low]!.first <= last;
  }

  /** Reads the whole text now. That is quicker if most of its comments will be asked about. */
  search(): void {
    this.ranges();
  }

  /** Called when `removed` lines from `first` on give way to `added`. */
  willReplace(first: number, removed: number, added: readonly string[]): void {
    this.known = this.near = undefined;
    // After a change of most of the text, they may never be needed again.
    if (2 * added.length > this.text.lines.length) this.candidates = undefined;
    this.candidates &&= [
      ...this.candidates.filter((row) => row < first),
      ...this.candidatesIn(added, first),
      ...this.candidates.filter((row) => row >= first + removed).map((row) => row + added.length - removed),
    ];
  }

  /** `changed`, and the lines that have been taken or given up since the last call. */
  widen(changed: Untouched): Untouched {
    const [old, now] = [this.reported, { ranges: this.ranges(), count: this.text.lines.length }];
    this.reported = now;
    // A row below the change is the same one if it is as far from the end.
    const keyOf = ({ first, last }: Rows, count: number) =>
      [first, last].map((row) => (row < changed.head ? row : row - count)).join();
    let widened = changed;
    for (const [one, other] of [
      [old, now],
      [now, old],
    ] as const) {
      const same = new Set(other.ranges.map((range) => keyOf(range, other.count)));
      for (const range of one.ranges.filter((each) => !same.has(keyOf(each, one.count)))) {
        widened = bothUntouched(widened, { head: range.first, tail: one.count - 1 - range.last });
      }
    }
    return widened;
  }

  private mayOwn(line: string): boolean {
    if (line.length > LONGEST_OWNER) return false;
    for (const search of this.searches) if (search.test(line)) return true;
    return false;
  }

  private candidatesIn(lines: readonly string[], offset: number): number[] {
    const rows: number[] = [];
    for (let index = 0; index < lines.length; index++) {
      if (this.mayOwn(lines[index]!)) rows.push(offset + index);
    }
    return rows;
  }

  private ranges(): readonly Rows[] {
    return (this.known ??= this.rangesOf((this.candidates ??= this.candidatesIn(this.text.lines, 0))));
  }

  /** No owner reaches past a line of code, so a few comments of a file can be judged without reading the rest. */
  private rangesNear({ first, last }: Rows): readonly Rows[] | undefined {
    const { near, text } = this;
    if (near && near.first < first && last < near.last) return near.ranges;
    if (this.candidates || this.searchedNear > text.lines.length) return undefined;
    do first--;
    while (this.hasNoCode(first));
    do last++;
    while (this.hasNoCode(last));
    this.searchedNear += last - first;
    const from = Math.max(0, first);
    this.near = { first, last, ranges: this.rangesOf(this.candidatesIn(text.lines.slice(from, last + 1), from)) };
    return this.near.ranges;
  }

  private rangesOf(candidates: readonly number[]): Rows[] {
    const { lines } = this.text;
    const ranges: Rows[] = [];
    for (const row of candidates) {
      const owner = this.owners.find(({ line, where }) => line.test(lines[row]!) && where?.(lines, row) !== false);
      if (!owner) continue;
      const range = this.rangeOf(owner, row, ranges.at(-1)?.last ?? -1);
      if (ranges.length > 0 && range.first <= ranges.at(-1)!.last) ranges.at(-1)!.last = range.last;
      else ranges.push(range);
    }
    return ranges;
  }

  /** The lines up to `done` are owned already, and are not walked again. */
  private rangeOf({ above, below, until }: Owner, row: number, done: number): Rows {
    const { lines } = this.text;
    let [first, last] = [row, Math.max(row, done)];
    while (above && first - 1 > done && this.startsWithComment(first - 1)) first--;
    if (this.text.pieces(row).length === 0) return { first, last };
    while (below && this.startsWithComment(last + 1) && below.test(lines[last + 1]!)) last++;
    for (let at = last + 1; until && this.hasNoCode(at); at++) {
      if (until.test(lines[at]!)) return { first, last: at };
    }
    return { first, last };
  }

  private hasNoCode(row: number): boolean {
    const line = this.text.lines[row];
    return line !== undefined && (isBlank(line) || this.startsWithComment(row));
  }

  private startsWithComment(row: number): boolean {
    const [piece] = this.text.pieces(row);
    return piece !== undefined && piece.start <= skipSpace(this.text.lines[row]!);
  }
}
