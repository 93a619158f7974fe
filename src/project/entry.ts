import { byteColumn } from "../text/bytes.js";
import type { Position } from "../text/lines.js";
import type { Entry } from "./project.js";

/** A minified line may be the whole file. */
const MOST_SHOWN = 500;

/** The entry for a place in `line`. It shows the line, or else `text`. */
export function entryAt(line: string, { row, col }: Position, text?: string): Entry {
  const shown = text ?? (col > MOST_SHOWN / 2 && line.length > MOST_SHOWN ? line.slice(col) : line);
  return { row, col: byteColumn(line, col), text: shown.slice(0, MOST_SHOWN) };
}
