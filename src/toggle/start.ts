/** `gco`, `gcO` and `gcA`: a comment to type into. */
import type { Document } from "../comments/document.js";
import { commentEnding } from "../comments/model.js";
import {
  type Blank,
  blankOn,
  indentBetween,
  type PlacingOptions,
  siteOfNewLine,
  wholeLineBlank,
} from "../comments/placing.js";
import { hasText, prefixBefore, prefixUnder, suffixAfter } from "../comments/rewriting.js";
import type { Start } from "../declarations/doc-start.js";
import { changeLine, insertLines } from "../text/edits.js";
import { indentOf, isBlank } from "../text/lines.js";

type Around = Pick<Blank, "before" | "after">;

function newLine(doc: Document, row: number, at: number, options: PlacingOptions): Around {
  const block = doc.pieces(at - 1).at(-1)?.continues ? commentEnding(doc, at - 1) : undefined;
  if (block) return { before: prefixUnder(doc, block, block.lines[at - 1 - block.first]!, options), after: "" };
  const site = siteOfNewLine(doc, at);
  const here = commentEnding(doc, row);
  if (
    here?.place === "whole-line" &&
    !here.directive &&
    here.form.close === undefined &&
    here.language === site.language
  ) {
    return { before: prefixUnder(doc, here, here.lines[0]!, options), after: "" };
  }
  // Under a line that opens a body, or above one that closes it, the comment belongs to the body.
  const indents = [indentBetween(doc, at - 1, at), isBlank(doc.line(row)) ? "" : indentOf(doc.line(row))];
  return wholeLineBlank(
    site,
    indents.reduce((a, b) => (b.length > a.length ? b : a)),
  );
}

function atEnd(doc: Document, row: number, options: PlacingOptions): Around {
  const comment = commentEnding(doc, row);
  const line = comment?.lines[row - comment.first];
  if (!comment || !line || (comment.place === "inline" && comment.last === row)) return blankOn(doc, row, options);
  const source = doc.line(row);
  if (hasText(line)) return { before: source.slice(0, line.textEnd), after: source.slice(line.textEnd) };
  return { before: prefixBefore(doc, comment, line, "a", options), after: suffixAfter(doc, comment, line, "a") };
}

export function startComment(
  doc: Document,
  row: number,
  where: "below" | "above" | "end",
  options: PlacingOptions,
): Start {
  const at = where === "below" ? row + 1 : row;
  const { before, after } = where === "end" ? atEnd(doc, row, options) : newLine(doc, row, at, options);
  return {
    edits: where === "end" ? changeLine(row, doc.line(row), before + after) : [insertLines(at, [before + after])],
    cursor: { row: at, col: before.length },
  };
}
