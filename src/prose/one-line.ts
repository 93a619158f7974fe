/** Tells the comments that must not get a second line, because of the tools that read them. */
import type { Document } from "../comments/document.js";
import { ONE_LINERS, TEARS_TRAILING } from "../languages/formatters.js";
import type { Passage } from "./blocks.js";

/** Whether the formatter would tear a second line off this trailing comment. The user may still ask for one. */
export function wouldBeTornOff(passage: Passage): boolean {
  const { place, first, language } = passage[0]!;
  return place === "trailing" && first === passage.at(-1)!.last && TEARS_TRAILING.test(language.name);
}

/** Whether a tool reads the comment on `row` from that line alone. */
export function isReadFromOneLine(doc: Document, passage: Passage, row: number): boolean {
  const comment = passage[row - passage[0]!.first];
  if (!comment) return false;
  return ONE_LINERS.some(
    ({ languages, place, marker, below }) =>
      place === comment.place &&
      languages.test(comment.language.name) &&
      marker.test(doc.line(row).slice(comment.lines[0]!.start)) &&
      (below?.test(doc.line(row + 1)) ?? true),
  );
}
