/** The widths that a comment and its file are wrapped to, as their line breaks show them. */
import type { Document } from "../comments/document.js";
import { excerptsIn, isProse } from "../comments/model.js";
import { runsOf } from "../comments/runs.js";
import type { Docs } from "../languages/docs/dialect.js";
import { docsOf } from "../languages/docs/index.js";
import { displayWidth, type Metrics } from "../text/width.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, type ProseOptions } from "./blocks.js";
import { type Break, breaksOf, isLowerCase, startsNote } from "./break-rules.js";
import { parse } from "./parser.js";
import { linesOf } from "./passage.js";
import { firstPiece } from "./words.js";

/** A line is full if its next word would have reached this share of the width. */
export const FULL = 0.95;
/** Nobody wraps at fewer columns. */
const LEAST_WIDTH = 26;
/** With a small letter under it and no full stop in sight, shorter text is more often a note than a wrapped line. */
const LONG_TEXT = 45;
/** So many lines must agree on a file's width. */
const LEAST_WRAPS = 3;
/** A file is read from its top, some rows at a time, until either limit is reached. */
const SAMPLE = { step: 200, rows: 3000, wraps: 100 };

/** The screen column where the line above a break ends, and where it would end with the next word on it. */
interface Measure {
  end: number;
  reach: number;
}

function measure({ block: { lines }, index, above, below }: Break, docs: Docs, metrics: Metrics): Measure {
  const end = displayWidth(above, metrics, displayWidth(lines[index - 1]!.lead, metrics));
  const piece = firstPiece(below, docs);
  return { end, reach: displayWidth(piece === below ? piece + lines[index]!.suffix : piece, metrics, end + 1) };
}

/** Whether the break seems to fall in the middle of a clause, where only a width can have put it. */
function showsWidth(at: Break): boolean {
  // A line of one word is as long as it must be.
  if (at.punctuated || /[，、]$|^[!-~]+$/.test(at.above)) return false;
  const isLong = at.above.length >= LONG_TEXT && /^\p{Ll}/u.test(at.below);
  return at.runsOn || ((at.closes || isLong) && !/^\p{Lu}/u.test(at.below) && !startsNote(at));
}

/** The width at which the most lines are full and the fewest too long, and how many are full. */
function agreedWidth(lines: readonly Measure[]): { width?: number; wraps: number } {
  let best = { width: 0, wraps: 0, score: 0 };
  for (const width of new Set(lines.map(({ end }) => end))) {
    const wraps = lines.filter(({ end, reach }) => end <= width && reach > FULL * width).length;
    const score = wraps - lines.filter(({ end }) => end > width).length;
    if (score > best.score || (score === best.score && width > best.width)) best = { width, wraps, score };
  }
  return best.score > 0 && best.width >= LEAST_WIDTH && best.wraps * 3 > lines.length ? best : { wraps: 0 };
}

interface FileWidths {
  /** None if the file has too few wrapped lines. */
  width?: number;
  /** Of its longest line, be it code or comment. */
  widest: number;
  tabstop: number;
}

function measureFile(doc: Document, metrics: Metrics): FileWidths {
  // By their text, so that a comment which was copied all over the file counts once.
  const lines = new Map<string, Measure>();
  let first = 0;
  for (; first < Math.min(doc.lines.length, SAMPLE.rows) && lines.size < SAMPLE.wraps; first += SAMPLE.step) {
    const comments = excerptsIn(doc, { first, last: first + SAMPLE.step - 1 }).filter(isProse);
    for (const passage of runsOf(doc, comments, metrics)) {
      const comment = passage[0]!;
      const own = comment.first < passage.at(-1)!.last ? linesOf(doc, passage, metrics) : [];
      // A licence notice was wrapped by somebody else.
      if (own.some(({ text }) => /copyright|licen[cs]e/i.test(text))) continue;
      for (const at of parse(own, comment).flatMap(breaksOf).filter(showsWidth)) {
        lines.set(at.above, measure(at, docsOf(comment.language), metrics));
      }
    }
  }
  const { width, wraps } = agreedWidth([...lines.values()]);
  const widest = Math.max(0, ...doc.lines.slice(0, first).map((line) => displayWidth(line.slice(0, 200), metrics)));
  return { width: wraps >= LEAST_WRAPS ? width : undefined, widest, tabstop: metrics.tabstop };
}

const files = new WeakMap<Document, FileWidths>();

/** They are measured once and then kept, so that no edit changes how the rest of the file reads. */
export function fileWidths(doc: Document, metrics: Metrics): FileWidths {
  if (files.get(doc)?.tabstop !== metrics.tabstop) files.set(doc, measureFile(doc, metrics));
  return files.get(doc)!;
}

/** The evidence of the widths for the breaks in one comment. Each part is worked out when it is first needed. */
export class Widths {
  /** The width that the plugin itself would have filled the comment to. */
  readonly filledTo: number;
  private found: { width?: number } | undefined;
  private full: Set<Block> | undefined;

  constructor(
    private doc: Document,
    private breaks: readonly Break[],
    private docs: Docs,
    private options: ProseOptions,
  ) {
    const chosen = chosenWidth(options);
    this.filledTo = (chosen === Infinity ? options.textwidth : chosen) || DEFAULT_WIDTH;
  }

  get file(): FileWidths {
    return fileWidths(this.doc, this.options);
  }

  /** The comment's own width. It takes a line less if the words leave no doubt, and another if the file has none. */
  get own(): number | undefined {
    if (!this.found) {
      const breaks = this.breaks.filter(showsWidth).slice(0, SAMPLE.wraps);
      const { width, wraps } = agreedWidth(breaks.map((at) => this.of(at)));
      const isSure = breaks.some(
        (at) => at.runsOn || (at.closes && !isLowerCase(at.block) && /^\p{Ll}/u.test(at.below)),
      );
      this.found = { width: wraps + Number(isSure) + Number(!this.file.width) >= LEAST_WRAPS ? width : undefined };
    }
    return this.found.width;
  }

  of(at: Break): Measure {
    return measure(at, this.docs, this.options);
  }

  /** Whether the line above keeps to the file's width or the comment's, and its next word would reach this share. */
  reaches(at: Break, share: number): boolean {
    const { end, reach } = this.of(at);
    const isNear = (width = 0) => reach > share * width && end * FULL <= width;
    return isNear(this.file.width) || isNear(this.own);
  }

  isFull(at: Break): boolean {
    const { end, reach } = this.of(at);
    return (end <= this.filledTo && reach > this.filledTo) || this.reaches(at, FULL);
  }

  /** Whether the block is wrapped in mid-sentence somewhere. */
  hasFullLine(block: Block): boolean {
    this.full ??= new Set(this.breaks.filter((at) => !at.punctuated && this.isFull(at)).map((at) => at.block));
    return this.full.has(block);
  }
}
