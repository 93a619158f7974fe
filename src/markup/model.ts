/** What the reading of a comment's markup takes and gives. */
import type { Boundary, Style } from "../languages/docs/rule.js";
import type { Block } from "../prose/blocks.js";

/** A paragraph, a list item or a tag on one line, or one line of anything else: a row of the prose layout. */
export interface TextRow {
  text: string;
  kind: Block["kind"];
  /** A blank line stands above it. */
  parted: boolean;
}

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
