/** Rules of rendering that many dialects share. Patterns of running text are bounded, in case their markup never closes. */
import { LITERAL, type Pattern, pattern, type Rule, signed } from "./rule.js";

export const url: Rule = {
  find: /\b(?<link>https?:\/\/(?:[^\s<>"`()]|\([^\s<>"`()]{0,80}\)){1,2000}(?<![.,;:!?'\]}*]))/,
  inner: LITERAL,
  sign: "://",
};

export const entity: Rule = { find: /(?<entity>&#?\w{1,32};)/, sign: "&" };

/** Backticks around code that starts and ends with no space. In `` `old' `` quoting, they are not a pair. */
export const tightCode = signed("`", [
  { find: /(?<![\w`])``(?<code>[^\s`][^]{0,400}?)(?<![\s`])``(?!`)/, inner: LITERAL },
  { find: /(?<![\w`])`(?<code>[^\s`][^`]{0,400})(?<!\s)`(?!`|\w{2})/, inner: LITERAL },
]);

/** A character or a code span. A delimiter inside a code span closes nothing. */
const within = (delimiter: string) => pattern`[^${delimiter}\x60\\]|\x60[^\x60]{1,200}\x60|\x60\x60|\\.`;

/** Unlike Markdown's own, these never start inside a word or a formula, so `2*i + 2*j` and `/*.c` stay as they are. */
function emphasis(mark: string): Rule[] {
  const [one, other] = [`[${mark}]`, within(mark)];
  const before = pattern`(?<![\w*/\\)\]])`;
  const opens = pattern`(?![\s${mark},;:)/=]|\.[\s*])`;
  return signed(mark, [
    {
      find: pattern`${before}${one}{2}
        (?<bold>${one}?${opens}(?:${other}|${one}(?!${one})){1,600}?(?<![\s(${mark}])${one}?)
        ${one}{2}(?!${mark === "_" ? "\\w" : one})`,
    },
    {
      find: pattern`${before}${one}
        (?<italic>${opens}(?:${other}|${one}{2}|(?<=[^\W_])${one}(?=[^\W_])){1,600}?)
        (?<![\s(/])${one}(?![\w*])`,
    },
  ]);
}

export const stars = emphasis("*");
export const underscores = emphasis("_");

export const PROMPT = /(?:>>>|iex(?:\(\d+\))?>|julia>)(?= |$)/;

const promptsAndOutput: readonly Rule[] = [
  { find: pattern`^ *(?<tag>${PROMPT}|\.\.\.(?:\(\d+\))?>?(?= |$)).*`, keeps: true, inner: LITERAL },
  { find: /(?<output>\S.*)/, inner: LITERAL },
];

/** A session at a prompt, up to the next blank line. */
export const doctest: Rule = { find: pattern`^(?<example> *${PROMPT}.*(?:\n.+)*)`, inner: promptsAndOutput };

/** The same, as a part of an example. */
export const doctestInside: readonly Rule[] = [
  { find: pattern`^(?<text> *${PROMPT}.*(?:\n.+)*)`, inner: promptsAndOutput },
];

/** Code between fence lines. `info` is what follows the first. */
export function fenced(info: Pattern, inner: readonly Rule[]): Rule {
  return {
    find: pattern`^ *(?<fence>\x60{3,}(?!.*\x60)|~{3,}(?!~)) *${info}\n(?<example>[^]*?)^ *\k<fence>[\x60~]*$`,
    inner,
  };
}

/** The rest of the comment shows as written, after an example that `opener` starts and nothing ends. */
export function unclosed(opener: Pattern): Rule {
  return { find: pattern`(?=${opener})(?<=^ *)[^]*`, keeps: true };
}

export const fences: readonly Rule[] = [
  fenced(/(?<language>.*)/, doctestInside),
  // One that is never closed stays in view, and so does all of its code.
  { find: /^ *`{3,}(?<language>[^`\n]*)\n(?<example>[^]+)/, keeps: true },
];

/** A title with a line of one of `marks` under it, and perhaps above it. */
export function underlined(marks: string): Rule {
  return {
    find: pattern`^(?:(?<above>[${marks}])\k<above>{2,}\n *)?
      (?<heading>(?![-*+] )(?=.*\w)\S.{0,100})(?<![.,])\n(?<mark>[${marks}])\k<mark>{2,}$`,
  };
}

/** Lines that are set in by at least so many spaces, under a blank one. */
export function indentedCode(spaces: number): Rule {
  const indent = " ".repeat(spaces);
  return { find: pattern`^(?<!.\n)(?<example>${indent}.+(?:\n+${indent}.+)*)`, verbatim: true, inner: doctestInside };
}
