/** Where a paragraph, an item or a tag must end, going by markup and indents alone. */
import { type Comment, isDirective } from "../comments/model.js";
import { docsOf } from "../languages/docs/index.js";
import { RULE_UNDER_HEAD } from "../languages/docs/markdown.js";
import { NEW_SENTENCE } from "../languages/human.js";
import type { Line, Opening } from "./blocks.js";
import { ENTRY, ENTRY_HEAD, fenceEnd, matches, RULER, startsBlock } from "./markup.js";
import { announcedCommands, listsOfNames, whyNotProse } from "./not-prose.js";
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

const smallWords = (text: string) => text.slice(0, 200).match(/(?<![^ ])[a-z]+[,.]?(?![^ ])/g)?.length ?? 0;

/** Whether the lines are plainly one sentence, though the second stands at another indent. */
function straddles({ text: above }: Line, { text: below }: Line): boolean {
  if (smallWords(above) < 4 || isPunctuated(above) || !(smallWords(below) >= 3 || /\w\.$/.test(below))) return false;
  return runsOn(above, below) || (startsSmall(below) && above.length > LONG_LINE);
}

/** Whether `first` is the indented first line of a paragraph, as in a book. */
export function isSetIn(first: Line, second: Line | undefined, { content = 0 }: Container): boolean {
  if (!second?.text || second.indent >= first.indent || ![0, 1].includes(second.indent - content)) return false;
  const isLong = first.text.length > LONG_LINE && first.indent - second.indent <= CODE_INDENT;
  return straddles(first, second) || (isLong && smallWords(first.text) >= 5 && smallWords(second.text) >= 3);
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

/** The lines of one passage, and the questions about a line that need its neighbours. */
export class Context {
  readonly docs;
  private listed: Set<Line> | undefined;

  constructor(
    readonly lines: readonly Line[],
    readonly comment: Comment,
  ) {
    this.docs = docsOf(comment.language);
  }

  /** `text` is the line, or what follows its head. `above` is the prose that it would go on from. */
  isVerbatim(index: number, text: string, above?: string): boolean {
    const { lines, docs, comment } = this;
    // The model has looked at each line comment, but only at the first line of a block.
    const mayBeDirective = comment.form.close === undefined ? comment.directive : !comment.form.docstring;
    return (
      (this.listed ??= new Set([...listsOfNames(lines), ...announcedCommands(lines)])).has(lines[index]!) ||
      whyNotProse(text, { docs, above }) !== undefined ||
      (mayBeDirective && isDirective(`# ${text}`, comment.language))
    );
  }

  isEntry(index: number, indent: number): boolean {
    const line = this.lines[index];
    return line?.indent === indent && ENTRY.test(line.text);
  }

  isUnderlined(index: number): boolean {
    const [above, { text }, below] = [this.lines[index - 1], this.lines[index]!, this.lines[index + 1]];
    if (!below || !RULER.test(below.text) || RULER.test(text)) return false;
    const fits = Math.abs(below.text.length - text.length) <= 2 || matches(this.docs.namingSections, text);
    return fits && (!above?.text || RULER.test(above.text) || below.text.length === text.length);
  }

  headsTable(index: number): boolean {
    return this.lines[index]!.text.includes("|") && RULE_UNDER_HEAD.test(this.lines[index + 1]?.text ?? "");
  }

  private startsAnew(index: number, above: string, mayBeEntry: boolean): boolean {
    const { text } = this.lines[index]!;
    return (
      startsBlock(text, this.docs) ||
      fenceEnd(text, this.docs) !== undefined ||
      (mayBeEntry && (ENTRY.test(text) || ENTRY_HEAD.test(text))) ||
      (above.endsWith(">") && matches(this.docs.ends, above)) ||
      // Emacs shows the first line of a doc string by itself.
      (index === 1 && this.comment.form.flush === true && above.endsWith(".")) ||
      (LABEL.test(text) && !runsOn(above, text)) ||
      this.isUnderlined(index) ||
      this.headsTable(index) ||
      this.isVerbatim(index, text, above)
    );
  }

  /** The index after the last line of what `opening` starts at `start`. */
  endOf(start: number, opening: Opening, container: Container): number {
    const first = this.lines[start]!;
    for (let index = start + 1; ; index++) {
      const [above, line] = [this.lines[index - 1]!, this.lines[index]];
      if (!line?.text) return index;
      const fits = above === first ? fitsSecondLine(opening, first, line, container) : line.indent === above.indent;
      const amongEntries = container.section === true || (opening.role === "entry" && !runsOn(above.text, line.text));
      const mayBeEntry = line.indent === first.indent && (amongEntries || isPunctuated(above.text));
      if (!fits || this.startsAnew(index, above.text, mayBeEntry || this.isEntry(index + 1, line.indent))) return index;
    }
  }
}
