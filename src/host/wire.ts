/** Values as they cross to and from Lua: text as bytes, columns as byte offsets, rows from 0. */
import { decode, encode, hasStrayBytes } from "../text/bytes.js";

/** Lua sends any string that might not be UTF-8 as binary, since the client would not decode it intact. */
export function fromLua(value: unknown): unknown {
  if (value instanceof Uint8Array) return decode(value);
  if (Array.isArray(value)) return value.map(fromLua);
  if (value === null || typeof value !== "object") return value ?? undefined;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromLua(item)]));
}

/** Leaves out what is undefined, which Lua would otherwise see as vim.NIL. */
export function toLua(value: unknown): unknown {
  if (typeof value === "string") return hasStrayBytes(value) ? encode(value) : value;
  if (Array.isArray(value)) return value.map(toLua);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, toLua(item)]])),
  );
}

/** Lines cross as one string, each with a newline after it. */
export function splitLines(text: string): string[] {
  const lines = text.split("\n");
  lines.pop();
  return lines;
}

export function joinLines(lines: readonly string[]): string {
  return lines.length > 0 ? `${lines.join("\n")}\n` : "";
}
