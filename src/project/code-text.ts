/** The lines of a file without their comments. */
import type { Document } from "../comments/document.js";
import { type Comment, excerptsIn } from "../comments/model.js";
import { isForPeople } from "./comment-text.js";

/** The code before, between or after the comments of a line. It may be empty. */
export interface CodePart {
  col: number;
  text: string;
}

/** Gives the code of a row, in one part more than it has comments. Ask in order. */
export function codeReader(doc: Document): (row: number) => CodePart[] {
  let comments: Comment[] = [];
  return (row) => {
    const [line, pieces] = [doc.line(row), doc.pieces(row)];
    if (pieces.length === 0) return [{ col: 0, text: line }];
    const above = comments.at(-1);
    const goesOn = above && above.last >= row && pieces.length === 1;
    comments = goesOn ? [above] : excerptsIn(doc, { first: row, last: row });
    const parts: CodePart[] = [];
    let col = 0;
    pieces.forEach(({ start, end }, index) => {
      const comment = comments[index];
      if (!comment || !isForPeople(doc, comment)) return;
      parts.push({ col, text: line.slice(col, start) });
      col = end;
    });
    return [...parts, { col, text: line.slice(col) }];
  };
}
