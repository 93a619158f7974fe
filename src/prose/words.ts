/** Cuts prose into the pieces that a line may break between. */
import type { Docs } from "../languages/docs/dialect.js";

export interface Word {
  text: string;
  /** What stands before it when it shares a line with the word before. */
  gap: string;
}

/** Stands for the cursor while a paragraph is refilled. It takes no room. */
export const CURSOR = "\u{10fffd}";

/** Chinese and Japanese, which need no spaces. Korean does. */
const IDEOGRAPH =
  "[\\u3000-\\u30ff\\u31f0-\\u31ff\\u3400-\\u4dbf\\u4e00-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f\\u{20000}-\\u{3134f}]";
const NEVER_FIRST = "[、。，．・：；？！ー々〕〉》」』】〙〗）］｝ぁぃぅぇぉっゃゅょァィゥェォッャュョ]|\\p{M}";
const NEVER_LAST = "[〔〈《「『【〘〖（［｛]";
const HAS_IDEOGRAPH = new RegExp(IDEOGRAPH, "u");
const ENDS_IN_IDEOGRAPH = new RegExp(`${IDEOGRAPH}${CURSOR}?$`, "u");
const STARTS_WITH_IDEOGRAPH = new RegExp(`^${CURSOR}?${IDEOGRAPH}`, "u");
const IDEOGRAPH_BREAK = new RegExp(
  `(?<=${IDEOGRAPH}${CURSOR}?)(?<!${NEVER_LAST})(?=${IDEOGRAPH})(?!${NEVER_FIRST})`,
  "u",
);

const PLAIN_WORD = /([ \t]*)([^ \t]+)/g;
/** Something that every span starts with. */
const MAY_HAVE_SPAN = /[`{<@/_$\\[]|O\(/;
const URL = "[a-z]+://[^ \\u3000-\\u303f\\uff01-\\uff0f]*";
/** Enough of a line to hold its first span. */
const LONGEST_PIECE = 250;

type Patterns = Record<"span" | "word" | "unbroken", RegExp>;

const compiled = new WeakMap<Docs, Patterns>();

function patternsOf(docs: Docs): Patterns {
  if (!compiled.has(docs)) {
    const span = docs.spans.map(({ source }) => source).join("|");
    const word = new RegExp(`([ \\t]*)((?:${span}|[^ \\t])+)`, "g");
    compiled.set(docs, { span: new RegExp(span, "g"), word, unbroken: new RegExp(`(${span}|${URL})`) });
  }
  return compiled.get(docs)!;
}

/** Lines as one, and the index in it at which each of them starts. */
export function joined(
  lines: readonly { text: string }[],
  { joinspaces = false }: { joinspaces?: boolean } = {},
): { text: string; starts: number[] } {
  let text = lines[0]?.text ?? "";
  const starts = [0];
  for (let index = 1; index < lines.length; index++) {
    const [above, line] = [lines[index - 1]!.text, lines[index]!.text];
    const closesUp =
      line.charCodeAt(0) > 0x2fff && STARTS_WITH_IDEOGRAPH.test(line) && ENDS_IN_IDEOGRAPH.test(above.slice(-4));
    if (!closesUp) text += joinspaces && ".!?".includes(above.at(-1)!) ? "  " : " ";
    starts.push(text.length);
    text += line;
  }
  return { text, starts };
}

export function wordsOf(text: string, docs: Docs): Word[] {
  const words: Word[] = [];
  const ideographs = HAS_IDEOGRAPH.test(text);
  const pattern = MAY_HAVE_SPAN.test(text) ? patternsOf(docs).word : PLAIN_WORD;
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const [gap, word] = [match[1]!, match[2]!];
    if (!ideographs) {
      words.push({ text: word, gap });
      continue;
    }
    const [first, ...rest] = MAY_HAVE_SPAN.test(word) ? splitOutsideSpans(word, docs) : word.split(IDEOGRAPH_BREAK);
    const before = words.at(-1);
    // A break would lose this space, since the two sides join without one.
    if (before && ENDS_IN_IDEOGRAPH.test(before.text) && STARTS_WITH_IDEOGRAPH.test(first!)) before.text += gap + first;
    else words.push({ text: first!, gap });
    for (const piece of rest) words.push({ text: piece, gap: "" });
  }
  return words;
}

/** Breaks between ideographs, but not inside a span or a URL. */
function splitOutsideSpans(word: string, docs: Docs): string[] {
  const pieces = [""];
  word.split(patternsOf(docs).unbroken).forEach((part, index) => {
    const [first, ...rest] = index % 2 ? [part] : part.split(IDEOGRAPH_BREAK);
    pieces.push(pieces.pop()! + (first ?? ""), ...rest);
  });
  return pieces;
}

/** The start of a line that would have to go up as a whole. */
export function firstPiece(text: string, docs: Docs): string {
  return /^[A-Za-z']+[,.]?(?= |$)/.exec(text)?.[0] ?? wordsOf(text.slice(0, LONGEST_PIECE), docs)[0]!.text;
}

/** The text with letters in place of its spans, so that nothing in them is taken for layout or code. */
export function withSpansAsWords(text: string, docs: Docs): string {
  if (!MAY_HAVE_SPAN.test(text)) return text;
  return text.replace(patternsOf(docs).span, (span) => (/^[<\\]/.test(span) ? span : "x".repeat(span.length)));
}
