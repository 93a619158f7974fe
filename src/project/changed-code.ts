/** The changes to a file that touch more than its comments. */
import type { Document } from "../comments/document.js";
import { skipSpace, trim } from "../text/lines.js";
import { codeReader } from "./code-text.js";
import type { Entry } from "./editor.js";
import { entryAt } from "./entry.js";
import { pairsOf } from "./pairing.js";

/** Stands for a comment. No text that is read holds one. */
const COMMENT = "\0";

export interface CodeLine {
  row: number;
  /** The line, with `COMMENT` for each comment. */
  code: string;
  /** The same with no comments and no spaces. */
  squeezed: string;
  /** It starts inside a comment, which is all that parts it from the code above. */
  resumes: boolean;
}

export interface Code {
  lines: readonly string[];
  /** Those with code, or that are a part of a string. */
  code: CodeLine[];
}

export function codeOf(doc: Document): Code {
  const partsOf = codeReader(doc);
  const lines: CodeLine[] = [];
  for (let row = 0; row < doc.lines.length; row++) {
    const parts = partsOf(row);
    const code = parts.length === 1 ? parts[0]!.text : parts.map(({ text }) => text).join(COMMENT);
    const squeezed = code.replace(/[ \t\0]+/g, "");
    if (squeezed === "" && (parts.length > 1 || !doc.siteAt({ row, col: -1 }).literal)) continue;
    lines.push({ row, code, squeezed, resumes: parts.length > 1 && !doc.pieces(row)[0]!.opens });
  }
  return { lines: doc.lines, code: lines };
}

/** Whether two texts differ only in their comments, and in the spaces that touch those. */
function isSameCode(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [a, b].map((code) => code.split(/([^ \t\0])/)) as [string[], string[]];
  const isSame = (part: string, index: number) => part === second[index] || (part + second[index]).includes(COMMENT);
  return first.length === second.length && first.every(isSame);
}

function textOf(lines: readonly CodeLine[]): string {
  return lines.map(({ code, resumes }) => (resumes ? code : `\n${code}`)).join("");
}

/** One entry for each stretch of changed lines, or for the line under those that were only deleted. */
export function changedCode(before: Code, after: Code): Entry[] {
  const squeezed = ({ code }: Code) => code.map(({ squeezed }) => squeezed);
  const kept = pairsOf(squeezed(before), squeezed(after)).filter(([old, current]) =>
    isSameCode(before.code[old]!.code, after.code[current]!.code),
  );
  kept.push([before.code.length, after.code.length]);

  const entries: Entry[] = [];
  let [from, to] = [0, 0];
  for (const [old, current] of kept) {
    const [removed, added] = [before.code.slice(from, old), after.code.slice(to, current)];
    [from, to] = [old + 1, current + 1];
    // A comment of several lines may come or go in the middle of a line.
    if (isSameCode(textOf(removed), textOf(added))) continue;
    const row = (added[0] ?? after.code[current])?.row ?? Math.max(0, after.lines.length - 1);
    const line = after.lines[row] ?? "";
    const text = added.length > 0 ? undefined : `deleted: ${trim(before.lines[removed[0]!.row]!)}`;
    entries.push({ ...entryAt(line, { row, col: skipSpace(line) }, text), last: added.at(-1)?.row });
  }
  return entries;
}
