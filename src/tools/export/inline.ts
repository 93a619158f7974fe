/** The text of a comment as HTML. */
import MarkdownIt from "markdown-it";

// Images would be fetched from elsewhere when the page opens.
export const markdown = new MarkdownIt({ html: false, linkify: true }).disable("image");
markdown.linkify.set({ fuzzyLink: false });
markdown.validateLink = (url) => /^(?:https?:|mailto:|[^:]*(?:[/?#]|$))/i.test(url.trim());
export const { escapeHtml } = markdown.utils;

const CODE_SPAN = /(?<open>``?)(?<code>[^`]{1,200})(?<close>``?)(?!\w)/;
const INLINE_TAG = /(?<tag>\{@\w+ )(?<argument>[^{}]{1,200})\}/;
const LINK = /(?<link>https?:\/\/[^\s<>"`]*[^\s<>"`.,;:!?')\]}])/;
const STRESS = /(?<![^\s(])\*(?<stressed>\p{L}[\p{L} ]{0,60}(?<! ))\*(?![^\s.,;:!?)])/u;
const ELEMENT = /(?<element><\/?(?:p|li|[ou]l|br|code|tt|em|[bi]|c|summary|remarks|returns|para|param)\b[^<>]{0,80}>)/;
const STYLED = new RegExp([CODE_SPAN, INLINE_TAG, LINK, STRESS, ELEMENT].map(({ source }) => source).join("|"), "gu");

export function faint(text: string): string {
  return `<span class="mark">${escapeHtml(text)}</span>`;
}

function styled(found: Record<string, string | undefined>): string {
  const { open = found.tag, code = found.argument, close = "}", link, stressed, element } = found;
  if (code) return `<code>${faint(open!)}${escapeHtml(code)}${faint(close)}</code>`;
  if (link) return `<a href="${escapeHtml(link)}">${escapeHtml(link)}</a>`;
  return stressed ? `*<em>${escapeHtml(stressed)}</em>*` : faint(element!);
}

/** Text that is not Markdown. What looks like markup gets its style, and keeps every character. */
export function plainInline(text: string): string {
  let [html, done] = ["", 0];
  for (const { 0: found, index, groups } of text.matchAll(STYLED)) {
    html += escapeHtml(text.slice(done, index)) + styled(groups!);
    done = index + found.length;
  }
  return html + escapeHtml(text.slice(done));
}
