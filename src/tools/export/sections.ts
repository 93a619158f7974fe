/** Cuts a file into sections: comments, and the code that they describe. */
import type { Document } from "../../comments/document.js";
import { commentsIn } from "../../comments/model.js";
import { rowsOf, runsOf } from "../../comments/runs.js";
import type { Markup } from "../../languages/docs/rule.js";
import { noteOf, type Row } from "../../pane/prose/page.js";
import type { Passage, ProseOptions } from "../../prose/blocks.js";
import { docKindOf } from "../../prose/doc-kind.js";
import { isReadable } from "../../prose/passage.js";
import { isBlank, type Rows, skipSpace } from "../../text/lines.js";

export interface Prose {
  rows: Row[];
  /** A plain comment has none. */
  markup?: Markup;
  language: string;
}

export interface CodeLine {
  text: string;
  /** The comment at the end of the line, with its marker. */
  remark?: string;
}

export interface Section {
  comments: Prose[];
  code: CodeLine[];
}

const HEADER = /^\s*(?:async|def|class|defmodule|\((?:[\w.-]+[/:]|cl-)?(?:def[\w-]*|ns))\b/;

/** Takes the header of the function or class that a docstring describes from the end of `code`. */
function takeHeader(code: CodeLine[], indent: number): CodeLine[] {
  let start = code.findLastIndex(({ text }) => skipSpace(text) < indent && HEADER.test(text));
  if (start < 0) return [];
  while (/^\s*@/.test(code[start - 1]?.text ?? "")) start--;
  return code.splice(start);
}

function remarked(doc: Document, passage: Passage): CodeLine[] {
  return passage
    .flatMap(({ lines }) => lines)
    .map(({ row, start }) => ({ text: doc.line(row).slice(0, start), remark: doc.line(row).slice(start) }));
}

export function sectionsOf(doc: Document, rows: Rows, options: ProseOptions): Section[] {
  const sections: Section[] = [{ comments: [], code: [] }];
  let row = rows.first;
  const takeCode = (end: number) => {
    for (; row < end; row++) sections.at(-1)!.code.push({ text: doc.line(row) });
  };
  const readable = commentsIn(doc, rows).filter((comment) => isReadable(doc, comment));
  for (const passage of runsOf(doc, readable, options)) {
    const comment = passage[0]!;
    if (comment.first < row && row > rows.first) continue;
    takeCode(comment.first);
    row = rowsOf(passage).last + 1;
    const above = sections.at(-1)!;
    if (comment.place === "trailing") {
      for (const line of remarked(doc, passage)) above.code.push(line);
      continue;
    }
    const written = noteOf(doc, passage, rowsOf(passage), options).rows.filter(({ body }) => body !== "");
    if (written.length === 0) continue;
    const prose = { rows: written, markup: docKindOf(doc, passage)?.markup, language: comment.language.name };
    if (above.code.length === 0) above.comments.push(prose);
    else {
      const code = comment.form.underHeader ? takeHeader(above.code, comment.lines[0]!.start) : [];
      sections.push({ comments: [prose], code });
    }
  }
  takeCode(rows.last + 1);
  return sections.filter(
    ({ comments, code }) => comments.length > 0 || code.some(({ text, remark }) => remark || !isBlank(text)),
  );
}
