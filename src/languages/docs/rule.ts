/** The shape of a rule that renders markup, and how to write one. */

export const STYLES = [
  ...["code", "bold", "italic", "strike", "sub", "sup", "link", "heading", "tag"],
  ...["table", "example", "output"],
] as const satisfies string[];
export type Style = (typeof STYLES)[number];

/** What a piece of markup starts. Each kind also keeps the words around it apart. */
export type Boundary = "word" | "line" | "paragraph" | "item" | "bullets" | "numbers" | "after list" | "row" | "cell";

/** A regular expression that is compiled only when it is first used. */
export type Pattern = Pick<RegExp, "source" | "flags">;

/**
 * One kind of markup. What `find` matches is hidden, but for the groups with these names, to which a digit may be added:
 *
 * - a style: the group shows in that style;
 * - `text`: it shows as it is;
 * - `entity`: it shows as its character;
 * - `space`: it is hidden, but keeps the words around it apart.
 *
 * A link leads to the group `target`, or to a name in the code, `symbol`, or to what the comment defines for
 * `reference` or for the link's text. An example is in `language`, else in that of the file. A match with `label` and
 * `target` defines a reference. `^` and `$` are the ends of a row.
 */
export interface Rule {
  find: Pattern;
  /** A text that every match holds. It only saves time. */
  sign?: string;
  /** The rules for the text of its groups. By default those of running text, and none in an example. */
  inner?: readonly Rule[];
  /** Hides nothing. */
  keeps?: true;
  /** Shows in place of a match that has no groups. */
  shown?: string;
  boundary?: Boundary;
  /** Counts only if the comment defines its reference. */
  defined?: true;
  /** Counts only if the comment also holds this, in any case: the other end of an element, say. */
  needs?: (found: RegExpExecArray) => string;
  /** Counts only where it starts in a row that is not running text. */
  verbatim?: true;
}

/** Of two rules that match at one place, the earlier counts. */
export interface Markup {
  /** Matched against the whole comment. */
  blocks: readonly Rule[];
  /** Matched against each paragraph that they leave. */
  inline: readonly Rule[];
}

/** One pattern from a template that may hold others. White space that follows a newline is only layout. */
export function pattern({ raw }: TemplateStringsArray, ...parts: (Pattern | string)[]): Pattern {
  const sources = parts.map((part) => (typeof part === "string" ? part : `(?:${part.source})`));
  return { source: String.raw({ raw: raw.map((text) => text.replace(/\n\s*/g, "")) }, ...sources), flags: "" };
}

export function anyCase({ source }: Pattern): Pattern {
  return { source, flags: "i" };
}

export function signed(sign: string, rules: readonly Rule[]): Rule[] {
  return rules.map((rule) => ({ ...rule, sign }));
}

/** For a group whose text holds no markup. */
export const LITERAL: readonly Rule[] = [];
