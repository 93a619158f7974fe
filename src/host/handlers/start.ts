/** The requests of the keys that start a comment. */
import { commentsIn } from "../../comments/model.js";
import { isWholeBody } from "../../comments/rewriting.js";
import { type Start, startDocComment } from "../../declarations/doc-start.js";
import { byteColumn } from "../../text/bytes.js";
import type { Replacement } from "../../text/edits.js";
import type { Rows } from "../../text/lines.js";
import { openedOut, takeBack, textAround, typeAgain, typedSince } from "../../toggle/repeat.js";
import { startComment } from "../../toggle/start.js";
import type { OpenBuffer } from "../open-buffer.js";
import { outcomeOut } from "../outcome.js";
import { rowsIn } from "../place.js";
import { splitLines } from "../wire.js";
import type { Handlers, Params } from "./handler.js";

function started(buffer: OpenBuffer, params: Params<"start">, isLong = false): Start {
  const { where, inProse, options } = params;
  const { first, last } = rowsIn(buffer, params);
  if (where === "doc") return startDocComment(buffer.doc, first, { ...options, inProse, isLong });
  return startComment(buffer.doc, where === "above" ? first : last, where, options);
}

/** What puts `text` back in place of `rows`. */
function restoring(buffer: OpenBuffer, { first, last }: Rows, text: string): Replacement {
  return { first: buffer.rowIn(first), removed: last + 1 - first, lines: splitLines(text.replaceAll("\r\n", "\n")) };
}

export const startHandlers: Handlers<"start" | "again" | "written"> = {
  start(buffer, params) {
    const { doc } = buffer;
    const start = started(buffer, params);
    const { row, col } = start.cursor;
    const inLine = doc.whatIf(start.edits, () => ({
      after: textAround(doc, start.cursor).after,
      isWholeBody: commentsIn(doc, { first: row, last: row }).some((comment) => isWholeBody(doc, comment)),
      column: byteColumn(doc.line(row), col),
    }));
    return { ...outcomeOut(buffer, start, params), ...inLine, typeFirst: start.typeFirst };
  },

  again(buffer, params) {
    const { typed, options } = params;
    const start = started(buffer, params, typed.length > 1);
    return outcomeOut(buffer, typeAgain(buffer.doc, start, typed, options), params);
  },

  written(buffer, { rows, earlier, original }) {
    const { doc } = buffer;
    const atStart = restoring(buffer, rows, earlier);
    const typed = typedSince(doc, atStart);
    if (original === undefined) return { typed };
    const before = restoring(buffer, rows, original);
    return {
      typed,
      edits: buffer.editsOut(typed.length > 0 ? openedOut(doc, before) : takeBack(doc, atStart, before)),
    };
  },
};
