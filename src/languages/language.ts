/** The shape of the language table. Patterns that find something in a line have the `g` flag. */

/** What only a docstring has. */
export interface DocstringRules {
  /** Matches the language's `sketch` of the code above it. */
  follows?: RegExp;
  /** Matches what is left of its last line, a newline and the next line. Before other text it is a value. */
  precedes?: RegExp;
  /** It stands inside the definition that it describes, and not above it. */
  underHeader?: boolean;
  /** When it outgrows one line, its closer gets a line of its own. */
  closesAlone?: boolean;
  /** Without it, what comes next would take its place. */
  required?: boolean;
  /** Its later lines start in column 1. */
  flush?: boolean;
  /** It cannot take a second line. */
  oneLine?: boolean;
  /** Escapes text that is typed in place of `old`. A second pass must change nothing. */
  safe?: (text: string, opener: string, old: string) => string;
}

/** One way to write a comment. */
export interface Form extends DocstringRules {
  open: string;
  /** Present for a block form. */
  close?: string;
  /** Finds the opener. */
  find: RegExp;
  /** The pattern source of the closer, where that is more than the text `close`. */
  closer?: (opener: RegExpExecArray) => string;
  /** Pattern source for what hides a closer inside the comment, such as an escape. */
  skip?: string;
  /** A pattern, where an inner opener is not found by `find`. */
  nests?: boolean | RegExp;
  /** Sticky. What may follow the opener and still belongs to the marker: the rest of `///` or `//!`. */
  doc?: RegExp;
  /** Sticky. A sign that belongs to the leader, as in `-- |`, and whether later lines usually repeat it. */
  sign?: { find: RegExp; repeats: boolean };
  /** `;;` is one marker here, and not a comment that was commented out. */
  stacks?: boolean;
  /** At the start of a line and before a space, the marker always makes a comment of the whole line. */
  certain?: boolean;
  /** It cannot follow code. */
  alone?: boolean;
  /** A template's comment, which counts in its strings and scripts too. */
  anywhere?: boolean;
  /** What stays of the two delimiters when the comment is undone: `<%#= x %>` was `<%= x %>`. */
  leaves?: readonly [string, string];
  /** The only column where it counts. */
  column?: number;
  /** The marker takes the place of a blank, because the columns of the code have a meaning. */
  overwrites?: boolean;
  /** The delimiters stand on lines of their own, like Ruby's `=begin`. */
  fenced?: boolean;
  /** It is recognised, but never chosen for a new comment. */
  readOnly?: boolean;
  /** A string that documents a definition: prose for the pane and reflow, code for toggling. */
  docstring?: boolean;
  /** Matches a line of its text that makes code of all of it, such as one with a tag that a template engine runs. */
  holdsCode?: RegExp;
  /** It must close on the line where it opens. A longer comment is a stack of them, which reads as line comments do. */
  closesEachLine?: boolean;
  /** It needs no closer at the end of the file. */
  endsWithFile?: boolean;
  /** A backslash at the end of the line continues the comment. */
  splices?: boolean;
  /** What ends a line comment before the end of its line. */
  endsAt?: RegExp;
  /** Pairs of characters that must not meet inside the block. The default comes from the delimiters. */
  forbids?: readonly (readonly [string, string])[];
  /** A block form for text that `close` cannot enclose, like a longer Lua bracket. */
  variantFor?: (text: string) => Form;
  /** The usual look of a block of several lines: starred, delimiters on their own lines, or text beside them. */
  style?: "starred" | "spread" | "hanging";
}

/** A stretch of text with its own rules: a string, a heredoc, an interpolation, an embedded language. */
export interface Region {
  /** What a message calls it. */
  name: string;
  open: RegExp;
  /** The pattern source of its end. Without it, the match of `open` is the whole region. */
  close?: (opener: RegExpExecArray) => string;
  /** The pattern source of an inner opener that needs a closer of its own. */
  nest?: (opener: RegExpExecArray) => string | undefined;
  /** Pattern source for escapes. */
  skip?: string;
  multiline?: boolean;
  /** It starts on the line after its opener. */
  nextLine?: boolean;
  inner?: readonly Region[];
  /** Comments that count even inside it. */
  forms?: readonly Form[];
  /** It holds code of the language around it. */
  code?: boolean;
  /** The language that it holds or that one's name, from the text of its opener. */
  embeds?: (opener: string) => string | Language | undefined;
  /** Its closer does not count in the strings and block comments of the language that it embeds. */
  closesInCode?: boolean;
  /**
   * A region that starts where this one ends, and takes this one's text as its opener: a script after its tag. If it is
   * made from this one's opener, its name must tell it from the others that can be made.
   */
  body?: Region | ((opener: RegExpExecArray) => Region);
  /** As a body, it does not follow this closer. */
  notAfter?: string;
}

/** What a line may begin with. */
export type Opener = Form | Region;

/** How far `atTop` may read. */
export const TOP_LINES = 1000;

/** A line that makes directives of its own comments, and of the comment lines that touch it. */
export interface Owner {
  /** Matches the whole line. */
  line: RegExp;
  /** It counts only where this holds. */
  where?: (lines: readonly string[], row: number) => boolean;
  above?: boolean;
  /** It owns the lines below for as long as they match. */
  below?: RegExp;
  /** It owns the lines below up to and with the one that matches, if no code comes first. */
  until?: RegExp;
}

/** A tree-sitter grammar, and the node types in it that matter. */
export interface Grammar {
  name: string;
  /** Node types that cannot hold a comment, with what a message calls them. */
  literals: Readonly<Record<string, string>>;
  /** Node types that hold code again inside a literal. */
  code: readonly string[];
  jsx?: boolean;
  /** The node type that may be a docstring, with all of its opener. */
  docstring?: string;
}

export interface Language {
  name: string;
  /** In order of preference. */
  forms: readonly Form[];
  /** Line markers with a mark after them, like `#-`, that the buffer's 'comments' names. */
  leaders?: readonly string[];
  regions: readonly Region[];
  grammar?: Grammar;
  /** A template's tags. They may start anywhere but in a comment, even in a string or a script. */
  tags?: readonly Region[];
  /** A line in which `open` finds a tag is commented out in `form`, since the usual one would leave the tag live. */
  island?: { open: RegExp; form: Form };
  /** It is a part of a page in the language `name`. A line that `lines` matches is toggled in that language. */
  partOf?: { name: string; lines: RegExp };
  /** What the first line of a file may begin with, before anything else is tried. */
  atTop?: (lines: readonly string[]) => Opener | undefined;
  /**
   * The same for the line under `text`. `code` is that line less its comments, with a quote for each literal, and
   * `expected` is what it could begin with itself. Equal answers must be the same object.
   */
  under?: (text: string, code: string, expected: Opener | undefined) => Opener | undefined;
  /**
   * Keeps as much of the code so far as tells where a docstring may stand. It is empty at the top of a file, and is
   * carried on by each line of `code`, which is as for `under`.
   */
  sketch?: (above: string, code: string) => string;
  /** Names the language in the string that starts at `start` of `line`. Only toggling uses it. */
  holds?: (line: string, start: number) => string | undefined;
  /** Matches a line of a comment that tools read, from its marker on. Shapes and common ones need not be repeated. */
  directives?: RegExp;
  owners?: readonly Owner[];
  /** Matches a line of a doc comment that gives types to a checker. That is prose, but it is not removed or moved. */
  types?: RegExp;
  /** A comment that touches the text before it is there to remove the line end, so it counts as a directive. */
  eatsLineEnd?: boolean;
  /** Matches a line, a newline and the next line, when no comment can stand between or after the first. */
  continuation?: RegExp;
  /** A line that `start` matches after its indent continues the one above. Only `marker` comments it out by itself. */
  continuationLine?: { start: RegExp; marker: string };
  /** Matches a line of code that would take a trailing comment, or the space before it, as its own text. */
  takesRest?: RegExp;
  /** Changes to typed comment text that keep it from acting as code. A second pass must change nothing. */
  escapes?: readonly (readonly [RegExp, string])[];
  /** Columns at the start of a line that are not code. */
  margin?: number;
  /** The least number of spaces before a trailing comment. */
  gap?: number;
  /** How many blank lines in a row its linters allow, above a line at the margin and above an indented one. */
  mostBlankLines?: { outer: number; inner: number };
  /** The text between comments is prose. */
  prose?: boolean;
  /** It is assembly, whose comments usually follow the code on its line. */
  isAssembly?: boolean;
  /** Names the dialect of a file, if its lines or its name show it. */
  dialectOf?: (lines: readonly string[], extension: string) => string | undefined;
}

/** Languages by filetype. A key is one or more filetypes, separated by spaces. */
export type Table = Record<string, Omit<Language, "name">>;
