/** Tells the lines of a comment that are not prose. Each rule has its example in test/fast/prose-rules.test.ts. */
import { LAYOUT, LIKELY_CODE, MAYBE_CODE, SURELY_CODE } from "../languages/docs/not-prose.js";
import type { Docs } from "../languages/docs/dialect.js";
import { SMALL_WORD } from "../languages/human.js";
import type { Line } from "./blocks.js";
import { matches } from "./markup.js";
import { isPunctuated, runsOn } from "./sentences.js";
import { withoutSpans } from "./words.js";

/** `above` is the line of prose that this one would go on from. */
type Surroundings = { docs: Docs; above?: string };
/** A rule sees a trimmed line, in which each code span has become a word, and last the line as it is. */
type Rules = Record<string, RegExp | ((text: string, around: Surroundings, line: string) => boolean)>;

/** Only letters and the punctuation of sentences: most lines, which need no other test. */
const PLAIN = /^(?!Copyright)[A-Za-z][A-Za-z']*,?(?: [A-Za-z][A-Za-z']*[,.]?){5,}$/;
/** Four words in a row, or as much text in a script that has no spaces. */
const FOUR_WORDS = /(?:^| )\p{L}[\p{Ll}\p{Lo}']*,?(?: [\p{Ll}\p{Lo}][\p{Ll}\p{Lo}']*,?){3}(?:[ .:;]|$)|\p{Lo}{8}/u;
const QUOTED = /"[^"]*"|(?<!\w)'[^']*'(?!\w)/g;
const SYMBOL = /[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}\s,._\u3000-\u303f\uff01-\uff20]/gu;
/** A name and the space after it, and a line that is one name from the code. */
const NAME = /^[\w$*][\w$.*[\]-]*(?<!\.) +/;
const LONE_NAME = /^(?=.*[_/\d]|.*,$|[A-Z]{2}|.*[a-z][A-Z])[!-~]{1,400}$/;
/** A program and a few arguments. */
const COMMAND = /^[a-z./][\w./-]*(?: [!-+\--~]+){1,5}$/;
/** Of a longer line, only the two ends are read. */
const LONGEST = 400;

function isMostlySymbols(text: string): boolean {
  const symbols = text.replace(QUOTED, "q").match(SYMBOL)?.length ?? 0;
  return symbols * 2 > text.replace(/\s/g, "").length;
}

const isMarkupAlone: Rules[string] = (text, { above = "." }) =>
  /^(?:<\/?[A-Za-z][^<>]*>[ \t]*)+$/.test(text) && isPunctuated(above);

const GROUPS = [
  { ...LAYOUT, "markup alone": isMarkupAlone },
  { ...SURELY_CODE, "code of the language": (_, { docs }, line) => matches(docs.code, line) } satisfies Rules,
  LIKELY_CODE,
  { ...MAYBE_CODE, symbols: isMostlySymbols },
].map((rules: Rules) => Object.entries(rules));

export const RULE_NAMES = GROUPS.flat().map(([name]) => name);

export function hasPlainWords(text: string): boolean {
  return FOUR_WORDS.test(text.replace(QUOTED, ""));
}

/** How many of the groups of rules, from the surest on, may speak about a line. */
function groupsFor(text: string, above: string | undefined): number {
  const isMidSentence = above !== undefined && !isPunctuated(above);
  const isShortHead = /^(?:for|if|elif|while|with)(?: \S+){1,5}:$/.test(text);
  if ((hasPlainWords(text) && !isShortHead) || /[\p{L}\d_)][.。]\)?$/u.test(text)) return isMidSentence ? 1 : 2;
  return isMidSentence && runsOn(above, text) ? 3 : 4;
}

/** The name of the first rule by which the line is not prose. */
export function whyNotProse(line: string, around: Surroundings): string | undefined {
  if (PLAIN.test(line)) return undefined;
  const ends = line.length > LONGEST ? `${line.slice(0, LONGEST / 2)} ${line.slice(-LONGEST / 2).trimStart()}` : line;
  // An element or a TeX command is itself a sign of code.
  const text = withoutSpans(ends, around.docs, (span) => (/^[<\\]|^\{ ?"/.test(span) ? span : "x".repeat(span.length)));
  for (const rules of GROUPS.slice(0, groupsFor(text, around.above))) {
    const found = rules.find(([, rule]) => (rule instanceof RegExp ? rule.test(text) : rule(text, around, ends)));
    if (found) return found[0];
  }
  return undefined;
}

/** Whether a line could be a command, given that a colon announces one. */
function isLikeCommand(text: string): boolean {
  return COMMAND.test(text) && !SMALL_WORD.test(text) && !isPunctuated(text);
}

/** The commands under the lines that end in a colon. Indented ones are code anyway. */
export function announcedCommands(lines: readonly Line[]): Set<Line> {
  const commands = new Set<Line>();
  lines.forEach((line, index) => {
    const above = lines[index - 1];
    const isAnnounced = above?.indent === line.indent && (above.text.endsWith(":") || commands.has(above));
    if (isAnnounced && isLikeCommand(line.text)) commands.add(line);
  });
  return commands;
}

/** The lines of lists of names, alone or padded to one column. The longest names have only one space after them. */
export function listsOfNames(lines: readonly Line[]): Set<Line> {
  const listed = new Set<Line>();
  const columnOf = ({ text }: Line) => (text.includes(" ") ? NAME.exec(text)?.[0].length : LONE_NAME.test(text) && 0);
  lines.forEach((line, index) => {
    const column = line.text.includes("  ") || !line.text.includes(" ") ? columnOf(line) : undefined;
    if (typeof column !== "number" || listed.has(line) || (column > 0 && line.text[column - 2] !== " ")) return;
    for (const step of [-1, 1]) {
      for (let at = index + step; lines[at]?.indent === line.indent && columnOf(lines[at]!) === column; at += step) {
        listed.add(line).add(lines[at]!);
      }
    }
  });
  return listed;
}
