/** Reads one statement from its first line downwards. */
import type { Layout } from "../languages/declarations/syntax.js";
import type { Rows } from "../text/lines.js";
import { Brackets } from "./brackets.js";
import { type Code, type CodeLine, LONGEST_TEXT } from "./code.js";

/**
 * What a line is to a statement: more of the `clause` above it, such as a parameter; a `joint`, such as `else` or the
 * closer; or in its `body`, where it is another statement's too.
 */
export type Role = "clause" | "joint" | "body";

export interface Reading {
  /** From the line after the attributes to the one that opens the body. */
  signature: Rows;
  /** Of the signature, on one line: `pub fn stop() {`. */
  outline: string;
  last: number;
  /** By row, for its lines of code. */
  roles: Map<number, Role>;
}

const BRACKET_CLOSER = /^[)\]}]/;
const INNERMOST_ANGLES = /(?<!operator ?)<(?:[^<>;]|[-=]>)*(?<![-=])>/g;
const ENDED = /[;}]$/;
/** The end of a line that leaves an expression open, in any language. */
const OPERATOR = /(?:[^=]=|[^.]\.|[^+]\+|&&|\|\||\b(?:and|or))$/;
/** A line after which an indented one is a statement of its own, although there is no brace. */
const CONTROL = /^(?:\} ?)?(?:(?:else )?(?:if|for|foreach|while)\b.*\)|else|do)$|^(?:case\b.*|default|\w+(?: \w+)?):$/;
/** A statement that may have further clauses, or a word that closes it. */
const COMPOUND =
  /\b(?:if|unless|els\w+|elif|try|do|begin|for|while|case|select|catch|except|rescue|ensure|when|with|def\w*|class|module|fun\w*|macro|struct\w*|sub|let)\b|^</i;

export function isCloser({ text }: CodeLine, layout: Layout): boolean {
  return BRACKET_CLOSER.test(text) || layout.closer?.test(text) === true;
}

/** Type arguments are brackets too, but only an outline shows which `<` and `>` pair up. */
function withoutTypeArguments(outline: string): string {
  let text = outline;
  // A NUL stands for a pair meanwhile, so that the pair around it can be found.
  while (text.search(INNERMOST_ANGLES) >= 0) text = text.replace(INNERMOST_ANGLES, "\0");
  return text.replaceAll("\0", "<>");
}

function withoutAttributes(outline: string, { attribute }: Layout): string {
  let text = withoutTypeArguments(outline.slice(0, 4 * LONGEST_TEXT));
  for (let found; (found = attribute?.exec(text));) text = text.slice(found[0].length).trimStart();
  return text;
}

class StatementReader {
  readonly reading: Reading;
  private brackets: Brackets;
  private layout: Layout;
  /** The last line that was taken, but for a preprocessor's. */
  private line: CodeLine;
  /** The last row that was looked at. */
  private seen: number;
  private isAtEnd = false;
  private hasOnlyAttributes = true;
  private isInSignature = true;
  private hasBody = false;

  /** Unless `trustsBrackets`, indentation alone decides. */
  constructor(
    private code: Code,
    private first: CodeLine,
    private trustsBrackets: boolean,
  ) {
    this.layout = code.syntax;
    this.brackets = new Brackets(this.layout);
    this.line = first;
    const { row } = first;
    this.seen = row;
    this.reading = { signature: { first: row, last: row }, outline: "", last: row, roles: new Map() };
    this.take(first, "clause");
  }

  /** Reads on to `row`, or to the statement's end. False if its brackets turn out not to pair up before that. */
  readTo(row: number): boolean {
    const { brackets, reading } = this;
    while (reading.last < row && !this.isAtEnd) {
      const next = this.code.below(this.seen);
      if (this.trustsBrackets && (brackets.isBroken || (!next && brackets.isOpen))) return false;
      const role = next && next.kind !== "directive" ? this.roleOf(next) : undefined;
      if (next?.kind === "directive") brackets.take(next, false);
      else if (next && role) this.take(next, role);
      else this.isAtEnd = true;
      this.seen = next?.row ?? this.seen;
    }
    return true;
  }

  private take(line: CodeLine, role: Role): void {
    const { brackets, reading } = this;
    if (role !== "clause" && !brackets.isInParameters && !this.hasOnlyAttributes) this.isInSignature = false;
    if (role === "body") this.hasBody = true;
    if (this.hasOnlyAttributes && !brackets.isOpen) reading.signature.first = line.row;
    brackets.take(line, line.indent > this.first.indent);
    this.line = line;
    reading.last = line.row;
    reading.roles.set(line.row, role);
    if (!this.isInSignature) return;
    reading.signature.last = line.row;
    if (reading.outline.length === LONGEST_TEXT) return;
    const outline = withoutAttributes(brackets.outline, this.layout);
    this.hasOnlyAttributes &&= withoutAttributes(brackets.closedOutline, this.layout) === "";
    reading.outline = outline.replace(/\s+/g, " ").slice(0, LONGEST_TEXT);
  }

  /** Nothing, if the statement ends above `next`. */
  private roleOf(next: CodeLine): Role | undefined {
    const { brackets, first, layout } = this;
    if (next.kind === "literal") return this.reading.roles.get(this.line.row);
    if (brackets.isOpen && this.trustsBrackets) {
      if (!brackets.isInBody) return "clause";
      const isOuter = brackets.depth === 1 || next.indent <= first.indent;
      const isClause = layout.clause?.test(next.text) && next.indent <= first.indent;
      return isClause || (isOuter && isCloser(next, layout)) ? "joint" : "body";
    }
    if (brackets.isOverrun && this.trustsBrackets) return undefined;
    if (next.indent < first.indent && !this.line.text.endsWith("\\")) return undefined;
    if (next.indent > first.indent && this.hasBody && !this.isClosed()) return "body";
    if (this.runsOn(next)) return "clause";
    if (next.indent > first.indent) return this.isClosed() ? undefined : "body";
    return this.isJoint(next) ? "joint" : undefined;
  }

  /** Whether the last line has ended the statement, but for a further clause. */
  private isClosed(): boolean {
    const { line, layout } = this;
    const endsInWord = layout.closer?.test(line.text) || /\bend$/.test(line.text);
    if (line.indent <= this.first.indent) return endsInWord || ENDED.test(line.text);
    return layout.body === "braces" && this.trustsBrackets && ENDED.test(line.text) && !this.first.text.endsWith(":");
  }

  /** The parameters of an old C function are declared between its head and its brace. */
  private declaresParameters(): boolean {
    return this.line.indent > this.first.indent && !this.hasBody && /\(\)\n \w+ [^=]*;$/.test(this.brackets.outline);
  }

  /** Whether `next` is more of the clause that the last line is in. */
  private runsOn(next: CodeLine): boolean {
    const { first, layout } = this;
    const text = this.line.text.slice(-LONGEST_TEXT);
    const isDeeper = next.indent > first.indent;
    if (isCloser(next, layout) || layout.label?.test(text) || layout.body === "list") return false;
    if (this.hasOnlyAttributes || text.endsWith("\\")) return true;
    if (text.endsWith(";")) return this.declaresParameters() && (next.indent === this.line.indent || next.text === "{");
    // A list of type parameters or of bounds may end in a comma.
    if (text.endsWith(",")) return isDeeper || (this.line.indent > first.indent && /^[{>]/.test(next.text));
    if (layout.resumes?.test(next.text)) return !(text.endsWith("}") && next.text.startsWith("{"));
    if (layout.body === "braces" && isDeeper) return !CONTROL.test(text) && !this.isClosed() && !this.brackets.isOpen;
    if (OPERATOR.test(text) && isDeeper) return true;
    const isAdjacent = next.row === this.line.row + 1;
    return isAdjacent && layout.unfinished?.test(text) === true && !layout.label?.test(next.text);
  }

  /** Whether `next`, at the statement's own indent, is another clause of it or its closer. */
  private isJoint(next: CodeLine): boolean {
    const { layout, first } = this;
    const isCompound = COMPOUND.test(this.reading.outline);
    if (BRACKET_CLOSER.test(next.text)) return !this.trustsBrackets && !this.isClosed();
    if (layout.closer?.test(next.text)) return !layout.keywords && !this.isClosed() && (this.hasBody || isCompound);
    const awaitsWhile = /^do\b/.test(first.text) && !/\bwhile\b/.test(this.line.text);
    if (layout.clause?.test(next.text)) return next.text.startsWith("while") ? awaitsWhile : isCompound;
    const name = layout.equation?.exec(first.text)?.[0];
    return name !== undefined && name === layout.equation?.exec(next.text)?.[0];
  }
}

/** A directive goes on for as long as its lines end in a backslash. */
function readDirective({ doc }: Code, { row, text }: CodeLine): Reading {
  let last = row;
  while (doc.line(last).endsWith("\\") && last + 1 < doc.lines.length) last++;
  return { signature: { first: row, last: row }, outline: text.slice(0, LONGEST_TEXT), last, roles: new Map() };
}

/** By first line. A class is read once, however many of its members ask about it. */
const readers = new WeakMap<CodeLine, { byBrackets: StatementReader; byIndent?: StatementReader }>();

/** The statement that starts on `first`. With `row`, it may not have been read further than that. */
export function read(code: Code, first: CodeLine, row = Infinity): Reading {
  if (first.kind === "directive") return readDirective(code, first);
  const known = readers.get(first) ?? { byBrackets: new StatementReader(code, first, true) };
  readers.set(first, known);
  if (known.byBrackets.readTo(row)) return known.byBrackets.reading;
  known.byIndent ??= new StatementReader(code, first, false);
  known.byIndent.readTo(row);
  return known.byIndent.reading;
}
