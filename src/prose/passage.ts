/** Takes the lines of text out of a comment, or out of a run of line comments. */
import type { Document } from "../comments/document.js";
import { type Comment, isDirective, isProse, leaderOf } from "../comments/model.js";
import { hasText, prefixUnder } from "../comments/rewriting.js";
import { nextLeader } from "../comments/runs.js";
import { docsOf } from "../languages/docs/index.js";
import { skipSpace, skipSpaceBack, trim } from "../text/lines.js";
import { blankedOut, displayWidth, type Metrics } from "../text/width.js";
import type { Line, Passage } from "./blocks.js";
import { Context } from "./context.js";
import { isTag, markerOf, matches } from "./markup.js";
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

export function isMarkdown(doc: Document, comment: Comment): boolean {
  return matches(docsOf(comment.language).markdown, leaderOf(doc, comment.lines[0]!));
}

export function linesOf(doc: Document, passage: Passage, metrics: Metrics): Line[] {
  const lines: Line[] = [];
  const opener = passage[0]!;
  const isBlock = opener.form.close !== undefined;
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
      lines.push({ row: line.row, lead, under, text, indent, suffix });
    }
  }
  if (isBlock && hasText(opener.lines[0]!)) alignFirstLine(lines, opener, metrics);
  if (opener.form.sign) alignWithSign(lines, metrics);
  if (isMarkdown(doc, opener)) keepHardBreaks(doc, lines);
  const margin = marginOf(new Context(lines, opener));
  for (const line of lines) line.indent = line.text === "" ? 0 : line.indent - margin;
  return lines;
}

/** The least indent of the prose. A ruler, or the label of a diagram, may stand further out. */
function marginOf(context: Context): number {
  const { lines, docs } = context;
  let [least, margin] = [Infinity, Infinity];
  lines.forEach(({ text, indent }, index) => {
    if (text === "" || indent >= margin) return;
    const isFirst = least === Infinity;
    least = Math.min(least, indent);
    const leads = isFirst ? /^[\p{L}<.]\S/u.test(text) && !/---|===|,$/.test(text) : /\w[.:]$/.test(text);
    const isMarked = markerOf(text, docs) !== undefined || isTag(text, docs);
    if (leads || isMarked || (hasPlainWords(text) && !context.isVerbatim(index, text))) margin = indent;
  });
  return margin === Infinity ? least : margin;
}

/** In Markdown, two spaces at the end of a line are a break in the page. */
function keepHardBreaks(doc: Document, lines: Line[]): void {
  lines.forEach((line, index) => {
    const after = doc.line(line.row).slice(line.lead.length + line.text.length);
    if (line.text && lines[index + 1]?.text && after.endsWith("  ")) line.suffix = after;
  });
}

/** After `-- |`, some write all further lines under the text, and not under the bar. */
function alignWithSign([first, ...rest]: Line[], metrics: Metrics): void {
  const own = displayWidth(first!.lead, metrics);
  const written = rest.filter(({ text }) => text !== "");
  if (first!.text && written[0]?.indent === own && written.every(({ indent }) => indent >= own)) {
    Object.assign(first!, { indent: own, under: written[0].lead });
  }
}

/**
 * Text beside a block's opener counts as standing at the margin of the other lines. Where those lines are laid out
 * from the text itself, it counts where it is.
 */
function alignFirstLine([first, ...rest]: Line[], comment: Comment, metrics: Metrics): void {
  if (!first || comment.starred) return;
  const docs = docsOf(comment.language);
  const own = displayWidth(first.lead, metrics);
  const isNearOwn = ({ text, indent }: Line) => text !== "" && indent > first.indent && indent <= own + 1;
  const laidOutFromText = comment.form.docstring
    ? rest[0]?.indent === own && isNearOwn(rest[0]) && !isTag(first.text, docs)
    : first.indent > own + 1 || rest.some(isNearOwn);
  if (laidOutFromText || markerOf(first.text, docs)) {
    Object.assign(first, { indent: own, under: blankedOut(first.lead, metrics) });
  }
}
