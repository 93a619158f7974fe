/** Where prose may be broken, and how its lines are joined. */
import type { Docs } from "../languages/docs/dialect.js";
import { closesUp, HAS_IDEOGRAPH, IDEOGRAPH_BREAK, KEPT_AMONG_IDEOGRAPHS } from "../text/ideographs.js";
import { isSpace, skipSpace } from "../text/lines.js";
import { startsBlock } from "./markup.js";

export interface Breakable {
  text: string;
  /** As long as the text, with letters in place of all that no break may enter. */
  mask: string;
  ideographs: boolean;
}

/** Something that every span starts with. */
const MAY_HAVE_SPAN = /[`{<@/_$\\[]|O\(/;
/** Enough of a line to hold its first span. */
const LONGEST_PIECE = 250;

const spanPatterns = new WeakMap<Docs, RegExp>();

function asLetters(text: string): string {
  return "x".repeat(text.length);
}

/** The text with letters in place of its spans. */
export function withoutSpans(text: string, docs: Docs, replace = asLetters): string {
  if (!MAY_HAVE_SPAN.test(text)) return text;
  if (!spanPatterns.has(docs)) spanPatterns.set(docs, RegExp(docs.spans.map((span) => span.source).join("|"), "g"));
  return text.replace(spanPatterns.get(docs)!, replace);
}

/** No break enters the first `kept` characters either. */
export function breakable(text: string, docs: Docs, kept = 0): Breakable {
  const ideographs = HAS_IDEOGRAPH.test(text);
  const mask = "x".repeat(kept) + withoutSpans(text.slice(kept), docs);
  return { text, mask: ideographs ? mask.replace(KEPT_AMONG_IDEOGRAPHS, asLetters) : mask, ideographs };
}

/**
 * Lets a span be broken where it was before, if it is too long for a line of its own. `oldBreaks` are the places where
 * lines started, counted from the end.
 */
export function withOldBreaks(
  source: Breakable,
  oldBreaks: readonly number[],
  fits: (piece: string) => boolean,
): Breakable {
  const { text } = source;
  let { mask } = source;
  for (const fromEnd of oldBreaks) {
    const space = text.length - fromEnd - 1;
    if (text[space] !== " " || mask[space] === " ") continue;
    let start = space;
    while (start > 0 && !breaksAt(source, start)) start--;
    if (fits(text.slice(skipSpace(text, start), nextBreak(source, space)))) continue;
    mask = `${mask.slice(0, space)} ${mask.slice(space + 1)}`;
  }
  return { ...source, mask };
}

/** Whether a line may end just before `index`. */
export function breaksAt({ text, mask, ideographs }: Breakable, index: number): boolean {
  if (isSpace(mask.charCodeAt(index))) return !isSpace(mask.charCodeAt(index - 1));
  if (!ideographs || isSpace(text.charCodeAt(index)) || isSpace(text.charCodeAt(index - 1))) return false;
  // In the middle of a surrogate pair, the pattern steps back.
  IDEOGRAPH_BREAK.lastIndex = index;
  return IDEOGRAPH_BREAK.test(mask) && IDEOGRAPH_BREAK.lastIndex === index;
}

/** The first place after `from` where a line may end. */
export function nextBreak(source: Breakable, from: number): number {
  let index = from + 1;
  while (index < source.text.length && !breaksAt(source, index)) index++;
  return index;
}

/** The start of a line that would have to go up as a whole: a word or a span, and what may not start a line after it. */
export function firstPiece(text: string, docs: Docs): string {
  const word = /^[A-Za-z]+[,.]?(?= [a-z]{2})/.exec(text);
  if (word) return word[0];
  const source = breakable(text.slice(0, LONGEST_PIECE), docs);
  let end = nextBreak(source, 0);
  while (end < source.text.length && startsBlock(source.text.slice(end + 1), docs)) end = nextBreak(source, end);
  return text.slice(0, end);
}

/** Lines as one, and the index in it at which each of them starts. */
export function joined(lines: readonly { text: string }[], { joinspaces }: { joinspaces?: boolean } = {}) {
  let text = lines[0]?.text ?? "";
  const starts = [0];
  for (let index = 1; index < lines.length; index++) {
    const [above, line] = [lines[index - 1]!.text, lines[index]!.text];
    if (!closesUp(above, line)) text += joinspaces && ".!?".includes(above.at(-1)!) ? "  " : " ";
    starts.push(text.length);
    text += line;
  }
  return { text, starts };
}
