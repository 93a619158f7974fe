/** Reflows one block of prose. */
import type { Document } from "../comments/document.js";
import type { Comment } from "../comments/model.js";
import { hasText } from "../comments/rewriting.js";
import { LIKE_A_HEADING, REWRITES_DOCS } from "../languages/formatters.js";
import {
  type Block,
  chosenWidth,
  DEFAULT_WIDTH,
  flows,
  type Line,
  type Passage,
  type ProseOptions,
  touches,
} from "../prose/blocks.js";
import { CODE_INDENT } from "../prose/extent.js";
import { isReadFromOneLine } from "../prose/one-line.js";
import { parse } from "../prose/parser.js";
import { joined } from "../prose/words.js";
import { written } from "../prose/writing.js";
import { displayWidth, type Metrics } from "../text/width.js";
import { belongsWithOthers } from "./one-line-blocks.js";

/** A comment with less than this share of the width left would become a column of single words. */
const LEAST_ROOM = 1 / 5;

/** Whether the block, once `reflowed`, would read as going on into the indented line `below`, which is verbatim. */
function wouldTakeIn(below: Line, block: Block, reflowed: string[], comment: Comment, metrics: Metrics): boolean {
  const { restLead } = block;
  const first = block.lines[0]!;
  if (below.indent === first.indent) return false;
  const indent = displayWidth(restLead, metrics) - displayWidth(first.under, metrics);
  const reread = reflowed.map((line, index) =>
    index === 0
      ? { ...first, indent: 0, text: line.slice(first.lead.length) }
      : { ...first, lead: restLead, indent, text: line.slice(restLead.length) },
  );
  const moved = { ...below, indent: below.indent - first.indent };
  return parse([...reread, moved], comment).some((again) => flows(again) && again.lines.indexOf(moved) > 0);
}

/** Whether `below` is lined up by hand with a word far into `above`. A new line between them would undo that. */
function hangsFrom(above: Line, below: Line): boolean {
  const column = below.indent - above.indent;
  return column > CODE_INDENT && !above.text.endsWith(":") && /^[ ([{]\S/.test(above.text.slice(column - 1));
}

/** Whether gofmt would make a heading of the block, if its `text` stood on one line. */
function wouldBeHeading(text: string, comment: Comment, block: Block, next: Block | undefined): boolean {
  const isInside = block.lines[0]!.row > comment.first && next !== undefined && !touches(block, next);
  return isInside && REWRITES_DOCS.test(comment.language.name) && LIKE_A_HEADING.test(text);
}

/** The closer of a docstring, if `reflowed` would leave it under a single line of text. ruff would pull it up. */
export function strandedCloser(
  doc: Document,
  comment: Comment,
  { lines }: Block,
  reflowed: string[],
): string | undefined {
  const isJoined = comment.form.closesAlone && reflowed.length === 1 && lines.length > 1;
  if (!isJoined || lines[0]!.row !== comment.first || lines.at(-1)!.row !== comment.last - 1) return undefined;
  const end = comment.lines.at(-1)!;
  return hasText(end) ? undefined : doc.line(end.row).slice(end.closeStart);
}

/** The lines that take the place of the block's; nothing if it is better left alone. `next` is the block after it. */
export function reflowBlock(
  doc: Document,
  passage: Passage,
  block: Block,
  next: Block | undefined,
  options: ProseOptions,
): string[] | undefined {
  const comment = passage[0]!;
  const { lines, restLead, head } = block;
  const width = chosenWidth(options) ?? DEFAULT_WIDTH;
  if (width - displayWidth(restLead, options) < width * LEAST_ROOM) return undefined;
  if (passage.length === 1 && belongsWithOthers(doc, comment, options)) return undefined;
  if (lines.some(({ row }) => isReadFromOneLine(doc, passage, row))) return undefined;
  const code = next?.kind === "verbatim" && touches(block, next) ? next.lines[0] : undefined;
  if (code && hangsFrom(lines.at(-1)!, code)) return undefined;

  const { text, starts } = joined(lines, options);
  const oldBreaks = starts.slice(1).map((start) => text.length - start);
  const frame = { width, firstLead: lines[0]!.lead, restLead, suffix: lines.at(-1)!.suffix, head, oldBreaks };
  const reflowed = written(doc, comment, text, frame, options);
  if (reflowed.length === 1 && lines.length > 1 && wouldBeHeading(text, comment, block, next)) return undefined;
  const closer = strandedCloser(doc, comment, block, reflowed);
  if (closer && displayWidth(reflowed[0] + closer, options) > width) return undefined;
  return code && wouldTakeIn(code, block, reflowed, comment, options) ? undefined : reflowed;
}

/** Whether a trailing comment would become a tall and narrow column, which nobody wants who did not point at it. */
export function isCramped(block: Block, reflowed: readonly string[], comment: Comment, options: ProseOptions): boolean {
  const width = chosenWidth(options) ?? DEFAULT_WIDTH;
  const isNarrow = width - displayWidth(block.restLead, options) < width / 3;
  return comment.place === "trailing" && isNarrow && reflowed.length > block.lines.length + 1;
}

/** The part of a block of prose from one row to another. */
export function clipped(block: Block, first: number, last: number): Block | undefined {
  const all = block.lines;
  if (!flows(block)) return undefined;
  if (all[0]!.row >= first && all.at(-1)!.row <= last) return block;
  const lines = all.filter(({ row }) => row >= first && row <= last);
  if (lines.length === 0) return undefined;
  return lines[0] === all[0] ? { ...block, lines } : { kind: "paragraph", head: "", lines, restLead: lines[0]!.lead };
}
