/** The lines of a document as code: with no comments, and a quote for each literal. */
import type { Document } from "../comments/document.js";
import { initialState, type State } from "../comments/scan-state.js";
import { scanCode } from "../comments/scanner.js";
import { syntaxOf } from "../languages/declarations/index.js";
import type { Syntax } from "../languages/declarations/syntax.js";
import type { Language } from "../languages/language.js";
import { indentOf, isBlank } from "../text/lines.js";
import { displayWidth } from "../text/width.js";

export interface CodeLine {
  row: number;
  /** `literal` has text, and starts inside a string of the line above. `directive` is for a preprocessor. */
  kind: "code" | "literal" | "directive" | "comment" | "blank";
  /** Trimmed, with one space for each run of them. */
  text: string;
  indent: number;
}

/** No pattern is tried on more of a line than this. Brackets are still counted in all of it. */
export const LONGEST_TEXT = 400;

const STRIDE = 30;

/** Where tabs and spaces are mixed, a tab is nearly always this wide. */
const TABS = { tabstop: 8 };

export function indentWidth(line: string): number {
  return displayWidth(indentOf(line), TABS);
}

/** Whether a literal that its indent holds together, as in YAML, has ended above `line`. */
function endsByOutdent({ frame }: State, line: string): boolean {
  return frame.close !== undefined && line.search(frame.close) === 0 && line.match(frame.close)![0] === "";
}

/** Reads lines only as they are asked for, so that a question costs as much as its statement, and not the file. */
export class Code {
  private static known = new WeakMap<Document, Code>();

  readonly syntax: Syntax;
  private scans = new Map<number, { line: CodeLine; end: State }>();
  private version: number;

  private constructor(
    readonly doc: Document,
    readonly language: Language,
  ) {
    this.syntax = syntaxOf(language);
    this.version = doc.version;
  }

  /** The code of the language that `row` is in, which may be embedded in another. */
  static at(doc: Document, row: number): Code {
    const { language } = doc.siteAt({ row, col: -1 });
    let code = Code.known.get(doc);
    if (code?.version !== doc.version || code.language !== language) {
      code = new Code(doc, language);
      Code.known.set(doc, code);
    }
    return code;
  }

  line(row: number): CodeLine {
    if (!this.scans.has(row)) {
      // Asking the document where a line starts costs more than scanning one, so the way up is taken in strides.
      let from = this.scans.has(row - 1) ? row : Math.max(0, row - STRIDE);
      while (from > 0 && !this.scans.has(from - 1) && this.dependsOnLineAbove(from)) from--;
      for (; from <= row; from++) if (!this.scans.has(from)) this.scan(from);
    }
    return this.scans.get(row)!.line;
  }

  /** The next line under `row` that is not blank or a comment. */
  below(row: number): CodeLine | undefined {
    for (row++; row < this.doc.lines.length; row++) {
      const line = this.line(row);
      if (line.kind !== "blank" && line.kind !== "comment") return line;
    }
    return undefined;
  }

  private dependsOnLineAbove(row: number): boolean {
    const { doc } = this;
    if (doc.line(row - 1).endsWith("\\") || doc.pieces(row - 1).at(-1)?.continues) return true;
    const { literal, enclosure, depth, language } = doc.siteAt({ row, col: -1 });
    const isInterpolated = Boolean(enclosure) && depth === 0 && language === doc.language && doc.method === "scanner";
    return literal !== undefined || isInterpolated;
  }

  private scan(row: number): void {
    const source = this.doc.line(row);
    const above = this.scans.get(row - 1);
    const start = above?.end ?? initialState(this.language);
    const { code, end } = scanCode(source, start);
    const piece = this.doc.pieces(row)[0];
    let text = code.trim().replace(/[ \t]+/g, " ");
    if (piece?.form.docstring) text = text.replace(/^" ?/, "");

    const isCarried = above?.line.kind === "directive" && this.doc.line(row - 1).endsWith("\\");
    let kind: CodeLine["kind"] = "code";
    if (isCarried || (this.syntax.preprocessor && text !== "" && /^[ \t]*#/.test(source))) kind = "directive";
    else if (text === "" && piece) kind = "comment";
    else if (isBlank(source)) kind = "blank";
    else if (start.frame.size > 0 && !start.frame.comment && !endsByOutdent(start, source)) kind = "literal";
    this.scans.set(row, { line: { row, kind, text, indent: indentWidth(source) }, end });
  }
}
