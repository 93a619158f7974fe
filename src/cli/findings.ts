/** What `--check` and `--diff` print for a file that would change. */
import { sep } from "node:path";
import { linesOf } from "../project/files.js";
import { hunksOf } from "../project/pairing.js";
import { encode } from "../text/bytes.js";
import { narrowed } from "../text/edits.js";
import { trim } from "../text/lines.js";
import { printable } from "./output.js";
import type { Rewritten } from "./rewrite.js";

/** The first line of each stretch that would change. */
export function findingsOf(name: string, { before, after }: Rewritten): Buffer {
  const lines = linesOf(before);
  const change = narrowed(lines, { first: 0, removed: lines.length, lines: linesOf(after) });
  const hunks = hunksOf(lines.slice(change.first, change.first + change.removed), change.lines);
  const findings = hunks.map(({ removed: [start, end] }) => {
    // Lines that are only added come out of the one above them.
    const row = Math.max(0, change.first + (start < end ? start : start - 1));
    return `${printable(`${name}:${row + 1}: ${trim(lines[row]!)}`)}\n`;
  });
  return encode(findings.join(""));
}

/** git applies a patch to bytes, so these are compared as they are, in any encoding. */
export async function patchOf(name: string, before: Buffer, after: Buffer): Promise<Buffer> {
  const { formatPatch, FILE_HEADERS_ONLY, structuredPatch } = await import("diff");
  const path = name.replaceAll(sep, "/");
  const [old, current] = [before.toString("latin1"), after.toString("latin1")];
  const patch = structuredPatch(`a/${path}`, `b/${path}`, old, current, undefined, undefined, { context: 3 });
  return Buffer.from(formatPatch(patch, FILE_HEADERS_ONLY), "latin1");
}
