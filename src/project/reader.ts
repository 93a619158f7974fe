/** Reads the files of a project as Neovim would, or their buffers in their place, and counts those that it skips. */
import { isUtf8 } from "node:buffer";
import type { LanguageHints } from "../languages/resolve.js";
import { bytesOf, realPath } from "./disk.js";
import type { Ask, LoadedBuffer, Project, Summary } from "./editor.js";

export interface File {
  /** As the user would name it, in full. */
  path: string;
  /** With no links in it. */
  real: string;
}

export interface Source {
  path: string;
  text: string;
  /** These two are known from the start for a buffer. */
  buffer?: number;
  hints?: LanguageHints;
}

/** By Neovim's default 'fileencodings': a byte-order mark, else UTF-8, else Latin-1. Nothing for a binary file. */
function decoded(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 3);
  if (mark.startsWith("fffe") || mark.startsWith("feff")) {
    const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
    const text = (mark.startsWith("feff") ? units.swap16() : units).toString("utf16le");
    return text.includes("\0") ? undefined : text;
  }
  if (bytes.includes(0)) return undefined;
  return isUtf8(bytes) ? bytes.toString("utf8", mark === "efbbbf" ? 3 : 0) : bytes.toString("latin1");
}

function hasMoreLines(text: string, most: number): boolean {
  if (text.length <= most) return false;
  let end = 0;
  for (let count = 0; count < most; count++) {
    end = text.indexOf("\n", end) + 1;
    if (end === 0) return false;
  }
  return end < text.length;
}

export function linesOf(text: string): string[] {
  const lines = text.split(text.includes("\r") ? /\r?\n/ : "\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export class Reader {
  readonly skipped: Summary["skipped"] = { binary: 0, unreadable: 0, large: 0 };
  /** By real path. */
  readonly buffers: ReadonlyMap<string, LoadedBuffer>;

  constructor(
    private project: Project,
    private ask: Ask,
  ) {
    this.buffers = new Map(project.buffers.map((buffer) => [realPath(buffer.path), buffer]));
  }

  skip(reason: keyof Summary["skipped"]): undefined {
    this.skipped[reason]++;
  }

  async read({ path, real }: File): Promise<Source | undefined> {
    const buffer = this.buffers.get(real)?.buffer;
    if (buffer !== undefined) {
      const { text, hints } = await this.ask("buffer", { buffer });
      if (text === undefined) return this.skip("large");
      return text.includes("\0") ? this.skip("binary") : { path, text, buffer, hints };
    }
    const text = this.textOf(bytesOf(real, this.project.limits.bytes));
    return text === undefined ? undefined : { path, text };
  }

  textOf(bytes: Buffer | "large" | undefined): string | undefined {
    if (typeof bytes !== "object") return this.skip(bytes ?? "unreadable");
    const text = decoded(bytes);
    if (text === undefined) return this.skip("binary");
    return hasMoreLines(text, this.project.limits.lines) ? this.skip("large") : text;
  }
}
