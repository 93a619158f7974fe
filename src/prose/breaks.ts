/** Tells a wrap, which may move, from a break that the author meant: by the widths, and by the words in a tie. */
import { LINKS_BACK, NEW_CLAUSE } from "../languages/human.js";
import { type Block, DEFAULT_WIDTH } from "./blocks.js";
import { beginAlike, type Break, endsTitle, isLowerCase, isMeant, startsNote } from "./break-rules.js";
import type { Widths } from "./widths.js";

/** The share of the width at which a line may be a ragged wrap: with a second sign of one, and without. */
const NEARLY_FULL = { backed: 0.72, alone: 0.8 };
/** The columns between which most wrapped lines end, and before which most notes do. */
const [SHORTEST_WRAP, LONGEST_WRAP, LONGEST_NOTE] = [32, 100, 68];

/** Whether a line that is not full goes on in the next one all the same. */
function isRaggedWrap(at: Break, widths: Widths): boolean {
  const { above, below, block, closes } = at;
  const { end, reach } = widths.of(at);
  const { file, filledTo } = widths;
  // Chinese, Japanese and Korean have no small letter to show that a line starts in mid-sentence.
  const hasCase = !/\p{Lo}/u.test(above + below);
  const isWrapped = widths.fullLines(block) > 0;
  if (at.punctuated) {
    if (!closes || beginAlike(at)) return false;
    if (!file.width && end > filledTo) return hasCase && end < LONGEST_WRAP;
    return widths.reaches(at, NEARLY_FULL.alone) && isWrapped;
  }

  // A comment may be wrapped narrower than its file, so the words also count from a usual width.
  const share = end / Math.min(filledTo, DEFAULT_WIDTH);
  const isLong = share > NEARLY_FULL.backed;
  if (share > 1 / 2 && LINKS_BACK.test(below) && !beginAlike(at)) return true;
  if (isLowerCase(block) && (closes ? /^(?:we|there|note|see) / : NEW_CLAUSE).test(below)) return false;
  if (!closes) {
    // Only the English words above keep two long notes apart here.
    const isEnglish = /^[a-z]/.test(below) && /^[ -~]*$/.test(above);
    return isEnglish && isLong && (!isLowerCase(block) || end > LONGEST_NOTE || isWrapped);
  }
  if (hasCase && /^\p{Ll}/u.test(below)) {
    const isSentence = !isLowerCase(block) && (end > SHORTEST_WRAP || isWrapped);
    return !file.width || isSentence || isLong || widths.reaches(at, NEARLY_FULL.backed);
  }
  if (isWrapped) return reach > NEARLY_FULL.backed * (widths.own ?? file.width ?? filledTo);
  if (/^\p{Lu}/u.test(below)) return /^[A-Z]/.test(below) && share > NEARLY_FULL.alone;
  const isWidest = !file.width && file.widest < LONGEST_WRAP && reach > NEARLY_FULL.alone * file.widest;
  return (hasCase && isLong) || isWidest || widths.reaches(at, NEARLY_FULL.alone);
}

function isWrap(at: Break, widths: Widths, points: boolean): boolean {
  if (isMeant(at)) return false;
  // Some put the text of every tag under its head.
  if (at.above === at.block.head) return points || widths.isFull(at);
  if (at.runsOn || (points && !endsTitle(at))) return true;
  // One line of a note may be full by chance.
  if (startsNote(at)) return !at.punctuated && widths.isFull(at) && widths.fullLines(at.block) > 1;
  // What a colon introduces may be a command, unless a full stop ends it.
  if (/[:：]$/.test(at.above)) return at.closes && widths.isFull(at);
  return widths.isFull(at) || isRaggedWrap(at, widths);
}

/** Cuts a block at those of its `breaks` that are meant. Where the user `points`, a wrap needs no evidence. */
export function cutAtMeantBreaks(block: Block, breaks: readonly Break[], widths: Widths, points: boolean): Block[] {
  const meant = breaks.filter((at) => !isWrap(at, widths, points)).map((at) => at.index);
  if (meant.length === 0) return [block];
  const rest = meant.map((start, piece): Block => {
    const lines = block.lines.slice(start, meant[piece + 1]);
    return { ...block, kind: "paragraph", head: "", lines, restLead: lines[0]!.lead };
  });
  return [{ ...block, lines: block.lines.slice(0, meant[0]) }, ...rest];
}
