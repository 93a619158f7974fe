import type { PlacingOptions } from "../comments/placing.js";
import type { Language } from "../languages/language.js";

export interface ToggleOptions extends PlacingOptions {
  toggle: { padding: boolean; blank_lines: boolean; mark: string };
  /** Takes the place of the language found in the text. */
  as?: Language;
  /** The screen column for the marker, from 1, in place of the least indent. */
  col?: number;
}
