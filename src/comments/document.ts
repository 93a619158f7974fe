import type { Language } from "../languages/language.js";
import { asReplacement, type Edit, narrowed, type Replacement } from "../text/edits.js";
import { ALL_CHANGED, bothUntouched, type Position, spliced, type Untouched } from "../text/lines.js";
import { EmbeddedJsxFinder, mayEmbed } from "./embedded-jsx.js";
import { Extents } from "./extent.js";
import { type Finder, NO_PIECES, type Piece, type Site } from "./finder.js";
import { GrammarMissing } from "./grammars.js";
import { OwnedLines } from "./owned-lines.js";
import { ParseTooSlow, TreeFinder } from "./tree-finder.js";
import { ScanFinder } from "./scan-finder.js";

/** Past these, a tree costs too much time for each key and too much memory, and the scanner takes over. */
const MOST_TREE_LINES = 20_000;
const MOST_TREE_CHARACTERS = 1_000_000;

/** A text in a language, and where its comments are. */
export class Document {
  readonly extents = new Extents(this);
  readonly owned: OwnedLines;
  /** Counts the changes. */
  version = 0;
  private finder: Finder;
  private changed: Untouched | undefined = ALL_CHANGED;

  constructor(
    public lines: string[],
    readonly language: Language,
  ) {
    this.owned = new OwnedLines(this);
    const fits = () =>
      lines.length <= MOST_TREE_LINES && lines.reduce((sum, line) => sum + line.length, 0) <= MOST_TREE_CHARACTERS;
    this.finder =
      language.grammar && fits()
        ? new TreeFinder(this, language, language.grammar)
        : new (mayEmbed(language) ? EmbeddedJsxFinder : ScanFinder)(this, language);
  }

  get method(): "tree-sitter" | "scanner" {
    return this.finder instanceof TreeFinder ? "tree-sitter" : "scanner";
  }

  line(row: number): string {
    return this.lines[row] ?? "";
  }

  pieces(row: number): readonly Piece[] {
    if (row < 0 || row >= this.lines.length) return NO_PIECES;
    // Not through `ask`, as this is called for every line.
    try {
      return this.finder.pieces(row);
    } catch (error) {
      return this.finderAfter(error).pieces(row);
    }
  }

  siteAt(position: Position): Site {
    return this.ask((finder) => finder.siteAt(position));
  }

  /** The lines that were replaced, or whose comments changed, since the last call. */
  takeChanged(): Untouched | undefined {
    const found = this.ask((finder) => finder.takeChanged());
    const changed = found ? bothUntouched(this.changed, found) : this.changed;
    this.changed = undefined;
    return changed && this.owned.widen(changed);
  }

  /** Returns the replacement that takes this one back. */
  replace(replacement: Replacement): Replacement {
    const { first, removed, lines } = narrowed(this.lines, replacement);
    const inverse = { first, removed: lines.length, lines: this.lines.slice(first, first + removed) };
    if (removed + lines.length === 0) return inverse;
    this.version++;
    this.changed = bothUntouched(this.changed, { head: first, tail: this.lines.length - first - removed });
    this.extents.willReplace(first, removed, lines.length);
    this.owned.willReplace(first, removed, lines);
    this.finder.willReplace(first, removed, lines);
    this.lines = spliced(this.lines, first, removed, lines);
    if (this.lines.length > 2 * MOST_TREE_LINES && this.finder instanceof TreeFinder) this.useScanner();
    return inverse;
  }

  /** What `look` sees after `change`. The document is then as it was. */
  whatIf<T>(change: Replacement | readonly Edit[], look: () => T): T {
    const inverse = this.replace("first" in change ? change : asReplacement(this.lines, change));
    try {
      return look();
    } finally {
      this.replace(inverse);
    }
  }

  dispose(): void {
    this.finder.dispose();
  }

  private useScanner(): void {
    this.finder.dispose();
    this.finder = new ScanFinder(this, this.language);
    this.changed = ALL_CHANGED;
  }

  private ask<T>(question: (finder: Finder) => T): T {
    try {
      return question(this.finder);
    } catch (error) {
      return question(this.finderAfter(error));
    }
  }

  private finderAfter(error: unknown): Finder {
    if (!(error instanceof ParseTooSlow || error instanceof GrammarMissing)) throw error;
    this.useScanner();
    return this.finder;
  }
}
