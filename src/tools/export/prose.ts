/** The blocks of a comment as HTML. */
import { type Block, type Line, touches } from "../../prose/blocks.js";
import { MODELINE } from "../../prose/passage.js";
import { joined } from "../../prose/words.js";
import { trimEnd } from "../../text/lines.js";
import { displayWidth, type Metrics } from "../../text/width.js";
import { escapeHtml, faint, markdown, plainInline } from "./inline.js";
import type { Prose } from "./sections.js";

/** Verbatim text that Markdown has a better look for: a table, or link definitions. */
const TABLE_OR_LINKS = /^[^|\n]*\|.*\n[|: ]*-[-|: ]*\n|^\[[^\]]+\]:/;
const FENCED = /^(`{3,9}|~{3,9}).*\n([^]*)\n\1$/;

/** The lines as they stand to one another. Tabs become spaces, since the leader no longer comes before them. */
function laidOut(lines: readonly Line[], metrics: Metrics): string[] {
  const starts = lines.map(({ lead, text }) => (text ? displayWidth(lead, metrics) : Infinity));
  const left = starts.reduce((least, start) => Math.min(least, start));
  const result: string[] = [];
  lines.forEach(({ row, text }, index) => {
    if (text === "") return;
    let column = starts[index]!;
    const spaced = text.replace(/\t|[^\t]+/g, (part) => {
      const from = column;
      column = displayWidth(part, metrics, from);
      return part === "\t" ? " ".repeat(column - from) : part;
    });
    while (result.length < row - lines[0]!.row) result.push("");
    result.push(" ".repeat(starts[index]! - left) + spaced);
  });
  return result;
}

/** A sentence with a modeline or a copyright may not be refilled, but it is no listing either. */
function asShown(block: Block): Block {
  const { text, indent } = block.lines[0]!;
  const isSentence = block.kind === "verbatim" && block.lines.length === 1 && indent === 0 && !/\t| {3}/.test(text);
  return isSentence && (MODELINE.test(text) || /^Copyright /.test(text)) ? { ...block, kind: "paragraph" } : block;
}

/** A drawing or a listing stays in one piece, with the short captions between its lines. */
function withWholeListings(blocks: readonly Block[]): Block[] {
  const merged: Block[] = [];
  blocks.forEach((block, index) => {
    const [above, below] = [merged.at(-1), blocks[index + 1]];
    const isBetween =
      above?.kind === "verbatim" && below?.kind === "verbatim" && touches(above, block) && touches(block, below);
    const isCaption = isBetween && block.lines.length === 1 && block.lines[0]!.text.length < 40;
    const isOwnListing = [above, block].some((each) => /^(?:```|~~~|\[)/.test(each?.lines[0]!.text ?? ""));
    if (above?.kind === "verbatim" && (block.kind === "verbatim" || isCaption) && !isOwnListing) {
      for (const line of block.lines) above.lines.push(line);
    } else merged.push({ ...block, lines: [...block.lines] });
  });
  return merged;
}

class Renderer {
  /** Holds Markdown's link definitions. */
  private env = {};

  constructor(
    private prose: Prose,
    private metrics: Metrics,
  ) {
    if (!prose.markdown) return;
    const kept = prose.blocks.filter(({ kind }) => kind === "verbatim");
    markdown.parse(kept.map(({ lines }) => lines.map(({ text }) => text).join("\n")).join("\n\n"), this.env);
  }

  private inline(text: string): string {
    return this.prose.markdown ? markdown.renderInline(text, this.env) : plainInline(text);
  }

  private verbatim({ lines }: Block): string {
    let text = laidOut(lines, this.metrics).join("\n");
    if (this.prose.markdown) {
      if (TABLE_OR_LINKS.test(text)) return markdown.render(text, this.env);
      text = FENCED.exec(text)?.[2] ?? text;
    }
    const columns = text.split("\n").reduce((most, line) => Math.max(most, displayWidth(line, this.metrics)), 1);
    return `<pre style="--columns: ${columns}">${escapeHtml(text)}</pre>`;
  }

  private heading({ lines: [title, rule] }: Block): string {
    if (this.prose.markdown) return `<h3>${this.inline(title!.text.replace(/^#+ /, ""))}</h3>`;
    const [, words = title!.text, ruler = rule?.text] = /^(.* )([-=]{4,})$/.exec(title!.text) ?? [];
    return `<h3>${this.inline(words)}${ruler ? `<span class="rule">${escapeHtml(ruler)}</span>` : ""}</h3>`;
  }

  /** `classes` say how it stands to the block above. */
  private block(block: Block, classes: string[]): string {
    if (block.kind === "verbatim") return this.verbatim(block);
    if (block.kind === "heading") return this.heading(block);
    const head = trimEnd(block.head);
    const rest = joined(block.lines).text.slice(head.length);
    // The style sheet draws the dash.
    const isBullet = block.kind === "item" && (head === "-" || (this.prose.markdown && /^[*+]$/.test(head)));
    const text = isBullet || head === "" ? "" : `<code class="head">${escapeHtml(head)}</code>`;
    const html = text + this.inline(isBullet ? rest.trimStart() : rest);
    const attribute = (names: string[]) => (names.length > 0 ? ` class="${names.join(" ")}"` : "");
    if (block.kind === "item") {
      return `<ul${attribute(classes)}><li${isBullet ? "" : ' class="marked"'}>${html}</li></ul>`;
    }
    return `<p${attribute(block.kind === "tag" ? [...classes, "tag"] : classes)}>${html}</p>`;
  }

  html(): string {
    const blocks = withWholeListings(this.prose.blocks.map(asShown));
    const rendered = blocks.map((block, index) => {
      const above = blocks[index - 1];
      const classes = [
        ...(above && above.kind !== "verbatim" && touches(above, block) ? ["close"] : []),
        ...(block.lines[0]!.indent > 1 ? ["inset"] : []),
      ];
      if (!block.quote) return this.block(block, classes);
      return `<blockquote>${this.prose.markdown ? "" : faint(block.quote)}${this.block(block, [])}</blockquote>`;
    });
    return rendered.join("");
  }
}

export function proseHtml(prose: Prose, metrics: Metrics): string {
  return new Renderer(prose, metrics).html();
}
