import { excerptsIn } from "../../comments/model.js";
import type { Handlers } from "./handler.js";

/** Enough lines to have Node compile the patterns that tell directives. */
const REHEARSED_LINES = 200;

export const prepare: Handlers["prepare"] = (buffer) => {
  const { doc } = buffer;
  for (let row = 0; row < doc.lines.length; row++) doc.pieces(row);
  buffer.scanned().pieces(doc.lines.length - 1);
  excerptsIn(doc, { first: 0, last: REHEARSED_LINES });
  // A failure is reported when the module is needed.
  import("../../pane/rendering.js").catch(() => {});
  return {};
};
