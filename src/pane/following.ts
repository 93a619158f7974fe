/** Finds where a line has gone after a change that marks do not survive: a reload, a filter, a formatter. */
import type { Untouched } from "../text/lines.js";

/** The lines between the untouched ones were `before`. */
export interface KnownChange extends Untouched {
  before: readonly string[];
}

export interface Followed {
  row: number;
  /** Its text is the same, spaces aside. */
  isIntact: boolean;
}

/** A line that was changed is looked for among so many on each side of its old place. */
const MOST_COMPARED = 200;
/** Lines that share no more characters than this are not alike. */
const CHANCE_LIKENESS = 2;

/** Some lines of one text. `end` is not included. */
interface Stretch {
  keys: readonly string[];
  start: number;
  end: number;
}

const withoutSpaces = (line: string) => line.replace(/\s+/g, "");

/** The index of each line that the stretch has only once. */
function uniqueLines({ keys, start, end }: Stretch): Map<string, number | undefined> {
  const found = new Map<string, number | undefined>();
  for (let index = start; index < end; index++) found.set(keys[index]!, found.has(keys[index]!) ? undefined : index);
  return found;
}

/** How many characters two lines share at their ends. */
function likeness(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let head = 0;
  while (head < most && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head + tail;
}

function mostAlike(index: number, old: Stretch, now: Stretch): number {
  const samePlace = Math.max(now.start, Math.min(now.start + index - old.start, now.end - 1));
  const end = Math.min(now.end, samePlace + MOST_COMPARED + 1);
  let best = samePlace;
  let most = CHANCE_LIKENESS;
  for (let other = Math.max(now.start, samePlace - MOST_COMPARED); other < end; other++) {
    const shared = likeness(old.keys[index]!, now.keys[other]!);
    if (shared > most) [best, most] = [other, shared];
  }
  return best;
}

/**
 * This is a patience diff that goes on only into the part which holds the line. A whole diff of a file that was
 * formatted would take seconds.
 */
function follow(index: number, old: Stretch, now: Stretch): Followed {
  for (; old.start < old.end && now.start < now.end; old.start++, now.start++) {
    if (old.keys[old.start] !== now.keys[now.start]) break;
    if (old.start === index) return { row: now.start, isIntact: true };
  }
  for (; now.start < now.end && old.keys[old.end - 1] === now.keys[now.end - 1]; old.end--, now.end--) {
    if (old.end - 1 === index) return { row: now.end - 1, isIntact: true };
  }

  const uniqueBefore = uniqueLines(old);
  const uniqueNow = uniqueLines(now);
  const partnerOf = (at: number) => (uniqueBefore.get(old.keys[at]!) === at ? uniqueNow.get(old.keys[at]!) : undefined);
  const partner = partnerOf(index);
  if (partner !== undefined) return { row: partner, isIntact: true };

  let above = index;
  while (above >= old.start && partnerOf(above) === undefined) above--;
  const start = above < old.start ? now.start : partnerOf(above)! + 1;
  let below = index;
  while (below < old.end && (partnerOf(below) ?? -1) < start) below++;
  const end = below === old.end ? now.end : partnerOf(below)!;

  if (above < old.start && below === old.end) return { row: mostAlike(index, old, now), isIntact: false };
  return follow(index, { ...old, start: above + 1, end: below }, { ...now, start, end });
}

/** Gives the place among `lines` of each row of the text as it was before `change`. */
export function follower(lines: readonly string[], { head, tail, before }: KnownChange): (row: number) => Followed {
  const added = lines.length - head - tail - before.length;
  let keys: { old: string[]; now: string[] } | undefined;
  const whole = (all: string[]): Stretch => ({ keys: all, start: 0, end: all.length });
  return (row) => {
    if (row < head) return { row, isIntact: true };
    if (row >= head + before.length) return { row: row + added, isIntact: true };
    keys ??= { old: before.map(withoutSpaces), now: lines.slice(head, lines.length - tail).map(withoutSpaces) };
    const found = follow(row - head, whole(keys.old), whole(keys.now));
    return { ...found, row: Math.min(head + found.row, lines.length - 1) };
  };
}
