/** Finds the matches of a list of rules in a text, from left to right. */
import type { Rule } from "../languages/docs/rule.js";

const compiled = new WeakMap<Rule, RegExp>();

function search(rule: Rule, text: string, from: number): RegExpExecArray | null {
  if (rule.sign && !text.includes(rule.sign)) return null;
  let pattern = compiled.get(rule);
  if (!pattern) compiled.set(rule, (pattern = new RegExp(rule.find.source, `${rule.find.flags}dgm`)));
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** Offers each match to `take`. If that declines, other rules may match there; else the search goes on after it. */
export function eachMatch(
  text: string,
  rules: readonly Rule[],
  take: (rule: Rule, found: RegExpExecArray) => boolean,
): void {
  const next = rules.map((rule) => search(rule, text, 0));
  for (;;) {
    let first = -1;
    next.forEach((found, index) => {
      if (found && (first < 0 || found.index < next[first]!.index)) first = index;
    });
    if (first < 0) return;
    const found = next[first]!;
    if (found[0] === "" || !take(rules[first]!, found)) {
      // In the middle of a surrogate pair, a pattern steps back.
      next[first] = search(rules[first]!, text, found.index + (text.codePointAt(found.index)! > 0xffff ? 2 : 1));
      continue;
    }
    const end = found.index + found[0].length;
    next.forEach((other, index) => {
      if (other && other.index < end) next[index] = search(rules[index]!, text, end);
    });
  }
}
