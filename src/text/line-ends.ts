/** Line ends. A document never sees the carriage returns at the ends of lines, and edits leave them in place. */
import { asReplacement, type Edit, insertLines } from "./edits.js";
import { spliced } from "./lines.js";

/** Which lines of a text end in a carriage return. */
export class Returns {
  private rows: boolean[] = [];

  /** Notes that `lines` take the place of some rows, and gives them back without their returns. */
  takeOff(first: number, removed: number, lines: string[]): string[] {
    const returns = lines.map((line) => line.endsWith("\r"));
    this.rows = spliced(this.rows, first, removed, returns);
    return returns.includes(true) ? lines.map((line) => line.replace(/\r$/, "")) : lines;
  }

  /** Lines that go in before `row` end as the line above them does. */
  putOn(row: number, lines: string[]): string[] {
    return this.rows[Math.max(0, row - 1)] ? lines.map((line) => `${line}\r`) : lines;
  }
}

/** A text after the edits of its document. It has a final newline only if it had one. */
export function editedText(text: string, edits: readonly Edit[]): string {
  const lastEnd = text[text.lastIndexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  const missingEnd = text.endsWith("\n") ? "" : lastEnd;
  const lines = (text + missingEnd).split("\n");
  const returns = new Returns();
  returns.takeOff(0, 0, lines);
  const withReturns = edits.map((edit) =>
    edit.kind === "insert" ? insertLines(edit.row, returns.putOn(edit.row, edit.lines)) : edit,
  );
  const change = asReplacement(lines, withReturns);
  const edited = spliced(lines, change.first, change.removed, change.lines).join("\n");
  return edited.slice(0, edited.length - missingEnd.length);
}
