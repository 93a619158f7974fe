/** The parts of two versions of a file outside which both have the same code, so that only they need be read. */
import type { Document } from "../comments/document.js";
import { mayEmbed } from "../comments/embedded-jsx.js";
import { UNENCLOSED } from "../comments/scanner.js";
import { type Hunk, hunksOf } from "./pairing.js";
import { isPlainCode } from "./running-rows.js";

/** Whether both rows start outside all strings and comments, and with the same code above as far as that counts. */
function startsAlike(oldDoc: Document, old: number, doc: Document, row: number): boolean {
  const [before, after] = [oldDoc.siteAt({ row: old, col: -1 }), doc.siteAt({ row, col: -1 })];
  return before.enclosure === UNENCLOSED && after.enclosure === UNENCLOSED && before.expects === after.expects;
}

/** The changed lines, each time with those around them up to a line of plain code. */
export function changedParts(oldDoc: Document, doc: Document): Hunk[] | undefined {
  // To a grammar, a change may alter how any other line reads.
  if (oldDoc.language !== doc.language || doc.language.grammar || mayEmbed(doc.language)) return undefined;
  const hunks = hunksOf(oldDoc.lines, doc.lines);
  const parts: Hunk[] = [];
  /** It is the start of the last part, if that has found no end before the next hunk. */
  let start: [number, number] | undefined;
  hunks.forEach(({ removed, added }, index) => {
    if (!start) {
      let up = 0;
      while (up < added[0] && !isPlainCode(doc, added[0] - up - 1)) up++;
      start = [removed[0] - up, added[0] - up];
    }
    const limit = hunks[index + 1]?.added[0] ?? doc.lines.length;
    let [old, row] = [removed[1], added[1]];
    while (row < limit && !(isPlainCode(doc, row) && startsAlike(oldDoc, old, doc, row))) {
      [old, row] = [old + 1, row + 1];
    }
    if (row === limit && index + 1 < hunks.length) return;
    parts.push({ removed: [start[0], old], added: [start[1], row] });
    start = undefined;
  });
  return parts;
}
