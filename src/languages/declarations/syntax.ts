/**
 * The shape of what is known about a language's statements, declarations and doc comments.
 *
 * The patterns see code with no comments, and a `"` for each literal. Most see an _outline_, which also leaves out what
 * stands inside brackets: `func () Stop() {`. None has the `g` flag.
 */

/** How statements are laid out. */
export interface Layout {
  /** What holds a body. With `braces`, a line that is only indented further is more of the same clause. */
  body: "braces" | "indent" | "list";
  /** `{` opens only values, which hold no statements. */
  bracesAreValues?: boolean;
  /** Words that pair up exactly, as brackets do. Each is a pattern source. */
  keywords?: { open: string; close: string };
  /** Matches a line whose last `(` holds declarations. */
  group?: RegExp;
  /** Matches a line that is not a whole statement without the next one, even at the same indent. */
  unfinished?: RegExp;
  /** Matches a line that goes on with the one above, even at the same indent. */
  resumes?: RegExp;
  /** Matches a line that starts another clause of the statement above, such as `else`. */
  clause?: RegExp;
  /** Matches a line that ends a body with a word. */
  closer?: RegExp;
  /** Matches a line that stands further out than the statements around it. */
  label?: RegExp;
  /** Matches one attribute, annotation or decorator at the start of an outline. */
  attribute?: RegExp;
  /** Lines that start with `#` are for a preprocessor. */
  preprocessor?: boolean;
  /** Statements in which this matches the same name are one declaration, like a function's type and its equations. */
  equation?: RegExp;
}

/** Each pattern is tried on the outline of a signature, on one line. Its group `name` is what is declared. */
export interface Names {
  /** What is a declaration wherever it stands. */
  declares: readonly RegExp[];
  /** What is one only in the body of a `container`, such as a field. */
  members?: readonly RegExp[];
  /** Matches the outline of what has members, or an empty string if the file has them too. */
  container?: RegExp;
}

/** One way to write a doc comment. */
export interface DocForm {
  open: string;
  close?: string;
  /** The marker of a line comment's later lines, if it is another. */
  later?: string;
  /** The delimiters always stand on lines of their own. */
  spread?: boolean;
  /** The same form after code on its line. */
  trailing?: string;
}

export interface Documentation {
  /** The usual one comes first. */
  forms: readonly DocForm[];
  /** The default is above the attributes. `under` is first in the body. */
  place?: "under";
  /** In a list, the pattern of a definition's head, and how many forms stand between that and the docstring. */
  afterForms?: readonly (readonly [RegExp, number])[];
  /** Matches the outline of a declaration that is documented in its own way. */
  except?: readonly (readonly [RegExp, Documentation])[];
  /** The forms of the comment that documents a whole file, from above its code. */
  file?: readonly DocForm[];
  /** The element that holds the text. */
  element?: string;
  /** What the text starts with. */
  opening?: (name: string, outline: string) => string;
  /** All directives go under the text. An empty comment line stands before one that `parted` matches. */
  directivesFollow?: { parted: RegExp };
  /** The indent of a body, where it is not four spaces. */
  step?: string;
}

export interface Syntax extends Layout, Names {
  documentation?: Documentation;
}
