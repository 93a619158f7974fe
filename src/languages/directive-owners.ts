/** Lines that make directives of the comments around them, whatever those say. */
import { roxygenNamespace, startingWith } from "./directives.js";
import type { Owner } from "./language.js";

/** How far up the function that a line is in may start. */
const LONGEST_FUNCTION = 2000;

/** Those of any language, by the pattern source of what their text starts with. */
const COMMON: Readonly<Record<string, Omit<Owner, "line">>> = {
  "Local [Vv]ariables:\\W*$": { until: /^\W*End:/ },
  "==User(?:Script|Style)==": { until: /==\/User/ },
  "BEGIN INIT INFO": { until: /END INIT INFO/ },
  "\\[\\[\\[cog\\b(?!.*\\]\\]\\])": { until: /\]\]\]/ },
  "@(?:swagger|openapi)$": { below: /^/ },
  // Without the comments above it, it would be a shebang.
  "#!(?<=^#!) ?/": { above: true },
};

export const commonOwners = Object.entries(COMMON).map(([start, rest]): Owner => ({
  line: startingWith(start),
  ...rest,
}));
/** Every line of a file is tested with this, so it is one search. */
export const anyCommonOwner = startingWith(...Object.keys(COMMON));

function isInExample(lines: readonly string[], row: number): boolean {
  for (let at = row; at >= Math.max(0, row - LONGEST_FUNCTION); at--) {
    if (/^func |^\}$/.test(lines[at]!)) return lines[at]!.startsWith("func Example");
  }
  return false;
}

export const goOwners: readonly Owner[] = [
  // The preamble of cgo is C. It may stand above the parenthesis, if that holds no other import.
  { line: /"C"(?<=(?:^|\*\/)[ \t]*(?:import[ \t(]+)?"C")[ \t);]*(?:$|\/\/)/, above: true },
  {
    line: /^import \($/,
    above: true,
    where: (lines, row) => lines[row + 1]?.trim() === '"C"' && lines[row + 2] === ")",
  },
  // What an example prints. It counts only at the start of a comment, so the lines above decide that.
  { line: /output:(?<=(?:^|\/[/*])[ \t]*(?:unordered )?output:)/i, above: true, below: /^/, where: isInExample },
  { line: /^\W*swagger:(?:route|operation)\b/, below: /^/ },
  { line: /^\W*swagger:meta\b/, above: true },
];

/** Under a comment, Docker does not read it. */
export const dockerOwners: readonly Owner[] = [{ line: /^#[ \t]*(?:syntax|escape|check)[ \t]*=/i, above: true }];

/** An encoding counts only in the first two lines. */
export const pythonOwners: readonly Owner[] = [
  {
    line: /^#.{0,30}coding[:=][ \t]*(?:latin|iso|cp\d|euc|gb|shift|koi|windows|big5)/i,
    above: true,
    where: (_, row) => row > 1,
  },
];

/** A tag's list of names may go on in indented lines. */
export const roxygenOwners: readonly Owner[] = [{ line: roxygenNamespace, below: /^[ \t]*#+' {2,}[^\s@]/ }];

export const yamlOwners: readonly Owner[] = [
  {
    line: /^[ \t]*# @schema$/,
    until: /# @schema$/,
    // The same line closes it.
    where: (lines, row) => /^[ \t]*# +[\w$]+:/.test(lines[row + 1] ?? ""),
  },
];

export const lispOwners: readonly Owner[] = [{ line: /^;; Package-Requires:/, below: /^;;\s+[()]/ }];
