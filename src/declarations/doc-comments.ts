/** Finds the doc comments that there are, and the style that they share. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding, commentsIn, isProse, textOf } from "../comments/model.js";
import { hasText } from "../comments/rewriting.js";
import { rowsOf, runAround } from "../comments/runs.js";
import { syntaxOf } from "../languages/declarations/index.js";
import type { DocForm, Documentation } from "../languages/declarations/syntax.js";
import { isBlank } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { Code } from "./code.js";
import { type Statement, statementAt, statementOf } from "./statements.js";

/** How a new doc comment is to look. */
export interface DocStyle {
  form: DocForm;
  /** Its delimiters, or the tags of its element, stand on lines of their own. */
  spread: boolean;
  /** A space follows the marker. */
  padded: boolean;
}

/** Doxygen's `///@{` and `///@}` only enclose some members. */
const GROUP_BRACKET = /^[\s/*!]*[@\\][{}][\s*/]*$/;
/** So many of the nearest doc comments decide on the style. */
const VOTERS = 5;
/** They are chosen among so many. */
const SAMPLES = 20;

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
  while (top > 0 && code.line(top - 1).kind === "comment") top--;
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

interface Sample {
  form: DocForm;
  run: Comment[];
}

/** The doc comments nearest to `row`, nearest first. */
function samplesNear(doc: Document, row: number, forms: readonly DocForm[], metrics: Metrics): Sample[] {
  const samples: Sample[] = [];
  const isTaken = (at: number) => samples.some(({ run }) => at >= run[0]!.first && at <= run.at(-1)!.last);
  const reach = Math.max(row, doc.lines.length - row);
  for (let distance = 0; distance <= reach && samples.length < SAMPLES; distance++) {
    for (const at of [row - distance - 1, row + distance]) {
      if (!forms.some(({ open }) => doc.line(at).includes(open.slice(-3))) || isTaken(at)) continue;
      const comment = commentEnding(doc, at);
      const form = comment && (formAmong(doc, comment, forms) ?? trailingFormAmong(doc, comment, forms));
      if (!comment || !form) continue;
      const run = runAround(doc, comment, metrics);
      // A licence or a heading has a blank line under it.
      const standsAlone = comment.place === "whole-line" && isBlank(doc.line(rowsOf(run).last + 1));
      if (comment.form.docstring || !standsAlone) samples.push({ form, run });
    }
  }
  return samples;
}

/** The most frequent of some votes, or the first of those that tie. A vote may be left out. */
function elected<T>(votes: readonly (T | undefined)[]): T | undefined {
  const count = (vote: T) => votes.filter((each) => each === vote).length;
  const cast = votes.filter((vote) => vote !== undefined);
  return cast.reduce<T | undefined>(
    (best, vote) => (best === undefined || count(vote) > count(best) ? vote : best),
    undefined,
  );
}

/** Whether a sample would have its delimiters on lines of their own even for a short text, if it shows that. */
function isSpread(doc: Document, { run }: Sample, element?: string): boolean | undefined {
  const lines = run.flatMap((comment) => comment.lines);
  const first = textOf(doc, lines[0]!).trim();
  if (element) return first.startsWith(`<${element}>`) ? first === `<${element}>` : undefined;
  const { form } = run[0]!;
  if (form.close === undefined) return undefined;
  return form.closesAlone || lines.filter(hasText).length === 1 ? first === "" : undefined;
}

function isPadded(doc: Document, { run }: Sample): boolean | undefined {
  const line = run[0]!.lines[0]!;
  return /^\p{L}/u.test(textOf(doc, line)) ? line.textStart > line.leaderEnd : undefined;
}

/** A file with two forms often keeps one for functions or types, and the other for fields. */
function votersAmong(doc: Document, samples: readonly Sample[], row: number): Sample[] {
  const kindOf = (statement?: Statement) => statement && /\(\)|\{|$/.exec(statement.outline)![0];
  const isMixed = samples.some(({ form }) => form !== samples[0]!.form);
  const kind = isMixed ? kindOf(statementAt(doc, row)) : undefined;
  const alike = kind === undefined ? [] : samples.filter(({ run }) => kindOf(statementOf(doc, run[0]!)) === kind);
  return (alike.length > 0 ? alike : samples).slice(0, VOTERS);
}

/** The style of the doc comments near `row`, or else the language's usual one. */
export function styleNear(doc: Document, row: number, { forms, element }: Documentation, metrics: Metrics): DocStyle {
  const near = samplesNear(doc, row, forms, metrics);
  const form = elected(votersAmong(doc, near, row).map((sample) => sample.form)) ?? forms[0]!;
  const samples = near.filter((sample) => sample.form === form);
  const spread = elected(samples.map((sample) => isSpread(doc, sample, element))) ?? element !== undefined;
  const padded = elected(samples.map((sample) => isPadded(doc, sample))) ?? !/["']$/.test(form.close ?? "");
  return { form, spread: form.spread ?? spread, padded };
}
