/** Finds the comments in one line from the language table alone, given the state that the line before left. */
import type { Form, Language, Region } from "../languages/language.js";
import { embeddedLanguage } from "../languages/registry.js";
import { skipSpace } from "../text/lines.js";
import { literally } from "../text/patterns.js";
import { NO_PIECES, type Piece, type Site } from "./finder.js";
import { afterCode, DOCSTRING_NEXT, type Frame, isCode, type State } from "./scan-state.js";

export interface LineScan {
  start: State;
  pieces: readonly Piece[];
  end: State;
}

/** Deeper nesting is not followed, so that comparing two states stays cheap. */
const MOST_FRAMES = 200;
const MOST_PATTERNS = 2000;

const patterns = new Map<string, RegExp>();

function compiled(source: string): RegExp;
function compiled(source: string | undefined): RegExp | undefined;
function compiled(source: string | undefined): RegExp | undefined {
  if (source === undefined) return undefined;
  let pattern = patterns.get(source);
  if (!pattern) {
    if (patterns.size >= MOST_PATTERNS) patterns.clear();
    patterns.set(source, (pattern = new RegExp(source, "g")));
  }
  return pattern;
}

/** The pattern of the closer that ends the block which `opener` began. */
export function closerOf(form: Form, opener: RegExpExecArray): RegExp {
  return compiled(form.closer?.(opener) ?? literally(form.close ?? ""));
}

type Event =
  | { kind: "limit"; outer: Frame }
  | { kind: "comment"; form: Form }
  | { kind: "region"; region: Region }
  | { kind: "island" | "close" | "nest" | "skip" };

class LineScanner {
  frame: Frame;
  pieces: Piece[] = [];
  /** The line's code, with a quote in place of each literal. */
  code = "";
  /** The line ends in an escape, which carries a string over to the next line. */
  escapedEnd = false;
  private position = 0;
  /** Where the last region that has a body began on this line. */
  private bodyOpenerStart = 0;
  /** Where the last comment began on this line. */
  private start = 0;
  private openEnd = 0;
  private opened = false;
  /** Regions that begin with the next line. */
  private pending: [Region, RegExpExecArray][] = [];
  /** Each pattern's next match, so that a long line is searched only once for it. */
  private searched: RegExp[] = [];
  private matches: (RegExpExecArray | null)[] = [];
  private best: RegExpExecArray | undefined;

  constructor(
    private text: string,
    private state: State,
  ) {
    this.frame = state.frame;
  }

  /** Takes in everything that starts before `stop`. */
  run(stop: number): void {
    for (;;) {
      const event = this.next();
      const match = this.best;
      if (!event || !match || match.index > stop || (match.index === stop && event.kind !== "limit")) break;
      if (isCode(this.frame)) this.code += this.text.slice(this.position, match.index);
      this.position = match.index + match[0].length;
      this.take(event, match);
    }
    if (isCode(this.frame)) this.code += this.text.slice(this.position);
  }

  endLine(): void {
    const { comment, region } = this.frame;
    if (comment) this.addPiece(comment, this.text.length, this.text.length, true);
    else if (region?.body) this.frame = { ...this.frame, opener: this.openerUpTo(this.text.length) };
    while (this.frame.region && !this.frame.region.multiline && !this.escapedEnd) this.frame = this.frame.parent!;
    for (const [next, opener] of this.pending.reverse()) this.enter(next, opener, opener[0]);
  }

  private find(pattern: RegExp): RegExpExecArray | null {
    let slot = this.searched.indexOf(pattern);
    if (slot < 0) slot = this.searched.push(pattern) - 1;
    const known = this.matches[slot];
    if (known === null || (known && known.index >= this.position)) return known;
    pattern.lastIndex = this.position;
    return (this.matches[slot] = pattern.exec(this.text));
  }

  /** Whether `pattern` matches before the best match so far, or at the same place and longer. */
  private beats(pattern: RegExp | undefined): boolean {
    const match = pattern && this.find(pattern);
    const { best } = this;
    if (!match || (best && (match.index - best.index || best[0].length - match[0].length) >= 0)) return false;
    this.best = match;
    return true;
  }

  private next(): Event | undefined {
    const { frame } = this;
    const code = isCode(frame);
    let event: Event | undefined;
    this.best = undefined;
    if (this.position > 0 && this.position === this.text.length && frame.limits.length === 0 && !frame.close) {
      return undefined;
    }
    if (this.beats(frame.close)) event = { kind: "close" };
    if (this.beats(frame.nest)) event = { kind: "nest" };
    if (this.beats(frame.skip)) event = { kind: "skip" };
    for (const form of code ? frame.language.forms : []) {
      if (form.docstring && (this.state.statement !== DOCSTRING_NEXT || this.state.frame !== frame)) continue;
      if (this.beats(form.find)) event = { kind: "comment", form };
    }
    for (const region of code ? frame.language.regions : (frame.region?.inner ?? [])) {
      if (this.beats(region.open)) event = { kind: "region", region };
    }
    const page = frame.limits[0]?.outer.language ?? frame.language;
    if (!frame.comment && !frame.inIsland && this.beats(page.island?.open)) event = { kind: "island" };
    for (const { pattern, outer } of frame.inIsland && page.island ? [] : frame.limits) {
      const match = this.find(pattern);
      const best = this.best as RegExpExecArray | undefined;
      if (match && (!best || match.index < best.index || (match.index === best.index && event?.kind !== "limit"))) {
        this.best = match;
        event = { kind: "limit", outer };
      }
    }
    return event;
  }

  private take(event: Event, match: RegExpExecArray): void {
    const { frame } = this;
    switch (event.kind) {
      case "limit":
        if (frame.comment && match.index > this.start) this.addPiece(frame.comment, match.index, match.index, false);
        this.frame = event.outer;
        return;
      case "skip":
        this.escapedEnd = match[0] === "\\" && this.position === this.text.length;
        return;
      case "nest":
        this.frame = { ...frame, level: frame.level + 1 };
        return;
      case "close":
        return this.leave(match);
      case "comment":
        return this.openComment(event.form, match);
      case "island": {
        const { close, language } = (frame.limits[0]?.outer.language ?? frame.language).island!;
        return this.push({ language: embeddedLanguage(language), close: compiled(close), inIsland: true });
      }
      case "region":
        this.code += '"';
        if (event.region.body) this.bodyOpenerStart = match.index;
        if (event.region.nextLine) this.pending.push([event.region, match]);
        else if (event.region.close) this.enter(event.region, match, match[0]);
    }
  }

  private push(fields: Partial<Frame>): void {
    const parent = this.frame;
    if (parent.size >= MOST_FRAMES) return;
    const { language, limits, inIsland } = parent;
    this.frame = { parent, size: parent.size + 1, language, limits, inIsland, level: 0, ...fields };
  }

  private enter(region: Region, match: RegExpExecArray, opener: string): void {
    const close = compiled(region.close!(match));
    const language = embeddedLanguage(region.embeds?.(opener) ?? "");
    if (language) this.push({ language, limits: [...this.frame.limits, { pattern: close, outer: this.frame }] });
    else this.push({ region, close, nest: compiled(region.nest?.(match)), skip: compiled(region.skip) });
  }

  private openerUpTo(end: number): string {
    return `${this.frame.opener ?? ""} ${this.text.slice(this.bodyOpenerStart, end)}`.slice(0, 500);
  }

  private leave(match: RegExpExecArray): void {
    const { frame } = this;
    if (frame.level > 0) {
      this.frame = { ...frame, level: frame.level - 1 };
      return;
    }
    if (frame.comment) this.addPiece(frame.comment, match.index, this.position, false);
    const body = frame.region?.body;
    const opener = body ? this.openerUpTo(match.index) : "";
    this.frame = frame.parent!;
    if (body) this.enter(body, match, opener);
  }

  private openComment(form: Form, match: RegExpExecArray): void {
    this.start = match.index;
    this.openEnd = this.position;
    this.opened = true;
    if (form.docstring) this.code += '"';
    if (form.close === undefined) return this.takeLineComment(form);
    const nest = form.nests === true ? form.find : form.nests || undefined;
    this.push({ comment: form, close: closerOf(form, match), nest, skip: compiled(form.skip) });
  }

  takeLineComment(form: Form): void {
    let end = this.text.length;
    for (const { pattern } of this.frame.limits) end = Math.min(end, this.find(pattern)?.index ?? end);
    if (form.endsAt) end = Math.min(end, this.find(form.endsAt)?.index ?? end);
    this.position = end;
    if (form.splices && this.text[end - 1] === "\\") this.push({ comment: form });
    else this.addPiece(form, end, end, false);
  }

  private addPiece(form: Form, closeStart: number, end: number, continues: boolean): void {
    const opens = this.opened;
    const [start, openEnd] = opens ? [this.start, this.openEnd] : [0, 0];
    this.pieces.push({ form, language: this.frame.language, start, openEnd, closeStart, end, opens, continues });
  }

  /** Ends the line comment that a backslash carried over to this line. */
  resumeLineComment(): void {
    const form = this.frame.comment;
    if (!form || form.close !== undefined) return;
    this.frame = this.frame.parent!;
    // A line that has the marker anyway is a comment of its own.
    if (!this.text.startsWith(form.open, skipSpace(this.text))) this.takeLineComment(form);
  }
}

const hasDocstrings = (language: Language) => language.forms.at(-1)?.docstring === true;

export function scanLine(text: string, start: State): LineScan {
  const scanner = new LineScanner(text, start);
  scanner.resumeLineComment();
  scanner.run(Infinity);
  scanner.endLine();
  const { frame, pieces, code } = scanner;
  const statement = hasDocstrings(start.frame.language) ? afterCode(start.statement, code) : DOCSTRING_NEXT;
  const end = frame === start.frame && statement === start.statement ? start : { frame, statement };
  return { start, pieces: pieces.length > 0 ? pieces : NO_PIECES, end };
}

/** What surrounds the column `col` of a line. */
export function scanSite(text: string, start: State, col: number): Site {
  const scanner = new LineScanner(text, start);
  scanner.run(col);
  const { frame } = scanner;
  const literal = frame.comment?.docstring ? "docstring" : isCode(frame) ? undefined : frame.region?.name;
  const enclosure = `${frame.size} ${frame.level} ${frame.close?.source}`;
  return { language: frame.language, depth: frame.limits.length, literal, enclosure };
}
