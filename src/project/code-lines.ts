/** The lines of a file that count as code, for the proof that only comments changed. When in doubt, a line counts. */
import { isForNextLine } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import { isBlank } from "../text/lines.js";
import { type CodePart, codeReader } from "./code-text.js";
import { runningRows } from "./running-rows.js";
import { COMMENT } from "./same-code.js";

export interface CodeLine {
  row: number;
  /** The line, with `COMMENT` for each comment. */
  code: string;
  /** The same with no comments and no spaces. */
  squeezed: string;
  /** It starts inside a comment, which is all that parts it from the code above. */
  resumes: boolean;
}

function withoutComments(doc: Document, parts: readonly CodePart[]): string {
  const { text } = parts[0]!;
  if (parts.length === 1) return text;
  // The spaces before the comment are a part of the code, as in the value of a variable in Make.
  const keepsSpaces = /\\[ \t]*$/.test(text) || (!isBlank(text) && doc.language.takesRest?.test(text));
  return parts.map(({ text }) => text).join(keepsSpaces ? "" : COMMENT);
}

/** Whether a line with no code on it counts all the same, because it parts two lines that belong together. */
function interrupts(doc: Document, above: CodeLine | undefined, row: number): boolean {
  const continues = (first: number) => doc.language.continuation?.test(`${doc.line(first)}\n${doc.line(first + 1)}`);
  if (above?.row === row - 1 && above.squeezed !== "" && (continues(row - 1) || isForNextLine(doc, row - 1))) {
    return true;
  }
  // In Vim script, it is the next line that says so.
  return (
    continues(row) === true &&
    !doc.line(row).endsWith("\\") &&
    doc
      .line(row + 1)
      .trimStart()
      .startsWith("\\")
  );
}

/** `end` is not included. `first` is the top of the file, or is under a line of plain code. */
export function codeLinesOf(doc: Document, [first, end]: [number, number]): CodeLine[] {
  const partsOf = codeReader(doc);
  const running = runningRows(doc, { first, last: end - 1 });
  const lines: CodeLine[] = [];
  const lineAbove = first > 0 ? { row: first - 1, code: "", squeezed: doc.line(first - 1), resumes: false } : undefined;
  // To the C preprocessor a comment of several lines is one space. To most others it is a line end.
  const joinsLines = doc.language.forms.some(({ splices }) => splices);
  /** A comment that began after code is still open. */
  let resumes = false;
  for (let row = first; row < end; row++) {
    const parts = running.has(row) ? [{ col: 0, text: doc.line(row) }] : partsOf(row);
    const code = withoutComments(doc, parts);
    const squeezed = code.replace(/[ \t\0]+/g, "");
    const above = lines.at(-1) ?? lineAbove;
    const isBlankLine = squeezed === "" && parts.length === 1;
    const endsParagraph = isBlankLine && doc.language.prose && above !== undefined && above.squeezed !== "";
    const isInString = isBlankLine && doc.siteAt({ row, col: -1 }).literal !== undefined;
    const counts = squeezed !== "" || isInString || endsParagraph || interrupts(doc, above, row);
    if (counts) lines.push({ row, code, squeezed, resumes });
    resumes = joinsLines && parts.length > 1 && (resumes || squeezed !== "") && doc.pieces(row).at(-1)!.continues;
  }
  return lines;
}
