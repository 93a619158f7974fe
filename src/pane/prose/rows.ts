/** The rows of the prose layout, and where each belongs in the source. */
import type { Document } from "../../comments/document.js";
import { commentEnding, commentsIn } from "../../comments/model.js";
import type { ProseOptions } from "../../prose/blocks.js";
import type { Rows, Untouched } from "../../text/lines.js";
import { looksOf } from "../looks.js";
import type { PaneRows } from "../rows.js";
import { anchorFinder, commentAlone, definitionOf, LONGEST_SIGNATURE } from "./anchors.js";
import { notesIn, textOfRow, withWholeComments } from "./page.js";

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
  for (let above; (above = commentAlone(doc, first - 1));) first = above.first;
  for (let row = last + 1, stop = Math.min(end, last + LONGEST_SIGNATURE); row <= stop; row++) {
    const piece = doc.pieces(row).at(-1);
    if (!piece?.form.docstring || !piece.opens) continue;
    if ((definitionOf(doc, commentEnding(doc, row)!) ?? row) <= last) last = row;
    break;
  }
  return withWholeComments(doc, { first, last }, options);
}

export function proseRowsAfter(doc: Document, changed: Untouched, options: ProseOptions): ProseRows {
  const lines = affected(doc, changed, options);
  const [texts, places]: [string[], number[]] = [[], []];
  const anchorOf = anchorFinder(doc);
  for (const note of notesIn(doc, lines, options)) {
    const anchor = anchorOf(note.passage[0]!, note.last);
    note.rows.forEach((row, index) => {
      const above = note.rows[index - 1];
      const flags =
        (!above ? STARTS : above.last + 1 < row.first ? PARTED : 0) + (anchor === undefined ? STANDS_ALONE : 0);
      texts.push(textOfRow(row));
      places.push(row.first, row.last, anchor ?? note.first, flags);
    });
  }
  const looks = looksOf(doc, commentsIn(doc, { first: lines.first - 1, last: lines.last }), lines, options);
  return { head: lines.first, tail: doc.lines.length - 1 - lines.last, texts, looks, places };
}
