/** Tells a wrap, which may move, from a break that the author meant: by the widths, and by the words in a tie. */
import { type Block, DEFAULT_WIDTH } from "./blocks.js";
import { beginAlike, type Break, endsTitle, goesOn, isLowerCase, isMeant, startsNote } from "./break-rules.js";
import { linksBack } from "./sentences.js";
import type { Widths } from "./widths.js";

/** How much of the width the next word must reach if the words speak for a wrap, and if only a later full stop does. */
const NEARLY_FULL = { withWords: 0.72, without: 0.8 };
/** Few notes with a small letter under them pass this column. */
const SURELY_LONG = 68;
/** In a file of unknown width, a line that passes this column was never wrapped. */
const NEVER_WRAPPED = 100;

/** Whether a line that is not full goes on in the next one all the same. */
function isRaggedWrap(at: Break, widths: Widths): boolean {
  const { above, below, block, closes } = at;
  const { end, reach } = widths.of(at);
  const { file, filledTo } = widths;
  // Chinese, Japanese and Korean have no small letter to show that a line starts in mid-sentence.
  const hasCase = !/\p{Lo}/u.test(above + below);
  if (at.punctuated) {
    if (!closes || beginAlike(at)) return false;
    if (!file.width && end > filledTo) return hasCase && end < NEVER_WRAPPED;
    return widths.reaches(at, NEARLY_FULL.without) && widths.hasFullLine(block);
  }

  const usual = Math.min(filledTo, DEFAULT_WIDTH);
  const isWrapped = widths.hasFullLine(block);
  // A capital may start a name, or a note.
  if (/^\p{Lu}/u.test(below) && !isWrapped && !(/^[A-Z]/.test(below) && end > NEARLY_FULL.without * usual)) {
    return false;
  }
  const isSmall = hasCase && /^\p{Ll}/u.test(below);
  const share = isSmall || isWrapped ? NEARLY_FULL.withWords : NEARLY_FULL.without;
  const isNear = widths.reaches(at, share) || (!file.width && end <= filledTo && reach > share * file.widest);
  if (closes && (isNear || (isWrapped && end > (file.width ?? filledTo)))) return true;
  if (isSmall && ((closes && !file.width) || (linksBack(below) && !beginAlike(at) && end > usual / 2))) return true;
  if (!hasCase || end <= NEARLY_FULL.withWords * usual) return false;
  // With no full stop, it is only the English words of `startsNote` that keep two long notes apart.
  return (
    closes ||
    (/^[a-z]/.test(below) && /^[ -~]*$/.test(above) && (!isLowerCase(block) || isWrapped || end > SURELY_LONG))
  );
}

function isWrap(at: Break, widths: Widths, points: boolean): boolean {
  if (isMeant(at)) return false;
  // Some put the text of every tag under its head.
  if (at.above === at.block.head) return points || widths.isFull(at);
  if (goesOn(at) || (points && !endsTitle(at))) return true;
  if (startsNote(at)) return false;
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
