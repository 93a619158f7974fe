import type { Position } from "./lines.js";

/** Replaces the columns from `start` up to `end` of one line. */
export interface Splice {
  kind: "splice";
  row: number;
  start: number;
  end: number;
  text: string;
}

/** Whole lines go in before `row`, or `row` goes. All positions refer to the text before any edit. */
export type Edit = Splice | { kind: "insert"; row: number; lines: string[] } | { kind: "delete"; row: number };

/** What an action gives the editor. */
export interface Outcome {
  edits: Edit[];
  /** Where the cursor goes, in the edited text. Without it, the cursor keeps its place in the text. */
  cursor?: Position;
  /** Text for the register. */
  yank?: { lines: string[]; linewise: boolean };
}

export function splice(row: number, start: number, end: number, text = ""): Splice {
  return { kind: "splice", row, start, end, text };
}

export function insertLines(row: number, lines: string[]): Edit {
  return { kind: "insert", row, lines };
}

export function deleteLine(row: number): Edit {
  return { kind: "delete", row };
}

/** The smallest splice that turns `before` into `after`; none if they are equal. `before` starts at column `from`. */
export function changeLine(row: number, before: string, after: string, from = 0): Splice[] {
  if (before === after) return [];
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if ((before.codePointAt(head - 1) ?? 0) > 0xffff || (after.codePointAt(head - 1) ?? 0) > 0xffff) head--;
  let tail = 0;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const splitsPair = (text: string) => (text.codePointAt(text.length - tail - 1) ?? 0) > 0xffff;
  if (tail > 0 && (splitsPair(before) || splitsPair(after))) tail--;
  return [splice(row, from + head, from + before.length - tail, after.slice(head, after.length - tail))];
}

/** Turns the lines `before`, which start at `row`, into `after`. */
export function changeLines(row: number, before: readonly string[], after: readonly string[]): Edit[] {
  const most = Math.min(before.length, after.length);
  let tail = 0;
  while (tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const edits: Edit[] = [];
  for (let index = 0; index < before.length - tail; index++) {
    if (index < most - tail) edits.push(...changeLine(row + index, before[index]!, after[index]!));
    else edits.push(deleteLine(row + index));
  }
  if (after.length > most) edits.push(insertLines(row + most - tail, after.slice(most - tail, after.length - tail)));
  return edits;
}

/** From the top down; edits at one place keep their order. */
export function inOrder(edits: readonly Edit[]): readonly Edit[] {
  const column = (edit: Edit) => (edit.kind === "insert" ? -1 : edit.kind === "splice" ? edit.start : 0);
  const compare = (a: Edit, b: Edit) => a.row - b.row || column(a) - column(b);
  return edits.every((edit, index) => index === 0 || compare(edits[index - 1]!, edit) <= 0)
    ? edits
    : edits.toSorted(compare);
}

/** A run of `removed` lines from `first` on, and the lines that take its place. */
export interface Replacement {
  first: number;
  removed: number;
  lines: string[];
}

/** The replacement less the lines at its ends that it would leave as they are. */
export function narrowed(before: readonly string[], { first, removed, lines }: Replacement): Replacement {
  const most = Math.min(removed, lines.length);
  let [head, tail] = [0, 0];
  while (head < most && before[first + head] === lines[head]) head++;
  while (head + tail < most && before[first + removed - 1 - tail] === lines[lines.length - 1 - tail]) tail++;
  return { first: first + head, removed: removed - head - tail, lines: lines.slice(head, lines.length - tail) };
}

/** All of `edits` as one replacement. */
export function asReplacement(lines: readonly string[], edits: readonly Edit[]): Replacement {
  const ordered = inOrder(edits);
  const first = ordered[0]?.row ?? 0;
  const result: string[] = [];
  let row = first;
  for (let index = 0; index < ordered.length; index++) {
    const edit = ordered[index]!;
    while (row < edit.row) result.push(lines[row++]!);
    if (edit.kind === "insert") {
      for (const line of edit.lines) result.push(line);
      continue;
    }
    if (edit.kind === "splice") {
      const line = lines[row]!;
      let text = line.slice(0, edit.start) + edit.text;
      let done = edit.end;
      for (let next = ordered[index + 1]; next?.kind === "splice" && next.row === row; next = ordered[++index + 1]) {
        text += line.slice(done, next.start) + next.text;
        done = next.end;
      }
      result.push(text + line.slice(done));
    }
    row++;
  }
  return { first, removed: row - first, lines: result };
}
