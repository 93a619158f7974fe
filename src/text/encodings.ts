/** The encoding of a file, by Neovim's default 'fileencodings': a byte-order mark, else UTF-8, else Latin-1. */
import { isAscii, isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "latin1";

const MARK = "\ufeff";

export function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!isUtf8(bytes)) return "latin1";
  return bytes.toString("utf8", 0, 3) === MARK ? "utf-8-bom" : "utf-8";
}

/** The text, without its byte-order mark. */
export function decodeFile(bytes: Buffer, encoding: Encoding): string {
  switch (encoding) {
    case "utf-8":
      // ASCII is quickest to read as Latin-1.
      return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
    case "utf-8-bom":
      return bytes.toString("utf8", 3);
    case "utf-16le":
      return bytes.toString("utf16le", 2);
    case "utf-16be": {
      const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
      return units.swap16().toString("utf16le");
    }
    case "latin1":
      return bytes.toString("latin1");
  }
}

export function encodeFile(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case "utf-8":
      return Buffer.from(text);
    case "utf-8-bom":
      return Buffer.from(MARK + text);
    case "utf-16le":
      return Buffer.from(MARK + text, "utf16le");
    case "utf-16be":
      return Buffer.from(MARK + text, "utf16le").swap16();
    case "latin1":
      return Buffer.from(text, "latin1");
  }
}
