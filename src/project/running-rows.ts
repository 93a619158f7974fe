/** Finds the lines of comments that are run: examples that are tests, the recipes of Make, modelines and hidden code. */
import type { Document } from "../comments/document.js";
import { safeText } from "../comments/escaping.js";
import { type Comment, commentsIn, textOf } from "../comments/model.js";
import { type RunExample, type Running, runningIn } from "../languages/running.js";
import { docKindOf } from "../prose/doc-kind.js";
import { MODELINE } from "../prose/passage.js";
import { isBlank, type Rows, skipSpace, trim } from "../text/lines.js";

const FENCE = /^(?:> ?|[-*+] +|\d+[.)] +)*(`{3,}(?!.*`)|~{3,}) *(.*)$/;
const CODE_INDENT = 4;

/** Follows the text of a doc comment, line by line. */
class Examples {
  private fence: { marks: string; runs: boolean } | undefined;
  private example: (RunExample & { indent: number }) | undefined;
  /** An indented line would start code here, and not go on with a paragraph. */
  private isBetweenParagraphs = true;

  constructor(private running: Running) {}

  runs(line: string): boolean {
    const text = trim(line);
    const indent = line.startsWith("\t") ? CODE_INDENT : skipSpace(line);
    const isFenced = this.fence?.runs === true;
    if (this.running.fence && this.takesAsFenced(text)) return isFenced || this.fence?.runs === true;
    const isIndentedCode = this.isBetweenParagraphs && text !== "" && indent >= CODE_INDENT;
    this.isBetweenParagraphs = isIndentedCode || text === "" || /^#+ /.test(text);
    return this.takesAsExample(text, indent) || (isIndentedCode && this.running.indented === true);
  }

  private takesAsFenced(text: string): boolean {
    const [, marks, info = ""] = FENCE.exec(text) ?? [];
    if (!this.fence && !marks) return false;
    if (!this.fence) this.fence = { marks: marks!, runs: this.running.fence!.test(info) };
    else if (marks?.startsWith(this.fence.marks) && info === "") this.fence = undefined;
    this.isBetweenParagraphs = true;
    return true;
  }

  private takesAsExample(text: string, indent: number): boolean {
    if (this.example) {
      const ends = { blank: text === "", tag: /^@\w/.test(text), dedent: text !== "" && indent <= this.example.indent };
      if (!ends[this.example.endsAt]) return text !== "";
    }
    const opened = this.running.examples?.find(({ open }) => open.test(text));
    this.example = opened && { ...opened, indent };
    return opened !== undefined;
  }
}

function isInRecipe(doc: Document, row: number, recipe: RegExp): boolean {
  while (doc.line(row - 1).endsWith("\\")) row--;
  // A recipe may also follow its rule, after a semicolon.
  return recipe.test(doc.line(row)) || /^[^#=]*:[^#=]*;/.test(doc.line(row));
}

/** Whether a compiler may end the comment early, as at a lone carriage return or at Java's `\u000a`. */
function mayEndEarly({ form, language }: Comment, text: string): boolean {
  if (form.close === undefined && !form.docstring) return safeText(text, form, language) !== text;
  return language.escapes?.some(([pattern]) => text.search(pattern) >= 0) === true;
}

export function isPlainCode(doc: Document, row: number): boolean {
  return !isBlank(doc.line(row)) && doc.pieces(row).length === 0;
}

function hasPlainCodeBetween(doc: Document, above: Comment, below: Comment): boolean {
  for (let row = above.last + 1; row < below.first; row++) if (isPlainCode(doc, row)) return true;
  return false;
}

/** `rows` must start at the top of the file, or under a line of plain code. */
export function runningRows(doc: Document, rows: Rows): Set<number> {
  const found = new Set<number>();
  let above: { comment: Comment; examples: Examples } | undefined;
  for (const comment of commentsIn(doc, rows)) {
    const { lines, directive, language, form } = comment;
    // The rest of a header with a modeline in it is for people.
    if (directive) for (const { row } of lines) if (MODELINE.test(doc.line(row))) found.add(row);
    for (const line of lines) if (mayEndEarly(comment, textOf(doc, line))) found.add(line.row);
    const running = runningIn(language.name);
    if (running?.recipe && isInRecipe(doc, comment.first, running.recipe)) for (const { row } of lines) found.add(row);
    if (!running || !(running.inAnyComment || docKindOf(doc, [comment]))) continue;
    const goesOn = above && form.close === undefined && !hasPlainCodeBetween(doc, above.comment, comment);
    above = { comment, examples: goesOn ? above!.examples : new Examples(running) };
    for (const line of lines) if (above.examples.runs(textOf(doc, line))) found.add(line.row);
  }
  return found;
}
