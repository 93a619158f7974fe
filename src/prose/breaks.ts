/** Tells a wrap, which may move, from a break that the author meant: by the widths, and by the words in a tie. */
import { ENDS_NOTE, LINKS_BACK, NEW_CLAUSE } from "../languages/human.js";
import { DEFAULT_WIDTH } from "./blocks.js";
import { beginAlike, type Break, CAPITAL, endsTitle, isCased, MEANT, startsNote } from "./break-rules.js";
import type { Widths } from "./widths.js";

/**
 * How much evidence a wrap needs. `pointed`: none, since the user points at this one comment. `plain`: the likelier
 * reading wins. `sweep`: comments are rewritten unseen, so a break in doubt stays, which costs less than a wrong join.
 */
export type Reading = "pointed" | "plain" | "sweep";

/** The share of the width at which a line may be a ragged wrap: with a second sign of one, and without. */
const NEARLY_FULL = { backed: 0.72, alone: 0.8 };
/** The columns between which most wrapped lines end, and before which most notes do. */
const [SHORTEST_WRAP, LONGEST_WRAP, LONGEST_NOTE] = [32, 100, 68];
/** So few words are the end of a sentence, and no note. */
const TAIL_WORDS = 3;
/** Most lines pass so narrow a width, and not only those that were never wrapped. */
const NARROW = 50;

/** Whether a line that is not full goes on in the next one all the same. */
function isRaggedWrap(at: Break, widths: Widths): boolean {
  const { below, block, closes } = at;
  const { end, reach } = widths.of(at);
  const { file, reflowTo } = widths;
  const hasCase = isCased(at);
  const isWrapped = widths.fullLines(block) > 0;
  if (at.punctuated && beginAlike(at)) return false;
  if (at.punctuated && !file.width && end > reflowTo) return hasCase && end < LONGEST_WRAP;
  if (at.punctuated) return isWrapped && widths.reaches(at, NEARLY_FULL.alone);

  // A comment may be wrapped narrower than its file, so the words also count from a usual width.
  const share = end / Math.min(reflowTo, DEFAULT_WIDTH);
  const isLong = share > NEARLY_FULL.backed;
  if (hasCase && share > 1 / 2 && LINKS_BACK.test(below) && !beginAlike(at)) return true;
  if (!closes) {
    // Only English words can tell a long note from the start of a sentence here.
    const isEnglish = /^[a-z]/.test(below) && /^[ -~]*$/.test(at.above) && !NEW_CLAUSE.test(below);
    return isEnglish && (isWrapped ? isLong : end > LONGEST_NOTE && end <= (file.width ?? DEFAULT_WIDTH + 1));
  }
  if (hasCase && /^\p{Ll}/u.test(below)) {
    const endsSentence = end > SHORTEST_WRAP && /^\p{Ll}+(?:[ ,].*)?\.$/u.test(below);
    if (!at.isLowerCase && (isWrapped || endsSentence)) return true;
    return !file.width || isLong || widths.reaches(at, NEARLY_FULL.backed);
  }
  // The line below starts with a capital, a mark or a letter with no case, so the widths must decide.
  if (isWrapped) return reach > NEARLY_FULL.backed * (widths.own() || (file.width ?? reflowTo));
  if (/^\p{Lu}/u.test(below)) return /^[A-Z]/.test(below) && hasCase && share > NEARLY_FULL.alone;
  const isWidest = !file.width && file.widest < LONGEST_WRAP && reach > NEARLY_FULL.alone * file.widest;
  return (hasCase && isLong) || isWidest || widths.reaches(at, NEARLY_FULL.alone);
}

/** Whether the words leave no doubt that the line below goes on from the one above. */
function isSureWrap(at: Break, widths: Widths): boolean {
  const { above, below, block, closes } = at;
  // Entries of a list end in commas too, and some give each sentence a line.
  if (at.runsOn) return !(above.endsWith(",") && (CAPITAL.test(below) || beginAlike(at)));
  if (at.punctuated) return widths.fullLines(block) > 0 && !beginAlike(at);
  if (!isCased(at)) return closes && !ENDS_NOTE.test(`${above.at(-1)}\n${below[0]}`);
  if (LINKS_BACK.test(below)) return true;
  if (/:\/\/[^ )]+$/.test(above)) return false;
  if (closes && !at.isLowerCase) return !CAPITAL.test(below);
  // With no capital or no full stop to mark a sentence, this may be a stack of notes.
  if (!/^\p{Ll}/u.test(below) || NEW_CLAUSE.test(below)) return false;
  return below.split(" ").length <= TAIL_WORDS || widths.fullLines(block) > (closes ? 0 : 1);
}

/** Whether a line past the width goes on in the next. Its last words would otherwise be left on a line of their own. */
function overflowsInto(at: Break, widths: Widths): boolean {
  if (at.punctuated || !/^\p{Ll}/u.test(at.below) || widths.of(at).end <= widths.reflowTo) return false;
  return isSureWrap(at, widths) || (widths.reflowTo <= NARROW && !NEW_CLAUSE.test(at.below));
}

export function isWrap(at: Break, widths: Widths, reading: Reading): boolean {
  for (const name in MEANT) if (MEANT[name]!(at)) return false;
  if (reading === "sweep" && at.amongSentences) return false;
  if (reading === "sweep" && !isSureWrap(at, widths)) {
    // It may still be a wrap if `gq` would have broken the line here, or if the line is too long and must change.
    const { end, reach } = widths.of(at);
    if (reach <= widths.reflowTo || (end > widths.reflowTo && startsNote(at))) return false;
  }
  // Some put the text of every tag under its head.
  if (at.above === at.block.head) return reading === "pointed" || widths.isFull(at);
  if (at.runsOn || (reading === "pointed" && !endsTitle(at))) return true;
  // What follows a sentence and has no full stop of its own is a note, or after a colon a command.
  if (at.punctuated && !at.closes) return !isCased(at) && widths.file.width !== undefined && widths.isFull(at);
  // One line of a note may be full by chance.
  if (startsNote(at)) return widths.isFull(at) && widths.fullLines(at.block) > 1;
  if (widths.isFull(at) || (reading === "sweep" && overflowsInto(at, widths))) return true;
  return !/[:：]$/.test(at.above) && isRaggedWrap(at, widths);
}
