/** What was typed after a key that starts a comment, and for `.` the same again in another place. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { commentEnding, commentsIn, leaderOf, textOf } from "../comments/model.js";
import { hasText, prefixUnder, safeIn, suffixAfter, withText } from "../comments/rewriting.js";
import type { Start } from "../declarations/doc-start.js";
import { asReplacement, changeLines, type Edit, narrowed, type Outcome, type Replacement } from "../text/edits.js";
import { indentOf, isBlank, type Position, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import type { Metrics } from "../text/width.js";

/** The text of the comment on each of `count` lines, up to the first line that has none. */
function commentText(doc: Document, first: number, count: number): string {
  const texts: string[] = [];
  for (let row = first; row < first + count; row++) {
    const line = commentEnding(doc, row)?.lines.find((each) => each.row === row);
    if (!line) break;
    texts.push(trimEnd(textOf(doc, line)));
  }
  return texts.join("\n");
}

/** What `text` has in the middle or at the end of `old`, however that has been refilled. */
function addedTo(old: string, text: string): string {
  let rest = old.trim();
  let added = text;
  for (const char of old.replace(/\s/g, "")) {
    if (!added.trimStart().startsWith(char)) break;
    added = added.trimStart().slice(char.length);
    rest = rest.trimStart().slice(char.length);
  }
  added = added.trimEnd();
  rest = rest.trimStart();
  return rest !== "" && added.endsWith(rest) ? added.slice(0, -rest.length) : added;
}

/**
 * The lines of comment text that were typed since the text was as `earlier` makes it. The first starts with a space,
 * unless it was typed hard against an older word. It is empty if nothing was typed.
 */
export function typedSince(doc: Document, earlier: Replacement): string[] {
  const change = narrowed(doc.lines, earlier);
  const old = doc.whatIf(change, () => commentText(doc, change.first, change.lines.length));
  const now = commentText(doc, change.first, change.removed);
  const added = addedTo(old, now);
  if (added.trim() === "") return [];
  const isNewWord = now.startsWith(added);
  return (isNewWord ? ` ${added.trim()}` : added.trimEnd()).split("\n");
}

/**
 * The edits that take away a comment which was started and left empty. `atStart` gives the text back as it was when the
 * Insert began, and `original` as it was before the comment.
 */
export function takeBack(doc: Document, atStart: Replacement, original: Replacement): Edit[] {
  const now = doc.lines.slice(original.first, original.first + original.removed);
  const words = (lines: readonly string[]) => lines.join("").replace(/[^\p{L}\p{N}]/gu, "");
  // The user may have gone on to change something else.
  if (![atStart, original].some(({ lines }) => words(lines) === words(now))) return [];
  const { first, removed, lines } = narrowed(doc.lines, original);
  try {
    return keepingCode(doc, changeLines(first, doc.lines.slice(first, first + removed), lines), true);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/**
 * The edits that give a new starred block its usual shape, if it has outgrown its one line. Enter leaves its text beside
 * the delimiters, and in the aligned layout makes a second block, which would hide the first from the tools.
 */
export function openedOut(doc: Document, original: Replacement): Edit[] {
  const { first, removed, lines: old } = narrowed(doc.lines, original);
  const comments = commentsIn(doc, { first, last: first + removed - 1 });
  const lines = comments.flatMap((comment) => comment.lines);
  const isNew = old.length === 0 && removed > 1 && lines.length === removed && lines[0]!.row === first;
  const isStarred = comments.every(({ form, place }) => form.style === "starred" && place === "whole-line");
  if (!isNew || !isStarred || !hasText(lines[0]!)) return [];
  const indent = indentOf(doc.line(first));
  const body = lines.map((line) => trimEnd(`${indent} * ${textOf(doc, line)}`));
  if (!hasText(lines.at(-1)!)) body.pop();
  const block = [indent + leaderOf(doc, lines[0]!), ...body, `${indent} ${comments[0]!.form.close}`];
  return keepingCode(doc, changeLines(first, doc.lines.slice(first, first + removed), block));
}

/** The text of a comment on each side of a place in it. */
export function textAround(doc: Document, { row, col }: Position): { before: string; after: string } {
  const line = commentEnding(doc, row)?.lines.find((each) => each.row === row);
  const source = doc.line(row);
  return { before: source.slice(line?.textStart ?? col, col), after: trimEnd(source.slice(col, line?.textEnd ?? col)) };
}

/** The text of the cursor's line with `typed` in it, as lines. */
function textsWith(doc: Document, cursor: Position, typed: readonly string[]): string[] {
  const { before, after } = textAround(doc, cursor);
  const isFirstWord = isBlank(before) || (before.endsWith(">") && after.startsWith("</"));
  const added = typed.join("\n");
  return (trimEnd(before) + (isFirstWord ? added.trimStart() : added) + after).split("\n");
}

/** The lines that take the place of one line of a comment, to hold other texts. */
function linesWith(doc: Document, row: number, [first = "", ...rest]: readonly string[], metrics: Metrics): string[] {
  const comment = commentEnding(doc, row)!;
  const line = comment.lines[row - comment.first]!;
  // A new comment has no space after its marker if the file's others have none.
  const isBareMarker = line.start < line.leaderEnd && line.leaderEnd === line.end;
  const head =
    isBareMarker && /^\p{L}/u.test(first)
      ? doc.line(row) + safeIn(doc, comment, first)
      : withText(doc, comment, line, first, metrics);
  if (rest.length === 0) return [head];

  const prefix = prefixUnder(doc, comment, line, metrics);
  const texts = rest.map((text) => safeIn(doc, comment, text));
  const later = texts.map((text) => trimEnd(prefix + text));
  if (line.closeStart === line.end) return [head, ...later];
  if (comment.form.closesEachLine) {
    return [head, ...texts.map((text) => `${trimEnd(prefix + text)} ${comment.form.close}`)];
  }
  // The closer goes down with the text.
  const closer = doc.line(row).slice(line.closeStart);
  const opening = trimEnd(head.slice(0, -closer.length));
  if (comment.form.closesAlone) return [opening, ...later, indentOf(doc.line(comment.first)) + closer];
  return [opening, ...later.with(-1, later.at(-1) + suffixAfter(doc, comment, line, texts.at(-1)!))];
}

/** Makes the comment that `start` begins, with `typed` in it. */
export function typeAgain(doc: Document, start: Start, typed: readonly string[], metrics: Metrics): Outcome {
  const { row } = start.cursor;
  const unchanged = { first: row, removed: 1, lines: [doc.line(row)] };
  const started = start.edits.length > 0 ? asReplacement(doc.lines, start.edits) : unchanged;
  const written = doc.whatIf(started, () => linesWith(doc, row, textsWith(doc, start.cursor, typed), metrics));
  const { first, removed } = started;
  const lines = started.lines.toSpliced(row - first, 1, ...written);
  const edits = changeLines(first, doc.lines.slice(first, first + removed), lines);
  // In a Lisp, a line may be broken to make room for a docstring.
  const breaksLine = removed > 0 && started.lines.length > removed;
  return { edits: keepingCode(doc, edits, breaksLine), cursor: start.cursor };
}
