/** Reads the files of a project as Neovim would, or what stands in for them, and counts those that it skips. */
import { decodeFile, encodingOf } from "../text/encodings.js";
import { ByFile } from "./by-file.js";
import { bytesOf, realPath } from "./disk.js";
import type { FileText, Limits, Project, SkipReason, StandIn, Summary } from "./project.js";

export interface File {
  /** As the user would name it, in full. */
  path: string;
  /** With no links in it. */
  real: string;
}

/** A first look at a file's text in UTF-8, which spares most files their decoding. */
type Wanted = (utf8: Buffer) => boolean;

/** What was read of a file: nothing, if it is unreadable. */
export type Bytes = Buffer | "large" | undefined;

/** It has neither for a file that is not wanted. */
export interface Decoded {
  text?: string;
  skipped?: SkipReason;
}

function asUtf8(bytes: Buffer): Buffer {
  const encoding = encodingOf(bytes);
  // A binary file is not worth converting.
  if (encoding === "utf-8" || (encoding === "latin1" && bytes.includes(0))) return bytes;
  return Buffer.from(decodeFile(bytes, encoding));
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

export function decoded(bytes: Bytes, limits: Limits, wanted?: Wanted): Decoded {
  if (typeof bytes !== "object") return { skipped: bytes ?? "unreadable" };
  const utf8 = asUtf8(bytes);
  if (utf8.includes(0)) return { skipped: "binary" };
  if (hasMoreLines(utf8, limits.lines)) return { skipped: "large" };
  return wanted?.(utf8) === false ? {} : { text: withoutReturns(decodeFile(utf8, "utf-8")) };
}

export async function readStandIn(standIn: StandIn): Promise<Decoded> {
  const text = await standIn.read();
  if (text === undefined) return { skipped: "large" };
  return text.includes("\0") ? { skipped: "binary" } : { text: withoutReturns(text) };
}

export class ProjectFiles {
  readonly skipped: Summary["skipped"] = { binary: 0, unreadable: 0, large: 0 };
  /** By real path. */
  readonly standIns = new ByFile<StandIn>();

  constructor(readonly project: Project) {
    for (const standIn of project.standIns ?? []) this.standIns.set(realPath(standIn.path), standIn);
  }

  skip(reason: SkipReason): undefined {
    this.skipped[reason]++;
  }

  /** Nothing, too, for a file that is not `wanted`. */
  async read({ path, real }: File, wanted?: Wanted): Promise<FileText | undefined> {
    const standIn = this.standIns.get(real);
    const { limits } = this.project;
    const { text, skipped } = standIn
      ? await readStandIn(standIn)
      : decoded(bytesOf(real, limits.bytes), limits, wanted);
    if (skipped) this.skip(skipped);
    return text === undefined ? undefined : { path, text, standIn };
  }
}
