/** A comment as HTML. */
import { shownText } from "../../markup/reading.js";
import { isBlank, skipSpace, trimEnd } from "../../text/lines.js";
import { displayWidth, type Metrics } from "../../text/width.js";
import { highlightedLines, wrapping } from "./code.js";
import { escapeHtml, faint, inlineHtml } from "./inline.js";
import { type Piece, piecesOf } from "./pieces.js";
import type { Prose } from "./sections.js";
import { tableHtml } from "./table.js";

const DRAWING = /\S {3}|[-=_*#~]{4}|[|+].*[|+]\s*$|[\u2500-\u257f]/;

function isRuler({ text }: Piece): boolean {
  return /^ *([-=~*#_+^])\1{2,}$/.test(text);
}

function shownOf({ text, spans, from, to }: Piece): string {
  return shownText(text, spans, from, to);
}

function isText({ kind }: Piece): boolean {
  return kind === "paragraph" || kind === "item" || kind === "tag";
}

function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => Math.min(least, skipSpace(line)), Infinity);
}

/** A line for each piece, with the blank ones between them. */
function spacedOut(pieces: readonly Piece[], lines: readonly string[]): string {
  return lines.map((line, index) => (index > 0 && pieces[index]!.placing === "parted" ? "\n" : "") + line).join("\n");
}

function exampleHtml(pieces: readonly Piece[], metrics: Metrics): string {
  const shown = pieces.map(shownOf);
  const margin = marginOf(shown);
  // A prompt and its output are not code.
  const starts = pieces.map(({ spans, from }) => {
    const aside = spans.find(({ style }) => style === "tag" || style === "output");
    return Math.max(margin, aside ? aside.to - from : 0);
  });
  const code = shown.map((line, index) => line.slice(starts[index]));
  const lines = highlightedLines(code, pieces[0]!.span!.example!.language ?? "").map((html, index) => {
    const aside = shown[index]!.slice(margin, starts[index]);
    return wrapping((aside && faint(aside)) + html, shown[index]!.slice(margin), metrics);
  });
  return `<pre class="example">${spacedOut(pieces, lines)}</pre>`;
}

class Renderer {
  private isPlain: boolean;
  /** The indents of the pieces that the next one may stand inside. */
  private indents: number[] = [];
  private hasTags = false;

  constructor(
    private prose: Prose,
    private metrics: Metrics,
  ) {
    this.isPlain = prose.markup === undefined;
  }

  private inline(piece: Piece): string {
    return inlineHtml(piece, this.isPlain);
  }

  /** Code wraps. The style sheet shrinks a drawing to fit, since it cannot. */
  private listing(pieces: readonly Piece[]): string {
    const margin = marginOf(pieces.map(({ text }) => text));
    const texts = pieces.map(({ text }) => text.slice(margin));
    const lines = pieces.map((piece, index) =>
      this.isPlain ? escapeHtml(texts[index]!) : this.inline({ ...piece, from: margin }),
    );
    if (!texts.some((text) => DRAWING.test(text))) {
      const wrapped = lines.map((html, index) => wrapping(html, texts[index]!, this.metrics));
      return `<pre class="lines">${spacedOut(pieces, wrapped)}</pre>`;
    }
    const columns = texts.reduce((most, text) => Math.max(most, displayWidth(text, this.metrics)), 1);
    return `<pre style="--columns: ${columns}">${spacedOut(pieces, lines)}</pre>`;
  }

  private heading([title, rule]: readonly Piece[]): string {
    const ending = this.isPlain ? (/ [-=]{4,}$/.exec(title!.text)?.[0].slice(1) ?? "") : "";
    const ruler = ending || rule?.text.trim();
    const words = this.inline({ ...title!, to: title!.to - ending.length });
    return `<h3>${words}${ruler ? `<span class="rule">${escapeHtml(ruler)}</span>` : ""}</h3>`;
  }

  private attributes({ row, placing, lists, kind }: Piece, above: Piece | undefined): string {
    const { indent } = row.block.lines[0]!;
    while (this.indents.length > 0 && this.indents.at(-1)! > indent - 2) this.indents.pop();
    const depth = lists > 0 ? lists - (kind === "item" ? 1 : 0) : this.indents.length;
    this.indents.push(indent);
    const startsTags = kind === "tag" && above?.kind === "paragraph" && !this.isPlain && !this.hasTags;
    this.hasTags ||= kind === "tag";
    const isClose =
      above !== undefined && placing !== "parted" && !startsTags && (isText(above) || above.kind === "heading");
    const classes = [kind === "tag" && "tag", isClose && "close"].filter(Boolean).join(" ");
    return (classes && ` class="${classes}"`) + (depth > 0 ? ` style="--depth: ${depth}"` : "");
  }

  private text(pieces: readonly Piece[], above: Piece | undefined): string {
    const first = pieces[0]!;
    const { kind, marker = "", row } = first;
    // The style sheet draws the dash.
    const isBullet = marker === "-" || (!this.isPlain && /^[*+]$/.test(marker));
    const tag = kind === "tag" && this.isPlain ? trimEnd(row.block.head) : "";
    const head = isBullet ? "" : marker || tag;
    const html =
      (head && `<code class="head">${escapeHtml(head)}</code>${marker && " "}`) +
      pieces
        .map((piece) => this.inline(piece === first ? { ...piece, from: piece.from + tag.length } : piece))
        .join(" ")
        .trim();
    const { quote } = row.block;
    const attributes = quote ? "" : this.attributes(first, above);
    const element =
      kind === "item"
        ? `<ul${attributes}><li${isBullet ? "" : ' class="marked"'}>${html}</li></ul>`
        : `<p${attributes}>${html}</p>`;
    return quote ? `<blockquote>${this.isPlain ? faint(quote) : ""}${element}</blockquote>` : element;
  }

  /** Whether two pieces are in one element. */
  private goesOn(above: Piece, piece: Piece): boolean {
    if (piece.kind === "example" || above.kind === "example") return piece.span?.example === above.span?.example;
    if (piece.kind === "listing") return above.kind === "listing";
    if (piece.kind === "table") {
      return above.kind === "table" && (piece.placing !== "parted" || /^\s*<\/?t[^a]/i.test(piece.text));
    }
    if (piece.kind === "heading") return above.kind === "heading" && isRuler(piece) && !isRuler(above);
    if (this.isPlain || piece.kind !== "paragraph" || !isText(above)) return false;
    if (piece.placing !== "below") return piece.placing === "joined";
    // The doc tool would join the lines of a sentence that the pane has left apart.
    const isHardBreak = !isBlank(above.text.slice(above.to)) || above.row.block.lines.at(-1)!.suffix.endsWith("  ");
    const isDeeper = piece.row.prefix.length > above.row.prefix.length && above.kind !== "item";
    const isCapital = /[A-Z]/.test(piece.text[piece.from]!) && piece.spans[0]?.from !== piece.from;
    return !isHardBreak && !isDeeper && !isCapital && /[\w,]\s*$/.test(shownOf(above));
  }

  html(): string {
    const { rows, markup, language } = this.prose;
    const groups: Piece[][] = [];
    for (const piece of piecesOf(rows, markup, language, this.metrics)) {
      const group = groups.at(-1);
      if (group && this.goesOn(group.at(-1)!, piece)) group.push(piece);
      else groups.push([piece]);
    }
    const elements = groups.map((group, index) => {
      const { kind } = group[0]!;
      if (kind === "example") return exampleHtml(group, this.metrics);
      if (kind === "table") return tableHtml(group);
      if (kind === "listing") return this.listing(group);
      if (kind !== "heading") return this.text(group, groups[index - 1]?.at(-1));
      this.indents = [];
      return this.heading(group);
    });
    return elements.join("");
  }
}

export function proseHtml(prose: Prose, metrics: Metrics): string {
  return new Renderer(prose, metrics).html();
}
