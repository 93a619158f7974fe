/** The requests of the pane. */
import { carryOver, type Draft, keepsLooks, redrafted } from "../../pane/draft.js";
import { proseEdits, type Whereabouts } from "../../pane/prose/edit.js";
import { textOfRow } from "../../pane/prose/page.js";
import { columnInRow, inSource, rowAt } from "../../pane/prose/positions.js";
import { proseRowsAfter } from "../../pane/prose/rows.js";
import { rowsAfter } from "../../pane/rows.js";
import { survey } from "../../pane/survey.js";
import { byteColumn, columnOfByte } from "../../text/bytes.js";
import { bothUntouched, type Untouched } from "../../text/lines.js";
import type { OpenBuffer } from "../open-buffer.js";
import type { Params } from "../outcome.js";
import { type Place, positionIn, positionOut } from "../place.js";
import { changedSince } from "../revisions.js";
import { joinLines, splitLines } from "../wire.js";

export const paneHandlers = {
  survey: ({ doc }: OpenBuffer, { options }: Params) => survey(doc, options),

  rows(
    { doc }: OpenBuffer,
    { seen, also, shape, options }: Params<{ seen?: string; also?: Untouched; shape?: "lines" | "paragraphs" }>,
  ) {
    // Which lines make a paragraph depends on the width.
    const reading = shape === "paragraphs" ? `${options.textwidth} ${options.tabstop} ${options.reflow.width}` : "";
    const since = changedSince(doc, seen, reading);
    const changed = also ? bothUntouched(since.changed, also) : since.changed;
    if (!changed) return { revision: since.revision };
    const { texts, ...rows } = (shape === "paragraphs" ? proseRowsAfter : rowsAfter)(doc, changed, options);
    return { revision: since.revision, rows: { ...rows, text: shape && joinLines(texts) } };
  },

  draft(buffer: OpenBuffer, params: Params<Omit<Draft, "texts"> & { text: string; paragraphs?: Whereabouts }>) {
    const { doc } = buffer;
    const { paragraphs, options } = params;
    const draft = { ...params, texts: splitLines(params.text) };
    const { edits, base, refused } = paragraphs
      ? redrafted(doc, draft.base, () => proseEdits(doc, draft, paragraphs, options))
      : carryOver(doc, draft, options);
    return { edits: buffer.editsOut(edits), base, refused, keepsLooks: keepsLooks(doc, edits) };
  },

  fromParagraph(buffer: OpenBuffer, params: Params<Place>) {
    const { cursor, options } = params;
    const row = rowAt(buffer.doc, cursor.row, options);
    return row ? positionOut(buffer, inSource(row, columnOfByte(textOfRow(row), cursor.col)), params) : cursor;
  },

  toParagraph(buffer: OpenBuffer, params: Params<Place>) {
    const position = positionIn(buffer, params.cursor, params);
    const row = rowAt(buffer.doc, position.row, params.options);
    return { row: position.row, col: row ? byteColumn(textOfRow(row), columnInRow(row, position)) : 0 };
  },
};
