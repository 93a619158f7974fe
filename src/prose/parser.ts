/** Parses the lines of a comment into paragraphs. What is in no paragraph is verbatim. */
import { isDirective } from "../comments/model.js";
import type { Language } from "../languages/language.js";
import { skipSpace } from "../text/lines.js";
import type { Line } from "./blocks.js";
import * as markup from "./markup.js";
import { endsOnPurpose, isNotProse } from "./not-prose.js";

export interface Paragraph {
  kind: "plain" | "item" | "tag" | "entry" | "note";
  lines: Line[];
  /** The start of the first line's text that stays as it is: a list marker, or a tag with its name. */
  head: string;
  /** The lead of the lines after the first. */
  restLead: string;
  /** The line right under it, if that has text. */
  below?: Line;
}

/** Lines this much deeper than the text around them are code. */
const CODE_INDENT = 4;
const SENTENCE_END = /(?:[.!?:;]["')\]*`]*|[。！？：])$/;
/** A word like `Example:` on a line of its own. */
const LABEL = /^[A-Z]\w*::?$/;
const DEFAULT_HANG = { tag: 2, field: 4 };

/** Text that deeper lines may belong to. */
interface Container {
  /** Lines at this column or before it end the container. */
  indent: number;
  /** Where its own paragraphs start; unknown in a section until the first of them. */
  content?: number;
  section?: boolean;
}

class Parser {
  readonly paragraphs: Paragraph[] = [];
  private index = 0;
  private containers: Container[];
  /** The last line with text, if it was prose. */
  private prose: Line | undefined;
  /** In a NumPy section, where each line at the margin names an entry. */
  private naming = false;

  constructor(
    private lines: readonly Line[],
    private language: Language,
    private docstring: boolean,
  ) {
    const margin = lines.reduce((least, { text, indent }) => (text === "" ? least : Math.min(least, indent)), Infinity);
    this.containers = [{ indent: -Infinity, content: margin }];
    while (this.index < lines.length) this.next();
  }

  private skipWhile(belongs: (line: Line) => boolean): void {
    do this.index++;
    while (this.index < this.lines.length && belongs(this.lines[this.index]!));
    this.prose = undefined;
  }

  private skipLine(): void {
    this.skipWhile(() => false);
  }

  /** Leaves this line alone, with all that is indented under it. */
  private skipIndented(indent: number): void {
    this.skipWhile((line) => line.text === "" || line.indent > indent);
  }

  private isVerbatim(index: number, text: string, midSentence: boolean): boolean {
    const line = this.lines[index]!;
    const neighbours = [this.lines[index - 1], this.lines[index + 1]].flatMap((other) =>
      other?.indent === line.indent ? [other.text] : [],
    );
    return (
      isNotProse(text, { language: this.language, midSentence, neighbours }) ||
      (!this.docstring && isDirective(`# ${text}`, this.language))
    );
  }

  private isEntryAt(index: number, indent: number): boolean {
    const line = this.lines[index];
    return line?.indent === indent && markup.ENTRY.test(line.text);
  }

  private isHeading(index: number): boolean {
    const [above, line, below] = [this.lines[index - 1], this.lines[index]!, this.lines[index + 1]];
    if (!below || !markup.RULER.test(below.text)) return false;
    const underlined = Math.abs(below.text.length - line.text.length) <= 2 || markup.SECTION.test(line.text);
    return (
      underlined &&
      (!above || above.text === "" || markup.RULER.test(above.text) || below.text.length === line.text.length)
    );
  }

  private next(): void {
    const line = this.lines[this.index]!;
    const { text, indent } = line;
    if (text === "") return void this.index++;
    while (indent <= this.containers.at(-1)!.indent) this.containers.pop();
    const container = this.containers.at(-1)!;
    container.content ??= indent;

    const regionEnd = markup.regionEnd(text);
    if (regionEnd) {
      this.skipWhile((each) => !regionEnd.test(each.text));
      return void this.index++;
    }
    if (markup.DOCTEST.test(text)) return this.skipWhile((each) => each.text !== "");
    if (markup.EXAMPLE_TAG.test(text)) {
      return this.skipWhile((each) => each.indent > indent || !markup.endsExample(each.text));
    }
    if (this.isIndentedCode(line, container)) {
      return this.skipIndented(Math.max(container.content, indent - CODE_INDENT));
    }
    if (this.isHeading(this.index)) {
      this.naming = markup.SECTION.test(text) && markup.NAMING_SECTION.test(text);
      this.index++;
      return this.skipLine();
    }
    const opensSection = (markup.SECTION.test(text) && text.endsWith(":")) || markup.REST_ADMONITION.test(text);
    if (opensSection || (this.naming && this.containers.length === 1)) {
      this.containers.push({ indent, section: opensSection });
      return this.skipLine();
    }
    if (markup.REST_DIRECTIVE.test(text) || markup.LINE_TAG.test(text) || LABEL.test(text)) {
      if (!text.endsWith(":") || text.startsWith(".")) return this.skipIndented(indent);
      this.skipLine();
      return void (this.prose = line);
    }
    if (markup.QUOTE.test(text) && !this.isVerbatim(this.index, text, false)) return this.quote(line);
    this.paragraph(line, container);
  }

  private isIndentedCode({ text, indent }: Line, { content = indent }: Container): boolean {
    if (indent <= content) return false;
    const intro = this.prose?.text ?? "";
    if (intro.endsWith("::")) return true;
    if (markup.ITEM.test(text) || markup.TAG.test(text)) {
      return indent - content >= 2 * CODE_INDENT || (indent - content >= CODE_INDENT && !this.prose);
    }
    return (
      indent - content >= CODE_INDENT ||
      intro.endsWith(":") ||
      (indent - content > 1 && this.lines[this.index - 1]?.text !== "")
    );
  }

  private quote(first: Line): void {
    const prefix = markup.QUOTE.exec(first.text)![0].trimEnd();
    const start = this.index;
    this.skipWhile(({ text, indent }) => indent === first.indent && markup.QUOTE.exec(text)?.[0].trimEnd() === prefix);
    const inner = this.lines.slice(start, this.index).map((line) => {
      const mark = line.text.slice(0, skipSpace(line.text, prefix.length));
      return {
        ...line,
        lead: line.lead + mark,
        under: line.under + mark,
        text: line.text.slice(mark.length),
        indent: mark.length,
      };
    });
    for (const paragraph of parseParagraphs(inner, this.language, this.docstring)) this.paragraphs.push(paragraph);
  }

  /** What kind of paragraph a line starts, if it starts one whatever comes before it. */
  private opening(text: string, entries: boolean): Pick<Paragraph, "kind" | "head"> | undefined {
    const item = markup.ITEM.exec(text);
    if (item) return { kind: "item", head: /\s$/.test(item[0]) ? item[0] : `${item[0]} ` };
    if (markup.TAG.test(text) && !/tex$/.test(this.language.name)) {
      return { kind: "tag", head: markup.tagHead(text, this.language.name === "lua") };
    }
    if (markup.NOTE.test(text) || markup.OPENS_ELEMENT.test(text)) return { kind: "note", head: "" };
    const entry = entries ? markup.ENTRY.exec(text) : null;
    return entry ? { kind: "entry", head: entry[0].trimEnd() } : undefined;
  }

  private paragraph(first: Line, container: Container): void {
    const start = this.index;
    const { kind, head } = this.opening(first.text, true) ?? { kind: "plain", head: "" };
    const body = first.text.slice(skipSpace(first.text, head.length));
    // After a tag or a marker, the text may start with anything. An entry may be a line of code.
    const judged = kind === "entry" && !container.section ? first.text.replace(/(?<=:|-) +/, " ") : body;
    if (judged !== "" && this.isVerbatim(start, judged, kind === "tag")) {
      return kind === "plain" && !/[:{(,[]$/.test(first.text)
        ? this.skipLine()
        : this.skipWhile((line) => line.text !== "" && line.indent > first.indent);
    }

    const lines = [first];
    for (this.index++; this.index < this.lines.length && this.goesOn(kind, head, lines, container); this.index++) {
      lines.push(this.lines[this.index]!);
    }
    this.prose = lines.at(-1);
    if (kind === "plain" && this.isOddlyIndented(lines, container)) return void (this.prose = undefined);

    const [second, below] = [lines[1], this.lines[this.index]];
    // An item always hangs under its text. Anything else keeps the indent that its second line has.
    const model = kind === "item" ? undefined : second;
    const hang = kind === "item" ? head.replace(/[^\t]/g, " ") : " ".repeat(this.defaultHang(kind, head, container));
    const restLead = model?.lead ?? first.under + hang;
    const content = Math.max(model?.indent ?? first.indent + hang.length, first.indent + 1);
    if (kind !== "plain") this.containers.push({ indent: first.indent, content });
    if (body !== "" || second) {
      this.paragraphs.push({ kind, lines, head, restLead, below: below?.text ? below : undefined });
    }
  }

  /** A lone line whose sentence goes on at another indent: a term with its definition, or an indented first line. */
  private isOddlyIndented(lines: readonly Line[], container: Container): boolean {
    const [line, below] = [lines[0]!, this.lines[this.index]];
    if (lines.length > 1 || !below?.text || below.indent === line.indent || SENTENCE_END.test(line.text)) return false;
    return below.indent > container.indent && !this.opening(below.text, false) && !markup.regionEnd(below.text);
  }

  /** The indent for a paragraph that has no second line to copy: that of an earlier one of its kind, if any. */
  private defaultHang(kind: Paragraph["kind"], head: string, container: Container): number {
    if (kind === "plain" || kind === "note") return 0;
    const like = this.paragraphs.slice(-20).findLast((other) => other.kind === kind && other.lines.length > 1);
    const [first, second] = like?.lines ?? [];
    const hang = first && second ? second.indent - first.indent : 0;
    if (hang > 0 && hang <= 2 * CODE_INDENT) return hang;
    const inList =
      container.section ||
      this.paragraphs.at(-1)?.kind === "entry" ||
      this.isEntryAt(this.index, this.lines[this.index - 1]!.indent);
    if (kind === "entry") return inList && (container.section || !/^[A-Z][a-z]+:/.test(head)) ? DEFAULT_HANG.field : 0;
    return head.startsWith(":") ? DEFAULT_HANG.field : DEFAULT_HANG.tag;
  }

  /** Whether the line at `index` belongs to the paragraph so far. */
  private goesOn(kind: Paragraph["kind"], head: string, lines: readonly Line[], container: Container): boolean {
    const { text, indent } = this.lines[this.index]!;
    const [first, above] = [lines[0]!, lines.at(-1)!];
    if (text === "" || indent < first.indent) return false;
    const midSentence = !SENTENCE_END.test(above.text);
    const isLevel = indent === first.indent;
    if (lines.length > 1 || kind === "plain") {
      if (indent !== above.indent) return false;
    } else if (isLevel) {
      // Text at the marker's own column goes on with an item only in the middle of a sentence.
      const shouldHang = kind === "item" || (kind === "entry" && container.section);
      if (shouldHang && !(midSentence && /^[a-z]/.test(text))) return false;
    } else {
      const isDeep = indent >= first.indent + head.length + CODE_INDENT;
      const introducesCode = above.text !== head && above.text.endsWith(isDeep ? ":" : "::");
      if (introducesCode) return false;
    }
    const mayBeEntry =
      (isLevel && (kind === "entry" || container.section === true || !midSentence)) ||
      this.isEntryAt(this.index + 1, indent);
    const startsAnew =
      markup.startsBlock(text) ||
      this.opening(text, mayBeEntry) ||
      markup.regionEnd(text) ||
      markup.CLOSES_ELEMENT.test(above.text) ||
      (!midSentence && LABEL.test(text)) ||
      (isLevel && above.text !== head && endsOnPurpose(above.text, text, lines.at(-2)?.text.length ?? 0));
    return !startsAnew && !this.isHeading(this.index) && !this.isVerbatim(this.index, text, midSentence);
  }
}

export function parseParagraphs(lines: readonly Line[], language: Language, docstring: boolean): Paragraph[] {
  return new Parser(lines, language, docstring).paragraphs;
}
