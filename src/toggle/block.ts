/** `gb`: one block comment around a span. */
import { Document } from "../comments/document.js";
import type { Site } from "../comments/finder.js";
import { type Comment, commentsIn, endOf, startOf } from "../comments/model.js";
import { writableForms } from "../comments/placing.js";
import type { Form } from "../languages/language.js";
import { type Edit, insertLines, splice } from "../text/edits.js";
import { commonIndent, isBefore, type Position, type Rows, skipSpace, skipSpaceBack } from "../text/lines.js";
import { escaped, formsFor } from "./comment.js";
import { toggleLines } from "./lines.js";
import { removeDelimiters } from "./open-block.js";
import type { ToggleOptions } from "./options.js";
import { toggleSite } from "./site.js";
import { markedOpener, outOfContext } from "./uncomment.js";

/** `to` is not included. */
export interface Span {
  from: Position;
  to: Position;
}

export function wholeLines(doc: Document, { first, last }: Rows): Span {
  return { from: { row: first, col: 0 }, to: { row: last, col: doc.line(last).length } };
}

/** The span less the space at its ends; nothing if it is all space. */
function trimmed(doc: Document, span: Span): Span | undefined {
  let { from, to } = span;
  while (
    (from = { row: from.row, col: skipSpace(doc.line(from.row), from.col) }).col >= doc.line(from.row).length &&
    from.row < to.row
  ) {
    from = { row: from.row + 1, col: 0 };
  }
  while ((to = { row: to.row, col: skipSpaceBack(doc.line(to.row), to.col) }).col === 0 && to.row > from.row) {
    to = { row: to.row - 1, col: doc.line(to.row - 1).length };
  }
  return isBefore(from, to) ? { from, to } : undefined;
}

function textsOf(doc: Document, { from, to }: Span): string[] {
  const texts = doc.lines.slice(from.row, to.row + 1);
  texts.push(texts.pop()!.slice(0, to.col));
  texts[0] = texts[0]!.slice(from.col);
  return texts;
}

function blockAround(doc: Document, { from, to }: Span): Comment | undefined {
  return commentsIn(doc, { first: from.row, last: from.row }).find(
    (comment) =>
      comment.form.close !== undefined &&
      !comment.form.docstring &&
      !isBefore(from, startOf(comment)) &&
      !isBefore(endOf(comment), to),
  );
}

/** The edits that uncomment the span, if it is in a block or, taken by itself, is one. */
function unwrapped(doc: Document, span: Span, site: Site, { toggle, as }: ToggleOptions): Edit[] | undefined {
  const block = as ? undefined : blockAround(doc, span);
  const { from, to } = span;
  // Inside a string or another comment, the delimiters that `gb` put there count for nothing to the language.
  const texts = textsOf(doc, span);
  const alone = new Document(texts, outOfContext(site.language));
  const own = blockAround(alone, wholeLines(alone, { first: 0, last: to.row - from.row }));
  const isClosed = own && own.lines.at(-1)!.closeStart < own.lines.at(-1)!.end;
  if (block && !(isClosed && isBefore(startOf(block), from))) return removeDelimiters(doc, block, toggle.mark);
  if (!isClosed) return undefined;
  return removeDelimiters(alone, own, toggle.mark).map((edit) => {
    const shift = edit.row === 0 ? from.col : 0;
    const [start, end] = edit.kind === "splice" ? [edit.start, edit.end] : [0, texts[edit.row]!.length];
    return splice(edit.row + from.row, start + shift, end + shift, edit.kind === "splice" ? edit.text : "");
  });
}

function wrapped(doc: Document, span: Span, general: Form, site: Site, { toggle }: ToggleOptions): Edit[] {
  const { from, to } = span;
  const text = textsOf(doc, span).join("\n");
  const form = general.variantFor?.(text) ?? general;
  const pad =
    toggle.padding || !/^[\w].*[\w;)]$/s.test(text) || / |\w$/.test(form.open) || form.close?.length === 1 ? " " : "";
  // After the slash of a division, `/*` would begin with `//`.
  const joined = doc.line(from.row).slice(Math.max(0, from.col - 1), from.col) + form.open;
  const gap =
    from.col > 0 && site.language.forms.some(({ open }) => open !== form.open && joined.startsWith(open)) ? " " : "";
  const edits: Edit[] = [splice(from.row, from.col, from.col, gap + markedOpener(form, toggle.mark) + pad)];
  for (let row = from.row; row <= to.row; row++) {
    const line = doc.line(row);
    edits.push(...escaped(row, line, row === from.row ? from.col : 0, row === to.row ? to.col : line.length, form));
  }
  edits.push(splice(to.row, to.col, to.col, pad + form.close));
  return edits;
}

/** Toggles a block around each of `spans`: one for a motion, one for each line of a Visual block. */
export function toggleBlocks(doc: Document, spans: readonly Span[], linewise: boolean, options: ToggleOptions): Edit[] {
  const rows = { first: spans[0]!.from.row, last: spans.at(-1)!.to.row };
  const texts = spans.flatMap((span) => trimmed(doc, span) ?? []);
  const start = texts[0]?.from ?? spans[0]!.from;
  const site = toggleSite(doc, start, options);
  if (site.template && site.language.forms.length === 0) return toggleLines(doc, rows, "toggle", options);
  if (texts.length === 0) {
    const block = blockAround(doc, spans[0]!);
    return block
      ? removeDelimiters(doc, block, options.toggle.mark)
      : linewise
        ? toggleLines(doc, rows, "add", options)
        : [];
  }

  const removals = texts.map((span) => unwrapped(doc, span, site, options));
  if (removals.every((edits) => edits !== undefined)) {
    // The lines of a Visual block may all lie in one comment.
    return [...new Map(removals.map((edits) => [JSON.stringify(edits[0]), edits])).values()].flat();
  }
  const isTall = texts.some(({ from, to }) => to.row > from.row);
  const form = formsFor(site, texts.map((span) => textsOf(doc, span)).join()).find(
    ({ close, closesEachLine }) => close !== undefined && !(closesEachLine && isTall),
  );
  // PHP's own tags are read as a comment's delimiters only within one line.
  if (form && form === site.language.island?.form && rows.last > rows.first) {
    return toggleLines(doc, rows, "toggle", options);
  }
  if (form) return texts.flatMap((span) => wrapped(doc, span, form, site, options));

  const fence = writableForms(site).find(({ fenced }) => fenced);
  const lines = doc.lines.slice(rows.first, rows.last + 1);
  const holdsFence =
    fence && lines.some((line) => line.search(fence.find) >= 0 || line.trimStart().startsWith(fence.close!));
  if (!fence || holdsFence || !linewise || rows.first === rows.last) return toggleLines(doc, rows, "toggle", options);
  const indent = fence.column === undefined ? commonIndent(lines) : "";
  return [insertLines(rows.first, [indent + fence.open]), insertLines(rows.last + 1, [indent + fence.close])];
}
