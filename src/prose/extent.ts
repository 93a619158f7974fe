/** How far a paragraph, an item or a tag may reach, going by markup and indents alone. */
import { NEW_SENTENCE } from "../languages/human.js";
import type { Line } from "./blocks.js";
import type { Context } from "./context.js";
import { ENTRY_HEAD, fenceEnd, matches, type Opening, openingOf, startsBlock } from "./markup.js";
import { isPunctuated, runsOn, startsSmall } from "./sentences.js";

/** Lines this much deeper than the text around them are code. */
export const CODE_INDENT = 4;
const LONG_LINE = 45;
/** A word like `Example:` on a line of its own. */
export const LABEL = /^[A-Z]\w*::?$/;

/** Text that deeper lines may belong to. */
export interface Container {
  /** Lines at this indent or before it end the container. */
  indent: number;
  /** Where its own paragraphs start; unknown in a section until the first of them. */
  content?: number;
  section?: boolean;
}

function smallWords(text: string): number {
  return text.slice(0, 200).match(/(?<![^ ])[a-z]+[,.]?(?![^ ])/g)?.length ?? 0;
}

/** Whether the lines are plainly one sentence, though the second stands at another indent. */
export function straddles(first: Line, second: Line): boolean {
  if (smallWords(first.text) < 4 || isPunctuated(first.text)) return false;
  const reads = smallWords(second.text) >= 3 || /\w\.$/.test(second.text);
  return reads && (runsOn(first.text, second.text) || (startsSmall(second.text) && first.text.length > LONG_LINE));
}

/** Whether `first` is the indented first line of a paragraph, as in a book. */
export function isSetIn(first: Line, second: Line | undefined, { content = 0 }: Container): boolean {
  if (!second?.text || second.indent >= first.indent || second.indent - content > 1 || second.indent < content) {
    return false;
  }
  const areProse = smallWords(first.text) >= 5 && smallWords(second.text) >= 3 && /^\p{L}/u.test(first.text);
  return (
    straddles(first, second) ||
    (first.indent - second.indent <= CODE_INDENT && first.text.length > LONG_LINE && areProse)
  );
}

function fitsSecondLine({ role, head }: Opening, first: Line, second: Line, container: Container): boolean {
  if (second.indent < first.indent) return role === "plain" && isSetIn(first, second, container);
  if (second.indent === first.indent) {
    // Text at the marker's own indent goes on with an item only in the middle of a sentence.
    const shouldHang = (role === "item" && head.endsWith(" ")) || (role === "entry" && container.section);
    if (!shouldHang || runsOn(first.text, second.text)) return true;
    const mayBeName = first.text.length > LONG_LINE && !NEW_SENTENCE.test(second.text);
    return !isPunctuated(first.text) && (mayBeName || !/^\p{Lu}/u.test(second.text));
  }
  // A sign in the leader, as in `-- |`, puts the text further in than the lines under it need be.
  if (role === "plain") return second.lead.length === first.lead.length || straddles(first, second);
  const isDeep = second.indent >= first.indent + head.length + CODE_INDENT;
  return first.text === head || !first.text.endsWith(isDeep ? ":" : "::");
}

/** Such a line starts an entry, whatever its head looks like. */
function hangsBelow(line: Line, below: Line | undefined): boolean {
  return below !== undefined && below.indent > line.indent + 1 && straddles(line, below);
}

function startsAnew(context: Context, index: number, mayBeEntry: boolean): boolean {
  const { lines, docs } = context;
  const above = lines[index - 1]!.text;
  const { text } = lines[index]!;
  return (
    startsBlock(text, docs) ||
    openingOf(text, docs, mayBeEntry) !== undefined ||
    fenceEnd(text, docs) !== undefined ||
    (above.endsWith(">") && matches(docs.ends, above)) ||
    // Emacs shows the first line of a doc string by itself.
    (index === 1 && context.comment.form.flush === true && above.endsWith(".")) ||
    (LABEL.test(text) && !runsOn(above, text)) ||
    context.isUnderlined(index) ||
    context.headsTable(index) ||
    (hangsBelow(lines[index]!, lines[index + 1]) && !runsOn(above, text)) ||
    context.isVerbatim(index, text, above)
  );
}

/** The index after the last line of what `opening` starts at `start`. */
export function endOf(context: Context, start: number, opening: Opening, container: Container): number {
  const { lines } = context;
  const first = lines[start]!;
  for (let index = start + 1; ; index++) {
    const [above, line] = [lines[index - 1]!, lines[index]];
    if (!line?.text) return index;
    if (above === first ? !fitsSecondLine(opening, first, line, container) : line.indent !== above.indent) return index;
    const isLevel = line.indent === first.indent;
    if (isLevel && container.section && ENTRY_HEAD.test(line.text)) return index;
    const mayBeEntry =
      (isLevel && (container.section === true || isPunctuated(above.text))) ||
      (isLevel && opening.role === "entry" && !runsOn(above.text, line.text)) ||
      context.isEntry(index + 1, line.indent);
    if (startsAnew(context, index, mayBeEntry)) return index;
  }
}
