/** The delimiters of a comment, which stay around its rows as those come and go. */
import type { Document } from "../../comments/document.js";
import { leaderOf } from "../../comments/model.js";
import type { Note } from "./page.js";

/** What a comment has around its rows. */
export interface Shell {
  above: string[];
  below: string[];
  /** The lead of the first row, if that holds the opener or code; and the closer, if it follows the last row. */
  opener?: string;
  closer?: string;
  /** The lead of any row, in a one-line block that has been opened out. */
  under?: string;
}

export function shellOf(doc: Document, note: Note, rows: number): Shell {
  const comment = note.passage[0]!;
  const [first, last] = [note.rows[0]!.block.lines[0]!, note.rows.at(-1)!.block.lines.at(-1)!];
  const end = comment.lines.at(-1)!;
  const shell: Shell = {
    above: doc.lines.slice(note.first, first.row),
    below: doc.lines.slice(last.row + 1, note.last + 1),
    opener: first.row === note.first && first.lead !== first.under ? first.lead : undefined,
    closer: last.row === end.row && end.closeStart < end.end ? last.suffix : undefined,
  };
  const { closesAlone, style } = comment.form;
  if (rows < 2 || note.first < note.last || shell.closer === undefined) return shell;
  // A one-line block that gets another paragraph takes its language's usual style.
  const [indent, closer] = [doc.line(end.row).slice(0, end.start), doc.line(end.row).slice(end.closeStart)];
  if (comment.place !== "whole-line" || (style === "hanging" && !closesAlone)) return shell;
  if (closesAlone) return { ...shell, below: [indent + closer], closer: undefined };
  const star = style === "starred" ? " " : "";
  return {
    above: [indent + leaderOf(doc, end)],
    below: [indent + star + closer],
    under: indent + (star ? " * " : "  "),
  };
}
