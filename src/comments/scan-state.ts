/** What the scanner carries from one line to the next. States are immutable, so lines can share them. */
import type { Form, Language, Region } from "../languages/language.js";

/** The end of an embedded language. It counts even inside that language's strings and comments. */
export interface Limit {
  pattern: RegExp;
  outer: Frame;
}

/** One level of nesting: code if it has neither a comment nor a region that is a literal. */
export interface Frame {
  parent?: Frame;
  /** The number of frames below this one. */
  size: number;
  language: Language;
  limits: readonly Limit[];
  comment?: Form;
  region?: Region;
  /** Inside the code of an island, where no other island starts. */
  inIsland?: boolean;
  close?: RegExp;
  nest?: RegExp;
  skip?: RegExp;
  /** How many inner openers still wait for their closers. */
  level: number;
  /** The text so far of a region that has a body. */
  opener?: string;
}

export interface State {
  frame: Frame;
  /** See `afterCode`. */
  statement: number;
}

export const DOCSTRING_NEXT = -1;
const ORDINARY = -2;

export function initialState(language: Language): State {
  return { frame: { size: 0, language, limits: [], level: 0 }, statement: DOCSTRING_NEXT };
}

export function isCode(frame: Frame): boolean {
  return !frame.comment && (!frame.region || frame.region.code === true);
}

/**
 * Follows Python's statements far enough to know where a docstring may stand: first in the file, and after the header
 * of a function or a class. Inside a header, the value is the number of open brackets.
 */
export function afterCode(statement: number, code: string): number {
  if (!/\S/.test(code)) return statement;
  if (statement < 0 && !/^\s*(?:async\s+def|c?p?def|class|fn|struct)\s/.test(code)) return ORDINARY;
  let open = Math.max(statement, 0);
  for (const [bracket] of code.matchAll(/[()[\]{}]/g)) open += "([{".includes(bracket) ? 1 : -1;
  if (open > 0 || code.endsWith("\\")) return Math.max(open, 0);
  return /:\s*$/.test(code) ? DOCSTRING_NEXT : ORDINARY;
}

export function sameState(a: State, b: State): boolean {
  if (a.statement !== b.statement || a.frame.size !== b.frame.size) return false;
  for (
    let x: Frame | undefined = a.frame, y: Frame | undefined = b.frame;
    x && y && x !== y;
    x = x.parent, y = y.parent
  ) {
    const same =
      x.language === y.language &&
      x.comment === y.comment &&
      x.region === y.region &&
      x.level === y.level &&
      x.opener === y.opener &&
      x.close?.source === y.close?.source &&
      x.limits.at(-1)?.pattern.source === y.limits.at(-1)?.pattern.source;
    if (!same) return false;
  }
  return true;
}
