/** Writes a paragraph's new text into its lines, with the smallest change that keeps them within the width. */
import type { Document } from "../../comments/document.js";
import type { Comment } from "../../comments/model.js";
import { docsOf } from "../../languages/docs/index.js";
import { flows, type ProseOptions } from "../../prose/blocks.js";
import { startsBlock } from "../../prose/markup.js";
import type { Frame } from "../../prose/reflow-text.js";
import { written } from "../../prose/writing.js";
import { skipSpace, trim } from "../../text/lines.js";
import { displayWidth } from "../../text/width.js";
import type { Row } from "./page.js";

/** A comment with less than this share of the width left would become a column of single words. */
const LEAST_ROOM = 1 / 5;

export interface Setting {
  doc: Document;
  comment: Comment;
  options: ProseOptions;
}

function wordStarts(text: string): number[] {
  return Array.from(text.matchAll(/[!-\uffff]+/g), ({ index }) => index);
}

function wordCount(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) if (text[index]! > " " && !(text[index - 1]! > " ")) count++;
  return count;
}

/** How many characters at their ends are the same. */
function sharedEnd(one: string, other: string): number {
  let count = 0;
  while (count < one.length && one.at(-1 - count) === other.at(-1 - count)) count++;
  return count;
}

/** Where the lines start in `text`, which has one word for each of the row's. */
function startsByWords({ body, starts }: Row, text: string): number[] | undefined {
  const [before, after] = [wordStarts(body), wordStarts(text)];
  const moved = new Map(before.map((start, index) => [start, after[index]!]));
  return starts.every((start) => moved.has(start)) ? starts.map((start) => moved.get(start)!) : undefined;
}

/** Where the lines start in `text`, as far as that is known. The change is in the last of them unless all are there. */
function startsByEnds(
  { body, starts, block }: Row,
  text: string,
  keepsWords: boolean,
): { starts: number[]; isContained: boolean } {
  const most = Math.min(body.length, text.length);
  let head = 0;
  while (head < most && body[head] === text[head]) head++;
  const tail = Math.min(sharedEnd(body, text), most - head);
  const index = starts.findLastIndex((start) => start <= head);
  const isContained = keepsWords && body.length - tail <= starts[index]! + block.lines[index]!.text.length;
  const later = isContained ? starts.slice(index + 1).map((start) => start + text.length - body.length) : [];
  return { starts: [...starts.slice(0, index + 1), ...later], isContained };
}

/** Lines for text that has none yet. */
export function reflowedLines(text: string, frame: Frame, { doc, comment, options }: Setting): string[] {
  const isCramped = frame.width - displayWidth(frame.restLead, options) < frame.width * LEAST_ROOM;
  return written(doc, comment, text, isCramped ? { ...frame, width: Infinity } : frame, options);
}

/** The lines that take the place of a row's. `frame` says what now stands around them, and `text` is safe and not blank. */
export function rewritten(row: Row, text: string, frame: Frame, setting: Setting): string[] {
  const { doc, comment, options } = setting;
  const { lines } = row.block;
  const widthOf = (line: string) => displayWidth(line, options);
  const wasOneLongLine = lines.length === 1 && widthOf(doc.line(row.first)) > frame.width;
  const endingOf = (index: number) => {
    const { row: at, lead, text: old, suffix } = lines[index]!;
    return index === lines.length - 1 && frame.suffix !== suffix
      ? frame.suffix
      : doc.line(at).slice(lead.length + old.length);
  };
  if (!flows(row.block) || wasOneLongLine) return [frame.firstLead + text + endingOf(0)];

  const added = wordCount(text) - wordCount(row.body);
  const byWords = added === 0 && startsByWords(row, text);
  const { starts, isContained } = byWords
    ? { starts: byWords, isContained: true }
    : startsByEnds(row, text, added >= 0);
  const keepsHang = frame.restLead === row.block.restLead;
  const leadOf = (index: number) => (index === 0 ? frame.firstLead : keepsHang ? lines[index]!.lead : frame.restLead);
  const kept: string[] = [];
  for (const [index, start] of starts.entries()) {
    const [line, source] = [lines[index]!, doc.line(row.first + index)];
    const part = trim(text.slice(start, starts[index + 1]));
    const whole = leadOf(index) + part + endingOf(index);
    const isSound =
      part === line.text ||
      (part !== "" &&
        !part.endsWith("\\") &&
        widthOf(whole) <= Math.max(frame.width, widthOf(source)) &&
        (index === 0 || part[0] === line.text[0] || !startsBlock(part, docsOf(comment.language))));
    if (isSound && (isContained || index < starts.length - 1)) {
      kept.push(whole);
      continue;
    }
    // A line may not start like a block of its own, so then the reflow starts a line earlier.
    const rest = text.slice(skipSpace(text, start));
    const from = index > 0 && (rest === "" || startsBlock(rest, docsOf(comment.language))) ? index - 1 : index;
    const unchanged = sharedEnd(row.body, text);
    const oldBreaks = row.starts.map((old) => row.body.length - old).filter((fromEnd) => fromEnd < unchanged);
    const remainder = { ...frame, firstLead: leadOf(from), head: from === 0 ? frame.head : "", oldBreaks };
    return [...kept.slice(0, from), ...reflowedLines(trim(text.slice(starts[from])), remainder, setting)];
  }
  return kept;
}
