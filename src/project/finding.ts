/** What a review finds. */
import { narrowed } from "../text/edits.js";
import { cutShort, type Entry } from "./entry.js";

export interface Finding extends Entry {
  kind: "added" | "reworded" | "removed" | "stale" | "code";
  /** The comment's wording before; for `stale` and `code`, the first line of code that is gone. */
  oldText?: string;
}

/** Of a longer old comment only the words that differ are shown, with so many on each side. */
const OLD_WORDS = { mostWhole: 30, around: 3 };

function oldWordsShown(oldText: string, text: string): string {
  const old = oldText.split(" ");
  if (old.length <= OLD_WORDS.mostWhole) return oldText;
  const { first, removed } = narrowed(old, { first: 0, removed: old.length, lines: text.split(" ") });
  const start = Math.max(0, first - OLD_WORDS.around);
  const end = first + removed + OLD_WORDS.around;
  return [...(start > 0 ? ["..."] : []), ...old.slice(start, end), ...(end < old.length ? ["..."] : [])].join(" ");
}

/** On one line, for a list. */
export function shownText({ kind, text, oldText }: Finding): string {
  return kind === "reworded" ? `${cutShort(text)} (was: ${cutShort(oldWordsShown(oldText!, text))})` : cutShort(text);
}
