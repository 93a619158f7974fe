import type { Outcome } from "../text/edits.js";
import type { OpenBuffer } from "./open-buffer.js";
import { positionAfter } from "./place.js";
import type { Outcome as WireOutcome, Place } from "./protocol/index.js";
import { joinLines } from "./wire.js";

export function outcomeOut(buffer: OpenBuffer, { edits, cursor, yank }: Outcome, place: Place): WireOutcome {
  return {
    edits: buffer.editsOut(edits),
    cursor: cursor && positionAfter(buffer, edits, cursor, place),
    yank: yank && { text: joinLines(yank.lines), linewise: yank.linewise },
  };
}
