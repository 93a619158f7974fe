import { type Language, TOP_LINES } from "../languages/language.js";
import { bothUntouched, type Position, spliced, type Untouched } from "../text/lines.js";
import type { Finder, Piece, Site, LineList } from "./finder.js";
import { initialState, sameState, type State } from "./scan-state.js";
import { type LineScan, nextChange, scanLine, scanSite } from "./scanner.js";

/** A line that is known to leave the state as it was. Its comments are looked for when they are asked for. */
type Passed = Omit<LineScan, "pieces"> & { pieces: undefined };

/** Scans lines when they are first asked for, and again only if their text or the state before them changed. */
export class ScanFinder implements Finder {
  private scans: (LineScan | Passed | undefined)[];
  /** The scans of this many lines are known to be right. */
  private checked = 0;
  private changed: Untouched | undefined;
  /** No line from here on has ever been scanned. */
  private reached = 0;

  constructor(
    private source: LineList,
    private language: Language,
  ) {
    this.scans = new Array<undefined>(source.lines.length).fill(undefined);
  }

  /** The state at the start of `row`, which may be the one after the last line. */
  stateAt(row: number): State {
    return this.checkUpTo(row, row);
  }

  /** Gives the state at the start of `row`. New lines before `passable` are scanned only if they may change it. */
  private checkUpTo(row: number, passable: number): State {
    const { lines } = this.source;
    const known = Math.min(row, this.checked);
    let state = (known > 0 && this.scans[known - 1]?.end) || initialState(this.language, lines);
    for (; this.checked < row; this.checked++) {
      if (this.checked >= this.reached) {
        this.pass(passable, state);
        if (this.checked === row) break;
      }
      let scan = this.scans[this.checked];
      if (!scan || (scan.start !== state && !sameState(scan.start, state))) {
        if (scan) {
          this.changed = bothUntouched(this.changed, { head: this.checked, tail: lines.length - this.checked - 1 });
        }
        scan = this.scans[this.checked] = scanLine(lines[this.checked]!, state);
      }
      state = scan.end;
    }
    this.reached = Math.max(this.reached, row);
    return state;
  }

  /** Goes on over new lines before `end`, for as long as they leave `state` as it is. */
  private pass(end: number, state: State): void {
    if (this.checked >= end) return;
    const next = nextChange(this.source.lines, this.checked, end, state);
    const passed = { start: state, pieces: undefined, end: state };
    while (this.checked < next) this.scans[this.checked++] = passed;
  }

  pieces(row: number): readonly Piece[] {
    if (row >= this.checked) this.checkUpTo(row + 1, row);
    const scan = this.scans[row]!;
    return scan.pieces ?? (this.scans[row] = scanLine(this.source.lines[row]!, scan.start)).pieces;
  }

  siteAt({ row, col }: Position): Site {
    return scanSite(this.source.lines[row] ?? "", this.stateAt(row), col);
  }

  willReplace(first: number, removed: number, added: readonly string[]): void {
    this.scans = spliced(this.scans, first, removed, new Array<undefined>(added.length).fill(undefined));
    if (first < this.reached) this.reached = Math.max(first, this.reached + added.length - removed);
    this.checked = this.language.atTop && first < TOP_LINES ? 0 : Math.min(this.checked, first);
  }

  takeChanged(): Untouched | undefined {
    this.stateAt(this.source.lines.length);
    const { changed } = this;
    this.changed = undefined;
    return changed;
  }

  dispose(): void {}
}
