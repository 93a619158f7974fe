/** The rows of the prose layout, and where each belongs in the source. */
import type { Document } from "../../comments/document.js";
import { commentEnding, excerptsIn, isProse, textOf } from "../../comments/model.js";
import { runsOf } from "../../comments/runs.js";
import type { Passage, ProseOptions } from "../../prose/blocks.js";
import { docKindOf } from "../../prose/doc-kind.js";
import { type Rows, trim, type Untouched } from "../../text/lines.js";
import { BATCH_LINES, type Look, looksFrom } from "../looks.js";
import { type PaneRows, withAlteredBlocks } from "../rows.js";
import { anchorFinder, commentAlone, definitionOf, LONGEST_SIGNATURE } from "./anchors.js";
import { longRunAround } from "./long-runs.js";
import { noteOf, textOfRow, withWholeParts } from "./page.js";
import { startOfCutRun } from "./parts.js";

/** The flags of a row. */
export const ROW = {
  /** It is the first row of its comment. */
  STARTS: 1,
  /** A blank line parts it from the row above. */
  PARTED: 2,
  /** Its comment describes no code. */
  STANDS_ALONE: 4,
  /** Its comment is one that a doc tool reads. */
  DOCUMENTS: 8,
} as const;
const { STARTS, PARTED, STANDS_ALONE, DOCUMENTS } = ROW;

export interface ProseRows extends PaneRows {
  /** Four numbers for each row: its first and its last line, the line that it stands beside, and its flags. */
  places: number[];
}

/** The changed lines, and two more on each side, since a blank line and the one under it may start a part. */
function linesNear(doc: Document, changed: Untouched): Rows {
  const end = doc.lines.length - 1;
  const first = Math.max(0, Math.min(end, changed.head - 2));
  return { first, last: Math.max(first, Math.min(end, end - changed.tail + 2)) };
}

/** The lines whose rows a change may affect: whole comments, and those that look across the change for their code. */
function affected(doc: Document, changed: Untouched, options: ProseOptions): Rows {
  const end = doc.lines.length - 1;
  let { first, last } = linesNear(doc, changed);
  const altered = withAlteredBlocks(doc, { first, last });
  const around = excerptsIn(doc, { first, last: first })[0];
  if (around && around.first < altered.first) return withWholeParts(doc, altered, options);
  ({ first, last } = altered);
  for (let above; (above = commentAlone(doc, first - 1));) first = above.first;
  // A fence that opens or closes here changes how the rest of a long run is cut.
  const bottom = commentAlone(doc, last);
  last = (bottom && longRunAround(doc, bottom)?.last) ?? last;
  for (let row = last + 1, stop = Math.min(end, last + LONGEST_SIGNATURE); row <= stop; row++) {
    const piece = doc.pieces(row).at(-1);
    if (!piece?.form.docstring || !piece.opens) continue;
    if ((definitionOf(doc, commentEnding(doc, row)!) ?? row) <= last) last = row;
    break;
  }
  return withWholeParts(doc, { first, last }, options);
}

/** The text of a comment that is one line of words. That is one row, whatever kind of block it may be. */
function soleLine(doc: Document, passage: Passage): string | undefined {
  const { lines } = passage[0]!;
  const text = passage.length === 1 && lines.length === 1 ? trim(textOf(doc, lines[0]!)) : "";
  return /^\w/.test(text) ? text : undefined;
}

/** For a change inside a long run that leaves its other parts as they are. See `runBeyond`. */
export function proseRowsOfParts(doc: Document, changed: Untouched, options: ProseOptions): ProseRows {
  return proseRowsOf(doc, withWholeParts(doc, linesNear(doc, changed), options), options);
}

export function proseRowsAfter(doc: Document, changed: Untouched, options: ProseOptions): ProseRows {
  const lines = affected(doc, changed, options);
  const known = readAhead.get(doc);
  readAhead.delete(doc);
  const isWhole = lines.first === 0 && lines.last === doc.lines.length - 1;
  if (!isWhole || known?.version !== doc.version || known.options !== options) return proseRowsOf(doc, lines, options);
  const parts = [...known.parts, proseRowsOf(doc, { first: known.end, last: lines.last }, options)];
  return {
    head: 0,
    tail: 0,
    texts: ([] as string[]).concat(...parts.map(({ texts }) => texts)),
    looks: ([] as Look[]).concat(...parts.map(({ looks }) => looks)),
    places: ([] as number[]).concat(...parts.map(({ places }) => places)),
  };
}

/** The rows of the lines before `end`, which hold until the text or the options change. They are used once. */
const readAhead = new WeakMap<Document, { version: number; options: ProseOptions; parts: ProseRows[]; end: number }>();

/** Makes rows from the top for as long as it `may`, for a pane that has yet to open. It stops at a very long comment. */
export function readRowsAhead(doc: Document, options: ProseOptions, may: () => boolean): void {
  const parts: ProseRows[] = [];
  let first = 0;
  while (first + BATCH_LINES < doc.lines.length && may()) {
    let last = first + BATCH_LINES - 1;
    while (last >= first && doc.pieces(last).length > 0) last--;
    if (last < first) break;
    parts.push(proseRowsOf(doc, { first, last }, options));
    first = last + 1;
  }
  readAhead.set(doc, { version: doc.version, options, parts, end: first });
}

/** `lines` must cut no comment in two. */
function proseRowsOf(doc: Document, lines: Rows, options: ProseOptions): ProseRows {
  const [texts, places, looks]: [string[], number[], Look[][]] = [[], [], []];
  const anchorOf = anchorFinder(doc);
  const add = (passage: Passage, within: Rows) => {
    const comment = passage[0]!;
    const anchor = anchorOf(comment, passage.at(-1)!.last);
    const runStart = startOfCutRun(doc, passage);
    const ofComment = (anchor === undefined ? STANDS_ALONE : 0) + (docKindOf(doc, passage) ? DOCUMENTS : 0);
    const addRow = (text: string, { first, last }: Rows, flag: number) => {
      texts.push(text);
      places.push(first, last, anchor ?? runStart ?? comment.first, flag + ofComment);
    };
    const sole = soleLine(doc, passage);
    if (sole) return addRow(sole, comment, runStart === undefined ? STARTS : PARTED);
    const { first, rows } = noteOf(doc, passage, within, options);
    rows.forEach((row, index) => {
      const isParted = (rows[index - 1]?.last ?? -Infinity) + 1 < row.first;
      const starts = index === 0 && first === comment.first && runStart === undefined;
      addRow(textOfRow(row), row, starts ? STARTS : isParted ? PARTED : 0);
    });
  };
  for (let first = lines.first; first <= lines.last;) {
    const batch = withWholeParts(doc, { first, last: Math.min(lines.last, first + BATCH_LINES) }, options);
    const comments = excerptsIn(doc, { first: first - 1, last: batch.last });
    const shown = comments.filter((comment) => comment.last >= first && isProse(comment));
    for (const passage of runsOf(doc, shown, options)) add(passage, batch);
    looks.push(looksFrom(doc, comments, { first, last: batch.last }, options));
    first = batch.last + 1;
  }
  return {
    head: lines.first,
    tail: doc.lines.length - 1 - lines.last,
    texts,
    looks: ([] as Look[]).concat(...looks),
    places,
  };
}
