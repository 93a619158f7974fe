import type { PlacingOptions } from "../comments/placing.js";
import type { Template } from "../languages/commentstring.js";
import type { Language } from "../languages/language.js";

/** What the editor's own syntax tree tells of the start of a range. */
export interface TreeFacts {
  /** The last row that they hold for. */
  last: number;
  injected?: Language;
  /** From a query's metadata, or from a hook in `vim.filetype.get_option`. */
  commentstring?: string;
}

export interface ToggleOptions extends PlacingOptions {
  toggle: { padding: boolean; blank_lines: boolean; mark: string; column?: number };
  /** Takes the place of the language found in the text. */
  as?: Language;
  /** The screen column for the marker, from 1, in place of `toggle.column` or the least indent. */
  col?: number;
  /** The buffer's 'commentstring', if it is in force and odd. */
  template?: Template;
  tree?: TreeFacts;
}
