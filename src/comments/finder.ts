/** What the scanner and the grammars both report. */
import type { Form, Language } from "../languages/language.js";
import type { Position, Untouched } from "../text/lines.js";

/** The part of one comment that lies on one line. */
export interface Piece {
  form: Form;
  language: Language;
  start: number;
  /** Where the opener ends; `start` if the comment opened on an earlier line. */
  openEnd: number;
  /** Where the closer starts; `end` if there is none on this line. */
  closeStart: number;
  end: number;
  opens: boolean;
  /** The comment goes on in the next line. */
  continues: boolean;
}

/** What surrounds a position. */
export interface Site {
  language: Language;
  /** How many languages this one is embedded in. */
  depth: number;
  /** The name of the string, heredoc or the like that the position is in. */
  literal?: string;
  /** The language that this string holds. Only toggling uses it: to every other feature a string is code. */
  inner?: Language;
  /** Differs between positions that different text would lead out of, such as two depths of a nested comment. */
  enclosure?: string;
  /** Differs between lines that may begin with different things because of the code above, such as a docstring. */
  expects?: string;
  /** Among the children of a JSX element. */
  jsx?: boolean;
}

export interface Finder {
  pieces(row: number): readonly Piece[];
  /** A column of -1 stands before everything on the line, where a new line would go. */
  siteAt(position: Position): Site;
  /** Called before `removed` lines from `first` on give way to `added`. */
  willReplace(first: number, removed: number, added: readonly string[]): void;
  /** The lines whose pieces may have changed since the last call, besides those that were replaced. */
  takeChanged(): Untouched | undefined;
  dispose(): void;
}

/** The lines that a finder reads. The array may be a new one after a change. */
export interface LineList {
  readonly lines: readonly string[];
}

export const NO_PIECES: readonly Piece[] = [];
