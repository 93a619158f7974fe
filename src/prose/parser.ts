/** Cuts the lines of a comment into blocks, by markup and indents. breaks.ts then cuts the prose among them further. */
import type { Comment } from "../comments/model.js";
import { skipSpace } from "../text/lines.js";
import type { Block, Line } from "./blocks.js";
import { Context } from "./context.js";
import { CODE_INDENT, type Container, endOf, isSetIn, LABEL } from "./extent.js";
import {
  ENTRY_HEAD,
  fenceEnd,
  isTag,
  markerOf,
  matches,
  type Opening,
  openingOf,
  QUOTE,
  startsPlainly,
} from "./markup.js";

const DEFAULT_HANG = { tag: 2, field: 4 };
const MOST_HANG = 36;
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
  private lastRole: Opening["role"] | undefined;
  /** How far the last wrapped tag and entry hung. */
  private hangs: Partial<Record<Opening["role"], number>> = {};

  parse(quote: string): Block[] {
    while (this.index < this.lines.length) {
      const line = this.lines[this.index]!;
      if (line.text === "") this.index++;
      else this.next(line, quote);
    }
    return this.blocks;
  }

  /** Keeps this line as it is, with those after it that `belong`. */
  private keep(kind: "verbatim" | "heading", belongs: (line: Line, above: Line) => boolean = () => false): void {
    const { lines, index: start } = this;
    do this.index++;
    while (this.index < lines.length && belongs(lines[this.index]!, lines[this.index - 1]!));
    let end = this.index;
    while (lines[end - 1]!.text === "") end--;
    this.blocks.push({ kind, lines: lines.slice(start, end), head: "", restLead: lines[start]!.under });
    this.prose = undefined;
  }

  private keepIndented(indent: number): void {
    const opensParagraph = (line: Line, above: Line) =>
      above.text === "" && isSetIn(line, this.lines[this.index + 1], this.containers.at(-1)!);
    this.keep("verbatim", (line, above) => line.text === "" || (line.indent > indent && !opensParagraph(line, above)));
  }

  private next(line: Line, quote: string): void {
    const { text, indent } = line;
    while (indent <= this.containers.at(-1)!.indent) this.containers.pop();
    const container = this.containers.at(-1)!;
    container.content ??= indent;

    if (this.keptAsCode(line, container) || this.keptAsTitle(line)) return;
    if (QUOTE.test(text) && quote.length < MOST_QUOTE_LENGTH && !this.isVerbatim(this.index, text)) {
      return this.quotation(line, quote);
    }
    this.paragraph(line, container);
  }

  private keptAsCode(line: Line, container: Container): boolean {
    const { docs } = this;
    const { text, indent } = line;
    const isMarked = !startsPlainly(text);
    const end = fenceEnd(text, docs);
    if (end) this.keep("verbatim", (_, above) => above === line || !end.test(above.text));
    else if (isMarked && matches(docs.prompts, text)) this.keep("verbatim", (each) => each.text !== "");
    else if (isMarked && matches(docs.examples, text)) {
      this.keep("verbatim", (each) => each.indent > indent || !this.endsExample(each.text));
    } else if (this.isIndentedCode(line, container)) {
      this.keepIndented(Math.max(container.content!, indent - CODE_INDENT));
    } else if (this.headsTable(this.index)) this.keep("verbatim", (each) => each.text.includes("|"));
    else if (matches(docs.wholeLines, text) && !matches(docs.sections, text)) this.keepIndented(indent + 1);
    else return false;
    return true;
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

  /** An example runs up to the next tag or section, unless that tag opens a fence inside it. */
  private endsExample(text: string): boolean {
    const isKeyword = /^[@\\][a-z]/.test(text) || (text.startsWith(".") && matches(this.docs.sections, text));
    return isKeyword && !fenceEnd(text, this.docs);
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

  private quotation(first: Line, outer: string): void {
    const prefix = QUOTE.exec(first.text)![0].trimEnd();
    const isQuoted = (line?: Line) => line?.indent === first.indent && QUOTE.exec(line.text)?.[0].trimEnd() === prefix;
    const start = this.index;
    while (isQuoted(this.lines[this.index])) this.index++;
    const quoted = this.lines.slice(start, this.index);
    const quote = first.text.slice(0, skipSpace(first.text, prefix.length));
    const inner = quoted.map((line) => {
      const mark = line.text.slice(0, skipSpace(line.text, prefix.length));
      const indent = Math.max(0, mark.length - prefix.length - 1);
      return { ...line, lead: line.lead + mark, under: line.under + mark, text: line.text.slice(mark.length), indent };
    });
    const prose = new Map(
      new Parser(inner, this.comment)
        .parse(outer + quote)
        .filter(({ kind }) => kind !== "verbatim" && kind !== "heading")
        .map((block) => [block.lines[0]!.row, block]),
    );
    for (let index = 0; index < quoted.length; index += this.blocks.at(-1)!.lines.length) {
      const line = quoted[index]!;
      const block = prose.get(line.row);
      this.blocks.push(
        block
          ? { quote: outer + quote, ...block }
          : { kind: "verbatim", lines: [line], head: "", restLead: line.under },
      );
    }
    this.prose = undefined;
  }

  private paragraph(first: Line, container: Container): void {
    const opening = openingOf(first.text, this.docs, true) ?? { role: "plain", head: "" };
    const { role, head } = opening;
    const body = first.text.slice(skipSpace(first.text, head.length));
    // An entry may be a line of code. The text of a tag is taken for a sentence that is under way.
    const judged = role === "entry" && !container.section ? first.text.replace(/(?<=:|-) +/, " ") : body;
    if (judged !== "" && this.isVerbatim(this.index, judged, role === "tag" ? "the" : undefined)) {
      if (role === "item") this.containers.push({ indent: first.indent, content: first.indent + head.length });
      const ownsDeeper = role !== "plain" || /[:{(,[]$/.test(first.text);
      return this.keep("verbatim", (line) => ownsDeeper && line.text !== "" && line.indent > first.indent);
    }

    const end = endOf(this, this.index, opening, container);
    const lines = this.lines.slice(this.index, end);
    const second = lines[1];
    this.index = end;
    this.prose = lines.at(-1);

    // An item hangs under its text. Anything else keeps the indent that its second line has.
    const model = role === "item" && head.endsWith(" ") && second?.indent === first.indent ? undefined : second;
    const hang =
      role === "item" ? head.replace(/[^\t]/g, " ") : " ".repeat(this.defaultHang(opening, first, container));
    const content = model?.indent ?? first.indent + hang.length;
    if (model) this.hangs[role] = content - first.indent;
    if (role !== "plain") this.containers.push({ indent: first.indent, content: Math.max(content, first.indent + 1) });
    this.blocks.push({ kind: KINDS[role], lines, head, restLead: model?.lead ?? first.under + hang });
    this.lastRole = role;
  }

  /** The indent for a paragraph that has no second line to copy: that of an earlier one of its kind, if any. */
  private defaultHang({ role, head }: Opening, { text }: Line, container: Container): number {
    if (role === "plain" || role === "note") return 0;
    // Text that is lined up by hand goes on in its column, and so does that of a term.
    const column = skipSpace(text, head.length);
    const isAligned =
      /^[^\t]* {2}[^\t]*$/.test(text.slice(0, column)) ||
      (role === "tag" && /(?:::|\]:?)$/.test(head) && !head.startsWith("@"));
    if (isAligned && column <= MOST_HANG) return column;
    const earlier = this.hangs[role] ?? 0;
    if (earlier > 0 && earlier <= 2 * CODE_INDENT) return earlier;
    if (role === "tag") return head.startsWith(":") ? DEFAULT_HANG.field : DEFAULT_HANG.tag;
    const inList = this.lastRole === "entry" || this.isEntry(this.index, this.lines[this.index - 1]!.indent);
    return container.section || (inList && !/^[A-Z][a-z]+:/.test(head)) ? DEFAULT_HANG.field : 0;
  }
}

/** `lines` are those of a passage whose first comment is `comment`. */
export function parse(lines: readonly Line[], comment: Comment): Block[] {
  return new Parser(lines, comment).parse("");
}
