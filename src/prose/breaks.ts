/** Tells a wrap, which may move, from a break that the author meant: by the words, and else by the widths. */
import type { Docs } from "../languages/docs/dialect.js";
import { displayWidth } from "../text/width.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, flows, type Line, type ProseOptions } from "./blocks.js";
import {
  type Break,
  breaksOf,
  endsTitle,
  firstRule,
  GOES_ON,
  isMidSentence,
  isUncased,
  MEANT,
  startsNote,
} from "./break-rules.js";
import { firstPiece } from "./words.js";

/** Nobody wraps at fewer columns. */
const LEAST_WIDTH = 26;
/** A line that passes both of these, in columns and as a multiple of the width, was never wrapped. */
const NEVER_WRAPPED = { columns: 100, times: 1.6 };
/** People wrap a little short of their width. */
const RAGGED = 0.9;
/** The least length of text that looks wrapped with a small letter under it, in a sentence and in a list of notes. */
const LONG_ENOUGH = { sentence: 30, notes: 45, twoNotes: 65 };

function endColumn({ lead, text }: Line, options: ProseOptions): number {
  return displayWidth(text, options, displayWidth(lead, options));
}

/** Where the longest line in a block of several lines ends. A line of one word is as long as it must be. */
export function longestWrapped(blocks: readonly Block[], options: ProseOptions): number {
  let longest = 0;
  for (const { lines } of blocks.filter((block) => flows(block) && block.lines.length > 1)) {
    for (const line of lines) if (!/^[!-~]+$/.test(line.text)) longest = Math.max(longest, endColumn(line, options));
  }
  return longest;
}

/** Whether the break, if its line is full, shows that the comment was wrapped. */
function isWitness(at: Break): boolean {
  if (firstRule(GOES_ON, at)) return true;
  const notes = at.block.lines.length > 2 ? LONG_ENOUGH.notes : LONG_ENOUGH.twoNotes;
  return isMidSentence(at) && at.above.length >= (isUncased(at.block) ? notes : LONG_ENOUGH.sentence);
}

/** The evidence of the widths in one comment. */
class Widths {
  /** The width that the comment is wrapped to, if most breaks in the middle of its sentences agree on one. */
  private own: number | undefined;
  private width: number;

  constructor(
    blocks: readonly Block[],
    breaks: readonly Break[],
    private docs: Docs,
    private options: ProseOptions,
  ) {
    const longest = longestWrapped(blocks, options);
    const witnesses = breaks.filter(isWitness).map((at) => this.measure(at));
    const agreeing = witnesses.filter(({ end, reach }) => reach > RAGGED * longest && end > longest / 2);
    if (longest >= LEAST_WIDTH && agreeing.length * 2 > witnesses.length) this.own = longest;
    const chosen = [this.own, chosenWidth(options), options.textwidth];
    this.width = chosen.find((width) => width && width < Infinity) ?? DEFAULT_WIDTH;
  }

  /** The screen column where the line above ends, and where it would with the next word on it. */
  private measure({ block: { lines }, index, below }: Break): { end: number; reach: number } {
    const end = endColumn(lines[index - 1]!, this.options);
    const piece = firstPiece(below, this.docs);
    return { end, reach: displayWidth(piece === below ? piece + lines[index]!.suffix : piece, this.options, end + 1) };
  }

  showWrap(at: Break): boolean {
    const { own, width } = this;
    const { end, reach } = this.measure(at);
    const isFull = reach > width && end < Math.max(NEVER_WRAPPED.columns, NEVER_WRAPPED.times * width);
    if (at.above === at.block.head) return isFull;
    if (startsNote(at)) return false;
    if (isFull) return !at.above.endsWith(":") || /^[a-z]+ [a-z]/.test(at.below);

    // Where the sentence seems unfinished, a line that is nearly full will do.
    const isUnfinished = at.closes && !isUncased(at.block) && !at.punctuated && at.above.length >= LONG_ENOUGH.notes;
    const likely = own ?? Math.min(width, endColumn(at.block.lines[at.index]!, this.options));
    if (isUnfinished && reach > RAGGED * likely) return true;
    return isMidSentence(at) && reach > (own ? RAGGED * own : width);
  }
}

/** Cuts each block of prose at its meant breaks. Where the user `points`, a break needs no evidence to be a wrap. */
export function cutAtMeantBreaks(blocks: Block[], docs: Docs, options: ProseOptions, points: boolean): Block[] {
  const breaks = blocks.map((block) => (flows(block) ? breaksOf(block) : []));
  let widths: Widths | undefined;
  const isWrap = (at: Break) => {
    if (firstRule(MEANT, at)) return false;
    // Some put the text of every tag under its head.
    const isBareHead = at.above === at.block.head;
    if (points && (isBareHead || !endsTitle(at))) return true;
    if (!isBareHead && firstRule(GOES_ON, at)) return true;
    return (widths ??= new Widths(blocks, breaks.flat(), docs, options)).showWrap(at);
  };

  return blocks.flatMap((block, index) => {
    const meant = breaks[index]!.filter((at) => !isWrap(at)).map((at) => at.index);
    if (meant.length === 0) return block;
    const rest = meant.map((start, piece): Block => {
      const lines = block.lines.slice(start, meant[piece + 1]);
      return { ...block, kind: "paragraph", head: "", lines, restLead: lines[0]!.lead };
    });
    return [{ ...block, lines: block.lines.slice(0, meant[0]) }, ...rest];
  });
}
