import { type Language, TOP_LINES } from "../languages/language.js";
import { bothUntouched, type Position, spliced, type Untouched } from "../text/lines.js";
import type { Finder, Piece, Site, Source } from "./finder.js";
import { initialState, sameState, type State } from "./scan-state.js";
import { type LineScan, scanLine, scanSite } from "./scanner.js";

/** Scans lines when they are first asked for, and again only if their text or the state before them changed. */
export class ScanFinder implements Finder {
  private scans: (LineScan | undefined)[];
  /** The scans of this many lines are known to be right. */
  private checked = 0;
  private changed: Untouched | undefined;

  constructor(
    private source: Source,
    private language: Language,
  ) {
    this.scans = new Array<undefined>(source.lines.length).fill(undefined);
  }

  /** The state at the start of `row`, which may be the one after the last line. */
  stateAt(row: number): State {
    const { lines } = this.source;
    let state = this.scans[Math.min(row, this.checked) - 1]?.end ?? initialState(this.language, lines);
    for (; this.checked < row; this.checked++) {
      let scan = this.scans[this.checked];
      if (!scan || (scan.start !== state && !sameState(scan.start, state))) {
        if (scan) {
          this.changed = bothUntouched(this.changed, { head: this.checked, tail: lines.length - this.checked - 1 });
        }
        scan = this.scans[this.checked] = scanLine(lines[this.checked]!, state);
      }
      state = scan.end;
    }
    return state;
  }

  pieces(row: number): readonly Piece[] {
    if (row >= this.checked) this.stateAt(row + 1);
    return this.scans[row]!.pieces;
  }

  siteAt({ row, col }: Position): Site {
    return scanSite(this.source.lines[row] ?? "", this.stateAt(row), col);
  }

  willReplace(first: number, removed: number, added: readonly string[]): void {
    this.scans = spliced(this.scans, first, removed, new Array<undefined>(added.length).fill(undefined));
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
