/** The one reading of a comment's markup. The pane and the export each give it their own look. */
import type { Markup } from "../languages/docs/rule.js";
import { skipSpace } from "../text/lines.js";
import type { Span, TextRow } from "./model.js";
import { MarkupReader } from "./markup-reader.js";

/** Gives each `<li>` the marker that it would have in plain text. */
function markItems(spans: readonly Span[]): void {
  /** The count of each list that is open, and NaN for one with bullets. */
  const counts: number[] = [];
  for (const span of spans) {
    if (span.boundary === "bullets" || span.boundary === "numbers") counts.push(span.boundary === "numbers" ? 0 : NaN);
    else if (span.boundary === "after list") counts.pop();
    else if (span.boundary === "item") {
      const count = counts.length > 0 ? ++counts[counts.length - 1]! : NaN;
      span.shown = count < 100 ? `${count}. ` : "- ";
    }
  }
}

/** Shows a space for a boundary that would otherwise let two words run together. */
function keepWordsApart(text: string, spans: readonly Span[]): void {
  let [done, before] = [0, " "];
  for (const span of spans) {
    if (span.shown === undefined) continue;
    if (span.from > done) before = text[span.from - 1]!;
    done = span.to;
    const isNeeded = span.boundary && /\S/.test(before) && (span.shown !== "" || /\S/.test(text[span.to] ?? ""));
    if (isNeeded) span.shown = ` ${span.shown}`.slice(0, span.to - span.from);
    before = span.shown.at(-1) ?? before;
  }
}

/** The spans of each row, in order and each before those inside it. `language` is that of the file. */
export function readMarkup(rows: readonly TextRow[], markup: Markup, language: string): Span[][] {
  const reader = new MarkupReader(rows, markup, language);
  markItems(reader.spans);
  const result = rows.map((): Span[] => []);
  for (const span of reader.spans) {
    const { style, url, example } = span;
    let { shown, boundary } = span;
    for (let row = reader.rowAt(span.from); row < rows.length && reader.starts[row]! < span.to; row++) {
      const start = reader.starts[row]!;
      const { text } = rows[row]!;
      // What goes on from the row above leaves this one its indent.
      const from = span.from >= start ? span.from - start : example ? 0 : skipSpace(text);
      const to = Math.min(text.length, span.to - start);
      if (from >= to) continue;
      result[row]!.push({ from, to, style, shown: shown?.slice(0, to - from), boundary, url, example });
      [shown, boundary] = [shown && "", undefined];
    }
  }
  rows.forEach(({ text }, row) => keepWordsApart(text, result[row]!));
  return result;
}

/** What the reader sees of a row, or of a part of it. */
export function shownText(text: string, spans: readonly Span[], from = 0, to = text.length): string {
  let shown = "";
  for (const span of spans) {
    if (span.shown === undefined || span.to <= from || span.from >= to) continue;
    shown += text.slice(from, span.from) + span.shown;
    from = span.to;
  }
  return shown + text.slice(from, to);
}
