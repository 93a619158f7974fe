/**
 * Buffer text is bytes, and not always UTF-8. A byte that is not part of a valid sequence becomes a lone low
 * surrogate (U+DC80 to U+DCFF), so that every line decodes and encodes to the same bytes.
 */
import { isUtf8 } from "node:buffer";

const STRAY_BASE = 0xdc00;
/** Much quicker to look for, but it may be the half of a pair. */
const LOW_SURROGATE = /[\udc80-\udcff]/;
const STRAY_BYTE = /([\udc80-\udcff])/u;

export function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isUtf8(buffer)) return buffer.toString();
  let text = "";
  let validFrom = 0;
  for (let index = 0; index < buffer.length;) {
    const byte = buffer[index]!;
    const size = byte < 0x80 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    if (size === 1 || isUtf8(buffer.subarray(index, index + size))) {
      index += size;
    } else {
      text += buffer.toString("utf8", validFrom, index) + String.fromCharCode(STRAY_BASE + byte);
      validFrom = ++index;
    }
  }
  return text + buffer.toString("utf8", validFrom);
}

export function hasStrayBytes(text: string): boolean {
  return LOW_SURROGATE.test(text) && STRAY_BYTE.test(text);
}

export function encode(text: string): Buffer {
  if (!hasStrayBytes(text)) return Buffer.from(text);
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
}

function byteSize(codePoint: number): number {
  if (codePoint < 0x80 || (codePoint >= 0xdc80 && codePoint <= 0xdcff)) return 1;
  return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** How many bytes the columns from `from` up to `col` take. */
export function byteColumn(line: string, col: number, from = 0): number {
  let bytes = 0;
  for (let index = from; index < col && index < line.length; index++) {
    const codePoint = line.codePointAt(index)!;
    bytes += byteSize(codePoint);
    if (codePoint > 0xffff) index++;
  }
  return bytes;
}

/** `byteColumn` for places that come in order. It counts on from the last one, so a long line is read only once. */
export function byteCounter(lines: readonly string[]): (row: number, col: number) => number {
  let [lastRow, lastCol, byte] = [-1, 0, 0];
  return (row, col) => {
    if (row !== lastRow || col < lastCol) lastCol = byte = 0;
    byte += byteColumn(lines[row] ?? "", col, lastCol);
    lastRow = row;
    lastCol = col;
    return byte;
  };
}

/** The column of a byte offset; the line's length if the offset is past it. */
export function columnOfByte(line: string, byte: number): number {
  let index = 0;
  while (byte > 0 && index < line.length) {
    const codePoint = line.codePointAt(index)!;
    byte -= byteSize(codePoint);
    index += codePoint > 0xffff ? 2 : 1;
  }
  return index;
}
