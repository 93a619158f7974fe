import { excerptsIn } from "../../comments/model.js";
import { readRowsAhead } from "../../pane/prose/rows.js";
import type { Handlers } from "./handler.js";

/** Enough lines to have Node compile the patterns that tell directives. */
const REHEARSED_LINES = 200;
/** In a shorter file the pane opens quickly anyway. */
const LARGE_FILE_LINES = 20_000;
/** A command that comes meanwhile must wait. */
const MOST_MILLISECONDS_AHEAD = 200;

export const prepare: Handlers["prepare"] = (buffer, { options }) => {
  const { doc } = buffer;
  for (let row = 0; row < doc.lines.length; row++) doc.pieces(row);
  buffer.scanned().pieces(doc.lines.length - 1);
  doc.owned.search();
  excerptsIn(doc, { first: 0, last: REHEARSED_LINES });
  const deadline = performance.now() + MOST_MILLISECONDS_AHEAD;
  if (doc.lines.length >= LARGE_FILE_LINES) readRowsAhead(doc, options, () => performance.now() < deadline);
  // A failure is reported when the module is needed.
  import("../../pane/rendering.js").catch(() => {});
  return {};
};
