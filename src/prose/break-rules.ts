/** What the words around a line break say of it. Each rule has its example in test/prose-rules.test.ts. */
import type { Block } from "./blocks.js";
import { isPunctuated, linksBack, runsOn, startsClause, startsSentence, startsSmall } from "./sentences.js";

/** The end of one line of a block, and the start of the next. */
export interface Break {
  block: Block;
  /** Of the line below, in the block. */
  index: number;
  above: string;
  below: string;
  /** The line above ends a sentence, or cannot be the end of one. */
  punctuated: boolean;
  runsOn: boolean;
  /** A full stop comes in the line below, or in a later one with no new note before it. */
  closes: boolean;
}

type Rules = Record<string, (at: Break) => boolean>;

const URL = /^[<(]?https?:\/\/\S+$/;
const LABELLED = /^[A-Z][\w-]*(?: [\w-]+){0,2}: /;
const DEFINES = /^(?:"[^"]*"|'[^']*'|`[^`]*`|\S+)(?: ?:| [-=]| --| [-=]>) /;
const HAS_OPERATOR = /[=<>[]|-\d/;

/** Breaks that stay even where the user points at them. */
export const MEANT: Rules = {
  "two spaces in Markdown": ({ block, index }) => block.lines[index - 1]!.suffix !== "",
  "before a label": (at) => !at.runsOn && LABELLED.test(at.below),
  "after a label and its value": (at) =>
    !at.runsOn && LABELLED.test(at.above) && /^[^:]*: \S+$/.test(at.above) && !startsSmall(at.below),
  "aligned value": ({ below }) => /^[^:]{1,30}: {2}/.test(below),
  "example after a colon": ({ above, below }) => above.endsWith(":") && /^[\d<=([{]/.test(below),
  "short lead-in after a sentence": (at) => at.punctuated && /^[A-Z]\w*(?: \w+){0,2}:$/.test(at.below),
  "link after a sentence": (at) => at.punctuated && URL.test(at.below),
  "pointer to a link": (at) => !at.runsOn && /^(?:see|c\.?f\.|ref):? +<?https?:\S+$/i.test(at.below),
  "after a link": ({ above, below, index }) =>
    URL.test(above) && (index === 1 || !(/[,.]$/.test(above) || /^\(?[a-z]+[ ,.]/.test(below))),
  "name from the code and its meaning": (at) => !at.runsOn && /^\w{1,40}_\w{1,40}: /.test(at.below),
  "two definitions": (at) => !at.runsOn && DEFINES.test(at.above) && DEFINES.test(at.below),
  "cases of a rule": (at) => !at.runsOn && HAS_OPERATOR.test(at.above) && HAS_OPERATOR.test(at.below) && beginAlike(at),
};

/** Signs that the sentence goes on. */
export const GOES_ON: Rules = {
  "comma or linking word": (at) => at.runsOn,
  "linking word below": (at) => !at.punctuated && linksBack(at.below) && !beginAlike(at),
  "sentence just begun": (at) =>
    !at.punctuated && at.closes && /[a-z)]{2}\. +[A-Z][a-z]*(?: [a-z]+){0,2}$/.test(at.above),
  "open bracket": ({ above, below }) => above.includes("(") && /\([^()]*$/.test(above) && /^[^(]*\)/.test(below),
  "small letter that hangs": (at) => hangs(at) && isMidSentence(at),
  "small letter before a full stop": (at) => at.closes && isMidSentence(at) && !/^[a-z]+(?:_|\.\w+\()/.test(at.below),
};

export function firstRule(rules: Rules, at: Break): string | undefined {
  for (const name in rules) if (rules[name]!(at)) return name;
  return undefined;
}

function beginAlike({ above, below }: Break): boolean {
  const start = /^\w+\W/.exec(below)?.[0];
  return start !== undefined && above.startsWith(start);
}

/** Whether the line below is the first to hang under a marker or a tag. */
function hangs({ block: { head, lines }, index }: Break): boolean {
  return head !== "" && lines[index]!.indent > lines[index - 1]!.indent;
}

/** Where a block starts with a small letter, a small letter says less about the sentence. */
export function isUncased({ lines }: Block): boolean {
  return /^[a-z]/.test(lines[0]!.text);
}

export function isMidSentence(at: Break): boolean {
  const { below, closes, block } = at;
  if (at.punctuated || !startsSmall(below) || URL.test(below) || startsNote(at)) return false;
  if (closes && !isUncased(block)) return !(beginAlike(at) && /^(?:if|when|on|for) /.test(below));
  return !beginAlike(at) && !startsClause(below);
}

/** Whether the line below looks like a note of its own, although the one above has no full stop. */
export function startsNote(at: Break): boolean {
  const { above, below, closes } = at;
  if (at.punctuated) return false;
  const isSignature = at.index === 1 && /^[!-~]*[_(]/.test(above) && !/(?:^| )[a-z]+(?: |$)/.test(above) && !hangs(at);
  if (isSignature || /[([{]$/.test(above)) return true;
  if (!closes && (beginAlike(at) || above.endsWith(")"))) return true;
  if (isUncased(at.block) && startsClause(below) && (!closes || /^(?:we|there|note|see) /.test(below))) return true;
  return /^\(?\p{Lu}\p{Ll}*(?![\w.(-])/u.test(below) && (!closes || startsSentence(below) || above.endsWith(")"));
}

/** A line that ends well short of its neighbours, with no full stop, before a capital. */
export function endsTitle({ above, below, block, index, punctuated }: Break): boolean {
  if (punctuated || !/^[A-Z]/.test(below) || !/[\w)\]]$/.test(above)) return false;
  const longest = Math.max(block.lines[index - 2]?.text.length ?? 0, below.length);
  return above.length + `${below} `.indexOf(" ") + 1 < 0.9 * longest;
}

export function breaksOf(block: Block): Break[] {
  const { lines } = block;
  const breaks: Break[] = [];
  let closes = false;
  for (let index = lines.length - 1; index > 0; index--) {
    const above = lines[index - 1]!.text;
    const below = lines[index]!.text;
    closes ||= (isUncased(block) ? /[.。]\)?$/.test(below) : isPunctuated(below)) || /[a-z]{2}\. +[A-Z]/.test(below);
    const at: Break = {
      block,
      index,
      above,
      below,
      punctuated: isPunctuated(above),
      runsOn: runsOn(above, below),
      closes,
    };
    breaks.push(at);
    closes &&= !startsNote(at);
  }
  return breaks.reverse();
}
