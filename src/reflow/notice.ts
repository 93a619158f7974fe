/** Finds a licence notice, which tools compare byte for byte and a sweep leaves alone. */
import { type Block, touches } from "../prose/blocks.js";

/** Some line of every notice has one of these. */
const LEGAL_WORD = /licen[cs]|copyright|©|\(c\) \d|warrant|permission|redistribut|free software|public domain|rights/i;
/** What only a notice says. */
const LEGAL_PHRASES = [
  /copyright:? *(?:\(c\)|©|\d{4}|notice|holder|the .{1,40} authors)|(?:\(c\)|©) \d{4}|rights reserved/i,
  /\b(?:licen[cs]ed|distributed|released|available|published) (?:to .{1,60} )?under\b.{0,80}(?:licen[cs]|GPL|MIT|BSD)/i,
  /\b(?:governed by|subject to|terms of) .{0,60}licen[cs]e|\bLICEN[CS]E(?:\.\w+)? file|General Public Licen[cs]e/i,
  /permission (?:is hereby granted|is granted to|to use, copy)|redistribution and use in|is free software/i,
  /(?:without|no) (?:any |express or implied )?warrant|provided [`"']*as.is|(?:in|into|to) the public domain/i,
];
/** A notice may have this many paragraphs in a row with no legal word, such as an address or a list of conditions. */
const LONGEST_GAP = 3;

/** The blocks from one blank line to the next. */
function stanzasOf(blocks: readonly Block[]): Block[][] {
  const stanzas: Block[][] = [];
  blocks.forEach((block, index) => {
    if (index > 0 && touches(blocks[index - 1]!, block)) stanzas.at(-1)!.push(block);
    else stanzas.push([block]);
  });
  return stanzas;
}

/** The blocks of a passage that make up a notice. A description of the file in the same comment is not among them. */
export function noticeIn(blocks: readonly Block[]): Set<Block> | undefined {
  if (!blocks.some(({ lines }) => lines.some(({ text }) => LEGAL_WORD.test(text)))) return undefined;
  const stanzas = stanzasOf(blocks);
  const notice = new Set<Block>();
  let last = -Infinity;
  stanzas.forEach((stanza, index) => {
    const text = stanza.flatMap(({ lines }) => lines.map((line) => line.text)).join(" ");
    const isNear = index - last <= LONGEST_GAP + 1;
    if (!(isNear ? LEGAL_WORD.test(text) : LEGAL_PHRASES.some((phrase) => phrase.test(text)))) return;
    for (const block of stanzas.slice(isNear ? last + 1 : index, index + 1).flat()) notice.add(block);
    last = index;
  });
  return notice;
}
