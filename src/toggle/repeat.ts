/** `.` after a key that starts a comment: what was typed there, and the same again in another place. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { type Comment, commentEnding, textOf } from "../comments/model.js";
import { hasText, prefixUnder, safeIn, suffixAfter, withText } from "../comments/rewriting.js";
import { asReplacement, changeLines, narrowed, type Outcome, type Replacement } from "../text/edits.js";
import { indentOf, type Position, trimEnd } from "../text/lines.js";
import type { Metrics } from "../text/width.js";

/** A comment that is ready to be typed in. */
export interface Start extends Outcome {
  cursor: Position;
}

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

/** `text` less the start that it shares with `old`, however that has been refilled. */
function withoutStart(text: string, old: string): string {
  let end = 0;
  for (const char of old.replace(/\s/g, "")) {
    let next = end;
    while (/\s/.test(text.charAt(next))) next++;
    if (!text.startsWith(char, next)) break;
    end = next + char.length;
  }
  return text.slice(end);
}

/**
 * The lines of comment text that were typed since the text was as `earlier` makes it. The first starts with a space,
 * unless it was typed hard against an older word. It is empty if nothing was typed.
 */
export function typedSince(doc: Document, earlier: Replacement): string[] {
  const change = narrowed(doc.lines, earlier);
  const old = doc.whatIf(change, () => commentText(doc, change.first, change.lines.length));
  const now = commentText(doc, change.first, change.removed);
  const added = withoutStart(now, old);
  if (added.trim() === "") return [];
  const isNewWord = added === now;
  return (isNewWord ? ` ${added.trim()}` : added.trimEnd()).split("\n");
}

/** The line `row` of a comment with `typed` after its text, and the lines that this adds under it. */
function linesWith(doc: Document, comment: Comment, row: number, typed: readonly string[], metrics: Metrics): string[] {
  const line = comment.lines[row - comment.first]!;
  const whole = trimEnd(textOf(doc, line)) + typed.join("\n");
  const [first = "", ...rest] = (hasText(line) ? whole : whole.trimStart()).split("\n");
  const head = withText(doc, comment, line, first, metrics);
  if (rest.length === 0) return [head];

  const prefix = prefixUnder(doc, comment, line, metrics);
  const texts = rest.map((text) => safeIn(doc, comment, text));
  const later = texts.map((text) => trimEnd(prefix + text));
  if (line.closeStart === line.end) return [head, ...later];
  // The closer goes down with the text.
  const closer = doc.line(row).slice(line.closeStart);
  const opening = trimEnd(head.slice(0, -closer.length));
  if (comment.form.closesAlone) return [opening, ...later, indentOf(doc.line(comment.first)) + closer];
  return [opening, ...later.with(-1, later.at(-1) + suffixAfter(doc, comment, line, texts.at(-1)!))];
}

/** Makes the comment that `start` begins, with `typed` in it. */
export function typeAgain(doc: Document, start: Start, typed: readonly string[], metrics: Metrics): Outcome {
  const { row, col } = start.cursor;
  const started =
    start.edits.length > 0 ? asReplacement(doc.lines, start.edits) : { first: row, removed: 0, lines: [] };
  const first = Math.min(row, started.first);
  const end = Math.max(row + 1 - started.lines.length + started.removed, started.first + started.removed);
  const lines = doc.whatIf(started, () => {
    const blank = doc.lines.slice(first, end + started.lines.length - started.removed);
    return blank.toSpliced(row - first, 1, ...linesWith(doc, commentEnding(doc, row)!, row, typed, metrics));
  });
  const edits = changeLines(first, doc.lines.slice(first, end), lines);
  return { edits: keepingCode(doc, edits), cursor: { row, col } };
}
