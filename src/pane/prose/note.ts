/** The new lines of a comment whose rows were changed, deleted or added to. */
import type { Document } from "../../comments/document.js";
import { type Comment, isLineComment } from "../../comments/model.js";
import { isContinued } from "../../comments/placing.js";
import {
  closerOfEachLine,
  isWholeBody,
  safeIn,
  suffixAfter,
  withoutComment,
  withText,
} from "../../comments/rewriting.js";
import { flows, type ProseOptions } from "../../prose/blocks.js";
import { isReadFromOneLine, wouldBeTornOff } from "../../prose/one-line.js";
import { isPunctuated, runsOn, startsSmall } from "../../prose/sentences.js";
import { joined } from "../../prose/words.js";
import type { Frame } from "../../prose/reflow-text.js";
import { indentOf, trim, trimEnd } from "../../text/lines.js";
import { displayWidth } from "../../text/width.js";
import { type Note, type Row, textOfRow } from "./page.js";
import { reflowedLines, rewritten, type Setting } from "./paragraph.js";
import { oldGap, type Planned } from "./plan.js";
import { type Shell, shellOf } from "./shell.js";

/** A lead that ends in the prefix `from`, with `to` in its place. */
function reindented(lead: string, from: string, to: string): string {
  if (from === to) return lead;
  const spare = /[ \t>]*$/.exec(lead)![0];
  const bare = lead.slice(0, lead.length - Math.min(from.length, spare.length - (spare === lead ? 0 : 1)));
  return bare + to;
}

class Rewriting {
  private comment: Comment;
  private shell: Shell;
  private width: number;
  private setting: Setting;

  constructor(
    private doc: Document,
    private note: Note,
    private planned: readonly Planned[],
    options: ProseOptions,
  ) {
    const comment = (this.comment = note.passage[0]!);
    this.shell = shellOf(doc, note, planned.length);
    this.width = planned.length === 1 && wouldBeTornOff(note.passage) ? Infinity : note.width();
    // Only a block with one row may be opened out by the reflow of that row.
    const asWritten = planned.length > 1 ? { ...comment, lines: [...comment.lines, ...comment.lines] } : comment;
    this.setting = { doc, comment: asWritten, options };
  }

  lines(): string[] {
    const rows = this.withPutLinesJoined();
    const body = rows.flatMap((row, index) => [
      ...this.gapAbove(row),
      ...this.linesOf(row, index === 0, index === rows.length - 1),
    ]);
    return this.withCloserPulledUp([...this.shell.above, ...body, ...this.shell.below]);
  }

  /** A docstring that has shrunk to one line of text takes its closer on that line, as ruff would have it. */
  private withCloserPulledUp(lines: string[]): string[] {
    const { comment, note, shell } = this;
    const hasShrunk = lines.length === 2 && note.last - note.first > 1 && shell.below.length === 1;
    if (!comment.form.closesAlone || !hasShrunk || !/[^"'\\]$/.test(lines[0]!)) return lines;
    return [lines[0] + lines[1]!.trimStart()];
  }

  /** A put paragraph keeps its line breaks for as long as its lines fit. After one that does not, it is reflowed. */
  private withPutLinesJoined(): Planned[] {
    const rows: Planned[] = [];
    for (const row of this.planned) {
      const above = rows.at(-1);
      if (
        above?.isNew &&
        row.isPut &&
        row.gap === 0 &&
        row.block.kind === "paragraph" &&
        this.overflowsInto(above, row)
      ) {
        rows[rows.length - 1] = {
          ...above,
          text: joined([{ text: trimEnd(above.text) }, { text: trim(row.text) }]).text,
        };
      } else rows.push(row);
    }
    return rows;
  }

  private overflowsInto(above: Planned, below: Planned): boolean {
    const [text, next] = [trim(above.text), trim(below.text)];
    const line = this.leadFor(above.like, indentOf(above.text)) + text;
    const goesOn = runsOn(text, next) || (!isPunctuated(text) && startsSmall(next));
    return flows(above.block) && goesOn && displayWidth(line, this.setting.options) > this.width;
  }

  /** Blank lines that are there already keep their bytes. */
  private gapAbove({ gap, like, isNew }: Planned): string[] {
    const { doc, note } = this;
    if (gap === 0) return [];
    if (!isNew && oldGap(note, note.rows.indexOf(like)) === gap) return doc.lines.slice(like.first - gap, like.first);
    return new Array<string>(gap).fill(trimEnd(this.leadFor(like, "")) + closerOfEachLine(this.comment));
  }

  /** The lead of a new line with this prefix. The pane shows tabs as spaces, so it is built on an old row's lead. */
  private leadFor(like: Row, prefix: string): string {
    const leadOf = (row: Row) => this.shell.under ?? row.block.lines[0]!.under;
    let model: Row | undefined;
    for (const row of like.prefix === prefix ? [like] : this.note.rows) {
      if (prefix.startsWith(row.prefix) && row.prefix.length > (model?.prefix.length ?? -1)) model = row;
    }
    if (!model) return reindented(leadOf(like), like.prefix, prefix);
    const more = prefix.slice(model.prefix.length);
    // gofmt puts the tab of an example right after the marker.
    const dropsPadding = more.startsWith("\t") && this.comment.language.name === "go";
    return (dropsPadding ? leadOf(model).replace(/ $/, "") : leadOf(model)) + more;
  }

  private frameOf(row: Planned, isFirst: boolean, isLast: boolean, prefix: string, text: string): Frame {
    const { doc, comment, shell, note } = this;
    const { like, isNew, hang } = row;
    const { head } = row.block;
    const [first, last] = [like.block.lines[0]!, like.block.lines.at(-1)!];
    const under = this.leadFor(like, prefix);
    const heldOpener = first.row === note.first && (shell.opener ?? shell.under) !== undefined;
    let firstLead = isNew || heldOpener || prefix !== like.prefix ? under : first.lead;
    if (isFirst && shell.opener !== undefined) firstLead = reindented(shell.opener, note.rows[0]!.prefix, prefix);
    // With no padding, new text could run into the leader and make another marker of it.
    const touches = /[^ \t]$/.test(firstLead) && !comment.form.docstring;
    if (touches && text[0] !== first.text[0] && !/^[\p{L}\p{N}@]/u.test(text)) firstLead += " ";

    const oldHang =
      shell.under === undefined ? undefined : " ".repeat(row.block.kind === "item" ? head.length : head ? 2 : 0);
    const newHang = hang ?? oldHang;
    const restLead = newHang === undefined ? reindented(like.block.restLead, like.prefix, prefix) : under + newHang;

    const end = comment.lines.at(-1)!;
    let suffix = isNew || (last.row === end.row && end.closeStart < end.end) ? closerOfEachLine(comment) : last.suffix;
    if (isLast && shell.closer !== undefined) {
      const isUnchanged = !isNew && last.row === end.row && text.at(-1) === last.text.at(-1);
      suffix = isUnchanged || /^[ \t]/.test(shell.closer) ? shell.closer : suffixAfter(doc, comment, end, text);
    }
    return { width: this.width, firstLead, restLead, suffix, head };
  }

  private linesOf(row: Planned, isFirst: boolean, isLast: boolean): string[] {
    const { like, isNew } = row;
    const isUnchanged = !isNew && row.text === textOfRow(like);
    const prefix = isUnchanged ? like.prefix : (like.block.quote ? /^[ \t>]*/ : /^[ \t]*/).exec(row.text)![0];
    const typed = trimEnd(row.text.slice(prefix.length));
    const text = isUnchanged ? typed : safeIn(this.doc, this.comment, typed, like.body);
    const frame = this.frameOf(row, isFirst, isLast, prefix, text);
    if (text === "") return [trimEnd(frame.firstLead) + frame.suffix];
    const isReflowed = isNew || (flows(row.block) && !flows(like.block));
    const isOneLiner = !isNew && isReadFromOneLine(this.doc, this.note.passage, like.last);
    const within = flows(row.block) && !isOneLiner ? frame : { ...frame, width: Infinity };
    return isReflowed ? reflowedLines(text, within, this.setting) : rewritten(like, text, within, this.setting);
  }
}

/** The comment with its markers and no text. */
function emptied(doc: Document, { passage, first, last }: Note, options: ProseOptions): string[] {
  const comment = passage[0]!;
  const ends = isLineComment(comment) || first === last ? [0] : [0, comment.lines.length - 1];
  return ends.map((index) => withText(doc, comment, comment.lines[index]!, "", options));
}

function removed(doc: Document, { passage, first }: Note): string[] {
  const code = withoutComment(doc, passage[0]!.lines[0]!);
  // A continued line would otherwise take in the code after the comment.
  return code !== undefined ? [code] : isContinued(doc, first - 1) ? [""] : [];
}

/** The lines that take the place of a comment's. `hasRows` is false if all its rows were deleted, not just emptied. */
export function linesOfNote(
  doc: Document,
  note: Note,
  planned: readonly Planned[],
  hasRows: boolean,
  options: ProseOptions,
): string[] {
  if (planned.length > 0) return new Rewriting(doc, note, planned, options).lines();
  const comment = note.passage[0]!;
  const keepsMarker = isWholeBody(doc, comment) || (hasRows && comment.place === "whole-line");
  return keepsMarker ? emptied(doc, note, options) : removed(doc, note);
}
