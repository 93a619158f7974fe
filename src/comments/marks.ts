/** A mark that stands hard against a marker, and before a space, is a part of the leader: `//:`, `#'`, `#*`. */
import type { Language } from "../languages/language.js";
import { matchAt } from "../text/patterns.js";

/**
 * Not `-` or `+`, which start the items of a list, nor the bar of `---|`, which starts a case of a type in LuaCATS. A
 * line that also ends in its star or bar is a row of a box or a table.
 */
const MARK = /(?:[:'%!~=^?<>]|(\*|(?<!---)\|)(?!.*[ \t]\1[^\w\s]*[ \t]*$))(?![^ \t])/y;

/** The mark at the column `col` of `text`, where the marker of a comment that began at `start` ends. */
export function markAt(text: string, start: number, col: number, { leaders }: Language): string {
  if (text[col] === " ") return "";
  const listed = leaders?.find((leader) => `${text} `.startsWith(`${leader} `, start));
  return listed?.slice(col - start) || matchAt(MARK, text, col);
}
