/** The requests of the pane. */
import { textOfRow } from "../../pane/prose/page.js";
import { columnInRow, inSource, rowAt } from "../../pane/prose/positions.js";
import { survey } from "../../pane/survey.js";
import type { SyncRequest, SyncState, UnsentDraft } from "../../pane/sync-types.js";
import { sync } from "../../pane/sync.js";
import { byteColumn, columnOfByte } from "../../text/bytes.js";
import { positionIn, positionOut } from "../place.js";
import type { SyncParams, WireDraft } from "../protocol/pane.js";
import { joinLines, splitLines } from "../wire.js";
import type { Handlers } from "./handler.js";

function draftIn({ text, yanked, ...draft }: WireDraft): UnsentDraft {
  return { ...draft, texts: splitLines(text), yanked: yanked && { texts: splitLines(yanked.text), gaps: yanked.gaps } };
}

function requestIn({ shape, state = "{}", sourceChange, paneChange, typingRow }: SyncParams): SyncRequest {
  const before = sourceChange?.before === undefined ? undefined : splitLines(sourceChange.before);
  return {
    shape,
    state: JSON.parse(state) as SyncState,
    sourceChange: sourceChange && { ...sourceChange, before },
    paneChange: paneChange && { ...paneChange, draft: paneChange.draft && draftIn(paneChange.draft) },
    typingRow,
  };
}

export const paneHandlers: Handlers<"survey" | "sync" | "fromParagraph" | "toParagraph"> = {
  survey: ({ doc }, { options }) => survey(doc, options),

  sync(buffer, params) {
    const outcome = sync(buffer.doc, requestIn(params), params.options);
    const state = JSON.stringify(outcome.state);
    if ("sourceEdits" in outcome) return { ...outcome, state, sourceEdits: buffer.editsOut(outcome.sourceEdits) };
    const rows = outcome.paneEdits;
    return { ...outcome, state, paneEdits: rows && { head: rows.head, tail: rows.tail, text: joinLines(rows.texts) } };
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
