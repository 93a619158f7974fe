/** The requests of the pane. */
import { carryOver, type Draft, keepsLooks } from "../../pane/draft.js";
import { rowsAfter } from "../../pane/rows.js";
import { bothUntouched, type Untouched } from "../../text/lines.js";
import type { OpenBuffer } from "../open-buffer.js";
import type { Params } from "../outcome.js";
import { changedSince } from "../revisions.js";
import { joinLines, splitLines } from "../wire.js";

export const paneHandlers = {
  rows(
    { doc }: OpenBuffer,
    { seen, also, shape, options }: Params<{ seen?: string; also?: Untouched; shape?: "lines" }>,
  ) {
    const since = changedSince(doc, seen);
    const changed = also ? bothUntouched(since.changed, also) : since.changed;
    const { texts, ...rows } = (changed && rowsAfter(doc, changed, options)) ?? {};
    return { revision: since.revision, rows: texts && { ...rows, text: shape && joinLines(texts) } };
  },

  draft(buffer: OpenBuffer, params: Params<Omit<Draft, "texts"> & { text: string }>) {
    const { doc } = buffer;
    const { edits, base, refused } = carryOver(doc, { ...params, texts: splitLines(params.text) }, params.options);
    return { edits: buffer.editsOut(edits), base, refused, keepsLooks: keepsLooks(doc, edits) };
  },
};
