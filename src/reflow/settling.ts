/** Reflows the paragraphs in a range until a further pass would change nothing. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { type Block, type Passage, touches, type ProseOptions } from "../prose/blocks.js";
import { wouldBeTornOff } from "../prose/one-line.js";
import { blocksOf } from "../prose/reading.js";
import { measureFile } from "../prose/widths.js";
import { changeLines, type Edit } from "../text/edits.js";
import type { Rows } from "../text/lines.js";
import { accepted } from "./accepted.js";
import { clipped, isCramped, reflowBlock, strandedCloser } from "./block.js";
import { noticeIn } from "./notice.js";
import { passagesIn, passagesWith } from "./passages.js";
import { switchedOff } from "./switched-off.js";

const MOST_PASSES = 4;

export interface Job {
  options: ProseOptions;
  /** The user points at one comment. */
  pointed: boolean;
  /**
   * Measure the file anew for each pass, to read its `breaks` or also for the `width` to wrap to. New breaks can change
   * the file's width, and a later run must find nothing to do.
   */
  measures?: "breaks" | "width";
  /** For one comment: the options to reflow it with, and which part of a block to reflow. Without this, all of it. */
  plan?(
    passage: Passage,
    blocks: Block[],
    options: ProseOptions,
  ): { options: ProseOptions; partOf(block: Block): Block | undefined };
  /** A comment with no such row is passed over unread. */
  needs?(row: number): boolean;
}

/** A paragraph of plain words by itself reads the same however it is broken. */
function isPlain(block: Block, next: Block | undefined): boolean {
  return (
    block.kind === "paragraph" &&
    !(next && touches(block, next)) &&
    block.lines.every(({ text, indent, suffix }) => indent === 0 && suffix === "" && !/[^\w ,.']/.test(text))
  );
}

/** `mayGoOn` if the new line breaks can make a comment read differently. */
function onePass(doc: Document, rows: Rows, passages: Passage[], job: Job) {
  const options = job.measures ? { ...job.options, file: measureFile(doc, job.options) } : job.options;
  // Unwrapping is meant to leave no wrap behind, so it takes the likelier reading.
  const reading = job.pointed ? "pointed" : options.reflow.width === Infinity ? "plain" : "sweep";
  const paragraphs: Edit[][] = [];
  const isSwitchedOff = switchedOff(doc);
  let mayGoOn = false;
  for (const passage of passages) {
    if (!job.pointed && wouldBeTornOff(passage)) continue;
    const comment = passage[0]!;
    // The lines under a trailing comment are part of it.
    const last = comment.place === "trailing" && comment.first >= rows.first ? Infinity : rows.last;
    const blocks = blocksOf(doc, passage, options, reading);
    const notice = job.pointed ? undefined : noticeIn(blocks);
    const plan = job.plan?.(passage, blocks, options) ?? { options, partOf: (block: Block) => block };
    const count = paragraphs.length;
    blocks.forEach((whole, index) => {
      const inRange = notice?.has(whole) ? undefined : clipped(whole, rows.first, last);
      const block = inRange && plan.partOf(inRange);
      const reflowed = block && reflowBlock(doc, passage, block, blocks[index + 1], plan.options);
      if (!reflowed) return;
      const isUnwanted =
        isCramped(block, reflowed, comment, plan.options) || strandedCloser(doc, comment, block, reflowed);
      if (isUnwanted && !job.pointed) return;
      const before = block.lines.map(({ row }) => doc.line(row));
      const first = block.lines[0]!.row;
      const edits = changeLines(first, before, reflowed);
      if (edits.length > 0 && (job.pointed || !isSwitchedOff(first))) paragraphs.push(edits);
    });
    const mayReadAnew = paragraphs.length > count || job.measures !== undefined;
    mayGoOn ||=
      mayReadAnew &&
      (comment.form.close !== undefined || !blocks.every((block, index) => isPlain(block, blocks[index + 1])));
  }
  const edits = job.pointed ? keepingCode(doc, paragraphs.flat()) : accepted(doc, paragraphs);
  return { edits, mayGoOn: edits.length > 0 && (mayGoOn || job.measures === "width") };
}

/** The runs of lines that hold a comment, from `first` on and down to the end of the one at `last`. */
function commentedLines(doc: Document, { first, last }: Rows): { row: number; lines: string[] }[] {
  const runs = [];
  for (let row = first; row <= last; row++) {
    const start = row;
    while (doc.pieces(row).length > 0) row++;
    if (row > start) runs.push({ row: start, lines: doc.lines.slice(start, row) });
  }
  return runs;
}

function passagesFor(doc: Document, rows: Rows, { needs, options }: Job): Passage[] {
  return needs ? passagesWith(doc, rows, needs, options) : passagesIn(doc, rows, options);
}

function passes(doc: Document, rows: Rows, passages: Passage[], job: Job, left: number): Edit[] {
  const { edits, mayGoOn } = onePass(doc, rows, passages, job);
  if (!mayGoOn || left === 1) return edits;
  const { length } = doc.lines;
  const grown = () => ({ first: rows.first, last: rows.last + doc.lines.length - length });
  const after = doc.whatIf(edits, () => {
    const more = passes(doc, grown(), passagesFor(doc, grown(), job), job, left - 1);
    return more.length > 0 && doc.whatIf(more, () => commentedLines(doc, grown()));
  });
  // Run by run, so that the code between them keeps its marks.
  return after
    ? commentedLines(doc, rows).flatMap(({ row, lines }, index) => changeLines(row, lines, after[index]!.lines))
    : edits;
}

export function settled(doc: Document, rows: Rows, job: Job, passages = passagesFor(doc, rows, job)): Edit[] {
  return passes(doc, rows, passages, job, MOST_PASSES);
}
