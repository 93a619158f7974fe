/** A table of Markdown or of HTML, as HTML. */
import { inlineHtml } from "./inline.js";
import type { Piece } from "./pieces.js";

/** Each line is a row, but for the rule under the head. The bars at the ends of a line start no cell. */
function markdownRows(pieces: readonly Piece[]): string[][] {
  const rows = pieces.filter(({ text }) => !/^[|: ]*-[-|: ]*$/.test(text));
  return rows.map((piece) => {
    const bars = piece.spans.filter(({ boundary }) => boundary === "cell");
    const starts = [piece.from, ...bars.map(({ to }) => to)];
    const cells = starts.map((from, index) =>
      inlineHtml({ ...piece, from, to: bars[index]?.from ?? piece.to }, false).trim(),
    );
    return cells.filter((cell, index) => cell !== "" || (index > 0 && index < bars.length));
  });
}

/** What comes before the first row, such as a caption, is a row of one cell. */
function htmlRows(pieces: readonly Piece[]): string[][] {
  const rows = [[""]];
  for (const piece of pieces) {
    let { from } = piece;
    const fill = (to: number) =>
      rows.at(-1)!.push(`${rows.at(-1)!.pop()} ${inlineHtml({ ...piece, from, to }, false)}`.trim());
    for (const span of piece.spans) {
      if (span.boundary !== "row" && span.boundary !== "cell") continue;
      fill(span.from);
      if (span.boundary === "row") rows.push([""]);
      else rows.at(-1)!.push("");
      from = span.to;
    }
    fill(piece.to);
  }
  return rows.map((cells) => (cells[0] === "" ? cells.slice(1) : cells)).filter((cells) => cells.length > 0);
}

export function tableHtml(pieces: readonly Piece[]): string {
  const isMarkdown = !pieces.some(({ spans }) => spans.some(({ boundary }) => boundary === "row"));
  const rows = isMarkdown ? markdownRows(pieces) : htmlRows(pieces);
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const head =
    isMarkdown || pieces.some(({ text }) => /<th\b/i.test(text))
      ? rows.findIndex(({ length }) => length === columns)
      : -1;
  const html = rows.map((cells, index) => {
    const name = index <= head ? "th" : "td";
    const opener = cells.length === 1 ? `<${name} colspan="${columns}">` : `<${name}>`;
    return `<tr>${cells.map((cell) => `${opener}${cell}</${name}>`).join("")}</tr>`;
  });
  return `<table>${html.join("")}</table>`;
}
