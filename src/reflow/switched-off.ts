/** Finds the lines between a formatter's off and on marks, which a sweep leaves alone too. */
import type { Document } from "../comments/document.js";
import { FORMATTER_OFF, FORMATTER_ON } from "../languages/formatters.js";
import { skipSpace } from "../text/lines.js";

function hasMark(doc: Document, row: number, mark: RegExp): boolean {
  const line = doc.line(row);
  return mark.test(line) && doc.pieces(row).some(({ start }) => start <= skipSpace(line));
}

/** A test of rows, which must be asked from the top down. It reads no further than it is asked. */
export function switchedOff(doc: Document): (row: number) => boolean {
  let isOff = false;
  let next = 0;
  return (row) => {
    for (; next <= row; next++) {
      if (hasMark(doc, next, isOff ? FORMATTER_ON : FORMATTER_OFF)) isOff = !isOff;
    }
    return isOff;
  };
}
