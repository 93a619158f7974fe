/** What the scanner carries from one line to the next. States are immutable, so lines can share them. */
import type { Form, Language, Opener, Region } from "../languages/language.js";

/** The end of an embedded language. It counts even inside that language's strings and comments. */
export interface Limit {
  pattern: RegExp;
  outer: Frame;
}

/** A template, and the limits that hold in it. */
export type OuterTemplate = Pick<Frame, "language" | "limits">;

/** One level of nesting: code if it has neither a comment nor a region that is a literal. */
export interface Frame {
  parent?: Frame;
  /** The number of frames below this one. */
  size: number;
  language: Language;
  limits: readonly Limit[];
  comment?: Form;
  region?: Region;
  /** The language that this string holds. */
  inner?: Language;
  /** The template whose tags may start here. Inside one of them there is none. */
  page?: OuterTemplate;
  close?: RegExp;
  nest?: RegExp;
  skip?: RegExp;
  /** How many inner openers still wait for their closers. */
  level: number;
  /** What will follow this region. */
  body?: Region;
  /** The text so far of a region that has a body. */
  opener?: string;
}

export interface State {
  frame: Frame;
  /** The language's `sketch` of the code above. */
  sketch: string;
  /** What the lines above let the next one begin with. */
  expected?: Opener;
}

export function outerTemplateOf(language: Language, limits: readonly Limit[]): OuterTemplate | undefined {
  return language.tags && { language, limits };
}

/** The state before a file's first line, or, with no `lines`, before a line that is read by itself. */
export function initialState(language: Language, lines?: readonly string[]): State {
  const frame = { size: 0, language, limits: [], page: outerTemplateOf(language, []), level: 0 };
  return { frame, sketch: "", expected: lines && language.atTop?.(lines) };
}

export function isWithin(frame: Frame | undefined, outer: Frame): boolean {
  return frame !== undefined && (frame === outer || isWithin(frame.parent, outer));
}

export function isCode(frame: Frame): boolean {
  return !frame.comment && (!frame.region || frame.region.code === true);
}

/** The state that a line leaves, which ends in `frame`. `code` is its `text` less comments, with a quote for a literal. */
export function stateAfter(start: State, frame: Frame, text: string, code: string): State {
  const { language } = start.frame;
  const sketch = !language.sketch ? "" : /\S/.test(code) ? language.sketch(start.sketch, code) : start.sketch;
  const follows = language.under && frame.language === language && (isCode(frame) || frame.comment);
  const expected = follows ? language.under!(text, code, start.expected) : undefined;
  const same = frame === start.frame && sketch === start.sketch && expected === start.expected;
  return same ? start : { frame, sketch, expected };
}

export function sameState(a: State, b: State): boolean {
  if (a.sketch !== b.sketch || a.expected !== b.expected || a.frame.size !== b.frame.size) return false;
  for (
    let x: Frame | undefined = a.frame, y: Frame | undefined = b.frame;
    x && y && x !== y;
    x = x.parent, y = y.parent
  ) {
    const same =
      x.language === y.language &&
      x.comment === y.comment &&
      x.region === y.region &&
      x.inner === y.inner &&
      x.level === y.level &&
      x.opener === y.opener &&
      x.body?.name === y.body?.name &&
      x.close?.source === y.close?.source &&
      x.limits.at(-1)?.pattern.source === y.limits.at(-1)?.pattern.source;
    if (!same) return false;
  }
  return true;
}
