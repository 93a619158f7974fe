/** Finds the doc comments that there are. */
import type { Document } from "../comments/document.js";
import { type Comment, commentsIn, isProse } from "../comments/model.js";
import { runAround } from "../comments/runs.js";
import { syntaxOf } from "../languages/declarations/index.js";
import type { DocForm, Documentation } from "../languages/declarations/syntax.js";
import type { Metrics } from "../text/width.js";
import { Code } from "./code.js";
import type { Statement } from "./statements.js";

/** Doxygen's `///@{` and `///@}` only enclose some members. */
const GROUP_BRACKET = /^[\s/*!]*[@\\][{}][\s*/]*$/;

/** How a declaration with this outline is documented, if its language has doc comments. */
export function documentationFor(doc: Document, { first, outline }: Statement): Documentation | undefined {
  const usual = Code.at(doc, first).syntax.documentation;
  return usual?.except?.find(([declaration]) => declaration.test(outline))?.[1] ?? usual;
}

function opensWith(doc: Document, { first, form, lines }: Comment, open: string | undefined): boolean {
  const text = doc.line(first).slice(lines[0]!.start);
  if (open === undefined) return false;
  if (form.docstring) return text.replace(/^[rRuU]|~[sS]/, "").startsWith(open);
  // One more of its last character makes a rule or a banner of it.
  return open === form.open || (text.startsWith(open) && !["<", open.at(-1)].includes(text[open.length]));
}

/** The one of `forms` that a comment on lines of its own has. */
export function formAmong(doc: Document, comment: Comment, forms: readonly DocForm[] = []): DocForm | undefined {
  if (comment.directive || comment.place === "trailing") return undefined;
  if (GROUP_BRACKET.test(doc.line(comment.first))) return undefined;
  return forms.find(({ open }) => opensWith(doc, comment, open));
}

/** The one of `forms` that a comment after code has. */
export function trailingFormAmong(doc: Document, comment: Comment, forms: readonly DocForm[]): DocForm | undefined {
  return isProse(comment) ? forms.find(({ trailing }) => opensWith(doc, comment, trailing)) : undefined;
}

/** Whether its form alone shows that a comment is documentation. In Go and Ruby it never does. */
export function hasDocForm(doc: Document, comment: Comment): boolean {
  const { forms = [], file } = syntaxOf(comment.language).documentation ?? {};
  if (comment.form.docstring) return true;
  const form = formAmong(doc, comment, forms) ?? formAmong(doc, comment, file);
  return form ? form.open !== comment.form.open : trailingFormAmong(doc, comment, forms) !== undefined;
}

function docstringIn(code: Code, { signature, last }: Statement): Comment | undefined {
  const { doc } = code;
  let bodyIndent = Infinity;
  for (let row = signature.first + 1; row <= last; row++) {
    const { kind, indent } = code.line(row);
    const isDocstring = doc.pieces(row)[0]?.form.underHeader === true;
    if (isDocstring) return indent <= bodyIndent ? commentsIn(doc, { first: row, last: row })[0] : undefined;
    if (kind === "code" && row > signature.last) bodyIndent = Math.min(bodyIndent, indent);
  }
  return undefined;
}

/** The last doc comment among the comments that touch a statement from above, and those among its attributes. */
function docCommentAbove(code: Code, { first, signature }: Statement, forms: readonly DocForm[]): Comment | undefined {
  const { doc } = code;
  let top = first;
  while (top > 0 && code.line(top - 1).kind === "comment" && !GROUP_BRACKET.test(doc.line(top - 1))) top--;
  const isDoc = (comment: Comment) =>
    comment.form.docstring ? !comment.form.underHeader : formAmong(doc, comment, forms) !== undefined;
  return commentsIn(doc, { first: top, last: signature.first }).findLast(isDoc);
}

/** A statement's doc comment: a block, or a run of line comments. */
export function docCommentOf(doc: Document, statement: Statement, metrics: Metrics): Comment[] | undefined {
  const documentation = documentationFor(doc, statement);
  if (!documentation) return undefined;
  const code = Code.at(doc, statement.first);
  const { forms, place, afterForms } = documentation;
  let comment =
    place === "under" || afterForms ? docstringIn(code, statement) : docCommentAbove(code, statement, forms);
  comment ??= commentsIn(doc, statement.signature).find(
    (each) => each.first === statement.signature.first && trailingFormAmong(doc, each, forms),
  );
  return comment && runAround(doc, comment, metrics);
}
