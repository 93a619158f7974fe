/** What the words at the edges of a line say about its sentence. */
import { ABBREVIATION, MOSTLY_NEEDS_MORE, NEEDS_MORE, NEW_SENTENCE } from "../languages/human.js";

const PUNCTUATED = /[\p{Sentence_Terminal}:;：；…]["')\]*`»“”）」』]*$/u;
const LONGEST_WORD = 12;

/** Whether the line ends a sentence, or a clause that may stand alone. */
export function isPunctuated(text: string): boolean {
  const end = text.slice(-LONGEST_WORD);
  return PUNCTUATED.test(end) && !/\b(?:e\.g|i\.e|cf|vs)\.$/.test(end);
}

/** Whether a sentence ends anywhere in the line. Among `notes` in lower case, only a full stop shows that. */
export function holdsFullStop(text: string, notes: boolean): boolean {
  const ends = (notes ? /\.\)?$/.test(text) : isPunctuated(text)) && !/\.\.\W*$/.test(text);
  return ends || /\p{L}{2}\. +[\p{Lu}\p{Lo}]|。/u.test(text);
}

/** Whether `above` cannot end its sentence, given the line `below` it. What `mayBeNote` can end as "turn it on" does. */
export function runsOn(above: string, below: string, mayBeNote = false): boolean {
  const end = above.slice(-LONGEST_WORD);
  if (/[,，、]$/.test(end) || NEEDS_MORE.test(end)) return true;
  return !mayBeNote && MOSTLY_NEEDS_MORE.test(end) && !NEW_SENTENCE.test(below);
}

/** Whether the line starts with a small letter, or with one of a script that has no capitals. */
export function startsSmall(text: string): boolean {
  return /^[\p{Ll}\p{Lo}]/u.test(text);
}

/** Whether a sentence ends between the two texts. */
export function endsSentence(before: string, after: string): boolean {
  const end = before.slice(-2 * LONGEST_WORD);
  if (/[。！？][」』）]?$/.test(end)) return true;
  if (!/[.!?]["')\]*_»“”]*$/.test(end) || ABBREVIATION.test(end)) return false;
  const isInDottedLetters = /(?:^| )\p{L}\.$/u.test(end) && /^\p{L}\./u.test(after);
  return /^["'(`*_[«„“]*[\p{Lu}`\p{sc=Hangul}]/u.test(after) && !isInDottedLetters;
}
