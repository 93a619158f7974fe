/** The file's names that complete a word in a comment. */
import type { Document } from "../comments/document.js";
import { Code } from "../declarations/code.js";
import { asDeclaration } from "../declarations/declarations.js";
import type { Statement } from "../declarations/statements.js";
import type { Position, Rows } from "../text/lines.js";
import { usesOf } from "./places.js";
import { namesIn } from "./words.js";

export const MOST_NAMES = 300;
/** Only so many lines on each side of the comment are read, since a completion plugin asks at each word. */
const REACH = 10_000;

function* rowsOf({ first, last }: Rows): Generator<number> {
  for (let row = first; row <= last; row++) yield row;
}

function* rowsAround(doc: Document, row: number): Generator<number> {
  for (let away = 0; away <= REACH; away++) {
    if (row + away < doc.lines.length) yield row + away;
    if (row - away > 0) yield row - away - 1;
  }
}

/** The declaration's name and what follows it in the signature, which leaves out `export` and its like. */
function namesOfSignature(doc: Document, statement: Statement): string[] {
  const code = Code.at(doc, statement.first);
  const names = [...rowsOf(statement.signature)].flatMap((row) => namesIn(code.line(row).text));
  const own = asDeclaration(doc, statement)?.name;
  return names.slice(Math.max(0, names.indexOf(own ?? "")));
}

/** The names that start with `typed` in either case: those of the described statement, then the nearest to `row`. */
export function completionsOf(doc: Document, typed: string, row: number, described: Statement | undefined): string[] {
  const start = typed.toLowerCase();
  const fits = (name: string) => name.toLowerCase().startsWith(start);
  const found = new Set(described ? namesOfSignature(doc, described).filter(fits) : []);
  const body = described ? rowsOf({ first: described.signature.last + 1, last: described.last }) : [];
  for (const each of [...body, ...rowsAround(doc, row)]) {
    if (found.size >= MOST_NAMES) break;
    if (!doc.line(each).toLowerCase().includes(start)) continue;
    for (const name of namesIn(Code.at(doc, each).line(each).text).filter(fits)) found.add(name);
  }
  return [...found].slice(0, MOST_NAMES);
}

/** A place in the code straight after `qualifier.`, where a language server offers its members. */
export function placeOfMembers(doc: Document, qualifier: string): Position | undefined {
  for (const { row, col } of usesOf(doc, qualifier)) {
    const end = col + qualifier.length;
    const joint = /^(?:\.|::|->)/.exec(doc.line(row).slice(end));
    if (joint) return { row, col: end + joint[0].length };
  }
  return undefined;
}
