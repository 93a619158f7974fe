/** The lines of one passage, and the questions about a line that need its neighbours. */
import { type Comment, isDirective } from "../comments/model.js";
import type { Docs } from "../languages/docs/dialect.js";
import { docsOf } from "../languages/docs/index.js";
import type { Line } from "./blocks.js";
import { ENTRY, matches, RULER } from "./markup.js";
import { whyNotProse } from "./not-prose.js";

/** The rule under the head of a Markdown table. */
const TABLE_RULE = /^(?=.*\|)[|: ]*-[-|: ]*$/;

/** A name and the space after it. */
const NAME = /^[A-Za-z_$*][\w$.*[\]-]*(?<!\.) +/;

/** The lines of lists whose names are padded to one column. The longest names have only one space after them. */
function alignedLists(lines: readonly Line[]): Set<Line> {
  const listed = new Set<Line>();
  lines.forEach((line, index) => {
    const name = line.text.includes("  ") && !listed.has(line) ? NAME.exec(line.text)?.[0] : undefined;
    if (!name?.endsWith("  ")) return;
    const isAligned = (other?: Line) =>
      other?.indent === line.indent && NAME.exec(other.text)?.[0].length === name.length;
    for (const step of [-1, 1]) {
      for (let at = index + step; isAligned(lines[at]); at += step) listed.add(line).add(lines[at]!);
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
    const neighbours: string[] = [];
    for (const other of [lines[index - 1], lines[index + 1]]) {
      if (other?.indent === lines[index]!.indent) neighbours.push(other.text);
    }
    // The model has looked at each line comment, but only at the first line of a block.
    const mayBeDirective = comment.form.close === undefined ? comment.directive : !comment.form.docstring;
    return (
      (this.listed ??= alignedLists(lines)).has(lines[index]!) ||
      whyNotProse(text, { docs, above, neighbours }) !== undefined ||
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
