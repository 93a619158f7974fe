/** Applies the rules of a dialect to the text of one comment. */
import { decodeHTMLStrict } from "entities/decode";
import { ALIASES } from "../languages/aliases.js";
import { absoluteUrl, destinationOf, referenceKey } from "./links.js";
import { eachMatch } from "./matching.js";
import { type Markup, type Rule, type Style, STYLES } from "../languages/docs/rule.js";
import { type Example, type Span, type TextRow } from "./model.js";

/** Markup that is nested deeper shows as written. */
const MOST_DEPTH = 8;
/** So does a longer row, on which some patterns would take seconds. */
const LONGEST_ROW = 4000;
const PRINTABLE = /^[\p{L}\p{N}\p{P}\p{S}\p{Zs}]$/u;
const NO_LANGUAGE = /^(?:text|txt|plain(?:text)?|none|output)$/;
const OWN_LANGUAGE = /^(?:|default|pycon|(?:jl)?doctest|iex)$/;

function isStyle(name: string): name is Style {
  return (STYLES as readonly string[]).includes(name);
}

export class MarkupReader {
  /** The rows, with a newline between them, or two where they are parted. */
  readonly text: string = "";
  /** Where each row starts in `text`. */
  readonly starts: number[] = [];
  /** In order, each before those inside it. */
  readonly spans: Span[] = [];
  private definitions = new Map<string, string>();
  private held = new Map<string, boolean>();

  constructor(
    private rows: readonly TextRow[],
    private markup: Markup,
    private language: string,
  ) {
    for (const { text, parted } of rows) {
      if (this.starts.length > 0) this.text += parted ? "\n\n" : "\n";
      this.starts.push(this.text.length);
      this.text += text.length > LONGEST_ROW ? /^ {0,80}/.exec(text)![0].padEnd(text.length, ";") : text;
    }
    const blocks = this.findBlocks();
    let done = 0;
    for (const [rule, found] of blocks) {
      this.readParagraphs(done, found.index);
      this.add(rule, found, 0, 0);
      done = found.index + found[0].length;
    }
    this.readParagraphs(done, this.text.length);
  }

  /** The row that holds an index of `text`, or the newline after it. */
  rowAt(index: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** They are found before any text is read, since a link may come before its definition. */
  private findBlocks(): [Rule, RegExpExecArray][] {
    const blocks: [Rule, RegExpExecArray][] = [];
    eachMatch(this.text, this.markup.blocks, (rule, found) => {
      const { label, target } = found.groups ?? {};
      if (rule.verbatim && this.rows[this.rowAt(found.index)]!.kind !== "verbatim") return false;
      if (!this.counts(rule, found)) return false;
      if (label && target) this.definitions.set(referenceKey(label), target);
      blocks.push([rule, found]);
      return true;
    });
    return blocks;
  }

  /** Markup may run on into the next row, where the author's line break was kept. */
  private readParagraphs(from: number, to: number): void {
    for (let row = this.rowAt(from) + 1; from < to; row++) {
      const end = Math.min(to, this.starts[row] ?? to);
      if (end < to) {
        const { parted, kind } = this.rows[row]!;
        if (!parted && (kind === "paragraph" || kind === "verbatim")) continue;
      }
      this.read(from, end, this.markup.inline, 0);
      from = end;
    }
  }

  private read(from: number, to: number, rules: readonly Rule[], depth: number): void {
    const text = this.text.slice(from, to);
    if (depth > MOST_DEPTH || !/\S/.test(text)) return;
    eachMatch(text, rules, (rule, found) => {
      if (!this.counts(rule, found)) return false;
      this.add(rule, found, from, depth);
      return true;
    });
  }

  private holds(text: string): boolean {
    if (!this.held.has(text)) this.held.set(text, this.text.toLowerCase().includes(text.toLowerCase()));
    return this.held.get(text)!;
  }

  private counts(rule: Rule, found: RegExpExecArray): boolean {
    const { entity, target, link } = found.groups ?? {};
    if (rule.needs && !this.holds(rule.needs(found))) return false;
    if (entity) return PRINTABLE.test(decodeHTMLStrict(entity));
    return (target ?? link) === undefined || this.destination(rule, found) !== undefined;
  }

  private destination(rule: Rule, { groups }: RegExpExecArray): { url?: string } | undefined {
    const { target, symbol, reference, link = "" } = groups!;
    const written = target ?? (rule.defined && this.definitions.get(referenceKey(reference || link)));
    if (written !== undefined) return destinationOf(written);
    return rule.defined ? undefined : { url: absoluteUrl(symbol ?? link) };
  }

  private exampleIn(written = ""): Example {
    const name = /[\w+#-]*/.exec(written.replace(/^[\s{.]+/, "").toLowerCase())![0];
    if (NO_LANGUAGE.test(name)) return {};
    return { language: OWN_LANGUAGE.test(name) ? this.language.replace(/-code$/, "") : (ALIASES.get(name) ?? name) };
  }

  /** `offset` is where the text that `found` is from starts. */
  private add(rule: Rule, found: RegExpExecArray, offset: number, depth: number): void {
    let done = offset + found.index;
    const end = done + found[0].length;
    let { boundary } = rule;
    const push = (span: Span) => {
      this.spans.push(boundary ? { ...span, boundary } : span);
      boundary = undefined;
    };
    const hideUpTo = (to: number) => {
      if (done < to && !rule.keeps) push({ from: done, to, shown: rule.shown ?? "" });
    };
    for (const [group, place] of Object.entries(found.indices!.groups ?? {})) {
      const name = group.replace(/\d$/, "");
      if (!place || place[0] === place[1] || !(isStyle(name) || /^(?:text|entity|space)$/.test(name))) continue;
      const [from, to] = [offset + place[0], offset + place[1]];
      hideUpTo(from);
      done = to;
      if (name === "entity") push({ from, to, shown: decodeHTMLStrict(found[0]) });
      else if (name === "space") push({ from, to, shown: "", boundary: "word" });
      else {
        if (name === "link") push({ from, to, style: name, ...this.destination(rule, found) });
        else if (name === "example") push({ from, to, style: name, example: this.exampleIn(found.groups!.language) });
        else if (isStyle(name)) push({ from, to, style: name });
        this.read(from, to, rule.inner ?? (name === "example" ? [] : this.markup.inline), depth + 1);
      }
    }
    hideUpTo(end);
  }
}
