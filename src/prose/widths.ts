/** The widths that a comment and its file are wrapped to, as their line breaks show them. */
import type { Document } from "../comments/document.js";
import { excerptsIn, isProse } from "../comments/model.js";
import { runsOf } from "../comments/runs.js";
import { docsOf } from "../languages/docs/index.js";
import { closesUp } from "../text/ideographs.js";
import { displayWidth, type Metrics } from "../text/width.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, flows, type ProseOptions } from "./blocks.js";
import { type Break, breaksOf, isCased, showsWidth } from "./break-rules.js";
import { parse } from "./parser.js";
import { linesOf } from "./passage.js";
import { firstPiece } from "./words.js";

/** A line is full if its next word would have reached this share of the width. */
export const FULL = 0.95;
/** Nobody wraps at fewer columns, and so many lines must agree on a width. */
const [LEAST_WIDTH, LEAST_WRAPS] = [26, 3];
/** A file is read from its top, some rows at a time, until either limit is reached. */
const SAMPLE = { step: 200, rows: 2000, wraps: 50 };

/** The screen column where the line above a break ends, and where it would end with the next word on it. */
function measure(doc: Document, { block: { lines }, index, above, below }: Break, metrics: Metrics) {
  const piece = firstPiece(below, docsOf(doc.language));
  const end = displayWidth(above, metrics, displayWidth(lines[index - 1]!.lead, metrics));
  const gap = closesUp(above, below) ? 0 : 1;
  return { end, reach: displayWidth(piece === below ? piece + lines[index]!.suffix : piece, metrics, end + gap) };
}

/**
 * The width at which the most lines are full and the fewest too long, if at `least` so many are full. A few lines may
 * all end well short of their width, so the `likely` one is taken if it would have broken them in the same places.
 */
export function agreedWidth(doc: Document, breaks: readonly Break[], metrics: Metrics, least: number, likely = 0) {
  const lines = breaks.slice(0, 4 * SAMPLE.wraps).map((at) => measure(doc, at, metrics));
  let best = { width: 0, wraps: 0, score: 0 };
  for (const width of new Set(lines.map(({ end }) => end))) {
    const wraps = lines.filter(({ end, reach }) => end <= width && reach > FULL * width).length;
    const score = wraps - lines.filter(({ end }) => end > width).length;
    if (score > best.score || (score === best.score && width > best.width)) best = { width, wraps, score };
  }
  if (best.score === 0 || best.width < LEAST_WIDTH || best.wraps < Math.max(least, lines.length / 3)) return undefined;
  return lines.filter(({ end, reach }) => end <= likely && reach > likely).length >= best.wraps ? likely : best.width;
}

/** `width` is missing if the file has too few wrapped lines. Then `widest` is that of its longest line. */
export function measureFile(doc: Document, metrics: Metrics) {
  // By their text, so that a comment which was copied all over the file counts once.
  const [breaks, ends] = [new Map<string, Break>(), new Map<string, number>()];
  let first = 0;
  for (; first < Math.min(doc.lines.length, SAMPLE.rows) && breaks.size < SAMPLE.wraps; first += SAMPLE.step) {
    const comments = excerptsIn(doc, { first, last: first + SAMPLE.step - 1 }).filter(isProse);
    for (const passage of runsOf(doc, comments, metrics)) {
      if (passage[0]!.first === passage.at(-1)!.last) continue;
      const lines = linesOf(doc, passage, metrics);
      // A licence notice was wrapped by somebody else.
      if (lines.some(({ text }) => /copyright|licen[cs]e/i.test(text))) continue;
      for (const block of parse(lines, passage[0]!).filter(flows)) {
        for (const at of breaksOf(block).filter(showsWidth)) breaks.set(at.above, at);
        for (const { lead, text } of block.lines) ends.set(text, displayWidth(lead + text, metrics));
      }
    }
  }
  const agreed = agreedWidth(doc, [...breaks.values()], metrics, LEAST_WRAPS, DEFAULT_WIDTH);
  // A few notes may be equally long by chance. Then more lines than those are longer still.
  const width =
    agreed && [...ends.values()].filter((end) => end * FULL > agreed).length <= breaks.size ? agreed : undefined;
  const widths = doc.lines.slice(0, width ? 0 : first).map((line) => displayWidth(line.slice(0, 200), metrics));
  return { width, widest: Math.max(0, ...widths), tabstop: metrics.tabstop };
}

const files = new WeakMap<Document, ReturnType<typeof measureFile>>();

/** They are measured once and then kept, so that no edit changes how the rest of the file reads. */
export function fileWidths(doc: Document, options: ProseOptions) {
  if (!options.file && files.get(doc)?.tabstop !== options.tabstop) files.set(doc, measureFile(doc, options));
  return options.file ?? files.get(doc)!;
}

export type Widths = ReturnType<typeof widthsOf>;

/** The evidence of the widths for the breaks in one comment. `reflowTo` is the width that `gq` would have used. */
export function widthsOf(doc: Document, breaks: readonly Break[], options: ProseOptions) {
  const chosen = chosenWidth(options);
  const reflowTo = (chosen === Infinity ? options.textwidth : chosen) || DEFAULT_WIDTH;
  const file = fileWidths(doc, options);
  const of = (at: Break) => measure(doc, at, options);
  let full: Map<Block, number> | undefined;
  let ownWidth: number | undefined;

  /** The comment's own width, or 0. Small letters make up for a line, and if the file has no width for two. */
  function own(): number {
    if (ownWidth !== undefined) return ownWidth;
    const wraps = breaks.filter(showsWidth);
    const isSure = wraps.some((at) => at.runsOn || (at.closes && !at.isLowerCase && /^\p{Ll}/u.test(at.below)));
    const least = LEAST_WRAPS - Number(isSure) - Number(!file.width && wraps.every(isCased));
    return (ownWidth = agreedWidth(doc, wraps, options, least) ?? 0);
  }

  /** Whether the line above keeps to the file's width or the comment's, and its next word would reach this share. */
  function reaches(at: Break, share: number, { end, reach } = of(at)): boolean {
    const isNear = (width = 0) => reach > share * width && end * FULL <= width;
    return isNear(file.width) || isNear(own());
  }

  const isFull = (at: Break, line = of(at)) =>
    (line.end <= reflowTo && line.reach > reflowTo) || reaches(at, FULL, line);

  /** How many lines of the block are full in mid-sentence. With no case and no file's width, that would be chance. */
  function fullLines(block: Block): number {
    if (!full) {
      full = new Map();
      const isMidSentence = (at: Break) => !at.punctuated && (file.width || isCased(at)) && isFull(at);
      for (const at of breaks.filter(isMidSentence)) full.set(at.block, (full.get(at.block) ?? 0) + 1);
    }
    return full.get(block) ?? 0;
  }
  return { reflowTo, file, of, own, reaches, isFull, fullLines };
}
