/** What the reading of a comment's markup takes and gives, and the shape of a dialect. */
import type { Block } from "../prose/blocks.js";

/** A paragraph, a list item or a tag on one line, or one line of anything else: a row of the prose layout. */
export interface TextRow {
  text: string;
  kind: Block["kind"];
  /** A blank line stands above it. */
  parted: boolean;
}

export const STYLES = [
  ...["code", "bold", "italic", "strike", "sub", "sup", "link", "heading", "tag"],
  ...["table", "example", "output"],
] as const satisfies string[];
export type Style = (typeof STYLES)[number];

/** What a piece of markup starts. Each kind also keeps the words around it apart. */
export type Boundary = "word" | "line" | "paragraph" | "item" | "bullets" | "numbers" | "after list" | "row" | "cell";

/** The rows of one example share this object. */
export interface Example {
  /** As a filetype is named. Nothing for plain text. */
  language?: string;
}

/** Text with a style, or markup. Styles nest, and pieces of markup never overlap. */
export interface Span {
  from: number;
  to: number;
  style?: Style;
  /** Makes it markup, and is what shows in its place: nothing, mostly. Never longer than the span. */
  shown?: string;
  boundary?: Boundary;
  /** Of a link: http, https, mailto or relative. A link to a name in the code has none. */
  url?: string;
  example?: Example;
}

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
