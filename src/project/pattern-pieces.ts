/** Reads a Vim pattern for the text that every match must hold. It gives up on any syntax that it does not know. */
import { literally } from "../text/patterns.js";

/** The characters that are special with no backslash, by mode. After a backslash, the others of the first set are. */
const SPECIAL: Readonly<Record<string, string>> = { v: ".*[~()|+=?{@%&<>^$", m: ".*[~^$", M: "^$", V: "" };
const TOKEN = /^(\\?)(.\p{M}*)/su;
/** What goes with a special character. A collection with a backslash or a bracket in it is too hard to delimit. */
const COLLECTION = String.raw`(?!\^?\])(?:[^\]\\[]|(?<!-)\[:[a-z]+:\])+\]`;
const ARGUMENTS: Readonly<Record<string, RegExp>> = {
  "[": new RegExp(`^${COLLECTION}`),
  _: new RegExp(String.raw`^(?:\[${COLLECTION}|[^[])`),
  "{": /^[-\d,]*\\?\}/,
  "@": /^\d*(?:<?[=!]|>)/,
  "%": /^\(/,
  z: /^[se]/,
  Z: /(?!)/,
};
/** No wrap can come between two of these. It can in place of a space, and anywhere in Chinese and Japanese. */
const UNBROKEN = /^[!-~\u00a1-\u10ff]$/;

/** The classes that hold no space, so that no wrap comes in their place. */
const CLASSES: Readonly<Record<string, string>> = {
  a: "[A-Za-z]",
  d: "[0-9]",
  h: "[A-Za-z_]",
  l: "[a-z]",
  o: "[0-7]",
  u: "[A-Z]",
  w: "\\w",
  x: "[0-9A-Fa-f]",
  S: "[^ \\t\\n]",
};
/** The rest of a collection that has no space either, and means the same in JavaScript. */
const PLAIN_COLLECTION = /^(?:a-[a-z]|A-[A-Z]|0-\d|1-[1-9]|[\w!-,./:-@{-~])+\]$/;
const MOST_REPEATS = 100;

/** One character: `char` itself, or else any that the regular expression `source` matches. */
export interface Atom {
  char?: string;
  source: string;
}

/** How often a multi wants the atom before it at least, and whether it allows no more. */
function countOf(multi: string, argument: string): { least: number; isExact: boolean } {
  const least = multi === "+" ? 1 : multi === "{" ? Number(/^-?(\d*)/.exec(argument)![1]) : 0;
  // Vim takes the limits in either order.
  const most = Number(/,(\d+)/.exec(argument)?.[1] ?? least);
  return { least: Math.min(least, most, MOST_REPEATS), isExact: /^-?\d\d?\\?\}/.test(argument) && least > 0 };
}

/** For each branch of the pattern, the pieces of text that it must hold, each with no wrap in it. */
export function piecesOf(pattern: string): Atom[][][] | undefined {
  const branches: Atom[][][] = [[[]]];
  let [rest, mode, depth, isAfterAtom] = [pattern, "m", 0, false];
  while (rest !== "") {
    const [token, backslash, char] = TOKEN.exec(rest)! as unknown as [string, string, string];
    rest = rest.slice(token.length);
    const pieces = branches.at(-1)!;
    const add = (atom: Atom, isWhole: boolean) => {
      if (!isWhole || !UNBROKEN.test(pieces.at(-1)!.at(-1)?.char ?? "a")) pieces.push([]);
      pieces.at(-1)!.push(atom);
      isAfterAtom = true;
    };
    const mayRepeat = isAfterAtom;
    isAfterAtom = false;
    const isSpecial = SPECIAL.v!.includes(char) ? SPECIAL[mode]!.includes(char) !== !!backslash : !!backslash;
    if (!isSpecial) {
      if (depth > 0) continue;
      const isWhole = UNBROKEN.test(char);
      if (isWhole || /^\p{L}$/u.test(char)) add({ char, source: literally(char) }, isWhole);
      else pieces.push([]);
      continue;
    }
    if (char in SPECIAL) mode = char;
    if (/^[vmMVcC]$/.test(char)) continue;
    const argument = (ARGUMENTS[char] ?? /^/).exec(rest)?.[0];
    if (argument === undefined) return undefined;
    rest = rest.slice(argument.length);
    const source = char === "[" && PLAIN_COLLECTION.test(argument) ? char + argument : CLASSES[char];
    if (source && depth === 0) {
      add({ source }, true);
      continue;
    }
    const atom = "*+=?{@".includes(char) ? pieces.at(-1)!.pop() : undefined;
    if (atom && mayRepeat && UNBROKEN.test(atom.char ?? "a")) {
      const { least, isExact } = countOf(char, argument);
      pieces.at(-1)!.push(...new Array<Atom>(least).fill(atom));
      if (isExact) continue;
    }
    pieces.push([]);
    if (char === "(" || char === "%") depth++;
    else if (char === ")") depth--;
    else if (char === "|" && depth === 0) branches.push([[]]);
  }
  return branches;
}
