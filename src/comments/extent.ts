/** The lines of a comment, and a memory of the last long one, so that each key typed in it need not walk all of it. */
import { bothUntouched, type Rows, type Untouched } from "../text/lines.js";
import type { Piece } from "./finder.js";

/** A shorter comment is walked each time. */
const LONG = 100;

interface Lines {
  readonly lines: readonly string[];
  pieces(row: number): readonly Piece[];
}

export class Extents {
  /** `changed` are the lines inside it that have been replaced since it was found. */
  private long: (Rows & { nests: boolean; changed?: Untouched }) | undefined;

  constructor(private doc: Lines) {}

  /** Of the comment that `piece`, on `row`, is a part of. */
  of(row: number, piece: Piece): Rows {
    const { doc, long } = this;
    if (long && !piece.opens && row > long.first && row <= long.last && this.stillHolds()) return long;
    if (piece.opens && !piece.continues) return { first: row, last: row };
    let [first, head, last, end] = [row, piece, row, piece];
    for (let above; !head.opens && (above = doc.pieces(first - 1).at(-1)); first--) head = above;
    for (let below; end.continues && (below = doc.pieces(last + 1)[0]) && !below.opens; last++) end = below;
    if (last - first > LONG) this.long = { first, last, nests: Boolean(head.form.nests) };
    return { first, last };
  }

  /** Called before `removed` lines from `first` on give way to `added` lines. */
  willReplace(first: number, removed: number, added: number): void {
    const { long } = this;
    // A change of depth in a comment that nests shows only further down.
    const isInside = long && !long.nests && first > long.first && first + removed <= long.last;
    const changed = { head: first, tail: this.doc.lines.length - first - removed };
    this.long = isInside
      ? { ...long, last: long.last + added - removed, changed: bothUntouched(long.changed, changed) }
      : undefined;
  }

  /** Whether the changed lines, and the one after them, are still no more than the comment going on. */
  private stillHolds(): boolean {
    const { doc } = this;
    const { changed, last } = this.long!;
    for (let row = changed?.head ?? Infinity; row <= doc.lines.length - (changed?.tail ?? 0); row++) {
      const piece = doc.pieces(row)[0];
      if (piece && !piece.opens && (piece.continues || row === last)) continue;
      this.long = undefined;
      return false;
    }
    this.long!.changed = undefined;
    return true;
  }
}
