/** Finds the comments in one line from the language table alone, given the state that the line before left. */
import type { Form, Language, Opener, Region } from "../languages/language.js";
import { embeddedLanguage } from "../languages/registry.js";
import { skipSpace } from "../text/lines.js";
import { NO_PIECES, type Piece, type Site } from "./finder.js";
import { closerOf, compiled, LineSearch, openersOf } from "./line-search.js";
import {
  type Frame,
  isCode,
  isWithin,
  type OuterTemplate,
  outerTemplateOf,
  type State,
  stateAfter,
} from "./scan-state.js";

export interface LineScan {
  start: State;
  pieces: readonly Piece[];
  end: State;
}

/** Deeper nesting is not followed, so that comparing two states stays cheap. */
const MOST_FRAMES = 200;

/** `around` is what a template's own comment or tag takes from the page, and not from the script that it stands in. */
type Event =
  | { kind: "limit"; outer: Frame }
  | { kind: "comment"; form: Form; around?: Partial<Frame> }
  | { kind: "region"; region: Region; around?: Partial<Frame> }
  | { kind: "close" | "nest" | "skip" };

function languageIn({ embeds }: Region, opener: string): Language | undefined {
  const embedded = embeds?.(opener);
  return typeof embedded === "string" ? embeddedLanguage(embedded) : embedded;
}

class LineScanner extends LineSearch {
  frame: Frame;
  pieces: Piece[] = [];
  /** The line's code, with a quote in place of each literal. */
  code = "";
  /** The line ends in an escape, which carries a string over to the next line. */
  private escapedEnd = false;
  /** What the lines above let this one begin with, until it has been tried. */
  private expected: Opener | undefined;
  /** Where the last region that has a body began on this line. */
  private bodyOpenerStart = 0;
  /** Where the last comment began on this line. */
  private start = 0;
  private openEnd = 0;
  private opened = false;
  /** Regions that begin with the next line. */
  private pending: [Region, RegExpExecArray][] = [];

  constructor(
    text: string,
    private state: State,
  ) {
    super(text);
    this.frame = state.frame;
    this.expected = state.frame.comment ? undefined : state.expected;
  }

  /** Takes in everything that starts before `stop`. */
  run(stop: number): void {
    for (;;) {
      const event = this.next();
      const match = this.best;
      if (!event || !match || match.index > stop || (match.index === stop && event.kind !== "limit")) break;
      if (isCode(this.frame)) this.code += this.text.slice(this.position, match.index);
      this.position = match.index + match[0].length;
      this.expected = undefined;
      this.take(event, match);
    }
    if (isCode(this.frame)) this.code += this.text.slice(this.position);
  }

  endLine(): void {
    const { comment, body } = this.frame;
    if (comment) this.addPiece(comment, this.text.length, this.text.length, true);
    else if (body) this.frame = { ...this.frame, opener: this.openerUpTo(this.frame, this.text.length) };
    while (this.frame.region && !this.frame.region.multiline && !this.escapedEnd) this.frame = this.frame.parent!;
    for (const [next, opener] of this.pending.reverse()) this.enter(next, opener, opener[0]);
  }

  private next(): Event | undefined {
    const { frame } = this;
    this.best = undefined;
    if (this.position > 0 && this.position === this.text.length && frame.limits.length === 0 && !frame.close) {
      return undefined;
    }
    let event = this.nextExpected() ?? this.nextInFrame();
    if (frame.page && !frame.comment) event = this.nextOfPage(frame.page) ?? event;
    for (const { pattern, outer } of frame.limits) {
      const match = this.find(pattern);
      const best = this.best as RegExpExecArray | undefined;
      if (match && (!best || match.index < best.index || (match.index === best.index && event?.kind !== "limit"))) {
        this.best = match;
        event = { kind: "limit", outer };
      }
    }
    return event;
  }

  private nextExpected(): Event | undefined {
    const { expected } = this;
    if (!expected) return undefined;
    if ("find" in expected) return this.beats(expected.find) ? { kind: "comment", form: expected } : undefined;
    return this.beats(expected.open) ? { kind: "region", region: expected } : undefined;
  }

  private nextInFrame(): Event | undefined {
    const { frame } = this;
    const code = isCode(frame);
    let event: Event | undefined;
    if (this.beats(frame.close)) event = { kind: "close" };
    if (this.beats(frame.nest)) event = { kind: "nest" };
    if (this.beats(frame.skip)) event = { kind: "skip" };
    for (const form of code ? frame.language.forms : (frame.region?.forms ?? [])) {
      if (form.docstring && (this.state.frame !== frame || form.follows?.test(this.state.sketch) === false)) continue;
      if (this.beats(form.find)) event = { kind: "comment", form };
    }
    for (const region of code ? frame.language.regions : (frame.region?.inner ?? [])) {
      if (this.beats(region.open)) event = { kind: "region", region };
    }
    return event;
  }

  /** A template engine reads its comments and tags before anything else reads the page. */
  private nextOfPage(page: OuterTemplate): Event | undefined {
    let event: Event | undefined;
    for (const form of page.language.forms) {
      if (form.anywhere && this.beats(form.find)) event = { kind: "comment", form, around: page };
    }
    for (const region of page.language.tags!) {
      if (this.beats(region.open)) event = { kind: "region", region, around: { ...page, page: undefined } };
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
        return this.openComment(event.form, match, event.around);
      case "region":
        this.code += '"';
        if (event.region.body) this.bodyOpenerStart = match.index;
        if (event.region.nextLine) this.pending.push([event.region, match]);
        else if (event.region.close) this.enter(event.region, match, match[0], event.around);
    }
  }

  private push(fields: Partial<Frame>): void {
    const parent = this.frame;
    if (parent.size >= MOST_FRAMES) return;
    const { language, limits, page } = parent;
    this.frame = { parent, size: parent.size + 1, language, limits, page, level: 0, ...fields };
  }

  private enter(region: Region, match: RegExpExecArray, opener: string, around?: Partial<Frame>): void {
    const close = compiled(region.close!(match));
    const body = typeof region.body === "function" ? region.body(match) : region.body;
    const fields = { nest: compiled(region.nest?.(match)), body, ...around };
    const language = languageIn(region, opener);
    if (language) return this.enterLanguage(language, region, close, fields);
    const { holds } = this.frame.language;
    const inner = holds && embeddedLanguage(holds(this.text, match.index) ?? "");
    this.push({ region, close, skip: compiled(region.skip), inner, ...fields });
  }

  private enterLanguage(language: Language, region: Region, close: RegExp, fields: Partial<Frame>): void {
    const outer = { ...this.frame, ...fields };
    const limits = region.closesInCode ? outer.limits : [...outer.limits, { pattern: close, outer: this.frame }];
    // A template's tags count in all that its page embeds, but not in its own code.
    const outerPage = language.partOf ? undefined : outer.page;
    const page = outerPage ?? outerTemplateOf(language, limits);
    this.push({ ...fields, language, limits, page, close: region.closesInCode ? close : undefined });
  }

  private openerUpTo(frame: Frame, end: number): string {
    return `${frame.opener ?? ""} ${this.text.slice(this.bodyOpenerStart, end)}`.slice(0, 500);
  }

  private leave(match: RegExpExecArray): void {
    const { frame } = this;
    if (frame.level > 0) {
      this.frame = { ...frame, level: frame.level - 1 };
      return;
    }
    // A comment that a lesser indent ends has no part in this line.
    if (frame.comment && this.position > 0) this.addPiece(frame.comment, match.index, this.position, false);
    this.frame = frame.parent!;
    const { body, page, limits } = frame;
    if (!body || match[0] === body.notAfter) return;
    this.enter(body, match, this.openerUpTo(frame, match.index), { page, limits });
  }

  private openComment(form: Form, match: RegExpExecArray, around?: Partial<Frame>): void {
    this.start = match.index;
    this.openEnd = this.position;
    this.opened = true;
    if (form.docstring) this.code += '"';
    if (form.close === undefined) return this.takeLineComment(form);
    const nest = form.nests === true ? form.find : form.nests || undefined;
    this.push({ comment: form, close: closerOf(form, match), nest, skip: compiled(form.skip), ...around });
  }

  private takeLineComment(form: Form): void {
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

/** The last scan of a line with nothing in it to find. Most lines are such, and share one. */
let plain: LineScan | undefined;

export function scanLine(text: string, start: State): LineScan {
  const { frame: before, expected } = start;
  if (before.size === 0 && !expected && !openersOf(before.language).any(text)) {
    const end = stateAfter(start, before, text, text);
    if (plain?.start !== start || plain.end !== end) plain = { start, pieces: NO_PIECES, end };
    return plain;
  }
  const scanner = new LineScanner(text, start);
  scanner.resumeLineComment();
  scanner.run(Infinity);
  scanner.endLine();
  const { frame, pieces, code } = scanner;
  return { start, pieces: pieces.length > 0 ? pieces : NO_PIECES, end: stateAfter(start, frame, text, code) };
}

/** A line less its comments, with a quote in place of each literal, and the state that it leaves. */
export function scanCode(text: string, start: State): { code: string; end: State } {
  const scanner = new LineScanner(text, start);
  scanner.resumeLineComment();
  scanner.run(Infinity);
  scanner.endLine();
  return { code: scanner.code, end: stateAfter(start, scanner.frame, text, scanner.code) };
}

/** The first row from `row` on, and before `end`, whose line may not leave `state` as it finds it. Else `end`. */
export function nextChange(lines: readonly string[], row: number, end: number, state: State): number {
  const { frame, expected } = state;
  const { language, region } = frame;
  if (expected || language.sketch || language.under || frame.body || (frame.page && frame.size > 0)) return row;
  if (region ? !region.multiline || region.inner || region.forms : frame.comment && !frame.close) return row;
  const opens = isCode(frame) ? openersOf(language).lasting : undefined;
  const ends = [frame.close, frame.nest, ...frame.limits.map(({ pattern }) => pattern)].filter((each) => !!each);
  for (; row < end; row++) {
    if (opens?.(lines[row]!)) break;
    if (ends.length > 0 && ends.some((pattern) => lines[row]!.search(pattern) >= 0)) break;
  }
  return row;
}

/** The `enclosure` of the code at the top of a file. */
export const UNENCLOSED = "";

/** What surrounds the column `col` of a line. */
export function scanSite(text: string, start: State, col: number): Site {
  const scanner = new LineScanner(text, start);
  scanner.run(col);
  const { frame } = scanner;
  const literal = frame.comment?.docstring ? "docstring" : isCode(frame) ? undefined : frame.region?.name;
  const enclosure = frame.size === 0 ? UNENCLOSED : `${frame.size} ${frame.level} ${frame.close?.source}`;
  const { sketch, expected } = start;
  const expects = `${sketch} ${expected && ("find" in expected ? expected.find : expected.open).source}`;
  const site = { language: frame.language, depth: frame.limits.length, literal, enclosure, expects };
  if (!frame.inner) return site;
  // On the line that ends the string, a comment of the inner language would take in the closing quote.
  scanner.run(Infinity);
  scanner.endLine();
  return isWithin(scanner.frame, frame) ? { ...site, inner: frame.inner } : site;
}
