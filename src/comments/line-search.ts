/** The scanner's searches in one line, and the patterns that it makes as it goes. */
import type { Form, Language, Region } from "../languages/language.js";
import { literally } from "../text/patterns.js";

const MOST_PATTERNS = 2000;

const patterns = new Map<string, RegExp>();

export function compiled(source: string): RegExp;
export function compiled(source: string | undefined): RegExp | undefined;
export function compiled(source: string | undefined): RegExp | undefined {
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

/** A string that holds nothing else and ends with its line, unless a backslash carries it over. */
function isPlainString(region: Region): boolean {
  return Object.keys(region).every((key) => ["name", "open", "close", "skip"].includes(key));
}

/** One test for all of `patterns`, in as few searches as can be. Those that refer to their own groups stay apart. */
function anyOf(patterns: readonly RegExp[]): (text: string) => boolean {
  const joins = ({ flags, source }: RegExp) => flags === "g" && !/\\[1-9]|\(\?<\w/.test(source);
  const sources = patterns.filter(joins).map(({ source }) => source);
  const joined = new RegExp(sources.join("|") || "(?!)");
  const apart = patterns.filter((pattern) => !joins(pattern));
  return (text) => joined.test(text) || (apart.length > 0 && apart.some((pattern) => text.search(pattern) >= 0));
}

/** Quick tests of a line that starts in code, which spare most lines their scan. Plain strings count for neither. */
export interface Openers {
  /** Whether it may hold a comment, or leave something open. */
  any(text: string): boolean;
  /** Whether it may leave something open, which a line comment does not. */
  lasting(text: string): boolean;
}

const openers = new WeakMap<Language, Openers>();

export function openersOf(language: Language): Openers {
  const known = openers.get(language);
  if (known) return known;
  const { forms, regions, tags = [], sketch, under } = language;
  // These two are given the code of a line, without its strings.
  const needsCode = Boolean(sketch || under);
  const strings = [...regions.filter((region) => needsCode || !isPlainString(region)), ...tags].map(({ open }) => open);
  // A backslash may carry a string or a line comment over.
  strings.push(/\\$/g);
  const lasting = forms.filter(({ close, splices, endsAt }) => close !== undefined || (splices && endsAt));
  const made = {
    any: anyOf([...forms.map(({ find }) => find), ...strings]),
    lasting: anyOf([...lasting.map(({ find }) => find), ...strings]),
  };
  openers.set(language, made);
  return made;
}

/** Finds which of several patterns matches first, from a position that only moves forward. */
export class LineSearch {
  position = 0;
  best: RegExpExecArray | undefined;
  /** Each pattern's next match, so that a long line is searched only once for it. */
  private searched: RegExp[] = [];
  private matches: (RegExpExecArray | null)[] = [];

  constructor(readonly text: string) {}

  find(pattern: RegExp): RegExpExecArray | null {
    let slot = this.searched.indexOf(pattern);
    if (slot < 0) slot = this.searched.push(pattern) - 1;
    const known = this.matches[slot];
    if (known === null || (known && known.index >= this.position)) return known;
    pattern.lastIndex = this.position;
    return (this.matches[slot] = pattern.exec(this.text));
  }

  /** Whether `pattern` matches before the best match so far, or at the same place and longer. */
  beats(pattern: RegExp | undefined): boolean {
    const match = pattern && this.find(pattern);
    const { best } = this;
    if (!match || (best && (match.index - best.index || best[0].length - match[0].length) >= 0)) return false;
    this.best = match;
    return true;
  }
}
