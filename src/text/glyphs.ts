/** Cuts text into what Neovim draws as one character, and counts its cells, by Neovim's rules and not a terminal's. */
import { eastAsianWidthType } from "get-east-asian-width";
import { matchAt } from "./patterns.js";

/** What decides how Neovim draws a character. What is left out is as in a current Neovim with default options. */
export interface Drawing {
  ambiwidth?: string;
  emoji?: boolean;
  arabicshape?: boolean;
  /** From setcellwidths(): first and last code point, and cells. */
  cellwidths?: readonly (readonly [number, number, number])[];
  /** Before 0.11, only combining marks join a character, and not all of a grapheme cluster. */
  clusters?: boolean;
}

/* eslint-disable no-control-regex, no-misleading-character-class -- the classes list single code points */
/** Drawn as ^A, <80> or <200b>. */
const SPELLED_OUT =
  /^[\x00-\x1f\x7f-\x9f\udc80-\udcff\u070f\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff\ufff9-\ufffb\ufffe\uffff]/u;
const CONTROL = /[\x00-\x1f\x7f-\x9f\xad\udc80-\udcff\u180e\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff]/u.source;
const EXTENDER = /[\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d]/u.source;
/** Myanmar and Tai Tham have vowel signs that stand by themselves. */
const VOWEL_SIGN =
  /(?![\u102b\u102c\u1038\u1062-\u109c\u1a61-\u1a64\uaa7b\uaa7d\u{11720}\u{11721}])\p{Mc}|[\u0e33\u0eb3\u1084]/u.source;
const PREFIX = /[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e](?![ -~])/u.source;
const CONSONANT =
  /[\u0915-\u0939\u0958-\u095f\u0978-\u097f\u0995-\u09b9\u09dc-\u09df\u09f0\u09f1\u0a95-\u0ab9\u0b15-\u0b39\u0b5c-\u0b5f\u0b71\u0c15-\u0c39\u0c58-\u0c5a\u0d15-\u0d3a\u1000-\u102a\u1780-\u17b3]/u
    .source;
const VIRAMA = /[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2]/u.source;
const LAM_ALEF = /\u0644[\u0622\u0623\u0625\u0627]/.source;
/* eslint-enable */

const FLAG = "\\p{RI}{2}";
const JOINED_EMOJI = `\\p{ExtPict}(?:${EXTENDER}{0,8}\\u200d\\p{ExtPict})+`;
const IN_CONJUNCT = "[\\p{Mn}\\u200d]{0,3}";
const CONJUNCT = `${CONSONANT}(?:${IN_CONJUNCT}${VIRAMA}${IN_CONJUNCT}${CONSONANT})+`;
const JAMO_SYLLABLE = "[\\u1100-\\u115f]+[\\u1160-\\u11a7]+[\\u11a8-\\u11ff]*|[\\uac00-\\ud7a3][\\u11a8-\\u11ff]+";

/** Compiled on first use, which most sessions never come to. */
const patterns: (RegExp | undefined)[] = [];

function glyphPattern({ clusters = true, arabicshape = true }: Drawing): RegExp {
  const ligature = arabicshape ? `${LAM_ALEF}|` : "";
  return (patterns[Number(clusters) * 2 + Number(arabicshape)] ??= new RegExp(
    clusters
      ? `${CONTROL}|(?:${PREFIX})*(?:${ligature}${FLAG}|${JOINED_EMOJI}|${CONJUNCT}|${JAMO_SYLLABLE}|.)(?:${EXTENDER}|${VOWEL_SIGN})*`
      : `(?:${ligature}.)[\\p{Mn}\\p{Me}]*`,
    "suy",
  ));
}

/** The character at `index`, with all that is drawn in its cells. */
export function glyphAt(text: string, index: number, drawing: Drawing): string {
  return matchAt(glyphPattern(drawing), text, index);
}

/** For anything but a tab and printable ASCII. */
export function cellsOf(glyph: string, { ambiwidth, emoji = true, cellwidths, clusters = true }: Drawing): number {
  const code = glyph.codePointAt(0)!;
  if (SPELLED_OUT.test(glyph)) return code < 0x80 ? 2 : code < 0xa0 || code >> 8 === 0xdc ? 4 : 6;
  const chosen = cellwidths?.find(([first, last]) => code >= first && code <= last)?.[2];
  const type = eastAsianWidthType(code);
  const isWide = type === "wide" || type === "fullwidth" || (type === "ambiguous" && ambiwidth === "double");
  const cells = chosen ?? (isWide ? 2 : 1);
  if (cells === 2 || !emoji || !(clusters ? /^[\p{ExtPict}\p{RI}]/u : /^\p{Emoji}/u).test(glyph)) return cells;
  const asksForPicture = clusters && glyph[code > 0xffff ? 2 : 1] === "\ufe0f";
  return asksForPicture || (!chosen && code >= 0x1f000 && type !== "ambiguous") ? 2 : 1;
}

/** Stands for the cursor while a paragraph is refilled. It takes no room. */
export const CURSOR = "\u{10fffd}";
