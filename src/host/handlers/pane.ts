/** The requests of the pane. */
import { carryOver, type Draft } from "../../pane/draft.js";
import { byteCounter } from "../../text/bytes.js";
import type { Untouched } from "../../text/lines.js";
import type { OpenBuffer } from "../open-buffer.js";
import type { Params } from "../outcome.js";
import { joinLines, splitLines } from "../wire.js";

export const paneHandlers = {
  rows(buffer: OpenBuffer, { seen, also, options }: Params<{ seen?: number; also?: Untouched }>) {
    const { answer, rows } = buffer.rows(seen, also, options);
    if (!rows) return { answer };
    const spans: number[] = [];
    const byteAt = byteCounter(buffer.doc.lines);
    for (const { row, start, end, look } of rows.spans) spans.push(row, byteAt(row, start), byteAt(row, end), look);
    return { answer, rows: { head: rows.head, tail: rows.tail, text: joinLines(rows.texts), spans } };
  },

  draft(buffer: OpenBuffer, params: Params<Omit<Draft, "texts"> & { text: string }>) {
    const { edits, base, refused } = carryOver(
      buffer.doc,
      { ...params, texts: splitLines(params.text) },
      params.options,
    );
    return { edits: buffer.editsOut(edits), base, refused };
  },
};
