/** The lines of a file without their comments. */
import type { Document } from "../comments/document.js";
import { commentReader, isForPeople } from "./comment-text.js";

/** The code before, between or after the comments of a line. It may be empty. */
export interface CodePart {
  col: number;
  text: string;
}

/** Gives the code of a row, in one part more than it has comments. Ask in order. */
export function codeReader(doc: Document): (row: number) => CodePart[] {
  const commentsOn = commentReader(doc);
  return (row) => {
    const [line, comments] = [doc.line(row), commentsOn(row)];
    if (comments.length === 0) return [{ col: 0, text: line }];
    const parts: CodePart[] = [];
    let col = 0;
    doc.pieces(row).forEach(({ start, end }, index) => {
      const comment = comments[index];
      if (!comment || !isForPeople(doc, comment)) return;
      parts.push({ col, text: line.slice(col, start) });
      col = end;
    });
    return [...parts, { col, text: line.slice(col) }];
  };
}
