/** Reads assembly before its dialect is known: each line up to the first sign that is a comment in any dialect. */
import { either } from "../directives.js";
import { PREPROCESSOR } from "./preprocessor.js";

export interface Statement {
  /** The mnemonic or directive, in lower case. */
  word: string;
  /** The word, one space, and the operands in lower case without their spaces. */
  text: string;
}

/** Ways to know a statement as that of one processor or assembler. */
export interface Clues {
  /** Mnemonics and directives, in lower case and separated by spaces. */
  words?: string;
  /** Matches the `text` of a statement. */
  statement?: RegExp;
}

export interface Sample {
  statements: Statement[];
  /** How many lines have text after each marker. A `;` counts only if what follows it cannot be a statement. */
  remarks: Map<string, number>;
  /** How many lines have a `;` after code, and then nothing or another statement. */
  separators: number;
  /** It has lines for the C preprocessor. */
  preprocessed: boolean;
}

// These bound the work, which is done again for each change while the dialect is not known.
const MOST_LINES = 3000;
const MOST_INSTRUCTIONS = 400;
const MOST_COLUMNS = 160;

const QUOTED = /"(?:[^"\\]|\\.)*"|'\\?.'/g;
const MARKER = either(
  /;|\/[/*]|^\*(?![ \t]*=)/,
  /(?:[@|!](?![^ \t])|#)(?<=^[ \t]*.)/,
  // After code, these are operators and prefixes too, so words must follow.
  /(?:#(?=[A-Za-z]+ [A-Za-z])|[#@!](?=[ \t]+\w)|\|(?=[ \t]+[A-Za-z]?[a-z]+\b))(?<=[^,\s][ \t]+.)(?<!(?:#[^,]*|\([^)]*)\|)/,
);
const STATEMENT = /^[ \t]*(?:[\w.$@]+:+[ \t]*)*([^ \t]+)[ \t]*(.*)/;
/** A name without a colon, as old assemblers have it before a directive or an instruction. */
const BARE_LABEL =
  /^(?:[\w@:\]]\S*[ \t]+(?=[a-z.]+[ \t]+[^ \t,])|[ \t]*\w+[ \t]+(?=(?:equ|proc|endp|segment|ends|d[bwd])\b))/;
const NO_REMARK = /^[ \t]*(?:\\?$|\/[*/]|[#@|!](?![^ \t]))/;
const NEXT_STATEMENT = either(
  /^[ \t]*(?:\d+:|\.[a-z]\w+|[\w.]+:[ \t]*(?:$|[;.\\])|\w+\(.*\)[ \t]*(?:$|;))/,
  /^[ \t]*[a-z][\w.]*[ \t]+(?:[-%$#[{(]\S*|[a-z]{1,2}\d+|[a-z]?[sfil][pr]),/,
  /^[ \t]*[a-z][\w.]*[ \t]+[^\s,]+(?:,[ \t]*[^\s,]+)+[ \t]*(?:$|[;#@|!/])/,
  /^[ \t]*(?:b[lr]?|b\.?(?:eq|ne|[lg][te]|ra|sr)|j[a-z]{1,3}|svc|swi|d[ms]b|(?:push|pop|inc|dec)[lq]?)[ \t]+\S+[ \t]*(?:$|;)/,
  /^[ \t]*(?:nop|e?ret|rte|rts|blr|rep|lock|[ds]sb|isb|i?sync|cl[di]|st[di]|(?:mov|sto|lod|sca)s[bwlq])[ \t]*(?:$|[;#@/])/,
);

function statementOf(code: string): Statement | undefined {
  const [, word, operands] = STATEMENT.exec(code.toLowerCase().replace(BARE_LABEL, "")) ?? [];
  if (!word || word.endsWith(":")) return undefined;
  return { word, text: operands ? `${word} ${operands.replace(/[ \t]+/g, "")}` : word };
}

function noteMarker(sample: Sample, marker: string, before: string, after: string): void {
  const isBare = marker === ";" && NO_REMARK.test(after);
  // Far from the code, a bare `;` is an empty comment.
  const separates = isBare ? /\S ?$/.test(before) : /\S/.test(before) && NEXT_STATEMENT.test(after);
  if (marker === ";" && separates) sample.separators++;
  else if (!isBare) sample.remarks.set(marker, (sample.remarks.get(marker) ?? 0) + 1);
}

/** The statements at the start of a file, and the markers between them. */
export function sampleOf(lines: readonly string[]): Sample {
  const sample: Sample = { statements: [], remarks: new Map(), separators: 0, preprocessed: false };
  let inBlock = false;
  let instructions = 0;
  for (let row = 0; row < Math.min(lines.length, MOST_LINES) && instructions < MOST_INSTRUCTIONS; row++) {
    const whole = lines[row]!;
    if (inBlock || PREPROCESSOR.test(whole)) {
      sample.preprocessed ||= !inBlock;
      inBlock = (inBlock || whole.includes("/*")) && !whole.includes("*/");
      continue;
    }
    const line = whole.slice(0, MOST_COLUMNS).replace(QUOTED, '""');
    const marker = MARKER.exec(line);
    const code = line.slice(0, marker?.index);
    if (marker) {
      noteMarker(sample, marker[0], code, line.slice(marker.index + marker[0].length));
      inBlock = marker[0] === "/*" && !whole.includes("*/");
    }
    const statement = statementOf(code);
    if (!statement) continue;
    sample.statements.push(statement);
    if (!statement.word.startsWith(".")) instructions++;
  }
  return sample;
}

/** How many statements show these clues. */
export function countOf({ statements }: Sample, clues: Clues): number {
  const words = new Set(clues.words?.split(" "));
  return statements.filter(({ word, text }) => words.has(word) || clues.statement?.test(text)).length;
}
