/** Rows count from 0. Columns are UTF-16 indexes into a line. */
export interface Position {
  row: number;
  col: number;
}

/** Both rows are included. */
export interface Rows {
  first: number;
  last: number;
}

/** What a change left alone: `head` lines at the start and `tail` lines at the end. */
export interface Untouched {
  head: number;
  tail: number;
}

export const ALL_CHANGED: Readonly<Untouched> = { head: 0, tail: 0 };

export function bothUntouched(a: Untouched | undefined, b: Untouched): Untouched {
  return a ? { head: Math.min(a.head, b.head), tail: Math.min(a.tail, b.tail) } : b;
}

export function isBefore(a: Position, b: Position): boolean {
  return a.row < b.row || (a.row === b.row && a.col < b.col);
}

// String.trim() would also take no-break and ideographic spaces, which are text.
export function isSpace(code: number): boolean {
  return code === 32 || code === 9;
}

/** The index of the first character from `from` on that is not a space or a tab. */
export function skipSpace(line: string, from = 0): number {
  while (isSpace(line.charCodeAt(from))) from++;
  return from;
}

/** The index at which the spaces and tabs before `to` begin. */
export function skipSpaceBack(line: string, to = line.length): number {
  while (isSpace(line.charCodeAt(to - 1))) to--;
  return to;
}

export function isBlank(line: string): boolean {
  return skipSpace(line) === line.length;
}

/** `#![` opens an attribute in Rust. */
export function isShebang(row: number, line: string): boolean {
  return row === 0 && line.startsWith("#!") && line[2] !== "[";
}

export function indentOf(line: string): string {
  return line.slice(0, skipSpace(line));
}

export function trimEnd(line: string): string {
  return line.slice(0, skipSpaceBack(line));
}

export function trim(line: string): string {
  return trimEnd(line.slice(skipSpace(line)));
}

/** The whitespace that all lines which are not blank begin with. */
export function commonIndent(lines: readonly string[]): string {
  let common: string | undefined;
  for (const line of lines) {
    if (isBlank(line)) continue;
    common ??= indentOf(line);
    while (!line.startsWith(common)) common = common.slice(0, -1);
  }
  return common ?? "";
}

/** Array.splice for any number of items: spreading a large array overflows the stack. */
export function spliced<T>(items: T[], first: number, removed: number, added: readonly T[]): T[] {
  if (removed === added.length) for (let index = 0; index < removed; index++) items[first + index] = added[index]!;
  else if (added.length < 1000) items.splice(first, removed, ...added);
  else return items.slice(0, first).concat(added, items.slice(first + removed));
  return items;
}
