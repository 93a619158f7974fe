/** Changes in how a file's text is stored. They do not show in its lines, but a compiler or a shell sees them. */
import { isAscii } from "node:buffer";
import { decodeFile, encodingOf } from "../text/encodings.js";
import { pairsOf } from "./pairing.js";

function encodingRemark(before: Buffer, after: Buffer): string | undefined {
  const [old, current] = [encodingOf(before), encodingOf(after)];
  const fitsBoth = (isAscii(before) && current === "latin1") || (isAscii(after) && old === "latin1");
  return old === current || fitsBoth ? undefined : `encoding changed from ${old} to ${current}`;
}

function lineEndsOf(text: string): "LF" | "CRLF" | "mixed" | undefined {
  if (!text.includes("\r\n")) return text.includes("\n") ? "LF" : undefined;
  return /(?<!\r)\n/.test(text) ? "mixed" : "CRLF";
}

/** Whether a line has stayed, but for its end. */
function hasLineWithNewEnd(before: string, after: string): boolean {
  const [old, current] = [before.split("\n"), after.split("\n")];
  const bare = (lines: string[]) => lines.map((line) => line.replace(/\r$/, ""));
  return pairsOf(bare(old), bare(current)).some(([from, to]) => old[from] !== current[to]);
}

function lineEndsRemark(before: Buffer, after: Buffer): string | undefined {
  if (!before.includes("\r") && !after.includes("\r")) return undefined;
  const [oldText, text] = [before, after].map((bytes) => decodeFile(bytes, encodingOf(bytes))) as [string, string];
  const [old, current] = [lineEndsOf(oldText), lineEndsOf(text)];
  if (old && current && old !== current) return `line ends changed from ${old} to ${current}`;
  return old === "mixed" && hasLineWithNewEnd(oldText, text) ? "line ends changed" : undefined;
}

export function storageRemarks(before: Buffer, after: Buffer, lineEndsCount: boolean): string[] {
  const remarks = [encodingRemark(before, after), lineEndsCount ? lineEndsRemark(before, after) : undefined];
  return remarks.filter((remark) => remark !== undefined);
}
