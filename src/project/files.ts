/** Reads the files of a project as Neovim would, or what stands in for them, and counts those that it skips. */
import { isAscii, isUtf8 } from "node:buffer";
import { ByFile } from "./by-file.js";
import { bytesOf, realPath } from "./disk.js";
import type { FileText, Project, StandIn, Summary } from "./project.js";

export interface File {
  /** As the user would name it, in full. */
  path: string;
  /** With no links in it. */
  real: string;
}

/** A first look at a file's text in UTF-8, which spares most files their decoding. */
type Wanted = (utf8: Buffer) => boolean;

/** By Neovim's default 'fileencodings': a byte-order mark, else UTF-8, else Latin-1. */
function asUtf8(bytes: Buffer): Buffer {
  const mark = bytes.length < 2 ? 0 : bytes.readUInt16BE();
  if (mark === 0xfffe || mark === 0xfeff) {
    const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
    return Buffer.from((mark === 0xfeff ? units.swap16() : units).toString("utf16le"));
  }
  if (isUtf8(bytes)) return mark === 0xefbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  // A binary file is not worth converting.
  return bytes.includes(0) ? bytes : Buffer.from(bytes.toString("latin1"));
}

function hasMoreLines(bytes: Buffer, most: number): boolean {
  if (bytes.length <= most) return false;
  // A string is much quicker to search again and again.
  const text = bytes.toString("latin1");
  let end = 0;
  for (let count = 0; count < most; count++) {
    end = text.indexOf("\n", end) + 1;
    if (end === 0) return false;
  }
  return end < bytes.length;
}

function withoutReturns(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

export function linesOf(text: string): string[] {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export class ProjectFiles {
  readonly skipped: Summary["skipped"] = { binary: 0, unreadable: 0, large: 0 };
  /** By real path. */
  readonly standIns = new ByFile<StandIn>();

  constructor(readonly project: Project) {
    for (const standIn of project.standIns ?? []) this.standIns.set(realPath(standIn.path), standIn);
  }

  skip(reason: keyof Summary["skipped"]): undefined {
    this.skipped[reason]++;
  }

  /** Nothing, too, for a file that is not `wanted`. */
  async read({ path, real }: File, wanted?: Wanted): Promise<FileText | undefined> {
    const standIn = this.standIns.get(real);
    if (standIn) {
      const text = await standIn.read();
      if (text === undefined) return this.skip("large");
      return text.includes("\0") ? this.skip("binary") : { path, text: withoutReturns(text), standIn };
    }
    const text = this.textOf(bytesOf(real, this.project.limits.bytes), wanted);
    return text === undefined ? undefined : { path, text };
  }

  textOf(bytes: Buffer | "large" | undefined, wanted?: Wanted): string | undefined {
    if (typeof bytes !== "object") return this.skip(bytes ?? "unreadable");
    const utf8 = asUtf8(bytes);
    if (utf8.includes(0)) return this.skip("binary");
    if (hasMoreLines(utf8, this.project.limits.lines)) return this.skip("large");
    if (wanted?.(utf8) === false) return undefined;
    // ASCII is quickest to read as Latin-1.
    return withoutReturns(utf8.toString(isAscii(utf8) ? "latin1" : "utf8"));
  }
}
