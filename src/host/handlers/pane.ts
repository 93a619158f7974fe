/** The requests of the pane. */
import { carryOver, keepsLooks } from "../../pane/draft.js";
import { proseEdits } from "../../pane/prose/edit.js";
import { textOfRow } from "../../pane/prose/page.js";
import { columnInRow, inSource, rowAt } from "../../pane/prose/positions.js";
import { proseRowsAfter } from "../../pane/prose/rows.js";
import { rowsAfter } from "../../pane/rows.js";
import { survey } from "../../pane/survey.js";
import { byteColumn, columnOfByte } from "../../text/bytes.js";
import { bothUntouched } from "../../text/lines.js";
import { positionIn, positionOut } from "../place.js";
import { changedSince } from "../../pane/revisions.js";
import { joinLines, splitLines } from "../wire.js";
import type { Handlers } from "./handler.js";

export const paneHandlers: Handlers<"survey" | "rows" | "draft" | "fromParagraph" | "toParagraph"> = {
  survey: ({ doc }, { options }) => survey(doc, options),

  rows({ doc }, { seen, also, shape, options }) {
    // Which lines make a paragraph depends on the width.
    const reading = shape === "paragraphs" ? `${options.textwidth} ${options.tabstop} ${options.reflow.width}` : "";
    const since = changedSince(doc, seen, reading);
    const changed = also ? bothUntouched(since.changed, also) : since.changed;
    if (!changed) return { revision: since.revision };
    const { texts, ...rows } = (shape === "paragraphs" ? proseRowsAfter : rowsAfter)(doc, changed, options);
    return { revision: since.revision, rows: { ...rows, text: shape && joinLines(texts) } };
  },

  draft(buffer, params) {
    const { doc } = buffer;
    const { paragraphs, options } = params;
    const yanked = params.yanked && { texts: splitLines(params.yanked.text), gaps: params.yanked.gaps };
    const draft = { ...params, texts: splitLines(params.text), yanked };
    const { edits, ...outcome } = paragraphs
      ? proseEdits(doc, draft, paragraphs, options)
      : carryOver(doc, draft, options);
    return { ...outcome, edits: buffer.editsOut(edits), keepsLooks: keepsLooks(doc, edits) };
  },

  fromParagraph(buffer, params) {
    const { cursor, options } = params;
    const row = rowAt(buffer.doc, cursor.row, options);
    return row ? positionOut(buffer, inSource(row, columnOfByte(textOfRow(row), cursor.col)), params) : cursor;
  },

  toParagraph(buffer, params) {
    const position = positionIn(buffer, params.cursor, params);
    const row = rowAt(buffer.doc, position.row, params.options);
    return { row: position.row, col: row ? byteColumn(textOfRow(row), columnInRow(row, position)) : 0 };
  },
};
