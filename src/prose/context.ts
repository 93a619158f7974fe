/** The lines of one passage, and the questions about a line that need its neighbours. */
import { type Comment, isDirective } from "../comments/model.js";
import type { Docs } from "../languages/docs/dialect.js";
import { docsOf } from "../languages/docs/index.js";
import type { Line } from "./blocks.js";
import { ENTRY, matches, RULER } from "./markup.js";
import { whyNotProse } from "./not-prose.js";

/** The rule under the head of a Markdown table. */
const TABLE_RULE = /^(?=.*\|)[|: ]*-[-|: ]*$/;

/** A name and the space after it, and a line that is one name from the code. */
const NAME = /^[\w$*][\w$.*[\]-]*(?<!\.) +/;
const LONE_NAME = /^(?=.*[_/\d]|.*,$|[A-Z]{2}|.*[a-z][A-Z])[!-~]{1,400}$/;

/** The lines of lists of names, alone or padded to one column. The longest names have only one space after them. */
function listsOfNames(lines: readonly Line[]): Set<Line> {
  const listed = new Set<Line>();
  const columnOf = ({ text }: Line) => (text.includes(" ") ? NAME.exec(text)?.[0].length : LONE_NAME.test(text) && 0);
  lines.forEach((line, index) => {
    const column = line.text.includes("  ") || !line.text.includes(" ") ? columnOf(line) : undefined;
    if (typeof column !== "number" || listed.has(line) || (column > 0 && line.text[column - 2] !== " ")) return;
    for (const step of [-1, 1]) {
      for (let at = index + step; lines[at]?.indent === line.indent && columnOf(lines[at]!) === column; at += step) {
        listed.add(line).add(lines[at]!);
      }
    }
  });
  return listed;
}

export class Context {
  readonly docs: Docs;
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
      (this.listed ??= listsOfNames(lines)).has(lines[index]!) ||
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
    return this.lines[index]!.text.includes("|") && TABLE_RULE.test(this.lines[index + 1]?.text ?? "");
  }
}
