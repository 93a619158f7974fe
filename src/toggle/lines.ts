/** `gc`: comments whole lines out, or back in. */
import type { Document } from "../comments/document.js";
import type { Piece } from "../comments/finder.js";
import { codeOf } from "../comments/guard.js";
import { type Comment, commentEnding, commentsIn } from "../comments/model.js";
import type { Edit, Splice } from "../text/edits.js";
import { isBlank, isShebang, type Rows, skipSpace } from "../text/lines.js";
import { commentLines, type Target } from "./comment.js";
import { outOfContinuation } from "./continuation.js";
import { isFragile, startsWithDirective } from "./directives.js";
import { removeDelimiters, takeOut } from "./open-block.js";
import type { ToggleOptions } from "./options.js";
import { siteOfLine, toggleSite } from "./site.js";
import { outOfTemplate } from "./template.js";
import { afterMarker, markedOpener, ownComments, uncommentLine, type Unpadding } from "./uncomment.js";

export type Direction = "toggle" | "add" | "remove" | "invert";

/** A line that is a comment: by itself, as a part of a longer block, or by a rule of its own. */
type Commented = Target & ({ pieces: readonly Piece[] } | { block: Comment } | { removal: Splice[] });

/** The last row, if all are blank. */
export function firstWithText(doc: Document, { first, last }: Rows): number {
  while (first < last && isBlank(doc.line(first))) first++;
  return first;
}

/** The first line decides the form, until the range leaves the embedded language that it began in. */
function* targetsIn(doc: Document, rows: Rows, options: ToggleOptions): Generator<Target> {
  const start = firstWithText(doc, rows);
  let site = siteOfLine(doc, start, options);
  for (let row = rows.first; row <= rows.last; row++) {
    const here = site.depth > 0 && row > start ? siteOfLine(doc, row, options) : site;
    if (here.depth < site.depth) site = here;
    yield { row, text: doc.line(row), site };
  }
}

/** The edits that uncomment a line by an odd 'commentstring', or as a continuation line. */
function removalOf({ row, text, site }: Target, mark: string): Splice[] | undefined {
  return (
    outOfContinuation(row, text, site.language, mark) ?? (site.template && outOfTemplate(row, text, site.template))
  );
}

class LineReader {
  private block: Comment | undefined;

  constructor(
    private doc: Document,
    private rows: Rows,
    private options: ToggleOptions,
  ) {}

  /** The block of several lines that takes up all of `row`. */
  private blockOn(row: number): Comment | undefined {
    const { doc } = this;
    const pieces = this.options.as ? [] : doc.pieces(row);
    const piece = pieces[0];
    if (!piece || pieces.length > 1 || (piece.opens && !piece.continues)) return undefined;
    if (piece.form.close === undefined || piece.form.docstring || !isBlank(codeOf(doc, row))) return undefined;
    if (!this.block || this.block.last < row) this.block = commentEnding(doc, row)!;
    const { form, first, lines } = this.block;
    const { mark } = this.options.toggle;
    return mark === "" || doc.line(first).startsWith(markedOpener(form, mark), lines[0]!.start)
      ? this.block
      : undefined;
  }

  read(target: Target): Commented | undefined {
    const { row, text, site } = target;
    const { mark } = this.options.toggle;
    // A shebang with its marker off would be neither code nor a comment.
    if (isShebang(row, text)) return undefined;
    const removal = removalOf(target, mark);
    if (removal) return { row, text, site, removal };
    let pieces = ownComments(text, site.language, mark);
    const hasBlocks = site.language.forms.some((form) => form.close !== undefined && !form.docstring);
    if (pieces && !hasBlocks) return { row, text, site, pieces };
    const block = this.blockOn(row);
    if (block && (!pieces || (block.first >= this.rows.first && block.last <= this.rows.last))) {
      return { row, text, site, block };
    }
    const language = pieces || this.options.as ? undefined : this.doc.pieces(row)[0]?.language;
    if (language && language !== site.language) pieces = ownComments(text, language, mark);
    pieces ??= this.commentedCloser(target);
    return pieces && { row, text, site, pieces };
  }

  /** The line that ends embedded code got the outer language's marker, which now lies in the embedded code. */
  private commentedCloser({ row, text, site }: Target): readonly Piece[] | undefined {
    if (site.depth === 0) return undefined;
    const outer = toggleSite(this.doc, { row, col: text.length }, { ...this.options, tree: undefined });
    const isLeft = outer.depth < site.depth && !outer.literal;
    return isLeft ? ownComments(text, outer.language, this.options.toggle.mark) : undefined;
  }
}

function isDirectiveLine(doc: Document, line: Commented): boolean {
  return "pieces" in line
    ? startsWithDirective(doc, line.row, line.pieces[0]!)
    : "block" in line && line.block.directive;
}

/** A block counts only if all of it is in `rows`. */
function isFragileLine(doc: Document, line: Commented, rows: Rows, options: ToggleOptions): boolean {
  if ("pieces" in line) return isFragile(doc, line.row, line.pieces[0]!, options);
  const first = "block" in line && line.block.last <= rows.last ? line.block.first : -1;
  return first >= rows.first && isFragile(doc, first, doc.pieces(first).at(-1)!, options);
}

function unpaddingOf(lines: readonly Commented[], { toggle }: ToggleOptions): Unpadding {
  const unpadded = lines.some((line) => {
    if (!("pieces" in line) || line.pieces[0]!.form.overwrites || line.pieces[0]!.form.leaves) return false;
    const from = afterMarker(line.text, line.pieces[0]!, toggle.mark);
    return line.text[from] !== " " && skipSpace(line.text, from) < line.pieces[0]!.closeStart;
  });
  return !unpadded ? "always" : toggle.padding ? "single" : "never";
}

function uncomment(doc: Document, rows: Rows, lines: readonly Commented[], options: ToggleOptions): Edit[] {
  const { mark } = options.toggle;
  const unpadding = unpaddingOf(lines, options);
  const blocks = new Map<Comment, Rows>();
  const edits: Edit[] = [];
  for (const line of lines) {
    if ("block" in line) blocks.set(line.block, { first: blocks.get(line.block)?.first ?? line.row, last: line.row });
    else if ("removal" in line) edits.push(...line.removal);
    else edits.push(...uncommentLine(line.row, line.text, line.pieces, mark, unpadding));
  }
  // Where a block's lines are not all taken in one run, a line that is a comment by itself loses only its own marker.
  const isMixed = (taken: Rows) =>
    lines.some((line) => !("block" in line) && line.row > taken.first && line.row < taken.last);
  for (const [block, taken] of blocks) {
    const whole =
      block.first >= rows.first && block.last <= rows.last && taken.first === block.first && taken.last === block.last;
    if (!isMixed(taken)) {
      for (const edit of whole ? removeDelimiters(doc, block, mark) : takeOut(doc, block, taken)) edits.push(edit);
    }
  }
  return edits;
}

export function hasCode(doc: Document, rows: Rows, options: ToggleOptions): boolean {
  const reader = new LineReader(doc, rows, options);
  for (const target of targetsIn(doc, rows, options)) {
    if (isBlank(target.text)) continue;
    const line = reader.read(target);
    if (!line || isFragileLine(doc, line, rows, options)) return true;
  }
  return false;
}

export function toggleLines(doc: Document, rows: Rows, direction: Direction, options: ToggleOptions): Edit[] {
  const targets = [...targetsIn(doc, rows, options)];
  if (direction === "add") return commentLines(targets, options);

  const reader = new LineReader(doc, rows, options);
  const commented: Commented[] = [];
  const code: Target[] = [];
  for (const target of targets) {
    const line = reader.read(target);
    if (line && direction !== "toggle" && rows.last > rows.first && isDirectiveLine(doc, line)) continue;
    if (line && direction === "toggle" && isFragileLine(doc, line, rows, options)) {
      return commentLines(targets, options);
    }
    if (line) commented.push(line);
    else if (isBlank(target.text)) continue;
    else if (direction === "toggle") return commentLines(targets, options);
    else code.push(target);
  }
  if (direction === "toggle" && commented.length === 0) return commentLines(targets, options);
  const edits = uncomment(doc, rows, commented, options);
  return direction === "invert" ? edits.concat(commentLines(code, options)) : edits;
}

/** The `gc` text object: the block at `row`, or else the comment lines around it. */
export function commentRows(doc: Document, row: number, options: ToggleOptions): Rows | undefined {
  const block = commentsIn(doc, { first: row, last: row }).find(
    ({ first, last, form }) => last > first && form.close !== undefined,
  );
  if (block?.place === "whole-line") return block;
  const site = siteOfLine(doc, row, options);
  const isComment = (at: number) => {
    const pieces = doc.pieces(at);
    const inBlock = pieces.some((piece) => piece.form.close !== undefined && (piece.continues || !piece.opens));
    const text = doc.line(at);
    if (inBlock || isShebang(at, text)) return false;
    if (removalOf({ row: at, text, site }, options.toggle.mark)) return true;
    // The document's own language lacks a marker that the editor has added.
    const languages = [pieces[0]?.language, site.language];
    return languages.some((language) => {
      const [piece] = (language && ownComments(text, language, options.toggle.mark)) ?? [];
      return piece !== undefined && !isFragile(doc, at, piece, options);
    });
  };
  if (!isComment(row)) return undefined;
  let [first, last] = [row, row];
  while (isComment(first - 1)) first--;
  while (isComment(last + 1)) last++;
  return { first, last };
}
