/** Turns what happened to the pane's buffer into a few kinds of change to rows. */

/** One change of the buffer: from `first` on, `removed` rows gave way to `added` rows. */
export type Step = readonly [first: number, removed: number, added: number];

/** What became of a row, and the new rows under it. Row -1 holds only the new rows at the top. */
export interface RowChange {
  row: number;
  /** Its text now, which may be the same; none if it was deleted. */
  text: string | undefined;
  added: string[];
}

/** The rows that were edited: `count` of them from `first` on became `texts`, by way of `steps`. */
export interface PaneEdit {
  first: number;
  count: number;
  texts: readonly string[];
  steps: readonly Step[];
}

const NEW = -1;
/** A new row that came in one put with the row above it. */
const PUT = -2;

/** For each row that is left, the row that it was. The two stacks make a pass over many rows linear. */
function origins({ first, count, steps }: PaneEdit): number[] {
  const before: number[] = [];
  const after = Array.from({ length: count }, (_, index) => first + count - 1 - index);
  for (const [row, removed, added] of steps) {
    const kept = row - first + Math.min(removed, added);
    while (before.length > kept) after.push(before.pop()!);
    while (before.length < kept) before.push(after.pop() ?? NEW);
    after.length = Math.max(0, after.length - Math.max(0, removed - added));
    // Enter makes two rows of one. Any other change that gives several rows is taken for a put.
    const isPut = added > (removed === 0 ? 1 : 2);
    for (let index = removed; index < added; index++) before.push(isPut && index > 0 ? PUT : NEW);
  }
  return before.concat(after.reverse());
}

/** For each of the edit's `texts`, whether it came in one put with the row above it. */
export function putRows(edit: PaneEdit): boolean[] {
  return origins(edit).map((row) => row === PUT);
}

/** Rows added where rows were deleted take their places, one for one, as when a put replaces a selection. */
export function rowChanges(edit: PaneEdit): RowChange[] {
  const { first, count } = edit;
  const from = origins(edit);
  // A buffer whose rows were all deleted still shows an empty one.
  const texts = from.length === 0 && edit.texts.join("") === "" ? [] : edit.texts;
  const changes: RowChange[] = [{ row: first - 1, text: undefined, added: [] }];
  let fresh: string[] = [];
  const settle = (end: number) => {
    const start = changes.at(-1)!.row + 1;
    for (let row = start; row < end; row++) changes.push({ row, text: fresh[row - start], added: [] });
    changes.at(-1)!.added = fresh.slice(end - start);
    fresh = [];
  };
  texts.forEach((text, index) => {
    const row = from[index] ?? NEW;
    if (row === NEW || row === PUT) return void fresh.push(text);
    settle(row);
    changes.push({ row, text, added: [] });
  });
  settle(first + count);
  return changes;
}
