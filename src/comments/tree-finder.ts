import { Edit, type Node, type Point, type Tree } from "web-tree-sitter";
import { jsxComment } from "../languages/forms.js";
import type { Form, Grammar, Language } from "../languages/language.js";
import { changeLine } from "../text/edits.js";
import { bothUntouched, type Position, skipSpace, skipSpaceBack, trim, type Untouched } from "../text/lines.js";
import { type Finder, NO_PIECES, type Piece, type Site, type LineList } from "./finder.js";
import { parserFor } from "./grammars.js";
import { closerOf } from "./line-search.js";
import { amongChildren, treeSite } from "./tree-site.js";

const FIRST_BATCH = 16;
/** The parser takes at most about 5,000 characters at a time. */
const CHUNK = 4000;
/** Error recovery can take very long on text that is not in the language at all. */
const PARSE_MILLISECONDS = 1500;

type Place = [index: number, row: number, column: number];

export class ParseTooSlow extends Error {}

function lengthOf(lines: readonly string[], first: number, end: number): number {
  let length = 0;
  for (let row = first; row < end; row++) length += lines[row]!.length + 1;
  return length;
}

/** Reads the comments from a syntax tree, which is parsed again, incrementally, when it is next needed. */
export class TreeFinder implements Finder {
  private tree: Tree | undefined;
  private stale = true;
  private changed: Untouched | undefined;
  private known = new Map<number, readonly Piece[]>();
  private batch = FIRST_BATCH;

  constructor(
    private source: LineList,
    private language: Language,
    private grammar: Grammar,
  ) {}

  private root(): Node {
    if (this.tree && !this.stale) return this.tree.rootNode;
    const { lines } = this.source;
    const parser = parserFor(this.grammar.name);
    const deadline = performance.now() + PARSE_MILLISECONDS;
    const read = (_: number, { row, column }: Point) => {
      const line = lines[row];
      if (line === undefined) return undefined;
      // Grammars take NUL for the end of the file.
      return line.slice(column, column + CHUNK).replaceAll("\0", "\x01") + (line.length - column > CHUNK ? "" : "\n");
    };
    const tree = parser.parse(read, this.tree, { progressCallback: () => performance.now() > deadline });
    if (!tree) {
      parser.reset();
      throw new ParseTooSlow();
    }
    for (const { startPosition, endPosition } of this.tree?.getChangedRanges(tree) ?? []) {
      const tail = Math.max(0, lines.length - 1 - endPosition.row);
      this.changed = bothUntouched(this.changed, { head: Math.min(startPosition.row, lines.length - 1), tail });
    }
    this.tree?.delete();
    this.tree = tree;
    this.stale = false;
    return tree.rootNode;
  }

  pieces(row: number): readonly Piece[] {
    if (!this.known.has(row)) {
      // Each search walks in from the root, so the batches grow while the caller keeps reading.
      this.load(
        this.known.has(row - 1) ? row : Math.max(0, row - this.batch),
        Math.min(this.source.lines.length, row + this.batch),
      );
      this.batch *= 2;
    }
    return this.known.get(row)!;
  }

  private load(first: number, end: number): void {
    const types = this.grammar.docstring ? ["comment", this.grammar.docstring] : "comment";
    const nodes = this.root().descendantsOfType(types, { row: first, column: 0 }, { row: end, column: 0 });
    for (let row = first; row < end; row++) this.known.set(row, NO_PIECES);
    const add = (row: number, piece: Piece) => {
      const pieces = this.known.get(row)!;
      // A comment in an interpolation is a part of the docstring around it.
      if (pieces.length === 0 || pieces.at(-1)!.end <= piece.start) this.known.set(row, [...pieces, piece]);
    };
    for (const node of nodes) this.split(node, first, end, add);
  }

  /** The form whose opener stands at `start`, and that opener. */
  private opener(line: string, start: number): [Form, RegExpExecArray] | undefined {
    for (const form of this.language.forms) {
      if (line[start] !== form.open[0]) continue;
      const match = new RegExp(form.find.source, "y");
      match.lastIndex = start;
      const opener = match.exec(line);
      if (opener) return [form, opener];
    }
    return undefined;
  }

  private split(node: Node, firstRow: number, endRow: number, add: (row: number, piece: Piece) => void): void {
    const { lines } = this.source;
    const { startPosition: from, endPosition } = node;
    const to =
      endPosition.column > 0 ? endPosition : { row: endPosition.row - 1, column: lines[endPosition.row - 1]!.length };
    const [plain, opener] = this.opener(lines[from.row]!, from.column) ?? [];
    if (!plain || !opener) return;
    // The string is only the start of an expression.
    if (plain.docstring && to.row > from.row && trim(lines[to.row]!.slice(0, to.column)) !== plain.close) return;
    const before = skipSpaceBack(lines[from.row]!, from.column) - 1;
    const after = skipSpace(lines[to.row]!, to.column);
    const inBraces = lines[from.row]![before] === "{" && lines[to.row]![after] === "}";
    const isJsx = inBraces && plain.close !== undefined && node.parent?.type === "jsx_expression";
    const [form, language, start, stop] = isJsx
      ? [jsxComment, amongChildren(this.language), before, after + 1]
      : [plain, this.language, from.column, to.column];
    for (let row = Math.max(from.row, firstRow); row <= to.row && row < endRow; row++) {
      const line = lines[row]!;
      const opens = row === from.row;
      const continues = row < to.row;
      const openEnd = opens ? from.column + opener[0].length : 0;
      const end = continues ? line.length : Math.min(line.length, stop);
      let closeStart = end;
      if (!continues && plain.close !== undefined) {
        const closer = closerOf(plain, opener);
        closer.lastIndex = plain.docstring ? end - plain.close.length : openEnd;
        closeStart = closer.exec(line)?.index ?? end;
      }
      add(row, {
        form,
        language,
        start: opens ? start : 0,
        openEnd,
        closeStart,
        end,
        opens,
        continues,
      });
    }
  }

  siteAt({ row, col }: Position): Site {
    return treeSite(this.root(), this.language, this.source.lines, { row, column: Math.max(0, col) });
  }

  /** A change inside the text of a line's last comment only moves that comment's end, and needs no parse. */
  private changedOnlyText(row: number, lineIndex: number, after: string): boolean {
    const before = this.source.lines[row]!;
    const pieces = this.stale ? NO_PIECES : this.pieces(row);
    const piece = pieces.at(-1);
    const change = changeLine(row, before, after)[0];
    if (!piece || !change || piece.form.fenced || piece.form.docstring) return false;
    if (change.start <= piece.openEnd || change.end > piece.closeStart) return false;
    const growth = after.length - before.length;
    const closeStart = piece.closeStart + growth;
    if (/\*\/|[\r\u2028\u2029]/.test(after.slice(piece.openEnd, Math.min(closeStart + 1, after.length)))) return false;
    // The edit takes in the character before it, so that it cannot be laid to the next node.
    const [start, oldEnd, newEnd] = [change.start - 1, change.end, change.end + growth];
    this.edit([lineIndex + start, row, start], [lineIndex + oldEnd, row, oldEnd], [lineIndex + newEnd, row, newEnd]);
    this.known.set(row, pieces.with(-1, { ...piece, closeStart, end: piece.end + growth }));
    return true;
  }

  private edit(start: Place, oldEnd: Place, newEnd: Place): void {
    const point = ([, row, column]: Place) => ({ row, column });
    const indexes = { startIndex: start[0], oldEndIndex: oldEnd[0], newEndIndex: newEnd[0] };
    this.tree?.edit(
      new Edit({
        ...indexes,
        startPosition: point(start),
        oldEndPosition: point(oldEnd),
        newEndPosition: point(newEnd),
      }),
    );
  }

  willReplace(first: number, removed: number, added: readonly string[]): void {
    const index = lengthOf(this.source.lines, 0, first);
    if (removed === 1 && added.length === 1 && this.changedOnlyText(first, index, added[0]!)) return;
    const oldEnd = index + lengthOf(this.source.lines, first, first + removed);
    this.edit(
      [index, first, 0],
      [oldEnd, first + removed, 0],
      [index + lengthOf(added, 0, added.length), first + added.length, 0],
    );
    this.stale = true;
    this.known.clear();
    this.batch = FIRST_BATCH;
  }

  takeChanged(): Untouched | undefined {
    this.root();
    const { changed } = this;
    this.changed = undefined;
    return changed;
  }

  dispose(): void {
    this.tree?.delete();
    this.tree = undefined;
  }
}
