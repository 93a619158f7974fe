/** The new lines of a comment whose rows were changed, deleted or added to. */
import type { Document } from "../../comments/document.js";
import { type Comment, leaderOf } from "../../comments/model.js";
import { isContinued } from "../../comments/placing.js";
import { isWholeBody, safeIn, suffixAfter, withoutComment, withText } from "../../comments/rewriting.js";
import { docsOf } from "../../languages/docs/index.js";
import { type Block, flows, type ProseOptions } from "../../prose/blocks.js";
import { openingOf } from "../../prose/markup.js";
import { widthFor } from "../../prose/reading.js";
import type { Frame } from "../../prose/writing.js";
import { isBlank, skipSpace, trim, trimEnd } from "../../text/lines.js";
import { type Note, type Row, textOfRow } from "./page.js";
import { filledLines, rewritten, type Setting } from "./paragraph.js";

/** A row of the comment as it is to be. A new one is `like` an old one beside it. */
export interface Wanted {
  text: string;
  like: Row;
  isNew: boolean;
}

/** What a comment has around its rows. */
interface Shell {
  above: string[];
  below: string[];
  /** The lead of the first row, if that holds the opener or code; and the closer, if it follows the last row. */
  opener?: string;
  closer?: string;
  /** The lead of any row, in a one-line block that has been opened out. */
  under?: string;
}

function shellOf(doc: Document, note: Note, rows: number): Shell {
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

/** A lead that ends in the prefix `from`, with `to` in its place. */
function reindented(lead: string, from: string, to: string): string {
  if (from === to) return lead;
  const spare = /[ \t>]*$/.exec(lead)![0];
  const bare = lead.slice(0, lead.length - Math.min(from.length, spare.length - (spare === lead ? 0 : 1)));
  return bare + to;
}

function kindOf({ text, like, isNew }: Wanted, comment: Comment): Pick<Block, "kind" | "head"> {
  const { kind, head } = like.block;
  if (!isNew && (!flows(like.block) || (head !== "" && trim(text).startsWith(trimEnd(head))))) return { kind, head };
  const opening = openingOf(trim(text), docsOf(comment.language), kind === "tag");
  if (opening?.head) return { kind: opening.role === "item" ? "item" : "tag", head: opening.head };
  return { kind: isNew && kind === "verbatim" && skipSpace(text) > 0 ? kind : "paragraph", head: "" };
}

class Rewriting {
  private comment: Comment;
  private shell: Shell;
  private width: number;
  private setting: Setting;

  constructor(
    private doc: Document,
    private note: Note,
    private wanted: readonly Wanted[],
    options: ProseOptions,
  ) {
    const comment = (this.comment = note.passage[0]!);
    this.shell = shellOf(doc, note, wanted.length);
    this.width = widthFor(note.blocks, options);
    // Only a block with one row may be opened out by the filling of that row.
    const filled = wanted.length > 1 ? { ...comment, lines: [...comment.lines, ...comment.lines] } : comment;
    this.setting = { doc, comment: filled, options };
  }

  lines(): string[] {
    const body = this.wanted.flatMap((row, index) => [...this.gapAbove(index), ...this.linesOf(row, index)]);
    return [...this.shell.above, ...body, ...this.shell.below];
  }

  /** The blank lines that parted an old row from the one above it. */
  private oldGap(row: Row): string[] {
    const above = this.note.rows[this.note.rows.indexOf(row) - 1];
    return above ? this.doc.lines.slice(above.last + 1, row.first) : [];
  }

  private gapAbove(index: number): string[] {
    const [above, row] = [this.wanted[index - 1], this.wanted[index]!];
    if (!above) return [];
    const { rows } = this.note;
    const passed = rows.slice(rows.indexOf(above.like) + 1, rows.indexOf(row.like) + 1);
    const old = row.isNew ? [] : (passed.map((each) => this.oldGap(each)).findLast((gap) => gap.length > 0) ?? []);
    if (old.length > 0 || !(above.isNew || row.isNew)) return old;

    const kinds = [above, row].map((each) => kindOf(each, this.comment).kind);
    const next = rows[rows.indexOf(row.like) + 1];
    const isInsideVerbatim = !flows(row.like.block) && (!row.isNew || next?.first === row.like.last + 1);
    const isList = kinds.every((kind) => kind === "item" || kind === "tag");
    const closesUp = isList || isInsideVerbatim || kinds.every((kind) => kind === "verbatim");
    const { block, prefix } = row.like;
    return closesUp ? [] : [trimEnd(this.shell.under ?? reindented(block.lines[0]!.under, prefix, ""))];
  }

  private frameOf(wanted: Wanted, index: number, prefix: string, text: string): Frame {
    const { doc, comment, shell, note } = this;
    const { like, isNew } = wanted;
    const [first, last] = [like.block.lines[0]!, like.block.lines.at(-1)!];
    const under = reindented(shell.under ?? first.under, like.prefix, prefix);
    const heldOpener = first.row === note.first && (shell.opener ?? shell.under) !== undefined;
    let firstLead = isNew || heldOpener ? under : reindented(first.lead, like.prefix, prefix);
    if (index === 0 && shell.opener !== undefined) firstLead = reindented(shell.opener, note.rows[0]!.prefix, prefix);
    // With no padding, new text could run into the leader and make another marker of it.
    const touches = /[^ \t]$/.test(firstLead) && !comment.form.docstring;
    if (touches && text[0] !== first.text[0] && !/^[\p{L}\p{N}@]/u.test(text)) firstLead += " ";

    const { kind, head } = kindOf(wanted, comment);
    const isSame = shell.under === undefined && kind === like.block.kind && (!isNew || kind === "tag");
    const hang = kind === "item" ? " ".repeat(head.length) : kind === "tag" ? "  " : "";
    const restLead = isSame ? reindented(like.block.restLead, like.prefix, prefix) : under + hang;

    const end = comment.lines.at(-1)!;
    let suffix = isNew || (last.row === end.row && end.closeStart < end.end) ? "" : last.suffix;
    if (index === this.wanted.length - 1 && shell.closer !== undefined) {
      const isUnchanged = !isNew && last.row === end.row && text.at(-1) === last.text.at(-1);
      suffix = isUnchanged || /^[ \t]/.test(shell.closer) ? shell.closer : suffixAfter(doc, comment, end, text);
    }
    return { width: this.width, firstLead, restLead, suffix, head };
  }

  private linesOf(wanted: Wanted, index: number): string[] {
    const { like, isNew } = wanted;
    const isUnchanged = !isNew && wanted.text === textOfRow(like);
    const prefix = isUnchanged ? like.prefix : (like.block.quote ? /^[ \t>]*/ : /^[ \t]*/).exec(wanted.text)![0];
    const typed = trimEnd(wanted.text.slice(prefix.length));
    const text = isUnchanged ? typed : safeIn(this.doc, this.comment, typed, like.body);
    const frame = this.frameOf(wanted, index, prefix, text);
    if (text === "") return [trimEnd(frame.firstLead) + frame.suffix];
    if (!isNew) return rewritten(like, text, frame, this.setting);
    const isVerbatim = kindOf(wanted, this.comment).kind === "verbatim";
    return filledLines(text, isVerbatim ? { ...frame, width: Infinity } : frame, this.setting);
  }
}

/** The comment with its markers and no text. */
function emptied(doc: Document, { passage, first, last }: Note, options: ProseOptions): string[] {
  const comment = passage[0]!;
  const ends = comment.form.close === undefined || first === last ? [0] : [0, comment.lines.length - 1];
  return ends.map((index) => withText(doc, comment, comment.lines[index]!, "", options));
}

function removed(doc: Document, { passage, first }: Note): string[] {
  const code = withoutComment(doc, passage[0]!.lines[0]!);
  // A continued line would otherwise take in the code after the comment.
  return code !== undefined ? [code] : isContinued(doc, first - 1) ? [""] : [];
}

/** The lines that take the place of a comment's. Rows that are blank hold no text, and so get no lines. */
export function linesOfNote(doc: Document, note: Note, rows: readonly Wanted[], options: ProseOptions): string[] {
  const wanted = rows.filter(({ text }) => !isBlank(text));
  if (wanted.length > 0) return new Rewriting(doc, note, wanted, options).lines();
  const comment = note.passage[0]!;
  const keepsMarker = isWholeBody(doc, comment) || (rows.length > 0 && comment.place === "whole-line");
  return keepsMarker ? emptied(doc, note, options) : removed(doc, note);
}
