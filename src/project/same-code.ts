/** Whether two stretches of code differ only in their comments. */

/** Stands for a comment. No text that is read holds one. */
export const COMMENT = "\0";

const WORD = /[\w$"'`\u0080-\uffff]/;

/** A comment between these is all that keeps them from being one token, or a macro from taking parameters. */
function wouldFuse(left: string, right: string): boolean {
  if (WORD.test(left)) return WORD.test(right) || right === "(" || right === ".";
  return !WORD.test(right) && !/[)\]}]/.test(left) && left + right !== "><";
}

/** Each gap is made of spaces and comments. `left` and `right` are the characters around it, or else a newline. */
function isSameGap(a: string, b: string, left: string, right: string): boolean {
  if (a === b) return true;
  if (!(a + b).includes(COMMENT)) return false;
  if (right === "\n") return true;
  if (left === "\n") return a[0] === COMMENT || b[0] === COMMENT || a.split(COMMENT)[0] === b.split(COMMENT)[0];
  if ("([{,;".includes(left) || ")]},;".includes(right)) return true;
  // A comment is a space in C and nothing in CSS, so both readings must agree.
  const hasSpace = (gap: string) => /[ \t]/.test(gap);
  return hasSpace(a) === hasSpace(b) && ((a !== "" && b !== "") || !wouldFuse(left, right));
}

/** Both have `COMMENT` in place of each comment. The spaces that touch one may differ, where they mean nothing. */
export function isSameCode(a: string, b: string): boolean {
  if (a === b) return true;
  // Gaps, which may be empty, take turns with the other characters.
  const [first, second] = [a, b].map((code) => code.split(/([^ \t\0])/)) as [string[], string[]];
  const isSame = (part: string, index: number) =>
    index % 2 === 1
      ? part === second[index]
      : isSameGap(part, second[index]!, first[index - 1] ?? "\n", first[index + 1] ?? "\n");
  return first.length === second.length && first.every(isSame);
}
