import type { Outcome } from "../text/edits.js";
import type { Request } from "../tools/request.js";
import type { OpenBuffer } from "./open-buffer.js";
import { type Place, positionAfter } from "./place.js";
import { joinLines } from "./wire.js";

export type Params<T = unknown> = T & { options: Request["options"] };

export function outcomeOut(buffer: OpenBuffer, { edits, cursor, yank }: Outcome, place: Place) {
  return {
    edits: buffer.editsOut(edits),
    cursor: cursor && positionAfter(buffer, edits, cursor, place),
    yank: yank && { text: joinLines(yank.lines), linewise: yank.linewise },
  };
}
