/** Breaks text into lines, greedily. It looks only at the ends of the lines, and not at each word. */
import { CURSOR } from "../text/glyphs.js";
import { skipSpace } from "../text/lines.js";
import { matchAt } from "../text/patterns.js";
import { displayWidth, indexAtColumn } from "../text/width.js";
import type { ProseOptions } from "./blocks.js";
import { endsSentence } from "./sentences.js";
import { type Breakable, breaksAt, nextBreak } from "./words.js";

/** Where the text goes. */
export interface Frame {
  width: number;
  /** What stands before the text on the first line, and on the others. */
  firstLead: string;
  restLead: string;
  /** What follows the last word: the closer of a block. */
  suffix: string;
  /** The block's head. It counts only if the text starts with it. */
  head?: string;
  /** Where lines started before, counted from the end of the text. */
  oldBreaks?: readonly number[];
}

export interface Manner {
  options: ProseOptions;
  /** Whether a line that begins with this text would stop being part of the paragraph. */
  startsBadly(text: string): boolean;
  /** Whether the whole text of a line would not be read as going on from the line above. */
  readsBadly(text: string, above: string): boolean;
}

/** Enough words to recognise a marker, a tag or a directive. */
const LOOKAHEAD = /[^ \t]{1,60}(?:[ \t]+[^ \t]{1,60}){0,2}/y;
/** These would continue the line or its last word, or look like the edge of a box or like code. */
const BAD_END = /\\$|\p{L}-$|(?:^|[ \t])[*#|{]$/u;
const MOST_RETRIES = 3;

function wordsAfter({ text, mask }: Breakable, index: number): string {
  const from = skipSpace(text, index);
  return text.slice(from, from + matchAt(LOOKAHEAD, mask, from).length).replace(CURSOR, "");
}

/** One pass over the text. Breaks are counted from its end, since a gap before them may shrink. */
function greedy(source: Breakable, frame: Frame, manner: Manner, barred: readonly number[]) {
  const reflowed = { lines: [] as string[], breaks: [] as number[], overflows: 0 };
  const restColumn = displayWidth(frame.restLead, manner.options);
  let [start, column] = [0, displayWidth(frame.firstLead, manner.options)];

  const fits = (text: string, isLast: boolean) =>
    displayWidth(isLast ? text + frame.suffix : text, manner.options, column) <= frame.width;
  const isGoodBreak = (index: number) =>
    breaksAt(source, index) &&
    !barred.includes(source.text.length - index) &&
    !BAD_END.test(source.text.slice(Math.max(0, index - 2), index)) &&
    !manner.startsBadly(wordsAfter(source, index));

  /** The last place within the width where the line could end; its start if there is none. */
  function furthest(): number {
    const { text, mask } = source;
    const rest = text.slice(start);
    let end = start + indexAtColumn(rest, frame.width + 1, manner.options, column);
    if (end === text.length && fits(rest, true)) return end;
    do end--;
    while (end > start && !breaksAt(source, end));

    // Two spaces stay where they fit. Where only one fits it must do, or a second pass would pull the word up.
    const next = skipSpace(text, end);
    if (end <= start || next === end || text.slice(end, next) === " ") return Math.max(start, end);
    const after = nextBreak(source, next);
    if (!fits(`${text.slice(start, end)} ${text.slice(next, after)}`, after === text.length)) return end;
    const squeezed = (whole: string) => `${whole.slice(0, end)} ${whole.slice(next)}`;
    source = { ...source, text: squeezed(text), mask: squeezed(mask) };
    return furthest();
  }

  function lineEnd(limit: number): number {
    const { text } = source;
    for (let end = start + 1; manner.options.reflow.sentence_per_line && end < limit; end++) {
      if (isGoodBreak(end) && endsSentence(text.slice(start, end), wordsAfter(source, end))) return end;
    }
    for (let end = limit; end > start; end--) if (end === text.length || isGoodBreak(end)) return end;
    reflowed.overflows++;
    let end = limit + 1;
    while (end < text.length && !isGoodBreak(end)) end++;
    return end;
  }

  for (; start < source.text.length; column = restColumn) {
    const end = lineEnd(furthest());
    reflowed.lines.push(source.text.slice(start, end));
    reflowed.breaks.push(source.text.length - end);
    start = skipSpace(source.text, end);
  }
  return reflowed;
}

/** Whole source lines. Where the text of one happens to look like code, an earlier break is tried. */
export function reflowText(source: Breakable, frame: Frame, manner: Manner): string[] {
  const framed = (text: string, index: number, { length }: string[]) =>
    (index === 0 ? frame.firstLead : frame.restLead) + text + (index === length - 1 ? frame.suffix : "");
  const barred: number[] = [];
  const first = greedy(source, frame, manner, barred);
  for (let attempt = first; barred.length <= MOST_RETRIES && attempt.overflows <= first.overflows;) {
    const texts = attempt.lines.map((text) => text.replace(CURSOR, ""));
    const bad = texts.findIndex((text, index) => index > 0 && manner.readsBadly(text, texts[index - 1]!));
    if (bad < 0) return attempt.lines.map(framed);
    barred.push(attempt.breaks[bad - 1]!);
    attempt = greedy(source, frame, manner, barred);
  }
  return first.lines.map(framed);
}
