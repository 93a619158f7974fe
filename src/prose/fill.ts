/** The greedy fill. */
import { displayWidth, type Metrics } from "../text/width.js";
import { endsSentence } from "./sentences.js";
import { CURSOR, type Word } from "./words.js";

export interface Shape extends Metrics {
  width: number;
  /** What stands before the text on the first line, and on the others. */
  firstLead: string;
  restLead: string;
  /** What follows the last word: the closer of a block. */
  suffix: string;
  sentencePerLine: boolean;
  /** Whether a line that begins with this text would stop being part of the paragraph. */
  startsBadly(text: string): boolean;
  endsBadly(word: string): boolean;
  /** Whether the whole text of a line would not be read as going on from the line above. */
  readsBadly(text: string, above: string): boolean;
}

/** Enough words to recognise a marker, a tag or a directive. */
const LOOKAHEAD = 3;
const MOST_RETRIES = 3;

function withoutCursor(text: string): string {
  return text.includes(CURSOR) ? text.replace(CURSOR, "") : text;
}

/** Each line as its text, and the index of its first word. No line starts at an index in `barred`. */
function greedily(words: readonly Word[], shape: Shape, barred: readonly number[]): { text: string; first: number }[] {
  const canBreakBefore = (index: number) => {
    if (barred.includes(index)) return false;
    let start = words[index]!.text;
    for (let next = index + 1; next < index + LOOKAHEAD && next < words.length; next++) {
      start += words[next]!.gap + words[next]!.text;
    }
    return !shape.startsBadly(withoutCursor(start)) && !shape.endsBadly(words[index - 1]!.text);
  };
  const reach = (index: number, from: number) =>
    displayWidth(withoutCursor(words[index]!.text) + (index === words.length - 1 ? shape.suffix : ""), shape, from);

  const lines = [];
  const restColumn = displayWidth(shape.restLead, shape);
  for (let first = 0; first < words.length;) {
    const gaps = [""];
    let column = reach(first, first === 0 ? displayWidth(shape.firstLead, shape) : restColumn);
    let end = first + 1;
    for (; end < words.length; end++) {
      if (
        shape.sentencePerLine &&
        endsSentence(words[end - 1]!.text, withoutCursor(words[end]!.text)) &&
        canBreakBefore(end)
      ) {
        break;
      }
      // Two spaces stay where they fit. Where only one fits it must do, or a second pass would pull the word up.
      let { gap } = words[end]!;
      let next = reach(end, gap === " " ? column + 1 : displayWidth(gap, shape, column));
      if (next > shape.width && gap !== " " && gap !== "") next = reach(end, column + (gap = " ").length);
      if (next > shape.width) break;
      gaps.push(gap);
      column = next;
    }
    if (end < words.length) {
      let earlier = end;
      while (earlier > first && !canBreakBefore(earlier)) earlier--;
      if (earlier > first) end = earlier;
      else while (end < words.length && !canBreakBefore(end)) end++;
    }
    let text = "";
    for (let index = first; index < end; index++)
      text += (gaps[index - first] ?? words[index]!.gap) + words[index]!.text;
    lines.push({ text, first });
    first = end;
  }
  return lines;
}

/** Where a line happens to look like code, an earlier break is tried. */
export function fill(words: readonly Word[], shape: Shape): string[] {
  const plain = greedily(words, shape, []);
  const barred: number[] = [];
  let lines = plain;
  for (;;) {
    const bad = lines.find(
      ({ text }, index, all) => index > 0 && shape.readsBadly(withoutCursor(text), withoutCursor(all[index - 1]!.text)),
    );
    if (!bad) break;
    // A barred break can only move back if the line above has a word to spare.
    const above = lines[lines.indexOf(bad) - 1]!;
    if (barred.push(bad.first) > MOST_RETRIES || bad.first - above.first < 2) {
      lines = plain;
      break;
    }
    lines = greedily(words, shape, barred);
  }
  return lines.map(
    ({ text }, index) =>
      (index === 0 ? shape.firstLead : shape.restLead) + text + (index === lines.length - 1 ? shape.suffix : ""),
  );
}
