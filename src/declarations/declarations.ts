/** Tells the statements that declare something, and finds their names. */
import type { Document } from "../comments/document.js";
import type { Position } from "../text/lines.js";
import { literally } from "../text/patterns.js";
import { Code, type CodeLine } from "./code.js";
import { read } from "./reading.js";
import { firstLineOf, lineAbove, type Statement, statementAt } from "./statements.js";

export interface Declaration extends Statement {
  /** Some have none, such as an `impl` block. */
  name?: string;
}

/** Whether the body that a statement stands in holds members, and not the steps of a function. */
function isInContainer(code: Code, line: CodeLine): boolean {
  const { container } = code.syntax;
  if (!container) return false;
  let opener: CodeLine | undefined = line;
  while ((opener = lineAbove(code, opener, line.indent - 1))) {
    const { outline, last } = read(code, firstLineOf(code, opener.row), line.row);
    // Otherwise it is only a line that is badly indented.
    if (last >= line.row) return container.test(outline) || container.test(opener.text);
  }
  return container.test("");
}

/** The statement as a declaration, if it is one. With `name`, only a member of that name counts. */
export function asDeclaration(doc: Document, statement: Statement, name?: string): Declaration | undefined {
  const code = Code.at(doc, statement.first);
  const { declares, members = [] } = code.syntax;
  const firstMatch = (patterns: readonly RegExp[]) =>
    patterns.map((each) => each.exec(statement.outline)).find(Boolean);
  let found = firstMatch(declares);
  const member = found ? undefined : firstMatch(members);
  const isWanted = member && (name === undefined || member.groups?.name === name);
  // This comes last, since it reads the container from its start.
  if (isWanted && isInContainer(code, code.line(statement.first))) found = member;
  return found ? { ...statement, name: found.groups?.name } : undefined;
}

/** The declaration whose attributes, signature or closer is on `row`. */
export function declarationAt(doc: Document, row: number): Declaration | undefined {
  const statement = statementAt(doc, row);
  return statement && asDeclaration(doc, statement);
}

function wholeWord(name: string, after = ""): RegExp {
  return new RegExp(`(?<![\\w$])${literally(name)}(?![\\w$])${after}`);
}

/** Where a declaration's name stands. */
export function placeOfName(doc: Document, { name, signature }: Declaration): Position | undefined {
  if (name === undefined) return undefined;
  // A method may have the name of its receiver's type.
  for (const word of [wholeWord(name, " ?[(<]"), wholeWord(name)]) {
    for (let row = signature.first; row <= signature.last; row++) {
      const col = doc.line(row).search(word);
      if (col >= 0) return { row, col };
    }
  }
  return undefined;
}

/** The declarations of a name in the file, from the top down. */
export function* declarationsNamed(doc: Document, name: string): Generator<Declaration> {
  const word = wholeWord(name);
  for (let row = 0; row < doc.lines.length; row++) {
    if (!word.test(doc.line(row))) continue;
    const statement = statementAt(doc, row);
    if (!statement || row < statement.signature.first || row > statement.signature.last) continue;
    const declaration = asDeclaration(doc, statement, name);
    if (declaration?.name === name) yield declaration;
    row = statement.signature.last;
  }
}
