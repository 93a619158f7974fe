/** Where a long run of line comments may be cut, so that an edit in it need not read all of it. */
import type { Document } from "../../comments/document.js";
import { type Comment, STYLE_LINES } from "../../comments/model.js";
import { docsOf } from "../../languages/docs/index.js";
import { fenceEnd } from "../../prose/markup.js";
import { type Rows, trim } from "../../text/lines.js";

/** Lines that start with one marker in one column. A directive among them may make several comments of them. */
export interface LongRun extends Rows {
  /** The lines that start a part, in order. */
  cuts: number[];
}

/** A sentence at the margin, which ends any list, section or indented example above it. */
export const SENTENCE = /^(?:<p> ?)?[A-Z][a-z']*,? [^\s:=]+ [^\s:=]/;

/** The run that was looked at last. Each part of it asks for it again. */
const recent = new WeakMap<Document, { version: number; lead: string; run: LongRun }>();

/** A part starts with a sentence under a blank line, outside any fence. */
function cutsIn(doc: Document, { first, last }: Rows, lead: string, { language }: Comment): number[] {
  const docs = docsOf(language);
  const cuts: number[] = [];
  let closer: RegExp | undefined;
  for (let row = first; row <= last; row++) {
    const text = doc.line(row).slice(lead.length);
    const isUnderBlank = row > first && doc.line(row - 1) === lead;
    if (!closer && isUnderBlank && text[0] === " " && SENTENCE.test(text.slice(1))) cuts.push(row);
    if (!closer) closer = fenceEnd(trim(text), docs);
    else if (closer.test(trim(text))) closer = undefined;
  }
  return cuts;
}

/** Nothing unless `comment` is a line comment in a long run. This reads only the lines' text, which is quick. */
export function longRunAround(doc: Document, comment: Comment): LongRun | undefined {
  if (comment.form.close !== undefined || comment.place !== "whole-line") return undefined;
  const { row, start, leaderEnd } = comment.lines[0]!;
  const lead = doc.line(row).slice(0, leaderEnd);
  const known = recent.get(doc);
  if (known?.version === doc.version && known.lead === lead && row >= known.run.first && row <= known.run.last) {
    return known.run;
  }

  const hasLead = (at: number) => doc.line(at).startsWith(lead) && doc.pieces(at)[0]?.start === start;
  let first = row;
  while (hasLead(first - 1)) first--;
  let last = row;
  while (hasLead(last + 1)) last++;
  if (last - first <= STYLE_LINES) return undefined;
  const run = { first, last, cuts: cutsIn(doc, { first, last }, lead, comment) };
  recent.set(doc, { version: doc.version, lead, run });
  return run;
}
