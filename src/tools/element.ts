import type { Document } from "../comments/document.js";
import { commentAt, endOf, startOf } from "../comments/model.js";
import { isBefore, isBlank, type Position, skipSpace } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { type Span, toggleBlocks } from "../toggle/block.js";
import { commentRows, toggleLines } from "../toggle/lines.js";
import type { Action, Request } from "./request.js";

const TAG_START = /<(\/?)([A-Za-z_][\w.:-]*|(?=>))/g;
const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const MOST_TAG_LINES = 200;
/** Asking what surrounds each tag of a minified line would take too long. */
const LONG_LINE = 2000;

/** The position after the `>` of the tag whose attributes start at `from`. */
function tagEnd(doc: Document, from: Position): Position | undefined {
  let quote = "";
  let braces = 0;
  for (let { row, col } = from; row < from.row + MOST_TAG_LINES && row < doc.lines.length; row++, col = 0) {
    for (const line = doc.line(row); col < line.length; col++) {
      const char = line[col]!;
      if (quote) quote = char === quote ? "" : quote;
      else if (char === "{" || char === "}") braces += char === "{" ? 1 : -1;
      else if (braces > 0) continue;
      else if (char === '"' || char === "'") quote = char;
      else if (char === "<") return undefined;
      else if (char === ">") return { row, col: col + 1 };
    }
  }
  return undefined;
}

function isLive(doc: Document, position: Position): boolean {
  if (doc.line(position.row).length > LONG_LINE) return true;
  return (
    !doc.pieces(position.row).some(({ start, end }) => position.col >= start && position.col < end) &&
    !doc.siteAt(position).literal
  );
}

/** The innermost element that holds `cursor`. */
function elementAt(doc: Document, cursor: Position): Span | undefined {
  const open: { name: string; from: Position }[] = [];
  const hasVoidElements = !/xml|xsl|xsd|svg|script/.test(doc.language.name);
  let best: Span | undefined;
  const offer = (from: Position, to: Position) => {
    if (!isBefore(cursor, from) && isBefore(cursor, to) && (!best || isBefore(best.from, from))) best = { from, to };
  };
  for (let row = 0; row < doc.lines.length && !(best && row > best.to.row); row++) {
    for (const { 0: start, 1: slash, 2: name = "", index } of doc.line(row).matchAll(TAG_START)) {
      const from = { row, col: index };
      const to = tagEnd(doc, { row, col: index + start.length });
      if (!to || !isLive(doc, from)) continue;
      const partner = slash ? open.findLastIndex((tag) => tag.name === name) : -1;
      if (partner >= 0) offer(open.splice(partner)[0]!.from, to);
      else if (doc.line(to.row)[to.col - 2] === "/" || (hasVoidElements && VOID_ELEMENT.test(name))) offer(from, to);
      else if (!slash) open.push({ name, from });
    }
  }
  return best;
}

function fillsLines(doc: Document, { from, to }: Span): boolean {
  return isBlank(doc.line(from.row).slice(0, from.col)) && isBlank(doc.line(to.row).slice(to.col));
}

function onText(doc: Document, { row, col }: Position): Position {
  return { row, col: Math.max(col, skipSpace(doc.line(row))) };
}

/** Finds the element in the comment lines by taking their markers off for a moment. */
function restored({ doc, cursor, options }: Request) {
  const rows = commentRows(doc, cursor.row, options);
  if (!rows) return undefined;
  const edits = toggleLines(doc, rows, "remove", options);
  if (edits.some(({ kind }) => kind !== "splice")) return edits;
  const found = doc.whatIf(edits, () => elementAt(doc, onText(doc, { row: cursor.row, col: 0 })));
  const inComments = found && found.from.row >= rows.first && found.to.row <= rows.last;
  if (!inComments) throw new Refusal("there is no element in this comment");
  return toggleLines(doc, { first: found.from.row, last: found.to.row }, "remove", options);
}

export const element: Action = (request) => {
  const { doc, options } = request;
  const cursor = onText(doc, request.cursor);
  const comment = commentAt(doc, cursor);
  const edits = restored(request);
  if (edits) return { edits };
  if (comment?.form.close && !isBefore(cursor, startOf(comment)) && isBefore(cursor, endOf(comment))) {
    return { edits: toggleBlocks(doc, [{ from: startOf(comment), to: endOf(comment) }], false, options) };
  }
  const span = elementAt(doc, cursor);
  if (!span) throw new Refusal("there is no HTML, XML or JSX element under the cursor");
  if (!fillsLines(doc, span)) return { edits: toggleBlocks(doc, [span], false, options) };
  return { edits: toggleLines(doc, { first: span.from.row, last: span.to.row }, "add", options) };
};
