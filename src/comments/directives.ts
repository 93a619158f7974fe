/** Tells the comments that tools read from those that are for people. */
import { directiveShapes, tightShapes } from "../languages/directive-shapes.js";
import { commonDirectives } from "../languages/directives.js";
import type { Language } from "../languages/language.js";
import type { Document } from "./document.js";
import type { Comment, CommentLine } from "./model.js";

/** Enough of a line to tell a directive. */
const DIRECTIVE_LENGTH = 400;
/** In a block, what opens or closes an example. */
const FENCE = /^(?:```|~~~|[@\\](?:end)?code\b|<\/?pre>)/;
/** In a block, a line of an example: indented, or with a comment of its own. */
const QUOTED = /^(?:[ \t]{2}|\/[/*]|# |<!--)/;

export function isListed(start: string, language: Language): boolean {
  return commonDirectives.test(start) || language.directives?.test(start) === true;
}

/** `text` is one line of a comment, from its marker on. */
export function isDirective(text: string, language: Language): boolean {
  const start = text.slice(0, DIRECTIVE_LENGTH);
  return directiveShapes.test(start) || isListed(start, language);
}

/** Whether a space after the marker, which ends at `markerEnd`, would switch a directive off. */
export function isTightDirective(text: string, markerEnd: number, language: Language): boolean {
  const start = text.slice(0, DIRECTIVE_LENGTH);
  const spaced = `${start.slice(0, markerEnd)} ${start.slice(markerEnd)}`;
  return tightShapes.test(start) || (isListed(start, language) && !isListed(spaced, language));
}

/** Whether `row` ends in a directive that holds for the very next line. */
export function isForNextLine(doc: Document, row: number): boolean {
  const piece = doc.pieces(row).at(-1);
  const text = piece ? doc.line(row).slice(piece.start, piece.end) : "";
  return /[-:]next\b|NEXTLINE/.test(text) && isDirective(text, piece!.language);
}

/** Whether one of `lines`, which are the first and some others of a comment, is a directive or holds code. */
export function holdsDirective(doc: Document, comment: Comment, lines: readonly CommentLine[]): boolean {
  const { form, language, starred } = comment;
  const { holdsCode } = form;
  if (
    holdsCode &&
    lines.some(({ row, leaderEnd, closeStart }) => holdsCode.test(doc.line(row).slice(leaderEnd, closeStart)))
  ) {
    return true;
  }
  if (form.docstring) return false;
  const head = lines[0]!;
  if (isDirective(doc.line(head.row).slice(head.start, head.end), language)) return true;
  // Pod and its like are whole documents.
  if (form.fenced) return false;
  // A tool that reads from the opener on also skips the line break after it.
  let marker = head.textEnd > head.textStart || starred ? "*" : doc.line(head.row).slice(head.start, head.leaderEnd);
  let isInExample = false;
  for (let index = 1; index < lines.length; index++) {
    const { row, textStart, textEnd } = lines[index]!;
    const text = doc.line(row).slice(textStart, textEnd);
    if (text === "") continue;
    if (FENCE.test(text)) isInExample = !isInExample;
    else if (!isInExample && !QUOTED.test(text) && isDirective(`${marker} ${text}`, language)) return true;
    marker = "*";
  }
  return false;
}

/**
 * Whether a comment must stay where it is, and in its form. Besides directives, that is prose with types or a licence
 * in it, which tools read however it is wrapped.
 */
export function isPinned(doc: Document, comment: Comment): boolean {
  const { directive, form, language, lines } = comment;
  if (directive || form.docstring) return true;
  const texts = lines.map(({ row, start, end }) => doc.line(row).slice(start, end));
  return (
    texts.some((text) => /@(?:license|preserve)\b/.test(text) || language.types?.test(text)) ||
    holdsDirective(doc, comment, lines)
  );
}
