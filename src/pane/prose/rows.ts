/** The rows of the prose layout, and where each belongs in the source. */
import type { Document } from "../../comments/document.js";
import { commentEnding, excerptsIn } from "../../comments/model.js";
import type { ProseOptions } from "../../prose/blocks.js";
import type { Rows, Untouched } from "../../text/lines.js";
import { looksOf } from "../looks.js";
import { type PaneRows, withAlteredBlocks } from "../rows.js";
import { anchorFinder, commentAlone, definitionOf, LONGEST_SIGNATURE } from "./anchors.js";
import { notesIn, textOfRow, withWholeParts } from "./page.js";

/** It is the first row of its comment. */
const STARTS = 1;
/** A blank line parts it from the row above. */
const PARTED = 2;
/** Its comment describes no code. */
const STANDS_ALONE = 4;

export interface ProseRows extends PaneRows {
  /** Four numbers for each row: its first and its last line, the line that it stands beside, and its flags. */
  places: number[];
}

/** The lines whose rows a change may affect: whole comments, and those that look across the change for their code. */
function affected(doc: Document, changed: Untouched, options: ProseOptions): Rows {
  const end = doc.lines.length - 1;
  let first = Math.max(0, Math.min(end, changed.head - 2));
  let last = Math.max(first, Math.min(end, end - changed.tail + 2));
  const altered = withAlteredBlocks(doc, { first, last });
  const around = excerptsIn(doc, { first, last: first })[0];
  if (around && around.first < altered.first) return withWholeParts(doc, altered, options);
  ({ first, last } = altered);
  for (let above; (above = commentAlone(doc, first - 1));) first = above.first;
  for (let row = last + 1, stop = Math.min(end, last + LONGEST_SIGNATURE); row <= stop; row++) {
    const piece = doc.pieces(row).at(-1);
    if (!piece?.form.docstring || !piece.opens) continue;
    if ((definitionOf(doc, commentEnding(doc, row)!) ?? row) <= last) last = row;
    break;
  }
  return withWholeParts(doc, { first, last }, options);
}

export function proseRowsAfter(doc: Document, changed: Untouched, options: ProseOptions): ProseRows {
  const lines = affected(doc, changed, options);
  const [texts, places]: [string[], number[]] = [[], []];
  const anchorOf = anchorFinder(doc);
  for (const note of notesIn(doc, lines, options)) {
    const [comment, end] = [note.passage[0]!, note.passage.at(-1)!.last];
    const anchor = anchorOf(comment, end);
    note.rows.forEach((row, index) => {
      const starts = index === 0 && note.first === comment.first;
      const isParted = (note.rows[index - 1]?.last ?? -Infinity) + 1 < row.first;
      const flags = (starts ? STARTS : isParted ? PARTED : 0) + (anchor === undefined ? STANDS_ALONE : 0);
      texts.push(textOfRow(row));
      places.push(row.first, row.last, anchor ?? comment.first, flags);
    });
  }
  const looks = looksOf(doc, excerptsIn(doc, { first: lines.first - 1, last: lines.last }), lines, options);
  return { head: lines.first, tail: doc.lines.length - 1 - lines.last, texts, looks, places };
}
