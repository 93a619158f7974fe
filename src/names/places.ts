/** Where the code has a name that a comment mentions. */
import type { Document } from "../comments/document.js";
import { Code } from "../declarations/code.js";
import { type Declaration, declarationsNamed, placeOfName } from "../declarations/declarations.js";
import { lineAbove, type Statement } from "../declarations/statements.js";
import type { Position, Rows } from "../text/lines.js";
import { isInComment } from "./mention.js";
import { columnsOf, type Name, qualifierBefore } from "./words.js";

/** A language server is asked at no more places than this. It knows some, such as a key of a table, by no name. */
const MOST_PLACES = 3;
/** Of a name that a large file is full of, only so many uses are compared. */
const MOST_USES = 500;

/** The places in `rows` where the name is code, and not in a comment or a string. */
export function usesOf(doc: Document, name: string, rows: Rows = { first: 0, last: doc.lines.length - 1 }): Position[] {
  const uses: Position[] = [];
  for (let row = rows.first; row <= rows.last && uses.length < MOST_USES; row++) {
    for (const col of columnsOf(doc.line(row), name).slice(0, MOST_USES)) {
      const place = { row, col };
      if (!isInComment(doc, place) && doc.siteAt(place).literal === undefined) uses.push(place);
    }
  }
  return uses;
}

/** The line that opens the class or the like that a statement is in. */
function headerOf(doc: Document, { first }: Statement): number | undefined {
  const code = Code.at(doc, first);
  const line = code.line(first);
  return lineAbove(code, line, line.indent - 1)?.row;
}

/** Whether a declaration is in a class called `owner`, or names that itself, as a method does in Go or C++. */
function belongsTo(doc: Document, declaration: Declaration, owner: string): boolean {
  const header = headerOf(doc, declaration);
  const place = placeOfName(doc, declaration);
  const texts = [header === undefined ? "" : doc.line(header), place ? doc.line(place.row).slice(0, place.col) : ""];
  return texts.some((text) => columnsOf(text, owner).length > 0);
}

/** Whether a word of a signature looks like a parameter, and not like a type or a default value. */
function isParameter(doc: Document, name: string, { row, col }: Position): boolean {
  const before = doc.line(row).slice(0, col);
  const after = doc.line(row).slice(col + name.length);
  return !/^\p{Lu}/u.test(name) && !/(?:[:=.|]|->) ?$/.test(before) && /^ ?(?:[:,)=?[]|$)/.test(after);
}

/** The places of a name, by what they are to the comment. Each list has the likeliest first. */
interface Candidates {
  /** The declarations and then the uses that go with the name's qualifier. */
  qualified: Position[];
  declared: Position[];
  /** In the statement that the comment describes. */
  nearby: Position[];
  anywhere: Position[];
}

function candidatesFor(doc: Document, { text, qualifier }: Name, described: Statement | undefined): Candidates {
  const qualifierAt = ({ row, col }: Position) => qualifierBefore(doc.line(row), col);
  const placesOf = (declarations: Declaration[]) => declarations.flatMap((each) => placeOfName(doc, each) ?? []);
  // `tray.grams` in a comment is no local variable, and `grams` is rather that than a field.
  const isAlike = (use: Position) => (qualifierAt(use) === undefined) === (qualifier === undefined);
  const alikeFirst = (uses: Position[]) => [...uses.filter(isAlike), ...uses.filter((use) => !isAlike(use))];

  const declarations = [...declarationsNamed(doc, text)];
  const scopes = described ? [described.signature.first, headerOf(doc, described), undefined] : [undefined];
  const headers = declarations.map((each) => headerOf(doc, each));
  const inScope = scopes.flatMap((header) => declarations.filter((_, index) => headers[index] === header));
  const uses = usesOf(doc, text);
  const owned = qualifier ? declarations.filter((each) => belongsTo(doc, each, qualifier)) : [];
  return {
    qualified: [...placesOf(owned), ...uses.filter((use) => qualifier && qualifierAt(use) === qualifier)],
    declared: placesOf([...inScope, ...declarations]),
    nearby: described ? usesOf(doc, text, described).filter(isAlike) : [],
    anywhere: alikeFirst(uses),
  };
}

export interface Places {
  /** Where to ask a language server about the name, in order. */
  toAsk: Position[];
  /** Where to go with no server: its declaration, else its first use. */
  definition?: Position;
}

export function placesOfName(doc: Document, name: Name, described: Statement | undefined): Places {
  const inSignature = described && !name.qualifier ? usesOf(doc, name.text, described.signature) : [];
  const parameter = inSignature.find((use) => isParameter(doc, name.text, use));
  if (parameter) return { toAsk: [parameter], definition: parameter };

  const { qualified, declared, nearby, anywhere } = candidatesFor(doc, name, described);
  const likeliest = [qualified, nearby, declared, anywhere].flatMap((places) => places.slice(0, 1));
  const distinct = new Map(likeliest.map((place) => [`${place.row}:${place.col}`, place]));
  return {
    toAsk: [...distinct.values()].slice(0, MOST_PLACES),
    definition: qualified[0] ?? declared[0] ?? anywhere[0],
  };
}
