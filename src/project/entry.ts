/** What work on a project finds. Rows count from 0, and columns are bytes. */
import { byteColumn } from "../text/bytes.js";
import type { Position } from "../text/lines.js";
import type { StandIn } from "./project.js";

/** A minified line may be the whole file. */
const MOST_SHOWN = 500;

export interface Entry {
  row: number;
  col: number;
  /** The last row of a change. */
  last?: number;
  text: string;
}

export interface FileEntries<Item extends Entry = Entry> {
  path: string;
  standIn?: StandIn;
  /** The rows are not those of the working tree: the file was deleted, or is from another revision. */
  isElsewhere?: boolean;
  entries: Item[];
}

/** Takes the entries of the next files, and how many of all the files are done. */
export type Report<Item extends Entry = Entry> = (
  found: FileEntries<Item>[],
  progress: { done: number; total: number },
) => unknown;

export function cutShort(text: string): string {
  return text.slice(0, MOST_SHOWN);
}

/** The entry for a place in `line`. It shows the line, or else `text`. */
export function entryAt(line: string, { row, col }: Position, text?: string): Entry {
  const shown = text ?? (col > MOST_SHOWN / 2 && line.length > MOST_SHOWN ? line.slice(col) : line);
  return { row, col: byteColumn(line, col), text: cutShort(shown) };
}
