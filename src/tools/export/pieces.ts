/** Cuts the rows of a comment into the pieces that a page has an element for. One row of HTML may hold several. */
import { plainMarkup } from "../../languages/docs/plain.js";
import type { Markup } from "../../languages/docs/rule.js";
import { linedUp, padded } from "../../markup/columns.js";
import type { Span, TextRow } from "../../markup/model.js";
import { readMarkup, shownText } from "../../markup/reading.js";
import type { Row } from "../../pane/prose/page.js";
import { textRowsOf } from "../../pane/rendering.js";
import { MODELINE } from "../../prose/passage.js";
import { isBlank, skipSpace, trimEnd } from "../../text/lines.js";
import { displayWidth, type Metrics } from "../../text/width.js";
import type { Styled } from "./inline.js";

export interface Piece extends Styled {
  kind: "paragraph" | "item" | "tag" | "heading" | "listing" | "example" | "table";
  row: Row;
  /** Of a list item, and before `from`. */
  marker?: string;
  /** The span that makes it a part of an example or a table. */
  span?: Span;
  /** How it stands to the piece above: after a gap, on a line of its own, as more of it, or just in the next row. */
  placing: "parted" | "broken" | "joined" | "below";
  /** How many of HTML's lists it is in. */
  lists: number;
}

const BREAKS = new Set<Span["boundary"]>(["line", "paragraph", "item", "bullets", "numbers", "after list"]);
const MARKER = /^(?:[-*+]|\d+[.)])(?= +[^\s|+-])/;
/** Less than this is a definition under its term, and no column. */
const HANG = 4;
const SENTENCE = /(?:\p{L}+,? ){4}/u;

/** Tabs become spaces, since the leader no longer comes before them. */
function withoutTabs({ block, prefix, body }: Row, metrics: Metrics): string {
  let column = displayWidth(block.lines[0]!.lead, metrics);
  const spaced = body.replace(/\t|[^\t]+/g, (part) => {
    const from = column;
    column = displayWidth(part, metrics, from);
    return part === "\t" ? " ".repeat(column - from) : part;
  });
  return prefix + spaced;
}

/** A sentence with a modeline or a copyright may not be refilled, but it is no listing either. */
function isNotice(text: string): boolean {
  return !/^ | {3}/.test(text) && (MODELINE.test(text) || /^Copyright /.test(text));
}

/** "more" goes on from the item or the tag above, whose text is lined up by hand. */
type RowKind = Piece["kind"] | "more";

function plainKinds(rows: readonly TextRow[]): RowKind[] {
  const isListed = (row: TextRow | undefined) => row?.kind === "verbatim" && !isNotice(row.text);
  return rows.map((row, index) => {
    const [above, below] = [rows[index - 1], rows[index + 1]];
    // A drawing stays in one piece, with the short captions between its lines.
    const isCaption = isListed(above) && isListed(below) && !row.parted && !below!.parted && row.text.length < 40;
    return isCaption || isListed(row) ? "listing" : row.kind === "verbatim" ? "paragraph" : row.kind;
  });
}

/** Much that is not safe to refill is running text all the same, and a heading is only what markup makes one. */
function docKinds(rows: readonly TextRow[], allSpans: readonly Span[][]): RowKind[] {
  const hasColumns = linedUp(rows);
  /** The indent of the item or the tag that later rows may go on from. */
  let owner = Infinity;
  return rows.map(({ text, kind, parted }, index) => {
    const [spans, indent] = [allSpans[index]!, skipSpace(text)];
    const first = spans.find(({ style }) => style);
    const start = first && isBlank(shownText(text, spans, 0, first.from)) ? first : undefined;
    const isEntry = start?.style === "code" && start.from === indent && /^(?: \(.*?\))? ?:/.test(text.slice(start.to));
    const isItem = kind === "item" || (kind === "verbatim" && MARKER.test(text.slice(indent)));
    const isTag = start?.style === "tag" || isEntry;
    const isMore = kind === "verbatim" && !parted && indent > owner + HANG && !isItem && !isTag;
    if (isMore) return "more";
    owner = isItem || isTag ? indent : Infinity;
    if (isItem || isTag) return isItem ? "item" : "tag";
    if (kind === "heading" || spans.some(({ boundary }) => boundary)) return "paragraph";
    if (kind !== "verbatim") return kind;
    return !hasColumns[index] && (spans.length > 0 || SENTENCE.test(text) || isNotice(text)) ? "paragraph" : "listing";
  });
}

/** The marker that a list item is written with. `<li>` is none: its span says what shows. */
function markerOf({ prefix, block }: Row, text: string, spans: readonly Span[]): string {
  if (spans[0]?.boundary && spans[0].from === prefix.length) return "";
  return trimEnd(block.head) || (MARKER.exec(text.slice(prefix.length))?.[0] ?? "");
}

/** Only those that show something. */
export function piecesOf(
  source: readonly Row[],
  markup: Markup | undefined,
  language: string,
  metrics: Metrics,
): Piece[] {
  const rows = textRowsOf(source).map((row, index) =>
    row.kind === "verbatim" ? { ...row, text: withoutTabs(source[index]!, metrics) } : row,
  );
  const allSpans = readMarkup(rows, markup ?? plainMarkup, language);
  const kinds = markup ? docKinds(rows, allSpans) : plainKinds(rows);
  const pieces: Piece[] = [];
  let [placing, lists]: [Piece["placing"], number] = ["below", 0];
  /** It waits for its text, which may be in the row under a `<li>`. */
  let marker: string | undefined;
  rows.forEach(({ text, parted }, index) => {
    const [row, rowKind] = [source[index]!, kinds[index]!];
    const spans = rowKind === "listing" ? padded(text, allSpans[index]!) : allSpans[index]!;
    let kind = rowKind === "more" ? "paragraph" : rowKind;
    if (rowKind === "more") placing = "joined";
    const head = kind === "item" ? markerOf(row, text, spans) : "";
    if (head) marker = head;
    else if (marker) kind = "item";
    let from = kind === "listing" ? 0 : skipSpace(text, row.prefix.length + head.length);
    const cut = (to: number, span?: Span) => {
      const isShown = !isBlank(markup ? shownText(text, spans, from, to) : text.slice(from, to));
      // A row of a table may be all markup, and a plain list item all marker.
      if (isShown || kind === "table" || (head && marker && to === text.length)) {
        pieces.push({ text, spans, from, to, kind, row, marker, span, placing, lists });
        [placing, kind, marker] = ["below", "paragraph", undefined];
      }
      from = Math.max(from, to);
    };
    if (parted) placing = "parted";
    for (const span of spans) {
      const { style, boundary } = span;
      if (span.to <= from) continue;
      if (style === "example" || style === "table" || style === "heading") {
        cut(span.from);
        [kind, from] = [style, span.from];
        cut(span.to, span);
      } else if (BREAKS.has(boundary)) {
        cut(span.from);
        placing = placing === "parted" || boundary === "paragraph" || boundary === "after list" ? "parted" : "broken";
        if (boundary === "item") [kind, marker, from] = ["item", span.shown!.trim(), span.to];
        else if (boundary === "after list") lists = Math.max(0, lists - 1);
        else if (boundary === "bullets" || boundary === "numbers") lists++;
      }
    }
    cut(text.length);
  });
  return pieces;
}
