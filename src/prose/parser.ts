/** Cuts the lines of a comment into blocks, by markup and indents. breaks.ts then cuts the prose among them further. */
import type { Comment } from "../comments/model.js";
import { REWRITES_DOCS } from "../languages/formatters.js";
import { skipSpace } from "../text/lines.js";
import { type Block, flows, type Line, type Opening } from "./blocks.js";
import { CODE_INDENT, type Container, Context, isSetIn, LABEL } from "./extent.js";
import { ENTRY_HEAD, fenceEnd, isTag, markerOf, matches, openingOf, QUOTE, startsPlainly } from "./markup.js";

const DEFAULT_HANG = { tag: 2, field: 4 };
/** The deepest hang, and how many blocks above may hold one to copy. */
const [MOST_HANG, NEAR_BLOCKS] = [36, 20];
const KINDS = { plain: "paragraph", note: "paragraph", item: "item", tag: "tag", entry: "tag" } as const;
/** Deeper quotations are left as they are. */
const MOST_QUOTE_LENGTH = 16;

class Parser extends Context {
  readonly blocks: Block[] = [];
  private index = 0;
  private containers: Container[] = [{ indent: -Infinity, content: 0 }];
  /** The last line with text, if it was prose. */
  private prose: Line | undefined;
  /** In a NumPy section, where each line at the margin names an entry. */
  private naming = false;
  /** The indent of the last first line that stood deeper than its paragraph. */
  private setIn: number | undefined;

  /** `quote` holds the marks of the quotations that the lines stand in. */
  parse(quote: string): Block[] {
    while (this.index < this.lines.length) {
      if (this.lines[this.index]!.text === "") this.index++;
      else this.next(this.lines[this.index]!, quote);
    }
    return this.blocks;
  }

  private add(block: Block): void {
    this.blocks.push(block);
    this.index += block.lines.length;
    this.prose = flows(block) && !block.quote ? block.lines.at(-1) : undefined;
  }

  /** Keeps this line as it is, with those after it that `belong`. */
  private keep(kind: "verbatim" | "heading", belongs: (line: Line, above: Line) => boolean = () => false): void {
    const { lines, index: start } = this;
    let end = start + 1;
    while (end < lines.length && belongs(lines[end]!, lines[end - 1]!)) end++;
    while (lines[end - 1]!.text === "") end--;
    this.add({ kind, lines: lines.slice(start, end), head: "", restLead: lines[start]!.under });
  }

  private next(line: Line, quote: string): void {
    const { text, indent } = line;
    while (indent <= this.containers.at(-1)!.indent) this.containers.pop();
    const container = this.containers.at(-1)!;
    container.content ??= indent;

    const isCode = this.codeAt(line, container);
    if (isCode) return this.keep("verbatim", isCode);
    if (this.keptAsTitle(line)) return;
    const isQuoted = QUOTE.test(text) && quote.length < MOST_QUOTE_LENGTH && !this.isVerbatim(this.index, text);
    if (isQuoted) this.quotation(line, quote);
    else this.paragraph(line, container);
  }

  /** If `line` starts code or a table: the test of whether a later line is part of it. */
  private codeAt(line: Line, container: Container): ((each: Line, above: Line) => boolean) | undefined {
    const { docs } = this;
    const { text, indent } = line;
    const isMarked = !startsPlainly(text);
    const deeperThan = (margin: number) => (each: Line) => each.text === "" || each.indent > margin;
    // An example runs up to the next tag or section, unless that tag opens a fence inside it.
    const endsExample = (each: string) =>
      (/^[@\\][a-z]/.test(each) || (each.startsWith(".") && matches(docs.sections, each))) && !fenceEnd(each, docs);
    const end = fenceEnd(text, docs);
    if (end) return (_, above) => above === line || !end.test(above.text);
    const closer = this.closerOfStars();
    if (closer) return (_, above) => above !== closer;
    if (isMarked && matches(docs.prompts, text)) return (each) => each.text !== "";
    if (isMarked && matches(docs.examples, text)) return (each) => each.indent > indent || !endsExample(each.text);
    if (this.isIndentedCode(line, container)) return deeperThan(Math.max(container.content!, indent - CODE_INDENT));
    if (this.headsTable(this.index)) return (each) => each.text.includes("|");
    return matches(docs.wholeLines, text) && !matches(docs.sections, text) ? deeperThan(indent + 1) : undefined;
  }

  /** The last line of a block comment that was commented out, if this line and those up to it start with its stars. */
  private closerOfStars(): Line | undefined {
    for (let index = this.index; this.lines[index]?.text.startsWith("*"); index++) {
      if (this.lines[index]!.text.endsWith("*/")) return this.lines[index];
    }
    return undefined;
  }

  private keptAsTitle(line: Line): boolean {
    const { docs } = this;
    const { text, indent } = line;
    if (this.isUnderlined(this.index)) {
      this.naming = matches(docs.namingSections, text);
      this.keep("heading", (_, above) => above === line);
    } else if (this.containers.at(-1)!.section ? ENTRY_HEAD.test(text) : this.naming && this.containers.length === 1) {
      this.containers.push({ indent });
      this.keep("verbatim");
    } else if (startsPlainly(text)) return false;
    else if (matches(docs.sections, text) || matches(docs.wrappers, text)) {
      const section = matches(docs.sections, text);
      this.containers.push({ indent, section });
      this.keep(section ? "heading" : "verbatim");
    } else if (matches(docs.headings, text) || LABEL.test(text)) {
      this.keep("heading");
      this.prose = line;
    } else return false;
    return true;
  }

  private isIndentedCode(line: Line, container: Container): boolean {
    const depth = line.indent - container.content!;
    if (depth <= 0) return false;
    const intro = this.prose?.text ?? "";
    if (intro.endsWith("::")) return true;
    if (markerOf(line.text, this.docs) || isTag(line.text, this.docs)) {
      return depth >= 2 * CODE_INDENT + (this.prose ? 1 : 0) || (depth >= CODE_INDENT && !this.prose);
    }
    if (intro.endsWith(":")) return true;
    const [above, below] = [this.lines[this.index - 1], this.lines[this.index + 1]];
    // A paragraph of one line is set in as the earlier ones are.
    if (line.indent === this.setIn && !below?.text && line.text.endsWith(".")) return false;
    if ((above?.text && this.prose) || !isSetIn(line, below, container)) return depth > 1;
    this.setIn = line.indent;
    return false;
  }

  /** Reads the lines that have the marks of `first` as a comment of their own. Only its prose may be rewritten. */
  private quotation(first: Line, outer: string): void {
    const prefix = QUOTE.exec(first.text)![0].trimEnd();
    const marksOf = ({ text }: Line) => text.slice(0, skipSpace(text, prefix.length));
    const isQuoted = (line?: Line) => line?.indent === first.indent && QUOTE.exec(line.text)?.[0].trimEnd() === prefix;
    const inner: Line[] = [];
    for (let index = this.index; isQuoted(this.lines[index]); index++) {
      const line = this.lines[index]!;
      const marks = marksOf(line);
      const [text, indent] = [line.text.slice(marks.length), Math.max(0, marks.length - prefix.length - 1)];
      inner.push({ ...line, lead: line.lead + marks, under: line.under + marks, text, indent });
    }
    const quote = outer + marksOf(first);
    const blocks = new Parser(inner, this.comment).parse(quote).filter(flows);
    const prose = new Map(blocks.map((block) => [block.lines[0]!.row, block]));
    for (const end = this.index + inner.length; this.index < end;) {
      const block = prose.get(this.lines[this.index]!.row);
      if (block) this.add({ quote, ...block });
      else this.keep("verbatim");
    }
  }

  private paragraph(first: Line, container: Container): void {
    const opening = openingOf(first.text, this.docs);
    const { role, head } = opening;
    const body = first.text.slice(skipSpace(first.text, head.length));
    // An entry may be a line of code. The text of a tag is taken for a sentence that is under way.
    const judged = role === "entry" && !container.section ? first.text.replace(/(?<=:|-) +/, " ") : body;
    if (judged !== "" && this.isVerbatim(this.index, judged, role === "tag" ? "the" : undefined)) {
      if (role === "item") this.containers.push({ indent: first.indent, content: first.indent + head.length });
      const ownsDeeper = role !== "plain" || /[:{(,[]$/.test(first.text);
      return this.keep("verbatim", (line) => ownsDeeper && line.text !== "" && line.indent > first.indent);
    }

    const lines = this.lines.slice(this.index, this.endOf(this.index, opening, container));
    // An item hangs under its text. Anything else keeps the indent that its second line has.
    const model = role === "item" && head.endsWith(" ") && lines[1]?.indent === first.indent ? undefined : lines[1];
    const hang = role === "item" ? head.replace(/[^\t]/g, " ") : " ".repeat(this.hangOf(opening, first, container));
    const content = model?.indent ?? first.indent + hang.length;
    if (role !== "plain") this.containers.push({ indent: first.indent, content: Math.max(content, first.indent + 1) });
    this.add({ kind: KINDS[role], lines, head, restLead: model?.lead ?? first.under + hang });
  }

  /** The indent for a paragraph that has no second line to copy: that of an earlier one of its kind, if any. */
  private hangOf({ role, head }: Opening, { text, indent }: Line, container: Container): number {
    if (role === "plain" || role === "note") return 0;
    // Text that is lined up by hand goes on in its column, and so does that of a term.
    const column = skipSpace(text, head.length);
    const isTerm = role === "tag" && /^(?!@).*(?:::|\]:?)$/.test(head);
    if ((isTerm || /^[^\t]* {2}[^\t]*$/.test(text.slice(0, column))) && column <= MOST_HANG) return column;
    const isAlike = (other: Block) => other.kind === "tag" && /^\w/.test(other.head) === /^\w/.test(head);
    const earlier = this.blocks.slice(-NEAR_BLOCKS).findLast((other) => isAlike(other) && other.lines.length > 1);
    const hang = earlier ? earlier.lines[1]!.indent - earlier.lines[0]!.indent : 0;
    if (hang > 0 && hang <= 2 * CODE_INDENT) return hang;
    if (role === "tag") return head.startsWith(":") ? DEFAULT_HANG.field : DEFAULT_HANG.tag;
    if (REWRITES_DOCS.test(this.comment.language.name)) return 0;
    const inList = this.blocks.at(-1)?.kind === "tag" || this.isEntry(this.index + 1, indent);
    return container.section || (inList && !/^[A-Z][a-z]+:/.test(head)) ? DEFAULT_HANG.field : 0;
  }
}

/** `lines` are those of a passage whose first comment is `comment`. */
export function parse(lines: readonly Line[], comment: Comment): Block[] {
  return new Parser(lines, comment).parse("");
}
