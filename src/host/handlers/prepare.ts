import type { Document } from "../../comments/document.js";
import { excerptsIn } from "../../comments/model.js";
import { proseRowsOf } from "../../pane/prose/rows.js";
import type { Options } from "../protocol/index.js";
import type { Handlers } from "./handler.js";

/** Enough lines to have Node compile the patterns that tell directives. */
const REHEARSED_LINES = 200;
/** After so many, Node has optimised the code that makes rows. That pays only in a file which is several times as long. */
const WARMING_LINES = 8000;
const LARGE_FILE_LINES = 4 * WARMING_LINES;

/** Node runs code at a third of its speed at first, which the opening of a pane on a large file would show. */
function warmUp(doc: Document, options: Options): void {
  let last = WARMING_LINES;
  while (last > 0 && doc.pieces(last).length > 0) last--;
  if (last > 0) proseRowsOf(doc, { first: 0, last }, options);
}

export const prepare: Handlers["prepare"] = (buffer, { options }) => {
  const { doc } = buffer;
  for (let row = 0; row < doc.lines.length; row++) doc.pieces(row);
  buffer.scanned().pieces(doc.lines.length - 1);
  doc.owned.search();
  excerptsIn(doc, { first: 0, last: REHEARSED_LINES });
  if (doc.lines.length >= LARGE_FILE_LINES) warmUp(doc, options);
  // A failure is reported when the module is needed.
  import("../../pane/rendering.js").catch(() => {});
  return {};
};
