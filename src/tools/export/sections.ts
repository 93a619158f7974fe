/** Cuts a file into sections: a comment, and the code that it describes. */
import type { Document } from "../../comments/document.js";
import { type Comment, commentsIn, isProse, textOf } from "../../comments/model.js";
import { withoutComment } from "../../comments/rewriting.js";
import { rowsOf, runsOf } from "../../comments/runs.js";
import { commonIndent, isBlank, type Rows, skipSpace } from "../../text/lines.js";
import type { Metrics } from "../../text/width.js";

export interface Section {
  /** Markdown. */
  prose: string;
  code: string[];
}

function proseOf(doc: Document, run: readonly Comment[]): string {
  const texts = run.flatMap(({ lines }) => lines.map((line) => textOf(doc, line)));
  const indent = commonIndent(texts).length;
  // Markdown would run the tags of a doc comment together into one paragraph.
  return texts.map((text) => text.slice(indent).replace(/^(?=[@\\]\w+|:\w.*:)/, "\n")).join("\n");
}

/** Takes the header of the function or class that a docstring describes from the end of `code`. */
function takeHeader(code: string[], indent: number): string[] {
  let start = code.findLastIndex((line) => skipSpace(line) < indent && /^\s*(?:async|def|class)\b/.test(line));
  if (start < 0) return [];
  while (/^\s*@/.test(code[start - 1] ?? "")) start--;
  return code.splice(start);
}

export function sectionsOf(doc: Document, rows: Rows, metrics: Metrics): Section[] {
  const sections: Section[] = [{ prose: "", code: [] }];
  let row = rows.first;
  const takeCode = (end: number) => {
    for (; row < end; row++) sections.at(-1)!.code.push(doc.line(row));
  };
  for (const run of runsOf(doc, commentsIn(doc, rows).filter(isProse), metrics)) {
    const { form, lines, first } = run[0]!;
    takeCode(first);
    const above = sections.at(-1)!;
    const own = withoutComment(doc, lines[0]!);
    const code = form.docstring ? takeHeader(above.code, lines[0]!.start) : own === undefined ? [] : [own];
    sections.push({ prose: proseOf(doc, run), code });
    row = rowsOf(run).last + 1;
  }
  takeCode(rows.last + 1);
  return sections.filter(({ prose, code }) => prose.trim() !== "" || !code.every(isBlank));
}
