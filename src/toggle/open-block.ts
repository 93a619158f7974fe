/** Takes the delimiters off a block comment, or some lines out of it. */
import type { Document } from "../comments/document.js";
import type { Piece } from "../comments/finder.js";
import type { Comment, CommentLine } from "../comments/model.js";
import { hasText } from "../comments/rewriting.js";
import { deleteLine, type Edit, insertLines, splice } from "../text/edits.js";
import { indentOf, isBlank, type Rows, skipSpace, skipSpaceBack } from "../text/lines.js";
import { afterMarker, switchedOn, unescaped } from "./uncomment.js";

function pieceOf(doc: Document, line: CommentLine): Piece {
  return doc.pieces(line.row).find((piece) => piece.end === line.end)!;
}

/** Frees one line of a block. */
function freeLine(doc: Document, comment: Comment, line: CommentLine, mark: string, unstar: boolean): Edit[] {
  const { row, end } = line;
  const text = doc.line(row);
  const piece = pieceOf(doc, line);
  if (comment.form.leaves) return switchedOn(row, text, piece, comment.form.leaves);
  const closes = line.closeStart < end;
  let [start, from, to] = [line.start, line.start, hasText(line) ? piece.closeStart : line.closeStart];
  let indent = "";
  if (piece.opens) {
    from = afterMarker(text, piece, mark);
    if (text[from] === " " && from < to) from++;
  } else if (unstar && line.leaderEnd > line.start) {
    [start, from, indent] = [0, line.textStart, hasText(line) ? indentOf(doc.line(comment.first)) : ""];
  }
  if (closes && to > from && text[to - 1] === " ") to--;
  to = Math.max(from, to);

  if ((piece.opens || closes) && isBlank(text.slice(0, start) + text.slice(from, to) + text.slice(end))) {
    return [comment.lines.length > 1 ? deleteLine(row) : splice(row, 0, text.length)];
  }
  if (from === text.length) start = Math.min(start, skipSpaceBack(text, start));
  const edits = [
    splice(row, start, from, indent),
    ...unescaped(row, text, from, to, comment.form),
    splice(row, to, closes ? end : to),
  ];
  return edits.filter((edit) => edit.end > edit.start || edit.text !== "");
}

/** Stars are decoration only where a delimiter has a line to itself. Elsewhere they may be code that `gb` enclosed. */
function isDecorated({ starred, lines }: Comment): boolean {
  return starred && (!hasText(lines[0]!) || lines.at(-1)!.closeStart === lines.at(-1)!.start);
}

export function removeDelimiters(doc: Document, comment: Comment, mark: string): Edit[] {
  return comment.lines.flatMap((line) => freeLine(doc, comment, line, mark, isDecorated(comment)));
}

/** Takes `rows` out of a block, which then closes before them and opens again after them. */
export function takeOut(doc: Document, comment: Comment, rows: Rows): Edit[] {
  const { lines, form } = comment;
  const above = lines.filter(({ row }) => row < rows.first);
  const taken = lines.filter(({ row }) => row >= rows.first && row <= rows.last);
  const below = lines.filter(({ row }) => row > rows.last);
  const isDelimiterAlone = !taken.some(hasText) && (above.length === 0 || below.length === 0);
  if (isDelimiterAlone || form.leaves) return removeDelimiters(doc, comment, "");

  const free = (line: CommentLine) => freeLine(doc, comment, line, "", comment.starred);
  const [head, tail] = [lines[0]!, lines.at(-1)!];
  const indent = indentOf(doc.line(head.row));
  const opener = doc.line(head.row).slice(head.start, pieceOf(doc, head).openEnd);
  const closer = doc.line(tail.row).slice(pieceOf(doc, tail).closeStart, tail.end) || form.close!;
  const edits = taken.flatMap(free);

  const last = above.at(-1);
  if (last && !above.some(hasText)) edits.push(...above.flatMap(free));
  else if (last && form.fenced) edits.push(insertLines(last.row + 1, [indent + closer]));
  else if (last) edits.push(splice(last.row, last.end, last.end, ` ${closer}`));

  const next = below[0];
  if (next && !below.some(hasText)) edits.push(...below.flatMap(free));
  else if (next && form.fenced) edits.push(insertLines(next.row, [indent + form.open]));
  else if (next && (comment.starred || !hasText(next))) {
    edits.push(splice(next.row, 0, next.textStart, indent + opener + (hasText(next) ? " " : "")));
  } else if (next) {
    edits.push(splice(next.row, skipSpace(doc.line(next.row)), skipSpace(doc.line(next.row)), `${opener} `));
  }
  return edits;
}
