/** The parts of a file that `--since` may touch. */
import type { Document } from "../comments/document.js";
import type { ProseOptions } from "../prose/blocks.js";
import { blocksOf } from "../prose/reading.js";
import { passagesIn } from "../reflow/passages.js";
import type { Rows } from "../text/lines.js";

/** The paragraphs that have a changed row, from the top down. Those with no other between them make one range. */
export function changedParagraphs(doc: Document, changed: readonly Rows[], options: ProseOptions): Rows[] {
  const ranges: Rows[] = [];
  let goesOn = false;
  for (const passage of passagesIn(doc, { first: 0, last: doc.lines.length - 1 }, options)) {
    for (const { lines } of blocksOf(doc, passage, options, "sweep")) {
      const first = lines[0]!.row;
      const last = lines.at(-1)!.row;
      const isChanged = changed.some((rows) => rows.first <= last && rows.last >= first);
      if (isChanged && goesOn) ranges.at(-1)!.last = last;
      else if (isChanged) ranges.push({ first, last });
      goesOn = isChanged;
    }
  }
  return ranges;
}
