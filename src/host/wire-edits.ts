/** Edits as Lua takes them: one flat list, since `gqG` may make a hundred thousand. */
import { byteCounter } from "../text/bytes.js";
import { type Edit, inOrder } from "../text/edits.js";
import type { Returns } from "../text/line-ends.js";
import type { WireEdits } from "./protocol/common.js";
import { joinLines } from "./wire.js";

/** In place of the start of a splice: whole lines go in before the row, or the row goes. */
export const EDIT = { INSERT: -1, DELETE: -2 } as const;

/** `lines` are the buffer's from the row `offset` on. */
export function wireEdits(
  edits: readonly Edit[],
  lines: readonly string[],
  returns: Returns,
  offset: number,
): WireEdits {
  const wire: WireEdits = [];
  const byteAt = byteCounter(lines);
  for (const edit of inOrder(edits)) {
    const { row } = edit;
    if (edit.kind === "splice") wire.push(row + offset, byteAt(row, edit.start), byteAt(row, edit.end), edit.text);
    else if (edit.kind === "delete") wire.push(row + offset, EDIT.DELETE, 0, "");
    else wire.push(row + offset, EDIT.INSERT, 0, joinLines(returns.putOn(row, edit.lines)));
  }
  return wire;
}
