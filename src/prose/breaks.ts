/** Tells a wrap, which may move, from a break that the author meant. */
import type { Docs } from "../languages/docs/dialect.js";
import { displayWidth } from "../text/width.js";
import { type Block, chosenWidth, DEFAULT_WIDTH, flows, type Line, type ProseOptions } from "./blocks.js";
import { isPunctuated, linksBack, runsOn, startsClause, startsSentence, startsSmall } from "./sentences.js";
import { firstPiece } from "./words.js";

/** The end of one line of a block, and the start of the next. */
interface Break {
  above: string;
  below: string;
  /** The line above ends in the two spaces of Markdown. */
  hard: boolean;
  /** The line below is the first to hang under a marker or a tag. */
  hangs: boolean;
  /** The line above is the first of its block. */
  opens: boolean;
  /** The block starts with a small letter, so a small letter says less about the sentence. */
  uncased: boolean;
  /** The screen column where the line above ends, and where it would with the next word on it. */
  end: number;
  reach: number;
  /** The screen column where the line below ends. */
  next: number;
  /** A full stop comes at the end of the line below, or later with no meant break before it. */
  closes: boolean;
}

type Rules = Record<string, (at: Break) => boolean>;

const URL = /^[<(]?https?:\/\/\S+$/;
/** A term and its meaning; and one whose term is plainly a name from the code. */
const ENTRY = /^(?:"[^"]*"|'[^']*'|`[^`]*`|\S+)(?: ?:| [-=]| --| [-=]>) /;
const NAMED_ENTRY = /^\w+_\w+: /;
const LABELLED = /^[A-Z][\w-]*(?: [\w-]+){0,2}: /;

/** Breaks that stay even where the user points at them. */
const MEANT: Rules = {
  "hard break": ({ hard }) => hard,
  "before a label": ({ above, below }) => LABELLED.test(below) && !runsOn(above, below),
  "after a label and its value": ({ above, below }) =>
    LABELLED.test(above) && /^[^:]*: \S+$/.test(above) && !runsOn(above, below) && !startsSmall(below),
  "aligned value": ({ below }) => /^[^:]{1,30}: {2}/.test(below),
  "example after a colon": ({ above, below }) => above.endsWith(":") && /^[\d<=([{]/.test(below),
  "link after a sentence": ({ above, below }) => URL.test(below) && isPunctuated(above),
  "after a link": ({ above, below }) => URL.test(above) && !/[,.]$/.test(above) && !/^\(?[a-z]+[ ,.]/.test(below),
  "after an opening link": ({ above, opens }) => opens && URL.test(above),
  entries: ({ above, below }) =>
    !runsOn(above, below) && (NAMED_ENTRY.test(below) || (ENTRY.test(above) && ENTRY.test(below))),
  "cases of a rule": ({ above, below }) =>
    beginAlike(above, below) && [above, below].every(hasOperator) && !runsOn(above, below),
};

/** Signs that the sentence goes on. */
const GOES_ON: Rules = {
  "comma or linking word": ({ above, below }) => runsOn(above, below),
  "linking word below": ({ above, below }) => linksBack(below) && !isPunctuated(above) && !beginAlike(above, below),
  "sentence just begun": ({ above, closes }) => closes && /[a-z)]{2}\. +[A-Z][a-z]*(?: [a-z]+){0,2}$/.test(above),
  "open bracket": ({ above, below }) => above.lastIndexOf("(") > above.lastIndexOf(")") && /^[^(]*\)/.test(below),
  "small letter that hangs": (at) => at.hangs && isMidSentence(at),
  "small letter before a full stop": (at) => at.closes && isMidSentence(at) && !/^[a-z]+(?:_|\.\w+\()/.test(at.below),
};

export const RULE_NAMES = [...Object.keys(MEANT), ...Object.keys(GOES_ON)];

/** A line that is this much too long was never wrapped. */
const NEVER_WRAPPED = 1.6;
const LEAST_WIDTH = 26;
/** People wrap a little short of their width. */
const RAGGED = 0.9;
/** The least length of text that looks wrapped with a small letter under it, in a sentence and in a list of notes. */
const LONG_ENOUGH = { sentence: 30, notes: 45, twoNotes: 65 };

function firstRule(rules: Rules, at: Break): string | undefined {
  for (const name in rules) if (rules[name]!(at)) return name;
  return undefined;
}

function beginAlike(above: string, below: string): boolean {
  const start = /^\w+\W/.exec(below)?.[0];
  return start !== undefined && above.startsWith(start);
}

function hasOperator(text: string): boolean {
  return /[=<>[]|-\d/.test(text);
}

function isMidSentence(at: Break): boolean {
  const { above, below } = at;
  return startsSmall(below) && !isPunctuated(above) && !beginAlike(above, below) && !URL.test(below) && !startsNote(at);
}

/** Whether the line below looks like a note of its own, although the one above has no full stop. */
function startsNote({ above, below, closes, opens, uncased, hangs }: Break): boolean {
  if (isPunctuated(above)) return false;
  const isSignature = opens && /^[!-~]*[_(]/.test(above) && !/(?:^| )[a-z]+(?: |$)/.test(above) && !hangs;
  if (isSignature || /[([{]$/.test(above)) return true;
  if (!closes && (beginAlike(above, below) || above.endsWith(")"))) return true;
  if (uncased && startsClause(below) && (!closes || /^(?:we|there|note|see) /.test(below))) return true;
  return /^\(?\p{Lu}\p{Ll}*(?![\w.(-])/u.test(below) && (!closes || startsSentence(below));
}

/** A line that ends well short of its neighbours, with no full stop, before a capital. */
function endsTitle({ above, below }: Break, before: Break | undefined): boolean {
  if (!/^[A-Z]/.test(below) || !/[\w)\]]$/.test(above)) return false;
  return above.length + `${below} `.indexOf(" ") + 1 < RAGGED * Math.max(before?.above.length ?? 0, below.length);
}

/** The screen column where a line's text ends. */
export function endColumn({ lead, text }: Line, options: ProseOptions): number {
  return displayWidth(text, options, displayWidth(lead, options));
}

function breaksOf(block: Block, docs: Docs, options: ProseOptions): Break[] {
  const { lines } = block;
  const breaks: Break[] = [];
  const uncased = /^[a-z]/.test(lines[0]!.text);
  let closes = false;
  for (let index = flows(block) ? lines.length - 1 : 0; index > 0; index--) {
    const [above, below] = [lines[index - 1]!, lines[index]!];
    const end = endColumn(above, options);
    const piece = firstPiece(below.text, docs);
    const reach = displayWidth(piece === below.text ? piece + below.suffix : piece, options, end + 1);
    closes ||= (uncased ? /\.\)?$/.test(below.text) : isPunctuated(below.text)) || /[a-z]{2}\. +[A-Z]/.test(below.text);
    const hangs = block.head !== "" && below.indent > above.indent;
    const at: Break = {
      above: above.text,
      below: below.text,
      hard: above.suffix !== "",
      hangs,
      opens: index === 1,
      uncased,
      end,
      reach,
      next: endColumn(below, options),
      closes,
    };
    breaks.push(at);
    closes &&= !startsNote(at);
  }
  return breaks.reverse();
}

/** Whether the break, if its line is full, shows that the comment was wrapped. `breaks` are those of its block. */
function isWitness(at: Break, breaks: readonly Break[]): boolean {
  if (firstRule(GOES_ON, at)) return true;
  const notes = breaks.length > 1 ? LONG_ENOUGH.notes : LONG_ENOUGH.twoNotes;
  return isMidSentence(at) && at.above.length >= (at.uncased ? notes : LONG_ENOUGH.sentence);
}

/** The width that the comment is wrapped to, if most breaks in the middle of its sentences agree on one. */
function ownWidth(blocks: readonly Block[], breaks: readonly Break[][], options: ProseOptions): number | undefined {
  let longest = 0;
  blocks.forEach(({ lines }, index) => {
    if (breaks[index]!.length === 0) return;
    // A line of one word is as long as it must be.
    for (const line of lines) if (!/^[!-~]+$/.test(line.text)) longest = Math.max(longest, endColumn(line, options));
  });
  const witnesses = breaks.flatMap((own) => own.filter((at) => isWitness(at, own)));
  const agreeing = witnesses.filter(({ end, reach }) => reach > RAGGED * longest && end > longest / 2);
  return longest >= LEAST_WIDTH && agreeing.length * 2 > witnesses.length ? longest : undefined;
}

/** The rule by which a break is meant or a wrap, if one speaks. For the tests. */
export function rulesAbout(block: Block, docs: Docs, options: ProseOptions): (string | undefined)[] {
  return breaksOf(block, docs, options).map((at) => firstRule(MEANT, at) ?? firstRule(GOES_ON, at));
}

/** Cuts each block of prose at its meant breaks. Where the user `points`, a break needs no evidence to be a wrap. */
export function cutAtMeantBreaks(blocks: Block[], docs: Docs, options: ProseOptions, points: boolean): Block[] {
  const breaks = blocks.map((block) => breaksOf(block, docs, options));
  if (breaks.every(({ length }) => length === 0)) return blocks;
  const own = ownWidth(blocks, breaks, options);
  const chosen = chosenWidth(options) ?? Infinity;
  const width = own ?? (chosen < Infinity ? chosen : DEFAULT_WIDTH);
  const isFull = ({ end, reach }: Break) => reach > width && end < width * NEVER_WRAPPED;
  const isWrap = (at: Break, before: Break | undefined, head: string) => {
    if (firstRule(MEANT, at)) return false;
    // Some put the text of every tag under its head.
    if (at.above === head && !points) return isFull(at);
    if (firstRule(GOES_ON, at) || (points && (at.above === head || !endsTitle(at, before)))) return true;
    if (isFull(at) && !startsNote(at)) return !at.above.endsWith(":") || /^[a-z]+ [a-z]/.test(at.below);
    const isUnfinished =
      at.closes && at.above.length >= LONG_ENOUGH.notes && !isPunctuated(at.above) && !startsNote(at);
    if (isUnfinished && at.reach > RAGGED * (own ?? Math.min(width, at.next))) return true;
    return isMidSentence(at) && at.reach > (own ? RAGGED * own : width);
  };

  return blocks.flatMap((block, index) => {
    const starts = [0];
    breaks[index]!.forEach((at, line, all) => isWrap(at, all[line - 1], block.head) || starts.push(line + 1));
    if (starts.length === 1) return block;
    return starts.map((start, piece): Block => {
      const lines = block.lines.slice(start, starts[piece + 1]);
      return start === 0 ? { ...block, lines } : { ...block, kind: "paragraph", lines, head: "" };
    });
  });
}
