import { Document } from "../comments/document.js";
import type { Template } from "../languages/commentstring.js";
import { type LanguageHints, resolveLanguage } from "../languages/resolve.js";
import type { Edit } from "../text/edits.js";
import { Returns } from "../text/line-ends.js";
import { Flipper } from "../toggle/flips.js";
import type { ToggleOptions } from "../toggle/options.js";
import { type GivenOptions, type Options, withDefaults } from "../tools/options.js";
import type { Change, WireEdits } from "./protocol/index.js";
import { wireEdits } from "./wire-edits.js";
import { splitLines } from "./wire.js";

/** The host's copy of a Neovim buffer. */
export class OpenBuffer {
  doc = new Document([], { name: "", forms: [], regions: [] });
  template: Template | undefined;
  /** A buffer's lines hold them if its file has mixed line ends. */
  private returns = new Returns();
  private lastOptions = withDefaults({});
  private hints: LanguageHints | undefined;
  private resolved: LanguageHints | undefined;
  private settled = false;
  private scannedDoc: Document | undefined;

  /** `offset` is the row of the first line, when only an excerpt of a very large buffer is here. */
  constructor(private offset?: number) {}

  /** The options of the last request. Lua sends them only when they differ, and leaves out the defaults. */
  get options(): Options {
    return this.lastOptions;
  }

  set options(given: GivenOptions) {
    if (given !== this.lastOptions) this.lastOptions = withDefaults(given);
  }

  /** `newHints` come with the first request, and then only when they differ. */
  update(newHints: LanguageHints | undefined, change: Change | undefined): void {
    if (change) this.replace(change);
    this.hints = newHints ?? this.hints;
    // Hints that were refused stay unresolved, and are refused again.
    const isNewLanguage = this.hints !== this.resolved;
    // A dialect is kept once it is known, or editing the comments could turn them into code.
    if (!isNewLanguage && (!change || (this.settled && change.head + change.tail > 0))) return;
    const { language, settled, template } = resolveLanguage(this.hints!, this.doc.lines);
    [this.resolved, this.settled, this.template] = [this.hints, settled, template];
    if (!isNewLanguage && language.name === this.doc.language.name) return;
    this.doc.dispose();
    this.doc = new Document(this.doc.lines, language);
    this.scannedDoc = undefined;
  }

  private replace({ head, tail, text }: Change): void {
    const removed = this.doc.lines.length - head - tail;
    const lines = this.returns.takeOff(head, removed, splitLines(text));
    this.doc.replace({ first: head, removed, lines });
    this.scannedDoc?.replace({ first: head, removed, lines });
  }

  /** The text as the scanner reads it, which is `doc` itself unless a grammar reads that. */
  scanned(): Document {
    const { lines, language, method } = this.doc;
    if (method === "scanner") return this.doc;
    return (this.scannedDoc ??= new Document([...lines], { ...language, grammar: undefined }));
  }

  /** Nothing, if this is an excerpt or a change of the text may yet change its language. */
  flipper(options: ToggleOptions): Flipper | undefined {
    return this.settled && this.offset === undefined ? Flipper.of(this.doc, this.scanned(), options) : undefined;
  }

  rowIn(row: number): number {
    return row - (this.offset ?? 0);
  }

  rowOut(row: number): number {
    return row + (this.offset ?? 0);
  }

  editsOut(edits: readonly Edit[]): WireEdits {
    return wireEdits(edits, this.doc.lines, this.returns, this.offset ?? 0);
  }
}
