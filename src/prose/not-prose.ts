/** Tells the lines of a comment that are not prose: code, tables, headings, diagrams. Lines come trimmed. */
import type { Language } from "../languages/language.js";

/** Only letters and the punctuation of sentences: most lines, which need no other test. */
const PLAIN = /^[A-Za-z][A-Za-z']*,?(?: [A-Za-z][A-Za-z']*[,.]?){5,}$/;
const FOUR_WORDS = /(?:^| )[A-Za-z][a-z']*,?(?: [a-z][a-z']*,?){3}(?:[ .:;]|$)/;
const QUOTED = /"[^"]*"|`[^`]*`|(?<!\w)'[^']*'(?!\w)/g;

const LAYOUT = new RegExp(
  [
    /^#+(?: |$)|^=+ .* =+$|^=[a-z]+\d?\b/, // headings
    /^([-=~*#_+^/<>])\1{2}|([-=~*#_+^/<>])\2{3}$|^\.{4}/, // rulers, with or without a title
    /^[|+][-+=| ]|^\|| \|$| \| .* \| |[\u2500-\u259f]|[-=]{3}[+>|]|[+<|][-=]{3}|_{4}/, // tables and diagrams
    /^(?:<\/?[A-Za-z][^<>]*>[ \t]*)+$/, // only tags
    /^\[[^\]]+\]:[ \t]+\S+(?: ".*")?$/, // link definitions
    /^(?:Copyright|\([Cc]\) \d|©|All [Rr]ights [Rr]eserved|(?:Authors?|Date|Version|Licen[cs]e|File|Created|Maintainer|E-?mail|Signed-off-by):|\$Id)/,
    /^\.[A-Z]{3,}\b|^(?:Usage|usage): /,
    /\\$|[ \t][*#|]$/, // a hard break, or the edge of a box
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);
/** A run of spaces that does not just follow the end of a sentence. */
const COLUMNS = /\t|[^.!?:\s] {3}|[.!?:] {4}/;
const TWO_SPACES = /[^.!?:\s] {2}(?=\S)/g;

/** Code, whatever else is on the line. */
const SURELY_CODE =
  /\)[ \t]*[;{]$|^[})\]]+[;,]?$|^\}|[ )]\{$|^#[ \t]*(?:include|define|undef|if|ifn?def|else|elif|endif|pragma)\b|^(?:\/\/|\/\*|#!|#\[)|^[$%] [a-z./]|^(?:def|class|fn|func|function|sub) [\w.:]+ ?\(.*[:({,)]$|^(?:from [\w.]+ import \S|import [\w.]+(?: as \w+|(?:, [\w.]+)*);?$)|^(?:const|let|var|local|my) (?:mut )?[$\w{[][^ ]*(?:, \w+)*(?:: \S+)? = |^SELECT .*\bFROM\b|^(?:INSERT INTO|DELETE FROM|CREATE TABLE) /;
/** Code, unless the line has a run of plain words. */
const LIKELY_CODE =
  /^[*&$@]?[\w.[\]'"$>, -]*[\w\])] ?(?:[-+*/|&^%:]|<<|>>)?=(?!=)|^(?:await |return |new )?[\w.:$!>-]+\(.*[(),;]$|[\w\])"'];$|^(?:if|elif|for|while|with|except|switch|case)\b.*(?::|\bthen|\bdo)$|^(?:else|try|finally|except|default):$|^(?:return|raise|yield|assert|print|echo|export|del|pass|break|continue|end|fi|done)\b[^.]*(?:\.\w[^.]*)*$|^(?:FROM|WHERE|JOIN|GROUP BY|ORDER BY|AND|SET|VALUES) |^["'].*["'],$|^[\w-]+ (?:[\w./-]+ )*--?[a-z]/;

/** What commented-out code looks like in languages where the patterns above miss it. */
const CODE_BY_LANGUAGE: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?:html\w*|x\w*ml|vue|svelte|astro|markdown|php|svg|\w+react)$/, /^<[/!?]?[A-Za-z]/],
  [/^(?:tex|plaintex|context)$/, /^\\(?!item\b)[A-Za-z]/],
  [/^(?:lisp|scheme|racket|clojure|fennel)$/, /^\([a-z][\w/-]*(?: .*)?(?:\)\)|[^.)]|\))$/],
  [/^(?:haskell|purescript|elm)$/, /^>|^[\w']+ ::? /],
  [/^(?:yaml|css|scss|less)$/, /^(?:- )?[a-z_-][\w.-]*:(?: |$)/],
  [/^(?:toml|dosini|systemd|cfg|conf)$/, /^\[.*\]$|^[\w.-]+ ?= ?/],
  [/asm|^(?:gas|arm|mips|riscv)/, /^[A-Za-z.]{2,7} +[-%$#\w[\]+().]+(?:, ?[-%$#\w[\]+().]+){1,3}(?: +[;#@].*)?$/],
  [/^gitcommit$/, /^(?:On branch|Your branch|Changes |Untracked )/],
];

function isMostlySymbols(text: string): boolean {
  const symbols = text
    .replace(QUOTED, "q")
    .replace(/[\p{L}\p{M}\p{N}\p{Extended_Pictographic}\s,._\u3000-\u303f\uff01-\uff20]/gu, "").length;
  return symbols * 2 > text.replace(/\s/g, "").length;
}

function hasAlignedColumn(text: string, neighbours: readonly string[]): boolean {
  if (COLUMNS.test(text)) return true;
  if (!text.includes("  ")) return false;
  return [...text.matchAll(TWO_SPACES)].some(({ index }) =>
    neighbours.some((other) => /^. \S/.test(other.slice(index + 1)) && other.includes("  ")),
  );
}

/** A name, a number or a path by itself. Two in a row are a list. */
const LONE_NAME = /^(?=.*[_/\d]|[A-Z]{2})[!-~]+$/;
const CONSTANT_ASSIGNMENT = /^(?=[\w.]*[_A-Z])[\w.]+ = .*[^.,]$/;
/** Words that cannot end a sentence or a title. */
const LINKING_WORD =
  /\b(?:an?|the|of|in|on|at|to|by|for|from|with|and|or|but|is|are|as|that|than|if|when|see|like|via|into|uses?|this)$/i;

/** Lines that begin alike and both hold an operator or an index, as the cases of a rule do. */
function areParallel(above: string, text: string): boolean {
  const start = /^\w+\W/.exec(text)?.[0];
  return start !== undefined && above.startsWith(start) && [above, text].every((line) => /[=<>[]|-\d/.test(line));
}

/**
 * Whether the author broke the line between `above` and `text` on purpose. The commonest sign is a line that ends well
 * short of its neighbours, with no full stop, before a capital: a title or a note of its own.
 */
export function endsOnPurpose(above: string, text: string, longest: number): boolean {
  if ((above.endsWith(":") && /^[\d<=([{]/.test(text)) || /^[^:]{1,30}: {2}/.test(text) || areParallel(above, text)) {
    return true;
  }
  if (!/^[A-Z]/.test(text) || !/[\w)\]]$/.test(above) || LINKING_WORD.test(above.slice(-8))) return false;
  return above.length + `${text} `.indexOf(" ") + 1 < 0.9 * Math.max(longest, text.length);
}

export interface Surroundings {
  language: Language;
  /** The line before is prose that has not finished its sentence. */
  midSentence: boolean;
  /** The lines above and below that start at the same column. */
  neighbours: readonly string[];
}

export function isNotProse(text: string, { language, midSentence, neighbours }: Surroundings): boolean {
  if (PLAIN.test(text) && language.name !== "gitcommit") return false;
  const start = text.length > 400 ? `${text.slice(0, 200)} ${text.slice(-200).trimStart()}` : text;
  if (LAYOUT.test(start) || hasAlignedColumn(start, neighbours)) return true;
  if (
    !start.includes(" ") &&
    LONE_NAME.test(start) &&
    neighbours.some((other) => other.length < 400 && LONE_NAME.test(other))
  ) {
    return true;
  }
  const hasProse = FOUR_WORDS.test(start.replace(QUOTED, ""));
  if ((SURELY_CODE.test(start) && !(midSentence && hasProse)) || (CONSTANT_ASSIGNMENT.test(start) && !hasProse)) {
    return true;
  }
  if (midSentence) return !/[\p{L}\p{N}]/u.test(start) && start.length > 1 && isMostlySymbols(start);
  if (CODE_BY_LANGUAGE.some(([names, pattern]) => names.test(language.name) && pattern.test(start))) return true;
  return isMostlySymbols(start) || (LIKELY_CODE.test(start) && !hasProse);
}
