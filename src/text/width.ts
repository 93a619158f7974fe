import stringWidth from "string-width";

/** The options that decide how wide text is on screen. */
export interface Metrics {
  tabstop: number;
  ambiwidth?: string;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
// eslint-disable-next-line no-control-regex -- Neovim draws these as ^A, <80> and <200b>, and shows a soft hyphen.
const SPELLED_OUT = /([\x00-\x1f\x7f-\x9f\xad\udc80-\udcff\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufeff])/u;

function spelledOutWidth(char: string): number {
  if (char === "\xad") return 1;
  return char < "\x80" ? 2 : char < "\xa0" || (char >= "\udc80" && char <= "\udcff") ? 4 : 6;
}

/** Measuring takes some microseconds, and Chinese is filled one character at a time. */
const widths = new Map<string, number>();

function measured(text: string, ambiguousIsNarrow: boolean): number {
  if (text.length > 2 || !ambiguousIsNarrow) return stringWidth(text, { ambiguousIsNarrow });
  if (widths.size > 20_000) widths.clear();
  if (!widths.has(text)) widths.set(text, stringWidth(text));
  return widths.get(text)!;
}

/** The screen column after `text`, when it starts at the column `from`. */
export function displayWidth(text: string, metrics: Metrics, from = 0): number {
  if (PRINTABLE_ASCII.test(text)) return from + text.length;
  return text.split(SPELLED_OUT).reduce((column, part, index) => {
    if (part === "\t") return column + metrics.tabstop - (column % metrics.tabstop);
    if (index % 2) return column + spelledOutWidth(part);
    return column + (PRINTABLE_ASCII.test(part) ? part.length : measured(part, metrics.ambiwidth !== "double"));
  }, from);
}

/** Whitespace that leads from one screen column to another. */
export function whitespace(from: number, to: number, tabs: boolean, { tabstop }: Metrics): string {
  const stops = tabs ? Math.floor(to / tabstop) - Math.floor(from / tabstop) : 0;
  return stops > 0 ? "\t".repeat(stops) + " ".repeat(to % tabstop) : " ".repeat(Math.max(0, to - from));
}

/** Whitespace as wide as `text`, with its indent as it is, and more tabs only if `text` has them. */
export function blankedOut(text: string, metrics: Metrics): string {
  const indent = /^[ \t]*/.exec(text)![0];
  const tabs = text.includes("\t", indent.length);
  return indent + whitespace(displayWidth(indent, metrics), displayWidth(text, metrics), tabs, metrics);
}

const graphemes = new Intl.Segmenter();

/** The index of the first character that starts at or after the screen column `column`. */
export function indexAtColumn(text: string, column: number, metrics: Metrics): number {
  if (PRINTABLE_ASCII.test(text.slice(0, column + 1))) return Math.min(column, text.length);
  let reached = 0;
  for (const { segment, index } of graphemes.segment(text)) {
    if (reached >= column) return index;
    reached = displayWidth(segment, metrics, reached);
  }
  return text.length;
}
