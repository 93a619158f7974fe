/** Where Chinese and Japanese text breaks and joins. */
import { CURSOR } from "./glyphs.js";

/** They need no spaces between them. Korean does. */
const IDEOGRAPH =
  "[\\u3000-\\u30ff\\u31f0-\\u31ff\\u3400-\\u4dbf\\u4e00-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f\\u{20000}-\\u{3134f}]";
const NEVER_FIRST = "[、。，．・：；？！ー々〕〉》」』】〙〗）］｝ぁぃぅぇぉっゃゅょァィゥェォッャュョ]|\\p{M}";
const NEVER_LAST = "[〔〈《「『【〘〖（［｛]";
/** Their punctuation holds its own space, so none goes beside it, whatever stands on the other side. */
const WIDE_MARK = "[\\u3001-\\u3002\\u3008-\\u3011\\u3014-\\u301b（），．：；！？]";
/** Where two lines join with no space. */
const CLOSED_UP = [
  [IDEOGRAPH, IDEOGRAPH],
  [WIDE_MARK, "[^ \\t]"],
  ["[^ \\t]", WIDE_MARK],
];
const closedUp = (gap: string) =>
  CLOSED_UP.map(([before, after]) => `(?<=${before}${CURSOR}?)${gap}(?=${CURSOR}?${after})`).join("|");
const CLOSES_UP = new RegExp(closedUp("\n"), "u");
export const HAS_IDEOGRAPH = new RegExp(IDEOGRAPH, "u");
export const IDEOGRAPH_BREAK = new RegExp(
  `(?:${closedUp("")})(?<!${NEVER_LAST})(?!${NEVER_FIRST}|${CURSOR}|[,.:;!?)\\]])`,
  "uy",
);
/** A break would lose a space where the two sides join without one. */
export const KEPT_AMONG_IDEOGRAPHS = new RegExp(
  `${closedUp("[ \\t]+")}|[a-z]{2,8}://[^ \\u3000-\\u303f\\uff01-\\uff0f]*`,
  "gu",
);

/** Whether two lines join with no space. */
export function closesUp(above: string, below: string): boolean {
  const isWide = below.charCodeAt(0) > 0x2fff || above.charCodeAt(above.length - 1) > 0x2fff;
  return isWide && CLOSES_UP.test(`${above.slice(-4)}\n${below.slice(0, 4)}`);
}
