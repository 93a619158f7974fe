/** A long comment is read in parts, so that an edit in it costs no more than in a short one. */
import type { Document } from "../../comments/document.js";
import { type Comment, excerptsIn, isProse, STYLE_LINES } from "../../comments/model.js";
import { rowsOf, runAround, runsOf } from "../../comments/runs.js";
import type { Passage } from "../../prose/blocks.js";
import { startsPlainly } from "../../prose/markup.js";
import type { Rows, Untouched } from "../../text/lines.js";
import type { Metrics } from "../../text/width.js";
import { longRunAround, SENTENCE } from "./long-runs.js";

const GUTTER = /^[ \t]*(?:\* ?)?/;

/** A part of a block starts with plain words under a blank line, since those depend least on what came before. */
function startsPart(doc: Document, comment: Comment, row: number): boolean {
  const textAt = (at: number) => doc.line(at).replace(GUTTER, "");
  const isUnderBlank = row > comment.first + STYLE_LINES && row <= comment.last && textAt(row - 1) === "";
  return isUnderBlank && (startsPlainly(textAt(row)) || SENTENCE.test(textAt(row)));
}

/** The lines of the part of a long block that holds `row`. */
function partOfBlock(doc: Document, comment: Comment, row: number): Rows {
  let [first, last] = [row, row];
  while (first > comment.first && !startsPart(doc, comment, first)) first--;
  while (last < comment.last && !startsPart(doc, comment, last + 1)) last++;
  return { first, last };
}

const isLongBlock = ({ first, last }: Comment) => last - first > STYLE_LINES;

/** The first line of the part that holds `row`, or of the whole comment if that is short. */
export function partStart(doc: Document, comment: Comment, row: number, metrics: Metrics): number {
  if (isLongBlock(comment)) return partOfBlock(doc, comment, row).first;
  const cut = longRunAround(doc, comment)?.cuts.findLast((each) => each <= row) ?? -Infinity;
  return runAround(doc, comment, metrics, row - cut, 0)[0]!.first;
}

export function partEnd(doc: Document, comment: Comment, row: number, metrics: Metrics): number {
  if (isLongBlock(comment)) return partOfBlock(doc, comment, row).last;
  const cut = longRunAround(doc, comment)?.cuts.find((each) => each > row) ?? Infinity;
  return runAround(doc, comment, metrics, 0, cut - 1 - row).at(-1)!.last;
}

/** The first line of the long run that a passage goes on with, if it starts at a later part of one. */
export function startOfCutRun(doc: Document, [comment]: Passage): number | undefined {
  const run = longRunAround(doc, comment!);
  return run?.cuts.includes(comment!.first) ? run.first : undefined;
}

/**
 * If the lines between the untouched ones are all inside one long run: where that starts, and how it is cut under them.
 * As long as a change to those lines leaves this the same, the other parts keep their rows.
 */
export function runBeyond(doc: Document, { head, tail }: Untouched, metrics: Metrics): string | undefined {
  const count = doc.lines.length;
  const rows = { first: head, last: count - 1 - tail };
  const comment = excerptsIn(doc, { first: head, last: head })[0];
  const run = comment && rows.first <= rows.last && longRunAround(doc, comment);
  if (!run) return undefined;
  const passage = runsOf(doc, excerptsIn(doc, rows).filter(isProse), metrics)[0];
  if (passage?.length !== rows.last - rows.first + 1 || rowsOf(passage).last > run.last) return undefined;
  return [run.first, ...run.cuts.filter((cut) => cut > rows.last).map((cut) => count - cut)].join();
}

function partsOfRun(doc: Document, passage: Passage): Passage[] {
  const cuts = new Set(longRunAround(doc, passage.at(-1)!)?.cuts);
  if (cuts.size === 0) return [passage];
  const parts: Comment[][] = [];
  for (const comment of passage) {
    if (parts.length === 0 || cuts.has(comment.first)) parts.push([]);
    parts.at(-1)!.push(comment);
  }
  return parts;
}

/** The parts in `rows`. A short passage is its own. Those of a block are each a comment with the opener's line, less its text. */
export function partsOf(doc: Document, passage: Passage, rows: Rows): Passage[] {
  const comment = passage[0]!;
  if (!isLongBlock(comment)) return partsOfRun(doc, passage);
  const opener = { ...comment.lines[0]!, textEnd: comment.lines[0]!.textStart };
  const parts: Comment[] = [];
  for (const line of comment.lines) {
    if (line.row < rows.first || line.row > rows.last) continue;
    if (parts.length === 0 || startsPart(doc, comment, line.row)) {
      parts.push({ ...comment, lines: line.row === comment.first ? [] : [opener] });
    }
    parts.at(-1)!.lines.push(line);
  }
  return parts.map((part) => [part]);
}
