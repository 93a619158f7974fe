/** Which items of two versions of a list are the same. */
import { diffArrays } from "diff";
import { narrowed } from "../text/edits.js";

/** The time grows with the square of this. Past it, only what is equal at the two ends is paired. */
const MOST_EDITS = 4000;

/** The indexes of the items that stayed, before and after, in order. */
export function pairsOf(before: readonly string[], after: readonly string[]): [number, number][] {
  // An item that only one side has cannot be paired. Without those, even a file that was written anew has few edits.
  const shared = (items: readonly string[], others: Set<string>) =>
    [...items.keys()].filter((i) => others.has(items[i]!));
  const [old, current] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const [a, b] = [old.map((index) => before[index]!), current.map((index) => after[index]!)];
  const pairs: [number, number][] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(a, b, { maxEditLength: MOST_EDITS }) ?? endsOnly(a, b)) {
    for (let step = 0; step < count && !added && !removed; step++) pairs.push([old[from + step]!, current[to + step]!]);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return pairs;
}

function endsOnly(a: string[], b: string[]): { added?: boolean; removed?: boolean; count: number }[] {
  const { first, removed, lines } = narrowed(a, { first: 0, removed: a.length, lines: b });
  return [
    { count: first },
    { removed: true, count: removed },
    { added: true, count: lines.length },
    { count: a.length - first - removed },
  ];
}

/** The start and the end of the items that gave way to others, and of those others. Either may be none. */
export interface Hunk {
  removed: [number, number];
  added: [number, number];
}

/** What lies between the pairs of two lists of these lengths. */
export function hunksBetween(pairs: readonly [number, number][], before: number, after: number): Hunk[] {
  const hunks: Hunk[] = [];
  let [from, to] = [0, 0];
  for (const [old, current] of [...pairs, [before, after] as const]) {
    if (old > from || current > to) hunks.push({ removed: [from, old], added: [to, current] });
    [from, to] = [old + 1, current + 1];
  }
  return hunks;
}

export function hunksOf(before: readonly string[], after: readonly string[]): Hunk[] {
  return hunksBetween(pairsOf(before, after), before.length, after.length);
}

/** The index that an old item has in the new list, or else that of the place where it stood. */
export function rowAfter(hunks: readonly Hunk[], old: number): number {
  const hunk = hunks.findLast(({ removed }) => removed[0] <= old);
  if (!hunk) return old;
  const { removed, added } = hunk;
  return old >= removed[1]
    ? added[1] + old - removed[1]
    : Math.min(added[0] + old - removed[0], Math.max(added[0], added[1] - 1));
}
