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

const openers = new WeakMap<Language, RegExp[]>();

/** A string that holds nothing else and ends with its line, unless a backslash carries it over. */
function isPlainString(region: Region): boolean {
  return Object.keys(region).every((key) => ["name", "open", "close", "skip"].includes(key));
}

/**
 * Few patterns that together find every opener of a language that matters: a line with only plain strings has no
 * comment and leaves nothing open. Those that refer to their own groups stay apart.
 */
function openersOf({ forms, regions, tags = [], sketch, under }: Language): RegExp[] {
  const lasting = sketch || under ? regions : regions.filter((region) => !isPlainString(region));
  const all = [...forms.map(({ find }) => find), ...[...lasting, ...tags].map(({ open }) => open)];
  if (lasting.length < regions.length) all.push(/\\$/g);
  const joins = ({ flags, source }: RegExp) => flags === "g" && !/\\[1-9]|\(\?<\w/.test(source);
  const joined = all.filter(joins).map(({ source }) => source);
  return [new RegExp(joined.join("|") || "(?!)"), ...all.filter((pattern) => !joins(pattern))];
}

/** Whether anything starts in a line of code. Most lines are settled by this, in one or two searches. */
export function mayOpen(language: Language, text: string): boolean {
  let patterns = openers.get(language);
  if (!patterns) openers.set(language, (patterns = openersOf(language)));
  return patterns.some((pattern) => text.search(pattern) >= 0);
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
