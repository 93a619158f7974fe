/** `gcK`: the doc comment of the declaration on a line, ready to be typed in. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { type Comment, commentEnding, commentsIn, textOf } from "../comments/model.js";
import { blankOn, siteOfNewLine } from "../comments/placing.js";
import { prefixBefore, suffixAfter } from "../comments/rewriting.js";
import { runAround } from "../comments/runs.js";
import type { Documentation } from "../languages/declarations/syntax.js";
import { changeLine, type Edit, insertLines, splice } from "../text/edits.js";
import { indentOf, isBlank, type Position, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import type { Metrics } from "../text/width.js";
import { Code } from "./code.js";
import { asDeclaration } from "./declarations.js";
import { docCommentOf, documentationFor, formAmong, hasDocForm, trailingFormAmong } from "./doc-comments.js";
import { type DocPlace, placeFor } from "./doc-places.js";
import { type DocStyle, styleNear } from "./doc-style.js";
import { type Statement, statementAt, statementOf } from "./statements.js";

/** A comment that is ready to be typed in. */
export interface Start {
  edits: Edit[];
  cursor: Position;
  /** To be typed before the text. A pane shows no space at the end of a row, and no empty line between two paragraphs. */
  typeFirst?: " " | "\n";
}

/** The lines of an empty comment, with its one line of text in two parts. */
interface Blank {
  above: string[];
  before: string;
  after: string;
  below: string[];
}

/** A field takes after another that is at most so many lines away. */
const FIELD_REACH = 3;
const CLOSING_TAGS = /(?:<\/(?:summary|remarks|\w*param|returns|value|exception|para)> *)+$/;

function blankIn({ form, spread, padded }: DocStyle, element: string | undefined): Blank {
  const [start, end] = element ? [`<${element}>`, `</${element}>`] : ["", ""];
  const pad = padded ? " " : "";
  if (!spread) {
    return { above: [], before: form.open + pad + start, after: end + (form.close ? pad + form.close : ""), below: [] };
  }
  const isStarred = form.close === "*/";
  const before = form.close ? (isStarred ? " * " : "") : form.open + pad;
  const blank = { above: element ? [before + start] : [], before, after: "", below: element ? [before + end] : [] };
  if (!form.close) return blank;
  return { ...blank, above: [form.open, ...blank.above], below: [...blank.below, (isStarred ? " " : "") + form.close] };
}

function written(doc: Document, { row, indent, split }: DocPlace, blank: Blank): Start {
  siteOfNewLine(doc, row);
  const lines = [...blank.above, blank.before + blank.after, ...blank.below].map((line) => indent + line);
  const edits: Edit[] = [];
  if (split !== undefined) {
    const rest = doc.line(row - 1).slice(split);
    edits.push(splice(row - 1, split, split + rest.length));
    if (rest.trimStart().startsWith(")")) lines.push(lines.pop() + rest.trimStart());
    else lines.push(indent + rest.trimStart());
  }
  edits.push(insertLines(row, lines));
  const cursor = { row: row + blank.above.length, col: indent.length + blank.before.length };
  const isComment = () => commentsIn(doc, { first: cursor.row, last: cursor.row })[0]?.directive === false;
  if (!doc.whatIf(edits, isComment)) throw new Refusal(`no doc comment can go at line ${row + 1}`);
  return { edits: keepingCode(doc, edits, split !== undefined), cursor };
}

export interface DocOptions extends Metrics {
  /** The text that is to come has several lines. */
  isLong?: boolean;
  /** It is to be typed in the prose layout. */
  inProse?: boolean;
}

/** A doc comment after the code, for a member of one line whose neighbour has its own there. */
function trailing(
  doc: Document,
  { first, last, outline }: Statement,
  { forms }: Documentation,
  metrics: Metrics,
): Start | undefined {
  const reach = outline.includes("()") ? 1 : FIELD_REACH;
  const comments = commentsIn(doc, { first: first - reach, last: last + reach }).filter(
    (comment) => indentOf(doc.line(comment.first)) === indentOf(doc.line(first)),
  );
  if (first < last || comments.some((comment) => comment.first === first)) return undefined;
  const form = comments.map((comment) => trailingFormAmong(doc, comment, forms)).find(Boolean);
  if (!form) return undefined;
  const plain = blankOn(doc, first, metrics);
  const before = `${plain.before.slice(0, plain.before.lastIndexOf(plain.form.open))}${form.trailing} `;
  const edits = changeLine(first, doc.line(first), before + (form.close ? ` ${form.close}` : ""));
  return { edits: keepingCode(doc, edits), cursor: { row: first, col: before.length } };
}

/** A new doc comment for a statement, which starts with `opening`. */
export function newDocComment(doc: Document, statement: Statement, opening: string, options: DocOptions): Start {
  const documentation = documentationFor(doc, statement)!;
  const { element, directivesFollow } = documentation;
  const place = placeFor(doc, statement, documentation);
  const style = styleNear(doc, place.row, documentation, options);
  if (options.isLong && (element || style.form.close === "*/")) style.spread = true;
  const blank = blankIn(style, element);
  blank.before += opening;
  if (directivesFollow?.parted.test(doc.line(place.row))) blank.below.push(style.form.open);
  if (element && style.spread && options.inProse) {
    const tags = { ...blank, above: blank.above.slice(0, -1), before: blank.above.at(-1)! };
    return { ...written(doc, place, tags), typeFirst: "\n" };
  }
  return { ...written(doc, place, blank), typeFirst: opening === "" ? undefined : " " };
}

/** The end of a comment's text, inside any elements that close there. */
function endOfText(doc: Document, run: readonly Comment[], { element }: Documentation, metrics: Metrics): Start {
  const lines = run.flatMap((comment) => comment.lines);
  for (const line of lines.toReversed()) {
    const text = trimEnd(element ? textOf(doc, line).replace(CLOSING_TAGS, "") : textOf(doc, line));
    if (text !== "") return { edits: [], cursor: { row: line.row, col: line.textStart + text.length } };
  }
  const line = lines[(lines.length - 1) >> 1]!;
  const comment = run.find(({ last }) => last >= line.row)!;
  const before = prefixBefore(doc, comment, line, "a", metrics);
  const edits = changeLine(line.row, doc.line(line.row), before + suffixAfter(doc, comment, line, "a"));
  return { edits, cursor: { row: line.row, col: before.length } };
}

/** The comment for the whole file, if its language has one and there is no code down to `row`. */
function startOfFile(code: Code, row: number, { file }: Documentation, metrics: Metrics): Start | undefined {
  const { doc } = code;
  const firstCode = code.below(-1)?.row ?? doc.lines.length;
  if (!file || row >= firstCode) return undefined;
  const there = commentsIn(doc, { first: 0, last: firstCode - 1 }).find((comment) => formAmong(doc, comment, file));
  if (there) return endOfText(doc, runAround(doc, there, metrics), { forms: file }, metrics);
  let at = row;
  while (at < firstCode && !isBlank(doc.line(at))) at++;
  return written(doc, { row: at, indent: "" }, blankIn(styleNear(doc, at, { forms: file }, metrics), undefined));
}

export function startDocComment(doc: Document, row: number, options: DocOptions): Start {
  const code = Code.at(doc, row);
  const { documentation } = code.syntax;
  if (!documentation) throw new Refusal(`no doc comments are known for ${code.language.name || "this buffer"}`);
  const comment = code.line(row).kind === "comment" ? commentEnding(doc, row) : undefined;
  if (comment && hasDocForm(doc, comment)) {
    return endOfText(doc, runAround(doc, comment, options), documentation, options);
  }

  const statement = comment ? statementOf(doc, comment) : statementAt(doc, row);
  const declaration = statement && asDeclaration(doc, statement);
  const there = statement && docCommentOf(doc, statement, options);
  if (there && (declaration || hasDocForm(doc, there[0]!))) return endOfText(doc, there, documentation, options);
  if (declaration) {
    const after = options.isLong ? undefined : trailing(doc, declaration, documentationFor(doc, declaration)!, options);
    if (after) return after;
    const opening = declaration.name && documentation.opening?.(declaration.name, declaration.outline);
    return newDocComment(doc, declaration, opening ?? "", options);
  }
  const ofFile = startOfFile(code, row, documentation, options);
  if (!ofFile) throw new Refusal(`line ${row + 1} has no declaration to document`);
  return ofFile;
}
