import { isDirective } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import { safeText } from "../comments/escaping.js";
import { keepingCode } from "../comments/guard.js";
import {
  type Comment,
  commentEnding,
  hasMark,
  isLineComment,
  isProse,
  leaderOf,
  startOf,
  textOf,
} from "../comments/model.js";
import { columnOf, continues, rowsOf, runAt } from "../comments/runs.js";
import { declarationAt } from "../declarations/declarations.js";
import { docCommentOf, hasDocForm } from "../declarations/doc-comments.js";
import { jsxComment } from "../languages/forms.js";
import type { Form } from "../languages/language.js";
import { changeLines, type Edit } from "../text/edits.js";
import { isBlank, type Rows, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { blankedOut, type Metrics } from "../text/width.js";
import { asDocComment, asPlainComment, hasLineForm, textsOf } from "./convert-doc.js";
import { type Action, plainComments, rangeOrComment, type Request } from "./request.js";

/** Leaders that mean the same to a documentation tool, as a line comment and as a block. */
const DOC_LEADERS = [
  ["///", "/**"],
  ["//!", "/*!"],
  ["///<", "/**<"],
  ["//!<", "/*!<"],
  ["-- |", "{-|"],
] as const;

function isOneLineBlock(comment: Comment | undefined): comment is Comment {
  return comment !== undefined && comment.form.close !== undefined && comment.lines.length === 1 && isProse(comment);
}

/** Whether two comments read as one: a run of line comments, or one-line blocks in a stack. */
function belongTogether(doc: Document, above: Comment, below: Comment, metrics: Metrics): boolean {
  if (!isOneLineBlock(above) || !isOneLineBlock(below)) return continues(doc, above, below, metrics);
  return (
    below.first === above.last + 1 &&
    below.place === "whole-line" &&
    columnOf(doc, above, metrics) === columnOf(doc, below, metrics)
  );
}

function rowsToConvert(request: Request): Rows {
  const { doc, ranged, options } = request;
  let { first, last } = rangeOrComment(request);
  const stacked = (row: number) => {
    const [above, below] = [commentEnding(doc, row), commentEnding(doc, row + 1)];
    return isOneLineBlock(above) && isOneLineBlock(below) && belongTogether(doc, above, below, options);
  };
  while (!ranged && stacked(first - 1)) first--;
  while (!ranged && stacked(last)) last++;
  return { first, last };
}

/** One comment, taken apart. */
interface Parts {
  /** What precedes it on its first line, and on the others. */
  lead: string;
  indent: string;
  leader: string;
  texts: string[];
}

function asLines({ lead, indent, leader, texts }: Parts, form: Form): string[] {
  const marker = DOC_LEADERS.find(([line, block]) => leader === block && line.startsWith(form.open))?.[0] ?? form.open;
  const later = form.sign?.repeats === false ? form.open : marker;
  const closer = form.close === undefined ? "" : ` ${form.close}`;
  return texts.map((text, index) => trimEnd(`${index === 0 ? lead + marker : indent + later} ${text}`) + closer);
}

function asBlock({ lead, indent, leader, texts }: Parts, form: Form): string[] {
  const opener =
    DOC_LEADERS.find(
      ([line, block]) => [line, block].some((doc) => doc === leader) && block.startsWith(form.open),
    )?.[1] ?? form.open;
  const starred = form.style === "starred";
  if (form.fenced) {
    const margin = form.column === undefined ? indent : "";
    return [margin + form.open, ...texts.map((text) => trimEnd(margin + text)), margin + form.close];
  }
  if (texts.length > 1 && form.style !== "hanging" && isBlank(lead)) {
    const body = texts.map((text) => trimEnd(indent + (starred ? " * " : "  ") + text));
    return [lead + opener, ...body, indent + (starred ? " " : "") + form.close];
  }
  const under = indent + (starred ? " * " : " ".repeat(opener.length + 1));
  const lines = texts.map((text, index) => trimEnd((index === 0 ? `${lead}${opener} ` : under) + text));
  return lines.with(-1, `${lines.at(-1)} ${form.close}`);
}

function converted(doc: Document, group: readonly Comment[], toBlock: boolean, metrics: Metrics): Edit[] {
  const comment = group[0]!;
  const { language, place } = comment;
  const isBlock = !isLineComment(comment);
  if (comment.form === jsxComment || (toBlock ? isBlock && group.length === 1 : !isBlock)) return [];
  // A block has no way to repeat a mark such as that of `//:`.
  if (toBlock && hasMark(doc, comment)) return [];
  const spansLines = (form: Form) => form.close !== undefined && !form.closesEachLine;
  const forms = language.forms.filter((form) => spansLines(form) === toBlock && !form.readOnly);
  if (forms.length === 0) throw new Refusal(`${language.name} has no ${toBlock ? "block" : "line"} comments`);
  const general = forms.find((form) => place === "whole-line" || !form.alone);
  if (!general) return [];

  const texts = isBlock ? textsOf(doc, group) : group.map(({ lines }) => trimEnd(textOf(doc, lines[0]!)));
  const form = general.variantFor?.(texts.join("\n")) ?? general;
  const lead =
    form.column === undefined ? doc.line(comment.first).slice(0, comment.lines[0]!.start) : " ".repeat(form.column);
  const parts = {
    lead,
    indent: blankedOut(lead, metrics),
    leader: leaderOf(doc, comment.lines[0]!),
    texts: texts.map((text) => safeText(text, form, language)),
  };
  const { first, last } = rowsOf(group);
  const lines = toBlock ? asBlock(parts, form) : asLines(parts, form);
  // Tools may read in one form what is prose in the other, as ESLint does a block that starts with `global`.
  if (isDirective(lines[0]!.slice(lead.length), language)) return [];
  return changeLines(first, doc.lines.slice(first, last + 1), lines);
}

/** The doc comment that is all there is to convert. Among other comments, `convert line` keeps one documentation. */
function loneDocComment({ doc, rows, cursor, ranged, options }: Request): Comment[] | undefined {
  const run = runAt(doc, ranged ? { row: rows.first, col: 0 } : cursor, options);
  if (!run || rows.last > rowsOf(run).last || !hasDocForm(doc, run[0]!)) return undefined;
  return hasLineForm(doc, run[0]!, options) ? undefined : run;
}

/** Of several comments, those that cannot become documentation stay as they are. */
function documenting(doc: Document, groups: readonly Comment[][], metrics: Metrics): Edit[] {
  const documented = new Set<number>();
  // Of two comments above one declaration, the nearer is about it.
  return groups.toReversed().flatMap((group) => {
    try {
      return asDocComment(doc, group, documented, metrics);
    } catch (error) {
      if (groups.length > 1 && error instanceof Refusal) return [];
      throw error;
    }
  });
}

/** On a declaration, its comment is meant: a pane hides that, so the cursor does not come to it. */
function aimedAtComment(request: Request): Request {
  const { doc, cursor, ranged, text, options } = request;
  const isOnCode = !ranged && text !== "block" && doc.pieces(cursor.row).length === 0;
  const declaration = isOnCode ? declarationAt(doc, cursor.row) : undefined;
  if (!declaration) return request;
  const above = commentEnding(doc, declaration.first - 1);
  const comment = docCommentOf(doc, declaration, options)?.[0] ?? (above?.place === "whole-line" ? above : undefined);
  return comment
    ? { ...request, cursor: startOf(comment), rows: { first: comment.first, last: comment.first } }
    : request;
}

export const convert: Action = (given) => {
  const request = aimedAtComment(given);
  const { doc, text, options } = request;
  const docComment = text === "line" ? loneDocComment(request) : undefined;
  if (docComment) return { edits: keepingCode(doc, asPlainComment(doc, docComment, options)) };
  const groups: Comment[][] = [];
  for (const comment of plainComments(doc, rowsToConvert(request)).filter(isProse)) {
    const group = groups.at(-1);
    if (group && belongTogether(doc, group.at(-1)!, comment, options)) group.push(comment);
    else groups.push([comment]);
  }
  if (text === "doc") return { edits: keepingCode(doc, documenting(doc, groups, options), true) };
  const edits = groups.flatMap((group) => converted(doc, group, text === "block", options));
  return { edits: keepingCode(doc, edits) };
};
