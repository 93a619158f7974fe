/** The style that a file's doc comments share, for a new one to follow. */
import type { Document } from "../comments/document.js";
import { type Comment, commentEnding, textOf } from "../comments/model.js";
import { hasText } from "../comments/rewriting.js";
import { rowsOf, runAround } from "../comments/runs.js";
import type { DocForm, Documentation } from "../languages/declarations/syntax.js";
import { isBlank } from "../text/lines.js";
import type { Metrics } from "../text/width.js";
import { formAmong, trailingFormAmong } from "./doc-comments.js";
import { type Statement, statementAt, statementOf } from "./statements.js";

/** How a new doc comment is to look. */
export interface DocStyle {
  form: DocForm;
  /** Its delimiters, or the tags of its element, stand on lines of their own. */
  spread: boolean;
  /** A space follows the marker. */
  padded: boolean;
}

/** So many of the nearest doc comments decide on the style. */
const VOTERS = 5;
/** They are chosen among so many. */
const SAMPLES = 20;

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
      // Doxygen's details may follow their brief in another form.
      const above = comment.place === "whole-line" ? commentEnding(doc, run[0]!.first - 1) : undefined;
      const isSecondPart = above !== undefined && formAmong(doc, above, forms) !== undefined;
      if (comment.form.docstring || !(standsAlone || isSecondPart)) samples.push({ form, run });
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
  const all = samplesNear(doc, row, forms, metrics);
  const onOwnLines = all.filter(({ run }) => run[0]!.place !== "trailing");
  const near = onOwnLines.length > 0 ? onOwnLines : all;
  const form = elected(votersAmong(doc, near, row).map((sample) => sample.form)) ?? forms[0]!;
  const samples = near.filter((sample) => sample.form === form);
  const spread = elected(samples.map((sample) => isSpread(doc, sample, element))) ?? element !== undefined;
  const padded = elected(samples.map((sample) => isPadded(doc, sample))) ?? !/["']$/.test(form.close ?? "");
  return { form, spread: form.spread ?? spread, padded };
}
