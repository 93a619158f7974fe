/** What the words around a line break say of it. Each rule has its example in test/fast/prose-rules.test.ts. */
import { ABBREVIATION, ENDS_NOTE, NEW_SENTENCE, STARTS_NOTE } from "../languages/human.js";
import { type Block, flows, type Line } from "./blocks.js";
import { holdsFullStop, isPunctuated, runsOn } from "./sentences.js";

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
  /** A sentence ends in the line below, or in a later one with no new note before it. */
  closes: boolean;
  /** The block starts with a small letter, so a small letter says little about its sentences. */
  isLowerCase: boolean;
  /** The block has several breaks, and all of them follow a sentence. So each sentence was given a line. */
  amongSentences: boolean;
}

/** Most notes are shorter than this, and most wrapped lines longer. */
const SHORT_NOTE = 48;
const LINK = /^(?:(?:see|c\.?f\.|ref):? +)?[<(]?https?:\/\/\S+/i;
const LABEL = /^\p{Lu}[\p{L}\d_-]*(?: [\p{L}\d_-]+){0,2}: /u;
/** One word after a label, unless it is a plain one that goes on in a small letter. */
const VALUE = new RegExp(`${LABEL.source}(?!\\p{L}+\\n\\p{Ll})\\S+\\n`, "u");
const DEFINITION = /^(?:"[^"]*"|'[^']*'|`[^`]*`|[^ ，。]{1,40}?)(?:(?: ?:| [-=]| --| [-=]>) |：)/;
/** As in a list of exit codes. */
const BARE_NUMBER = /^(?:-?\d+|0x[\dA-Fa-f]+):? /;
/** A line of English words, and one in another script. */
const TRANSLATED = /^(?=[ -~]*\n.*?[\p{Lo}\p{sc=Cyrillic}]{4}).*?(?: [a-z]+){3}/u;
/** A small letter or a quote after a full stop is likely a name from the code, which heads an entry. */
const NAME_AFTER_STOP = /[\p{Ll}`)]{3}\.\n[\p{Ll}`'":]/u;
/** A word with a capital, but not a name from the code. */
export const CAPITAL = /^\(?\p{Lu}\p{Ll}*(?![\p{L}\d_.(-])/u;

/** Whether a line that starts with a number has another next to it, or follows one that starts a list. */
function startsNumberedEntry({ block: { lines }, index, above, below, runsOn }: Break): boolean {
  if (!BARE_NUMBER.test(below)) return false;
  if (BARE_NUMBER.test(above)) return !runsOn || above.endsWith(",");
  if (runsOn) return false;
  const startsList = ({ text }: Line, at: number) => BARE_NUMBER.test(text) && isPunctuated(lines[at - 1]?.text ?? ".");
  return BARE_NUMBER.test(lines[index + 1]?.text ?? "") || lines.slice(0, index).some(startsList);
}

/** Breaks that stay whatever the widths are, and even where the user points at them. */
export const MEANT: Record<string, (at: Break) => boolean> = {
  "two spaces in Markdown": ({ block, index }) => /^[ \t]+$/.test(block.lines[index - 1]!.suffix),
  "hyphenated word": ({ above }) => /\p{L}-$/u.test(above.slice(-2)),
  "before a label": (at) => !at.runsOn && LABEL.test(at.below),
  "after a label and its value": (at) => !at.runsOn && VALUE.test(`${at.above}\n${at.below}`),
  "example after a colon": ({ above, below }) => above.endsWith(":") && /^[\d<=([{]/.test(below),
  "before a link": (at) => !at.runsOn && LINK.test(at.below),
  "after a link": ({ above, below, index }) =>
    LINK.exec(above)?.[0] === above && (index === 1 || !(/[,.]$/.test(above) || /^\(?[a-z]+[ ,.]/.test(below))),
  "two definitions": ({ above, below, runsOn }) =>
    (!runsOn || above.endsWith(",")) && DEFINITION.test(above) && DEFINITION.test(below),
  "numbered entries": startsNumberedEntry,
  translation: (at) =>
    /[\u0400-\uffff]/.test(at.above + at.below) &&
    !/[,，、]$/.test(at.above) &&
    (TRANSLATED.test(`${at.above}\n${at.below}`) || TRANSLATED.test(`${at.below}\n${at.above}`)),
};

export function beginAlike({ above, below }: Break): boolean {
  const start = /^(?!the |an? )(?:\w+\W|[^ ]{1,30} )/.exec(below)?.[0];
  return start !== undefined && above.startsWith(start);
}

/** Chinese, Japanese and Korean have no small letter to show that a line starts in mid-sentence. */
export function isCased({ above, below }: Break): boolean {
  return !/\p{Lo}/u.test(above + below);
}

/** Whether the line below looks like a note of its own. */
export function startsNote(at: Break): boolean {
  const { above, below, closes } = at;
  const ends = `${above.slice(-20)}\n${below[0]}`;
  if (at.punctuated) return NAME_AFTER_STOP.test(ends) && !ABBREVIATION.test(above.slice(-20));
  if (at.runsOn) return false;
  if (!closes && (beginAlike(at) || STARTS_NOTE.test(below) || ENDS_NOTE.test(ends))) return true;
  return CAPITAL.test(below) && (!closes || NEW_SENTENCE.test(below) || /\)$|:\/\/\S+$/.test(above));
}

/** One word is as long as it must be, and Chinese, Japanese and Korean are often broken by hand at each comma. */
export const endsByItself = ({ above }: Break) => /[，、]$|\p{Lo}[ )]?,$|^[!-~]+$/u.test(above);

/** Whether the break seems to fall in the middle of a clause, where only a width can have put it. */
export function showsWidth(at: Break): boolean {
  if (at.punctuated || endsByItself(at)) return false;
  const isLong = at.above.length >= SHORT_NOTE && /^\p{Ll}/u.test(at.below);
  return at.runsOn || ((at.closes || isLong) && !/^\p{Lu}/u.test(at.below) && !startsNote(at));
}

/** A line that ends well short of its neighbours, with no full stop, before a capital. */
export function endsTitle({ above, below, block, index, punctuated }: Break): boolean {
  if (punctuated || !/^\p{Lu}/u.test(below) || !/[\p{L}\d_)\]]$/u.test(above)) return false;
  const longest = Math.max(block.lines[index - 2]?.text.length ?? 0, below.length);
  return above.length + `${below} `.indexOf(" ") + 1 < 0.9 * longest;
}

export function breaksOf(block: Block): Break[] {
  const { lines, kind, head } = block;
  const breaks: Break[] = [];
  const isLowerCase = /^\p{Ll}/u.test(lines[0]!.text);
  for (let index = flows(block) ? lines.length - 1 : 0, isOpen = true; index > 0; index--) {
    const [above, below] = [lines[index - 1]!.text, lines[index]!.text];
    const closes: boolean = !isOpen || holdsFullStop(below, isLowerCase);
    const punctuated = isPunctuated(above);
    const hangs = kind === "tag" && lines[index]!.indent > lines[index - 1]!.indent && /^\p{Ll}{2}/u.test(below);
    const mayBeNote = !closes && above.length < SHORT_NOTE;
    const goesOn = (hangs && !punctuated && above !== head) || runsOn(above, below, mayBeNote);
    breaks.push({ block, index, above, below, punctuated, runsOn: goesOn, closes, isLowerCase, amongSentences: false });
    isOpen = !closes || startsNote(breaks.at(-1)!);
  }
  if (breaks.length > 1 && breaks.every((at) => at.punctuated)) for (const at of breaks) at.amongSentences = true;
  return breaks.reverse();
}
