/** `:Comment convert doc`, and the way back from a doc comment to a plain one. */
import { isPinned } from "../comments/directives.js";
import type { Document } from "../comments/document.js";
import { type Comment, isProse, textOf } from "../comments/model.js";
import { filled, wholeLineBlank } from "../comments/placing.js";
import { isWholeBody, withoutComment } from "../comments/rewriting.js";
import { rowsOf } from "../comments/runs.js";
import { Code } from "../declarations/code.js";
import { asDeclaration, type Declaration } from "../declarations/declarations.js";
import { docCommentOf, documentationFor, hasDocForm } from "../declarations/doc-comments.js";
import { newDocComment } from "../declarations/doc-start.js";
import { styleNear } from "../declarations/doc-style.js";
import { headerAbove, statementOf } from "../declarations/statements.js";
import { changeLine, changeLines, deleteLine, type Edit, insertLines } from "../text/edits.js";
import { commonIndent, indentOf, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { blankedOut, type Metrics } from "../text/width.js";
import { typeAgain } from "../toggle/repeat.js";

/** The lines of a comment's text, less the blank ones at its ends. */
export function textsOf(doc: Document, run: readonly Comment[]): string[] {
  const texts = run.flatMap(({ lines }) => lines.map((line) => trimEnd(textOf(doc, line))));
  return texts.slice(Math.max(0, texts.findIndex(Boolean)), Math.max(1, texts.findLastIndex(Boolean) + 1));
}

function removal(doc: Document, run: readonly Comment[]): Edit[] {
  return run.flatMap(({ lines }) =>
    lines.flatMap((line) => {
      const code = withoutComment(doc, line);
      return code === undefined ? [deleteLine(line.row)] : changeLine(line.row, doc.line(line.row), code);
    }),
  );
}

/** The declaration that a plain comment is about. */
function declarationOf(doc: Document, comment: Comment): Declaration | undefined {
  const statement = statementOf(doc, comment);
  const declaration = statement && asDeclaration(doc, statement);
  if (declaration) return comment.first <= declaration.signature.last ? declaration : undefined;
  // It may stand where the docstring would.
  const header = headerAbove(doc, comment.first);
  const isFirstInBody =
    header?.signature.last === comment.first - 1 && documentationFor(doc, header)?.place === "under";
  return isFirstInBody ? asDeclaration(doc, header) : undefined;
}

/** Makes documentation of a plain comment. `documented` has the first lines of the declarations that have just got some. */
export function asDocComment(
  doc: Document,
  run: readonly Comment[],
  documented: Set<number>,
  metrics: Metrics,
): Edit[] {
  const comment = run[0]!;
  const { language, first } = comment;
  if (!Code.at(doc, first).syntax.documentation) throw new Refusal(`no doc comments are known for ${language.name}`);
  if (hasDocForm(doc, comment)) return [];
  const declaration = declarationOf(doc, comment);
  if (!declaration) throw new Refusal(`the comment at line ${first + 1} is not about a declaration`);
  const there = docCommentOf(doc, declaration, metrics);
  if (there?.[0]!.first === first) return [];
  if (there || documented.has(declaration.first)) {
    throw new Refusal(`the declaration at line ${declaration.signature.first + 1} has a doc comment already`);
  }
  documented.add(declaration.first);

  let texts = textsOf(doc, run);
  if (documentationFor(doc, declaration)!.element) {
    texts = texts.map((text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  }
  const start = newDocComment(doc, declaration, "", { ...metrics, isLong: texts.length > 1 });
  return [...typeAgain(doc, start, texts, metrics).edits, ...removal(doc, run)];
}

/** The text of a doc comment, out of the element that holds it. */
function plainTexts(doc: Document, run: readonly Comment[], element: string | undefined): string[] {
  const texts = textsOf(doc, run);
  const inside = element && new RegExp(`^<${element}>\\n?([^<]*?)\\n?</${element}>$`).exec(texts.join("\n"))?.[1];
  if (inside === undefined) return texts;
  const lines = inside.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&").split("\n");
  const indent = commonIndent(lines);
  return lines.map((line) => line.slice(indent.length));
}

/** Whether a doc comment is a block in a file whose doc comments are line comments, which it can then become. */
export function hasLineForm(doc: Document, comment: Comment, metrics: Metrics): boolean {
  const { documentation } = Code.at(doc, comment.first).syntax;
  if (!documentation || comment.form.close === undefined || comment.form.docstring) return false;
  const others = { first: comment.first, removed: comment.last + 1 - comment.first, lines: [] };
  return doc.whatIf(others, () => styleNear(doc, comment.first, documentation, metrics).form.close === undefined);
}

/** Makes line comments of a doc comment. A docstring goes above its definition. */
export function asPlainComment(doc: Document, run: readonly Comment[], metrics: Metrics): Edit[] {
  const comment = run[0]!;
  const { language, form } = comment;
  const { first, last } = rowsOf(run);
  if (!isProse(comment) || (!form.docstring && run.some((each) => isPinned(doc, each)))) {
    throw new Refusal(`tools read the comment at line ${first + 1}, so it keeps its form`);
  }
  if (isWholeBody(doc, comment)) throw new Refusal(`the definition needs its docstring (line ${first + 1})`);

  const definition = form.underHeader ? statementOf(doc, comment) : undefined;
  const lead = definition ? indentOf(doc.line(definition.first)) : doc.line(first).slice(0, comment.lines[0]!.start);
  const texts = plainTexts(doc, run, Code.at(doc, first).syntax.documentation?.element);
  const lines = texts.map((text, index) =>
    filled(wholeLineBlank({ language, depth: 0 }, index === 0 ? lead : blankedOut(lead, metrics)), text),
  );
  if (definition) return [insertLines(definition.first, lines), ...removal(doc, run)];
  return changeLines(first, doc.lines.slice(first, last + 1), lines);
}
