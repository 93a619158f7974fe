/** Values as they cross to and from Lua: text as bytes, columns as byte offsets, rows from 0. */
import { ExtData } from "@msgpack/msgpack";
import { decode, encode, hasStrayBytes } from "../text/bytes.js";

/** From this length on, a string or a list of numbers crosses faster as bytes. */
const LONG = 256;
/** The extension type of a list of signed integers, four bytes each with the lowest first. */
export const EXTENSION = { INTEGERS: 16 } as const;

type Table = Record<string, unknown>;

/**
 * Changes the value in place. Lua sends any string that might not be UTF-8 as binary, since the client would not decode
 * it intact.
 */
export function fromLua(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value ?? undefined;
  if (value instanceof Uint8Array) return decode(value);
  if (Array.isArray(value)) return value.map(fromLua);
  const table = value as Table;
  for (const key in table) table[key] = fromLua(table[key]);
  return table;
}

function asIntegers(list: readonly unknown[]): ExtData | undefined {
  const view = new DataView(new ArrayBuffer(4 * list.length));
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (typeof item !== "number" || (item | 0) !== item) return undefined;
    view.setInt32(4 * index, item, true);
  }
  return new ExtData(EXTENSION.INTEGERS, new Uint8Array(view.buffer));
}

/** Leaves out what is undefined, which Lua would otherwise see as vim.NIL. */
export function toLua(value: unknown): unknown {
  if (typeof value === "string") return value.length >= LONG || hasStrayBytes(value) ? encode(value) : value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return (value.length >= LONG && asIntegers(value)) || value.map(toLua);
  const table: Table = {};
  for (const key in value) {
    const item = (value as Table)[key];
    if (item !== undefined) table[key] = toLua(item);
  }
  return table;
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
