/** The source lines for rows that were added in the pane. */
import type { Document } from "../comments/document.js";
import type { Site } from "../comments/finder.js";
import { type Comment, type CommentLine, isProse, leaderOf } from "../comments/model.js";
import { filled, indentBetween, siteOfNewLine, wholeLineBlank } from "../comments/placing.js";
import { hasText, prefixBefore, prefixUnder, safeIn, suffixAfter } from "../comments/rewriting.js";
import { jsxComment } from "../languages/forms.js";
import { trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { blankedOut, type Metrics } from "../text/width.js";

/** One line of a comment. */
export interface Part {
  comment: Comment;
  line: CommentLine;
}

function prefixed(doc: Document, comment: Comment, prefix: string, text: string): string {
  if (text === "") return trimEnd(prefix);
  const wouldJoinLeader = /[^ \t]$/.test(prefix) && !/^[\p{L}\p{N}@]/u.test(text);
  return prefix + (wouldJoinLeader ? " " : "") + safeIn(doc, comment, text);
}

/** Whether new rows under this line join its block, though the block ends here. */
export function growsByMovingCloser(doc: Document, { comment, line }: Part): boolean {
  if (line.closeStart === line.end || !hasText(line)) return false;
  return comment.form.docstring === true || comment.lines.length > 1 || leaderOf(doc, line) !== comment.form.open;
}

/** The lines that take the place of a block's last line, when its text becomes the rows `texts`. */
export function grown(doc: Document, { comment, line }: Part, texts: string[], metrics: Metrics): string[] {
  const under = prefixUnder(doc, comment, line, metrics);
  const lines = texts.map((text, index) =>
    prefixed(doc, comment, index === 0 ? prefixBefore(doc, comment, line, text, metrics) : under, text),
  );
  const last = lines.pop()!;
  const closer = doc.line(line.row).slice(line.closeStart);
  if (texts.at(-1) === "") return [...lines, under.replace(/\*+ $/, "") + closer];
  return [...lines, last + suffixAfter(doc, comment, line, last)];
}

function fitsSite({ comment }: Part, site: Site): boolean {
  const { form, language } = comment;
  return (
    isProse(comment) && !form.docstring && language === site.language && (form === jsxComment) === Boolean(site.jsx)
  );
}

/** The lines that go under `row`. `parts` holds the last comment of the rows nearby. */
export function linesUnder(
  doc: Document,
  row: number,
  parts: ReadonlyMap<number, Part>,
  texts: string[],
  metrics: Metrics,
): string[] {
  const like = ({ comment, line }: Part) => {
    const prefix = prefixUnder(doc, comment, line, metrics);
    return texts.map((text) => prefixed(doc, comment, prefix, text));
  };
  const [above, below] = [parts.get(row), parts.get(row + 1)];
  if (above && doc.pieces(row).at(-1)?.continues) {
    if (isProse(above.comment)) return like(above);
    throw new Refusal(`the comment around line ${row + 1} stays in the code; edit it there`);
  }

  const site = siteOfNewLine(doc, row + 1);
  if (above && fitsSite(above, site) && above.comment.lines.length === 1) {
    const { comment, line } = above;
    if (comment.form.close === undefined) return like(above);
    const source = doc.line(row);
    const opener = blankedOut(source.slice(0, line.start), metrics) + leaderOf(doc, line);
    return texts.map(
      (text) => `${prefixed(doc, comment, `${opener} `, text)} ${source.slice(line.closeStart, line.end)}`,
    );
  }
  if (
    below &&
    fitsSite(below, site) &&
    below.comment.place === "whole-line" &&
    below.comment.form.close === undefined
  ) {
    return like(below);
  }
  const blank = wholeLineBlank(site, indentBetween(doc, row, row + 1));
  return texts.map((text) => filled(blank, text));
}
