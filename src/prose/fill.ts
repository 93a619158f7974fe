/** The greedy fill. It looks only at the ends of the lines, and not at each word. */
import { CURSOR } from "../text/glyphs.js";
import { skipSpace } from "../text/lines.js";
import { matchAt } from "../text/patterns.js";
import { displayWidth, indexAtColumn, type Metrics } from "../text/width.js";
import { endsSentence } from "./sentences.js";
import { type Breakable, breaksAt, nextBreak } from "./words.js";

export interface Frame {
  width: number;
  /** What stands before the text on the first line, and on the others. */
  firstLead: string;
  restLead: string;
  /** What follows the last word: the closer of a block. */
  suffix: string;
}

export interface Manner {
  metrics: Metrics;
  sentencePerLine: boolean;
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

function withoutCursor(text: string): string {
  return text.includes(CURSOR) ? text.replace(CURSOR, "") : text;
}

/** One pass over the text. Breaks in `barred` are counted from its end, since a gap before them may shrink. */
class Filler {
  readonly lines: string[] = [];
  /** For each line, the break after it. */
  readonly breaks: number[] = [];
  /** How many lines had to pass the width. */
  overflows = 0;
  private start = 0;

  constructor(
    private source: Breakable,
    private frame: Frame,
    private manner: Manner,
    private barred: readonly number[],
  ) {
    const restColumn = displayWidth(frame.restLead, manner.metrics);
    let column = displayWidth(frame.firstLead, manner.metrics);
    for (; this.start < this.source.text.length; column = restColumn) {
      const end = this.lineEnd(column);
      const { text } = this.source;
      this.lines.push(text.slice(this.start, end));
      this.breaks.push(text.length - end);
      this.start = skipSpace(text, end);
    }
  }

  private wordsAfter(index: number): string {
    const { text, mask } = this.source;
    const from = skipSpace(text, index);
    return withoutCursor(text.slice(from, from + matchAt(LOOKAHEAD, mask, from).length));
  }

  private isGoodBreak(index: number): boolean {
    const { text } = this.source;
    return (
      breaksAt(this.source, index) &&
      !this.barred.includes(text.length - index) &&
      !BAD_END.test(text.slice(Math.max(0, index - 2), index)) &&
      !this.manner.startsBadly(this.wordsAfter(index))
    );
  }

  private fits(text: string, isLast: boolean, column: number): boolean {
    return displayWidth(isLast ? text + this.frame.suffix : text, this.manner.metrics, column) <= this.frame.width;
  }

  /** The last place within the width where the line could end; its start if there is none. */
  private furthest(column: number): number {
    const { start, source } = this;
    const { text, mask } = source;
    const rest = text.slice(start);
    let end = start + indexAtColumn(rest, this.frame.width + 1, this.manner.metrics, column);
    if (end === text.length && this.fits(rest, true, column)) return end;
    do end--;
    while (end > start && !breaksAt(source, end));

    // Two spaces stay where they fit. Where only one fits it must do, or a second pass would pull the word up.
    const next = skipSpace(text, end);
    if (end <= start || next === end || text.slice(end, next) === " ") return Math.max(start, end);
    const after = nextBreak(source, next);
    if (!this.fits(`${text.slice(start, end)} ${text.slice(next, after)}`, after === text.length, column)) return end;
    const squeezed = (whole: string) => `${whole.slice(0, end)} ${whole.slice(next)}`;
    this.source = { ...source, text: squeezed(text), mask: squeezed(mask) };
    return this.furthest(column);
  }

  private sentenceEnd(limit: number): number | undefined {
    const { source } = this;
    for (let from = this.start, end; (end = nextBreak(source, from)) < limit; from = skipSpace(source.text, end)) {
      if (endsSentence(source.text.slice(this.start, end), this.wordsAfter(end)) && this.isGoodBreak(end)) return end;
    }
    return undefined;
  }

  private lineEnd(column: number): number {
    const furthest = this.furthest(column);
    const { length } = this.source.text;
    const early = this.manner.sentencePerLine ? this.sentenceEnd(furthest) : undefined;
    if (early !== undefined || furthest === length) return early ?? length;
    for (let end = furthest; end > this.start; end--) if (this.isGoodBreak(end)) return end;
    this.overflows++;
    let end = furthest + 1;
    while (end < length && !this.isGoodBreak(end)) end++;
    return end;
  }
}

/** The text of each line. Where one happens to look like code, an earlier break is tried. */
function linesOf(source: Breakable, frame: Frame, manner: Manner): string[] {
  const barred: number[] = [];
  const greedy = new Filler(source, frame, manner, barred);
  for (let filler = greedy; barred.length <= MOST_RETRIES && filler.overflows <= greedy.overflows;) {
    const texts = filler.lines.map(withoutCursor);
    const bad = texts.findIndex((text, index) => index > 0 && manner.readsBadly(text, texts[index - 1]!));
    if (bad < 0) return filler.lines;
    barred.push(filler.breaks[bad - 1]!);
    filler = new Filler(source, frame, manner, barred);
  }
  return greedy.lines;
}

export function fill(source: Breakable, frame: Frame, manner: Manner): string[] {
  return linesOf(source, frame, manner).map(
    (text, index, { length }) =>
      (index === 0 ? frame.firstLead : frame.restLead) + text + (index === length - 1 ? frame.suffix : ""),
  );
}
