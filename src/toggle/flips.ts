/**
 * Answers `gcc` ahead. A line flips if `gcc` only puts the marker at its indent or takes it away from there, and the
 * other lines read the same either way. So such lines can be flipped in any order without asking again.
 */
import type { Document } from "../comments/document.js";
import type { Piece } from "../comments/finder.js";
import { initialState, type State } from "../comments/scan-state.js";
import { scanLine } from "../comments/scanner.js";
import type { Form } from "../languages/language.js";
import { asReplacement, type Edit } from "../text/edits.js";
import { type Rows, skipSpace } from "../text/lines.js";
import { plainForm } from "./comment.js";
import { isContinuation } from "./continuation.js";
import type { ToggleOptions } from "./options.js";
import { outOfContext } from "./uncomment.js";

export interface Flips {
  marker: string;
  /** One for each row. See `FLIP`. */
  codes: number[];
}

/** A row's code is `NONE`, or else its indent times `COLUMN`, plus `MARKED` if the marker is there. */
export const FLIP = { NONE: -1, MARKED: 1, COLUMN: 2 } as const;
export const NO_FLIP = FLIP.NONE;
const JSX_TAG = /(?<![\w$)\].])<[A-Za-z_$>]|<\/|\/>/;

export class Flipper {
  private marker: string;
  private top: State;

  /** `scanned` is the same text as the scanner reads it, which is `doc` itself unless a grammar reads that. */
  private constructor(
    private doc: Document,
    private scanned: Document,
    private form: Form,
  ) {
    this.marker = `${form.open} `;
    this.top = initialState(outOfContext(doc.language));
  }

  static of(doc: Document, scanned: Document, options: ToggleOptions): Flipper | undefined {
    const { language } = doc;
    // There a line that leaves nothing open may still decide how another one reads.
    if (language.under || language.atTop) return undefined;
    const form = plainForm({ language, depth: 0, template: options.template }, options);
    return form && new Flipper(doc, scanned, form);
  }

  /** Whether the flips of all other rows still hold after `edits`, which toggle `row`. */
  survives(row: number, edits: readonly Edit[]): boolean {
    if (edits.some((edit) => edit.kind !== "splice" || edit.row !== row) || !this.startsAtTop(row)) return false;
    const texts = [this.doc.line(row), ...asReplacement(this.doc.lines, edits).lines];
    return texts.every((text) => this.piecesIfClosed(text));
  }

  flips({ first, last }: Rows): Flips {
    const firstTag = this.doc.language.grammar?.jsx ? this.firstTag(last) : Infinity;
    const codes: number[] = [];
    let isAtTop = false;
    for (let row = first; row <= last; row++) {
      const line = this.doc.line(row);
      isAtTop = row < firstTag && (isAtTop || this.startsAtTop(row));
      const code: number = isAtTop && !this.isInBlock(row) ? this.codeOf(line) : NO_FLIP;
      codes.push(code);
      isAtTop &&= code !== NO_FLIP || this.piecesIfClosed(line) !== undefined;
    }
    return { marker: this.marker, codes };
  }

  /** Only the grammar can tell JSX from code, and any flip may change what it tells. */
  private firstTag(last: number): number {
    const found = this.doc.lines.findIndex((line, row) => row > last || JSX_TAG.test(line));
    return found < 0 ? Infinity : found;
  }

  private startsAtTop(row: number): boolean {
    const site = this.scanned.siteAt({ row, col: -1 });
    if (site.enclosure !== this.scanned.siteAt({ row: 0, col: -1 }).enclosure) return false;
    // The scanner can lose its way at a regular expression, and then takes the start of a string for its end.
    return this.scanned === this.doc || !this.doc.siteAt({ row, col: 0 }).literal;
  }

  private isInBlock(row: number): boolean {
    return this.scanned !== this.doc && this.doc.pieces(row).some(({ form }) => form.close !== undefined);
  }

  /** The comments of a line that leaves nothing open. */
  private piecesIfClosed(text: string): readonly Piece[] | undefined {
    const { pieces, end } = scanLine(text, this.top);
    return end.frame === this.top.frame ? pieces : undefined;
  }

  private codeOf(line: string): number {
    const { marker, form } = this;
    const at = skipSpace(line);
    const isMarked = line.startsWith(marker, at);
    const code = isMarked ? line.slice(0, at) + line.slice(at + marker.length) : line;
    if (at === code.length || skipSpace(code, at) > at) return NO_FLIP;
    // The backslash of a macro stays outside the comment, whichever marker the user has chosen.
    if (line.endsWith("\\")) return NO_FLIP;
    if (isContinuation(code, this.doc.language)) return NO_FLIP;
    const inCode = this.piecesIfClosed(code);
    if (!inCode || inCode.some((piece) => piece.start === at || piece.form.close !== undefined)) return NO_FLIP;
    const comment = isMarked ? line : line.slice(0, at) + marker + line.slice(at);
    const [piece] = this.piecesIfClosed(comment) ?? [];
    const isWhole =
      piece?.form === form &&
      piece.start === at &&
      piece.openEnd === at + form.open.length &&
      piece.end === comment.length;
    return isWhole ? at * FLIP.COLUMN + (isMarked ? FLIP.MARKED : 0) : NO_FLIP;
  }
}
