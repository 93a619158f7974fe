/** Recognises the markup of a language's doc dialects at the start of a line. Lines come trimmed. */
import type { Docs } from "../languages/docs/dialect.js";
import type { Opening } from "./blocks.js";

export const QUOTE = /^>(?: ?>)*(?: |$)/;
export const RULER = /^([-=~*#_+^/.])\1{2,}$/;
/** `name: text`, `name (type): text` or `name -- text`. */
export const ENTRY =
  /^[-*\\.$%]{0,4}['"`]?[A-Za-z_][\w.[\]-]*(?:, \w+){0,3}(?:\(\))?['"`]?(?: \([^)]*\))?(?::[ \t]+|[ \t]+--?[ \t]+)(?=\S)/;
/** `name (type):`, whose text is on the next line. */
export const ENTRY_HEAD = /^[\w*]+ \(.*\):$/;
/** Three plain words start no markup in any dialect, so most lines need no other test. */
const PLAIN_START = /^[A-Za-z][a-z']+,? [a-z]+,? [a-z]+[,.]?(?: [^:]|$)/;
/** Marks that Markdown, a shell prompt or the end of a comment would claim at the start of a line. */
const CLAIMED = /^(?:>|\|(?!\w)|```|~~~|\.\.\.(?: |$)|[$%] |([-=~*#_+^/])\1+(?: |$)|\*\/)/;
/** Arrows, bullets and numbers that start a note, though no dialect knows them as list markers. */
const POINTER = /^(?:[-=]> |[※→⇒●○■□◆◇★☆①-⑳]|\d{1,2}(?:- |[、．）])|@\w+\[)/;
/** Something that every line which opens a fence holds. */
const MAY_OPEN_FENCE = /[`~@\\<${]|\|\[|^\/[/*]|"""/;

export function matches(patterns: readonly RegExp[], text: string): boolean {
  for (const pattern of patterns) if (pattern.test(text)) return true;
  return false;
}

export function startsPlainly(text: string): boolean {
  return PLAIN_START.test(text);
}

/** The list marker that `text` starts with, and the space after it. */
export function markerOf(text: string, docs: Docs): string | undefined {
  return docs.items.find((item) => item.test(text))?.exec(text)![0];
}

export function isTag(text: string, docs: Docs): boolean {
  return docs.tags.some(({ find }) => find.test(text));
}

/** Where the word after `from` ends. A type runs on while a bracket is open, and past a comma, a colon or a bar. */
function wordEnd(text: string, from: number): number {
  let open = 0;
  for (const { 0: part, index } of text.slice(from).matchAll(/\S+/g)) {
    for (const char of part.replace(/[=-]>/g, "")) open += "([{<".includes(char) ? 1 : ")]}>".includes(char) ? -1 : 0;
    const end = from + index + part.length;
    if (open <= 0 && !/\|$|[^\w.][,:]$/.test(part) && !text.startsWith(" |", end)) return end;
  }
  return from;
}

/** The start of a tag that no break may enter: the tag, a type in brackets, and a name. */
function tagHead(text: string, docs: Docs): string | undefined {
  const tag = docs.tags.find(({ find }) => find.test(text));
  if (!tag) return undefined;
  let end = tag.find.exec(text)![0].length;
  if (!/^[@\\]\S*[^:]$/.test(text.slice(0, end)) && !tag.words) return text.slice(0, end);
  const takeType = () => /^[ \t]*(?:\{(?!@)|\[)/.test(text.slice(end)) && (end = wordEnd(text, end));
  const typed = takeType();
  for (let word = 0; word < (tag.words ?? 0); word++) end = wordEnd(text, end);
  if (!typed) takeType();
  return text.slice(0, end);
}

/** What a line starts, if it is the first of a block of prose. */
export function openingOf(text: string, docs: Docs): Opening {
  if (startsPlainly(text)) return { role: "plain", head: "" };
  const marker = markerOf(text, docs);
  if (marker) return { role: "item", head: marker === text ? `${marker} ` : marker };
  const head = tagHead(text, docs);
  if (head) return { role: "tag", head };
  if (matches(docs.starts, text)) return { role: "note", head: "" };
  const entry = ENTRY.exec(text);
  return entry ? { role: "entry", head: entry[0].trimEnd() } : { role: "plain", head: "" };
}

/** The pattern of the line that closes the fence which `text` opens. */
export function fenceEnd(text: string, docs: Docs): RegExp | undefined {
  if (!MAY_OPEN_FENCE.test(text)) return undefined;
  const fence = docs.fences.find(({ open }) => open.test(text));
  return fence && new RegExp(fence.close(fence.open.exec(text)!), "i");
}

/** Whether lines after `text` may be code, even past a blank one. */
export function opensListing(text: string, docs: Docs): boolean {
  return text !== "" && !startsPlainly(text) && (fenceEnd(text, docs) !== undefined || matches(docs.examples, text));
}

/** Whether a line that began with `text` would be read as the start of something new. */
export function startsBlock(text: string, docs: Docs): boolean {
  if (startsPlainly(text)) return false;
  const { items, starts, headings, sections, wholeLines, examples, prompts } = docs;
  const groups = [[CLAIMED, POINTER], items, starts, headings, sections, wholeLines, examples, prompts];
  return isTag(text, docs) || groups.some((patterns) => matches(patterns, text));
}
