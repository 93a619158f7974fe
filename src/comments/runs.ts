/** Line comments that stand under one another are one comment to their reader. */
import { docsOf } from "../languages/docs/index.js";
import type { Position, Rows } from "../text/lines.js";
import { displayWidth, type Metrics } from "../text/width.js";
import type { Document } from "./document.js";
import { type Comment, commentAt, commentEnding, isLineComment, isProse, leaderOf } from "./model.js";

/** The screen column where a comment starts. */
export function columnOf(doc: Document, comment: Comment, metrics: Metrics): number {
  return displayWidth(doc.line(comment.first).slice(0, comment.lines[0]!.start), metrics);
}

/**
 * The leader of a line that goes under this line comment. A sign, like the bar of `-- |`, is repeated if the lines
 * around it do so, and otherwise as is usual in the language.
 */
export function nextLeader(doc: Document, comment: Comment): string {
  const leader = leaderOf(doc, comment.lines[0]!);
  const startsWith = (row: number, start: string) => doc.line(row).trimStart().startsWith(start);
  // A dialect may mark only the first line of a doc comment.
  const later = docsOf(comment.language).leaders.find(([first]) => first === leader)?.[1];
  if (later && startsWith(comment.first + 1, `${later} `) && !startsWith(comment.first - 1, leader)) return later;
  const plain = leader.replace(/ .$|\{$/, "");
  if (!comment.form.sign || plain === leader) return leader;
  if (startsWith(comment.first + 1, leader)) return leader;
  if (startsWith(comment.first + 1, plain)) return plain;
  return comment.form.sign.repeats || startsWith(comment.first - 1, leader) ? leader : plain;
}

/** Whether `row` and the next are two of at least three lines with their closers in one column, as in a box. */
function areRowsOfBox(doc: Document, row: number, metrics: Metrics): boolean {
  const endOf = (at: number) => (doc.pieces(at).length > 0 ? displayWidth(doc.line(at), metrics) : 0);
  const end = endOf(row);
  return endOf(row + 1) === end && (endOf(row - 1) === end || endOf(row + 2) === end);
}

/** Whether `below` goes on with the line comment `above`: next line, same column, same leader. */
export function continues(doc: Document, above: Comment, below: Comment, metrics: Metrics): boolean {
  return (
    below.first === above.last + 1 &&
    below.place === "whole-line" &&
    isLineComment(above) &&
    isLineComment(below) &&
    isProse(above) &&
    isProse(below) &&
    nextLeader(doc, above) === leaderOf(doc, below.lines[0]!) &&
    columnOf(doc, above, metrics) === columnOf(doc, below, metrics) &&
    !(above.form.closesEachLine && areRowsOfBox(doc, above.last, metrics))
  );
}

/** Groups comments, which are in order, into runs. A block is a run of its own. */
export function runsOf(doc: Document, comments: readonly Comment[], metrics: Metrics): Comment[][] {
  const runs: Comment[][] = [];
  for (const comment of comments) {
    const run = runs.at(-1);
    if (run && continues(doc, run.at(-1)!, comment, metrics)) run.push(comment);
    else runs.push([comment]);
  }
  return runs;
}

/** The run that `comment` is in, followed for at most so many lines `up` and `down`. */
export function runAround(
  doc: Document,
  comment: Comment,
  metrics: Metrics,
  up = Infinity,
  down = Infinity,
): Comment[] {
  const run = [comment];
  const mayBeInRun = (row: number) => {
    const form = doc.pieces(row).at(-1)?.form;
    return form !== undefined && (form.close === undefined || form.closesEachLine);
  };
  for (let row = comment.first - 1; row >= comment.first - up && mayBeInRun(row); row--) {
    const above = commentEnding(doc, row)!;
    if (!continues(doc, above, run.at(-1)!, metrics)) break;
    run.push(above);
  }
  run.reverse();
  for (let row = comment.last + 1; row <= comment.last + down && mayBeInRun(row); row++) {
    const below = commentEnding(doc, row)!;
    if (!continues(doc, run.at(-1)!, below, metrics)) break;
    run.push(below);
  }
  return run;
}

/** The whole comment under the cursor. */
export function runAt(doc: Document, position: Position, metrics: Metrics): Comment[] | undefined {
  const comment = commentAt(doc, position);
  return comment && runAround(doc, comment, metrics);
}

export function rowsOf(run: readonly Comment[]): Rows {
  return { first: run[0]!.first, last: run.at(-1)!.last };
}
