/** Text with its styles as HTML. All of the text is escaped, and every tag comes from here. */
import { plainMarkup } from "../../languages/docs/plain.js";
import type { Style } from "../../languages/docs/rule.js";
import type { Span } from "../../markup/model.js";
import { readMarkup } from "../../markup/reading.js";

/** A part of a row, with the row's spans. */
export interface Styled {
  text: string;
  spans: readonly Span[];
  from: number;
  to: number;
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const ELEMENTS: Partial<Record<Style, string>> = {
  code: "code",
  bold: "strong",
  italic: "em",
  strike: "s",
  sub: "sub",
  sup: "sup",
  tag: 'span class="mark"',
  link: 'span class="reference"',
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => ESCAPES[char]!);
}

export function faint(text: string): string {
  return `<span class="mark">${escapeHtml(text)}</span>`;
}

/** With `keepsMarkup`, as in a plain comment, what would be hidden is faint. */
export function inlineHtml({ text, spans, from, to }: Styled, keepsMarkup: boolean): string {
  const open: { name: string; to: number }[] = [];
  let [html, done] = ["", from];
  const writeUpTo = (end: number) => {
    html += escapeHtml(text.slice(done, end));
    done = Math.max(done, end);
  };
  const closeUpTo = (end: number) => {
    while (open.length > 0 && open.at(-1)!.to <= end) {
      writeUpTo(open.at(-1)!.to);
      html += `</${open.pop()!.name}>`;
    }
    writeUpTo(end);
  };
  for (const span of spans) {
    if (span.to <= from || span.from >= to) continue;
    closeUpTo(span.from);
    const end = Math.min(span.to, to);
    const isLink = span.url !== undefined && !open.some(({ name }) => name === "a");
    const element = isLink ? `a href="${escapeHtml(span.url!)}"` : span.style && ELEMENTS[span.style];
    if (span.shown !== undefined) {
      html += keepsMarkup ? faint(text.slice(done, end)) : escapeHtml(span.shown);
      done = end;
    } else if (element) {
      html += `<${element}>`;
      open.push({ name: element.split(" ")[0]!, to: end });
    }
  }
  closeUpTo(to);
  return html;
}

/** What looks like markup gets its style, and keeps every character. */
export function plainHtml(text: string): string {
  const [spans] = readMarkup([{ text, kind: "paragraph", parted: false }], plainMarkup, "");
  return inlineHtml({ text, spans: spans!, from: 0, to: text.length }, true);
}
