/** Gives the lines of a comment, or of a run of line comments, to the paragraph parser. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding, commentsIn, isProse, textOf } from "../comments/model.js";
import { hasText, prefixUnder } from "../comments/rewriting.js";
import { nextLeader, runAround, runsOf } from "../comments/runs.js";
import { type Rows, skipSpace, skipSpaceBack } from "../text/lines.js";
import { blankedOut, displayWidth, type Metrics } from "../text/width.js";
import { ITEM, TAG } from "./markup.js";
import type { Line } from "./blocks.js";

/** How many lines of a long run are read around a range, when no verbatim region can reach into it from further up. */
const CONTEXT = 40;
const LONGEST_REGION = 1000;
const VERBATIM_SIGN = /```|~~~|[@\\](?:code|verbatim|start|example|dot|msc|begin)|<pre|<code|>>>/;
/** However narrow 'tabstop' makes it, a tab in the text's indent is a level of its own. */
const TAB_INDENT = 4;

/** How many lines lie between a line comment and the next empty one, going by `step`. */
function toParagraphEnd(doc: Document, { first, lines }: Comment, step: 1 | -1): number {
  let distance = 1;
  while (distance < CONTEXT && doc.line(first + step * distance).length > lines[0]!.textStart) distance++;
  return distance;
}

/** How far above a line comment its run must be read. What is indented depends on the text that it is indented from. */
function reachAbove(doc: Document, comment: Comment): number {
  const { first, lines } = comment;
  const leader = doc.line(first).slice(0, lines[0]!.leaderEnd);
  let reach = /^[^ \t]/.test(textOf(doc, lines[0]!)) ? toParagraphEnd(doc, comment, -1) : CONTEXT;
  for (let row = first - 1; row >= Math.max(0, first - LONGEST_REGION) && doc.line(row).startsWith(leader); row--) {
    if (VERBATIM_SIGN.test(doc.line(row))) reach = first - row + CONTEXT;
  }
  return reach;
}

/** The runs of prose that touch `rows`, with enough of the rest of each to parse it. */
export function passagesIn(doc: Document, rows: Rows, metrics: Metrics): Comment[][] {
  let { first, last } = rows;
  const [top, bottom] = [commentEnding(doc, first), commentEnding(doc, last)];
  if (top && top.form.close === undefined) first = runAround(doc, top, metrics, reachAbove(doc, top), 0)[0]!.first;
  if (bottom && bottom.form.close === undefined) {
    last = runAround(doc, bottom, metrics, 0, toParagraphEnd(doc, bottom, 1)).at(-1)!.last;
  }
  return runsOf(doc, commentsIn(doc, { first, last }).filter(isProse), metrics);
}

export function linesOf(doc: Document, passage: readonly Comment[], metrics: Metrics): Line[] {
  const lines: Line[] = [];
  for (const comment of passage) {
    const isBlock = comment.form.close !== undefined;
    for (const line of comment.lines) {
      const source = doc.line(line.row);
      const start = Math.min(skipSpace(source, line.textStart), line.textEnd);
      const end = Math.max(start, skipSpaceBack(source, line.textEnd));
      const lead = source.slice(0, start);
      const inset = source.slice(line.leaderEnd, start);
      let under = lead;
      if (line.row === comment.first && isBlock) under = prefixUnder(doc, comment, line, metrics);
      else if (!isBlock && (comment.place === "trailing" || comment.form.sign || comment.language.margin)) {
        under = blankedOut(source.slice(0, line.start), metrics) + nextLeader(doc, comment) + inset;
      }
      // A delimiter line of a fenced block, like `=head1 Name`, holds no prose.
      const text = comment.form.fenced && line.row === comment.first ? "" : source.slice(start, end);
      const indent = displayWidth(under, metrics) + (inset.includes("\t") ? TAB_INDENT : 0);
      lines.push({
        row: line.row,
        lead,
        under,
        text,
        indent,
        suffix: line.closeStart < line.end ? source.slice(end) : "",
      });
    }
    if (isBlock && hasText(comment.lines[0]!)) alignFirstLine(lines, comment, metrics);
  }
  return lines;
}

/**
 * Text beside a block's opener counts as standing at the margin of the other lines. Where those lines are laid out
 * from the text itself, it counts where it is.
 */
function alignFirstLine([first, ...rest]: Line[], comment: Comment, metrics: Metrics): void {
  if (!first || comment.starred) return;
  const own = displayWidth(first.lead, metrics);
  const isNearOwn = ({ text, indent }: Line) => text !== "" && indent > first.indent && indent <= own + 1;
  const laidOutFromText = comment.form.docstring
    ? rest[0]?.indent === own && isNearOwn(rest[0]) && !TAG.test(first.text)
    : first.indent > own + 1 || rest.some(isNearOwn);
  if (laidOutFromText || ITEM.test(first.text)) {
    Object.assign(first, { indent: own, under: blankedOut(first.lead, metrics) });
  }
}
