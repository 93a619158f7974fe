/** What a review finds. */
import { cutShort, type Entry } from "./entry.js";

export interface Finding extends Entry {
  kind: "added" | "reworded" | "removed" | "stale" | "code";
  /** The comment's wording before; for `stale` and `code`, the first line of code that is gone. */
  oldText?: string;
}

/** On one line, for a list. */
export function shownText({ kind, text, oldText }: Finding): string {
  return kind === "reworded" ? `${cutShort(text)} (was: ${cutShort(oldText!)})` : cutShort(text);
}
