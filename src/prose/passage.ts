/** Takes the lines of text out of a comment, or out of a run of line comments. */
import type { Document } from "../comments/document.js";
import { type Comment, isDirective, isLineComment, isProse } from "../comments/model.js";
import { hasText, prefixUnder } from "../comments/rewriting.js";
import { nextLeader } from "../comments/runs.js";
import { docsOf } from "../languages/docs/index.js";
import { skipSpace, skipSpaceBack, trim } from "../text/lines.js";
import { blankedOut, displayWidth, type Metrics } from "../text/width.js";
import type { Line, Passage } from "./blocks.js";
import { docKindOf } from "./doc-kind.js";
import { isTag, markerOf } from "./markup.js";
import { hasPlainWords } from "./not-prose.js";

/** However narrow 'tabstop' makes it, a tab after a leader is a level of its own. */
const TAB_INDENT = 5;
export const MODELINE = /-\*-.*-\*-|[ \t](?:vim?|ex):.*/;

/**
 * Whether a comment is text for people. More are than the pane may take out of the code: a header that also holds a
 * modeline, and a block with an empty comment after it, as in `]]--`.
 */
export function isReadable(doc: Document, comment: Comment): boolean {
  if (isProse(comment)) return true;
  const { first, last, lines, form, language } = comment;
  if (comment.place === "inline") {
    const after = trim(doc.line(last).slice(lines.at(-1)!.end));
    return !comment.directive && last > first && language.forms.some(({ open, close }) => !close && open === after);
  }
  const own = doc.line(first).slice(lines[0]!.start, lines[0]!.end);
  const rest = own.replace(MODELINE, "");
  const hasMore = (form.close !== undefined && last > first) || /\p{L}+ \p{L}+/u.test(rest);
  return rest !== own && hasMore && !own.startsWith("#!") && !isDirective(rest, language);
}

export function linesOf(doc: Document, passage: Passage, metrics: Metrics): Line[] {
  const lines: Line[] = [];
  const opener = passage[0]!;
  const isBlock = !isLineComment(opener);
  for (const comment of passage) {
    for (const line of comment.lines) {
      const source = doc.line(line.row);
      const start = Math.min(skipSpace(source, line.textStart), line.textEnd);
      const end = Math.max(start, skipSpaceBack(source, line.textEnd));
      const lead = source.slice(0, start);
      const inset = source.slice(line.leaderEnd, start);
      let under = lead;
      if (line.row === comment.first && isBlock) under = prefixUnder(doc, comment, line, metrics);
      else if (!isBlock && (comment === opener || comment.form.sign || comment.language.margin)) {
        under = blankedOut(source.slice(0, line.start), metrics) + nextLeader(doc, comment) + inset;
      }
      // A delimiter line of a fenced block, like `=head1 Name`, holds no prose.
      const text = comment.form.fenced && line.row === comment.first ? "" : source.slice(start, end);
      let indent = displayWidth(under, metrics);
      if (line.leaderEnd > line.start && inset.includes("\t")) {
        indent = Math.max(indent, displayWidth(source.slice(0, line.leaderEnd), metrics) + TAB_INDENT);
      }
      const suffix = line.closeStart < line.end ? source.slice(end) : "";
      // In Markdown, two spaces at the end of a line are a break in the page.
      const above = text && lines.at(-1);
      if (above && above.text && doc.line(above.row).endsWith("  ") && docKindOf(doc, passage)?.isMarkdown) {
        above.suffix = doc.line(above.row).slice(above.lead.length + above.text.length);
      }
      lines.push({ row: line.row, lead, under, text, indent, suffix });
    }
  }
  const docs = docsOf(opener.language);
  if (isBlock ? hasText(opener.lines[0]!) && !opener.starred : opener.form.sign) alignFirstLine(lines, opener, metrics);
  // The margin is the least indent of the text. A ruler or a drawing may stand further out.
  const isText = (text: string) => /^[<@.]?\p{L}\S/u.test(text) || hasPlainWords(text) || markerOf(text, docs);
  const least = (counts: (text: string) => unknown) =>
    lines.reduce((margin, { text, indent }) => (indent < margin && counts(text) ? indent : margin), Infinity);
  const margin = least(lines.some(({ text }) => isText(text)) ? isText : Boolean);
  for (const line of lines) line.indent = line.text === "" ? 0 : line.indent - margin;
  return lines;
}

/**
 * Text beside a block's opener, or after a sign as in `-- |`, counts as standing at the margin of the other lines. Where
 * those lines are laid out from the text itself, it counts where it is.
 */
function alignFirstLine([first, ...rest]: Line[], { form, language }: Comment, metrics: Metrics): void {
  if (!first?.text) return;
  const own = displayWidth(first.lead, metrics);
  const written = rest.filter(({ text }) => text !== "");
  const isNextUnder = written[0]?.indent === own;
  let isFromText = first.indent > own + 1 || written.some(({ indent }) => indent > first.indent && indent <= own + 1);
  if (form.sign) isFromText = isNextUnder && written.every(({ indent }) => indent >= own);
  else if (form.docstring) isFromText = isNextUnder && written[0] === rest[0] && !isTag(first.text, docsOf(language));
  if (!isFromText && (form.sign || !markerOf(first.text, docsOf(language)))) return;
  Object.assign(first, { indent: own, under: form.sign ? written[0]!.lead : blankedOut(first.lead, metrics) });
}
